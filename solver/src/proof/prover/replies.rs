//! Answers the opponent's moves, with as few branches as zones, domination and symmetry allow.

use std::cmp::Reverse;

use super::endings::bit_sets;
use super::{Proved, Prover, cells_in_play, weights};
use crate::board::{Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::games::{check_list_of_moves, natural_moves};
use crate::proof::cell_set::CellSet;
use crate::proof::checker::{Answered, Checked, Companions, Fault, Listed, Position, Symmetry};
use crate::proof::{Case, Rule};
use crate::rules::Move;
use crate::sorting::OrderBy;
use crate::structure::symmetry::Orbits;

/// Branches that took so many steps are worth a look for symmetries. On a large board the look costs more.
const SYMMETRY_AFTER: usize = 12;

type Cycles = Vec<Vec<Vertex>>;

/// The step in the making.
#[derive(Default)]
struct Draft {
    cases: Vec<Case>,
    passes: Vec<usize>,
    symmetries: Option<Vec<Cycles>>,
    answered: Answered,
    dominated: CellSet,
    zone: CellSet,
}

impl Prover<'_, '_, '_> {
    pub(super) fn by_replies(&mut self, position: &Position) -> Checked<Proved> {
        let (mut draft, before) = (Box::<Draft>::default(), self.written.len());
        let costly = SYMMETRY_AFTER.max(cells_in_play(position).len().pow(2) / 64);
        for reply in self.ordered_replies(position)? {
            if let Position::Listed(listed) = position
                && draft.symmetries.is_none()
                && self.written.len() - before >= costly
                && !draft.covers(reply)
            {
                draft.find_symmetries(listed, self.judge.budget)?;
            }
            if !draft.covers(reply) && !self.reuse_threats(position, reply, &mut draft)? {
                let proved = self.prove_after(position, reply)?;
                self.add_branch(position, reply, proved, &mut draft)?;
            }
        }
        Ok(self.write_replies(position, *draft))
    }

    /// Those that dominate others come first.
    #[inline(never)]
    fn ordered_replies(&mut self, position: &Position) -> Result<Vec<Move>, Stop> {
        let budget = &mut *self.judge.budget;
        let all = match position {
            Position::Whole(state) => natural_moves(self.claim.arena, state, budget)?,
            Position::Listed(listed) => listed.replies(),
        };
        let mut replies = Vec::new();
        for reply in all {
            replies.push(reply);
            check_list_of_moves(replies.len(), self.claim.start, budget)?;
        }
        let Position::Listed(listed) = position else { return Ok(replies) };
        let weights = weights(listed);
        let weight =
            |play: &Move| -> u64 { play.vertices().iter().filter_map(|&c| weights.get(c)).sum() };
        if listed.convention().is_avoiding() {
            replies.order_by_key(weight);
            replies.splice(..0, (listed.spare > 0).then(|| Move::Take(self.spare_cell(listed))));
        } else {
            let searched = self.searched_replies(listed);
            let is_new = |play: &Move| searched.iter().all(|&cell| *play != Move::Take(cell));
            replies.order_by_key(|play| (is_new(play), Reverse(weight(play))));
        }
        Ok(replies)
    }

    /// Where zones are of no use, one line of threats may still answer many moves.
    #[inline(never)]
    fn reuse_threats(
        &mut self,
        position: &Position,
        reply: Move,
        draft: &mut Draft,
    ) -> Checked<bool> {
        let budget = &mut *self.judge.budget;
        for case in &mut draft.cases {
            let Rule::Threats { cells } = &self.written[case.next].rule else { continue };
            let Position::Listed(mut after) = position.after(reply, self.claim, budget)? else {
                break;
            };
            if self.written[case.next].zone.is_some() || after.outcome.is_some() {
                continue;
            }
            match after.follow_threats(cells, budget) {
                Err(Fault::Flawed(_)) => continue,
                followed => followed?,
            }
            case.plays.push(reply);
            draft.answered.add([reply], budget)?;
            return draft.update_dominated(position).map(|()| true);
        }
        Ok(false)
    }

    #[inline(never)]
    fn add_branch(
        &mut self,
        position: &Position,
        reply: Move,
        proved: Proved,
        draft: &mut Draft,
    ) -> Checked {
        let is_forced = matches!(position, Position::Listed(listed) if listed.forced().is_some());
        let is_spare = reply.taken().is_some_and(|&cell| !cells_in_play(position).contains(cell));
        draft.zone = CellSet::union([&draft.zone, &proved.zone]);
        match proved.step {
            None if !is_spare => draft.zone = cells_in_play(position),
            Some(step) if self.has_zones(position) && !is_forced => {
                self.write_zone(&proved);
                draft.passes.push(step);
                draft.answered.add(position.outside(&proved.zone), self.judge.budget)?;
            }
            _ => {
                draft.cases.push(Case::new(vec![reply], self.step_of(proved)));
                draft.answered.add([reply], self.judge.budget)?;
            }
        }
        draft.update_dominated(position)
    }

    #[inline(never)]
    fn write_replies(&mut self, position: &Position, mut draft: Draft) -> Proved {
        let has_zones = self.has_zones(position);
        if let (Position::Listed(listed), true) = (position, has_zones) {
            draft.complete_zone(listed);
        }
        let Draft { cases, passes, symmetries, zone, .. } = draft;
        let symmetries = symmetries.unwrap_or_default();
        // A parent's zone need not be symmetric.
        let needs_zone = has_zones && !symmetries.is_empty();
        let proved = self.write(Rule::Replies { cases, passes, symmetries }, zone);
        if needs_zone {
            self.write_zone(&proved);
        }
        proved
    }
}

impl Draft {
    fn covers(&self, reply: Move) -> bool {
        self.answered.moves.contains(&reply)
            || reply.taken().is_some_and(|&cell| self.dominated.contains(cell))
    }

    fn update_dominated(&mut self, position: &Position) -> Checked {
        if let Position::Listed(listed) = position {
            self.dominated = listed.dominated(&self.answered)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn find_symmetries(&mut self, listed: &Listed, budget: &mut Budget) -> Checked {
        let mut generators = Vec::new();
        with_width!(listed.live().end(), W => {
            let mut families = Vec::from_iter(listed.families.iter().map(bit_sets::<W>));
            families.push(listed.tokens.iter().map(VertexSet::single).collect());
            let families = Vec::from_iter(families.iter().map(Vec::as_slice));
            Orbits::with_generators(&families, budget, Some(&mut generators))?
        });
        let mut found = Vec::new();
        for cycles in generators.into_iter().map(cycles_of) {
            if let Ok(symmetry) = Symmetry::of(&cycles, listed) {
                self.answered.symmetries.push(symmetry);
                found.push(cycles);
            }
        }
        self.symmetries = Some(found);
        let moves = std::mem::take(&mut self.answered.moves);
        self.answered.add(moves, budget)?;
        self.dominated = listed.dominated(&self.answered)?;
        Ok(())
    }

    /// Adds what keeps the replies forced, dominated and symmetric once the other cells are given up.
    fn complete_zone(&mut self, listed: &Listed) {
        let unwanted = listed.families.iter().filter(|family| !family.is_wanted);
        if listed.forced().is_some() {
            let threats = listed.finishers(listed.hero).iter().take(2).collect();
            self.zone = CellSet::union([&self.zone, &threats]);
            for set in unwanted.flat_map(|family| &family.sets) {
                let missing = 2_usize.saturating_sub(set.within(&self.zone).len());
                let more = set.iter().filter(|&cell| !self.zone.contains(cell)).take(missing);
                self.zone = CellSet::union([&self.zone, &more.collect()]);
            }
            return;
        }
        if unwanted.count() > 0 {
            let companions = Companions::of(listed);
            let is_answered = |&cell: &Vertex| self.answered.moves.contains(&Move::Take(cell));
            for cell in self.zone.clone().iter().filter(|cell| !is_answered(cell)) {
                let better =
                    companions.at(cell).into_iter().flat_map(CellSet::iter).filter(is_answered);
                let best = better.max_by_key(|&better| self.zone.contains(better));
                self.zone = best.map_or(self.zone.clone(), |best| self.zone.with(best));
            }
        }
        let mut size = 0;
        while std::mem::replace(&mut size, self.zone.len()) < size {
            for symmetry in &self.answered.symmetries {
                let images = self.zone.iter().map(|cell| symmetry.image(cell)).collect();
                self.zone = CellSet::union([&self.zone, &images]);
            }
        }
    }
}

fn cycles_of(mut images: Vec<u16>) -> Cycles {
    let mut cycles = Vec::new();
    for start in 0..images.len() {
        let (mut cycle, mut cell) = (Vec::new(), start);
        while Vertex::from(images[cell]) != cell {
            cycle.push(cell);
            cell = std::mem::replace(&mut images[cell], cell as u16).into();
        }
        cycles.extend((!cycle.is_empty()).then_some(cycle));
    }
    cycles
}
