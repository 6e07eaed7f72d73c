//! Looks for a step that ends a branch.

use super::{Proved, Prover};
use crate::board::{Hypergraph, Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::games::LARGE_FROM;
use crate::games::maker_breaker::Turns;
use crate::games::maker_breaker::search::forcing::Sides;
use crate::games::maker_breaker::search::threats::Threats;
use crate::proof::Rule;
use crate::proof::cell_set::CellSet;
use crate::proof::checker::{Checked, Family, Listed};
use crate::rules::Move;
use crate::structure::matching::private_pairs;
use crate::structure::pairing::{Effort, Pairings, pairing_of};
use crate::structure::partners::{Partners, find_partners};

/// For each set. It is more than search spends, so that the prover finds the pairings that search did.
const PAIRING_PASSES: usize = 120;

/// The solver's finders, with their buffers.
#[derive(Default)]
pub struct Finders {
    pairings: Pairings,
    threats: Threats<1>,
}

impl Prover<'_, '_, '_> {
    #[inline(never)]
    pub(super) fn by_ending(&mut self, listed: &Listed) -> Checked<Option<Proved>> {
        let (rule, zone) = if let Some((cells, zone)) = self.threats(listed)? {
            (Rule::Threats { cells }, zone)
        } else if listed.by_potential(self.judge.budget)?.is_some() {
            (Rule::Potential {}, listed.live())
        } else if let Some(pairs) = self.pairing(listed)? {
            let zone = CellSet::of_pairs(&pairs);
            (Rule::Pairing { pairs, next: None }, zone)
        } else if listed.can_steal(self.judge.budget)? {
            (Rule::Steal {}, listed.live())
        } else if let Some(rule) = self.by_bias(listed)? {
            (rule, listed.live())
        } else {
            return Ok(None);
        };
        Ok(Some(self.write(rule, zone)))
    }

    fn by_bias(&mut self, listed: &Listed) -> Result<Option<Rule>, Stop> {
        let budget = &mut *self.judge.budget;
        let Some([own @ (2..), other]) = listed.biases_in_defence() else { return Ok(None) };
        if listed.has_few_threats(budget)? {
            return Ok(Some(Rule::FewThreats {}));
        }
        if other > 1 || listed.defended().is_none() {
            return Ok(None);
        }
        let graph = Hypergraph::new(listed.live().end(), listed.sets().map(CellSet::iter));
        let picks = if listed.clock.mover == listed.hero { listed.picks_left() } else { 0 };
        let found = find_partners(&graph, own, picks, budget)?;
        Ok(found.map(|Partners { taken, pairs }| Rule::Partners { cells: taken, pairs }))
    }

    pub(super) fn pairing(&mut self, listed: &Listed) -> Result<Option<Vec<[Vertex; 2]>>, Stop> {
        if !listed.allows_pairing() {
            return Ok(None);
        }
        let is_at_start = self.is_at_start();
        let (family, end, budget) =
            (&listed.families[0], listed.live().end(), &mut *self.judge.budget);
        let graph = || Hypergraph::new(end, family.sets.iter().map(CellSet::iter));
        // At the start it is worth the effort that the solver's theorem makes.
        if is_at_start {
            let pairs = pairing_of(&graph(), budget)?;
            return if pairs.is_none() && end >= LARGE_FROM {
                self.solvers_pairing(listed)
            } else {
                Ok(pairs)
            };
        }
        if end > VertexSet::<1>::CAPACITY
            && let Some(pairs) = private_pairs(&graph(), budget)?
        {
            return Ok(Some(pairs));
        }
        let effort = Effort { breadth: 2, work: PAIRING_PASSES * family.sets.len() };
        budget.spend(effort.work)?;
        let finder = &mut self.finders.pairings;
        Ok(with_width!(end, W => finder.find(&bit_sets::<W>(family), effort).map(<[_]>::to_vec))
            .flatten())
    }

    /// The hero's cells in a win by threats, and its zone.
    fn threats(&mut self, listed: &Listed) -> Checked<Option<(Vec<Vertex>, CellSet)>> {
        let (hero, budget) = (listed.hero, &mut *self.judge.budget);
        let fills = listed.families.iter().any(|family| family.filler == hero);
        let is_attacker = fills && !listed.is_race_to_block && listed.clock.mover == hero;
        if !is_attacker || !listed.has_threats() || !listed.alternates() {
            return Ok(None);
        }
        let (mut line, mut cells, mut zone) = (listed.clone(), Vec::new(), CellSet::default());
        while line.outcome.is_none() {
            let mut urgent = [hero, hero.other()].into_iter().map(|side| line.finishers(side));
            let cell = match urgent.find_map(|cells| cells.iter().next()) {
                Some(cell) => Some(cell),
                None => first_threat(&line, &mut self.finders.threats, budget)?,
            };
            let Some(cell) = cell else { return Ok(None) };
            line.play(Move::Take(cell), budget)?;
            cells.push(cell);
            zone =
                CellSet::union([&zone.with(cell), &line.finishers(hero).iter().take(2).collect()]);
            match line.forced() {
                _ if line.outcome.is_some() => {}
                Some(Some(reply)) => line.play(Move::Take(reply), budget)?,
                Some(None) => line.outcome = Some(true),
                None => return Ok(None),
            }
        }
        let is_plain =
            listed.families.len() == 1 && listed.clock.hurried_side() != Some(hero.other());
        Ok((line.outcome == Some(true))
            .then(|| (cells, if is_plain { zone } else { listed.live() })))
    }
}

fn first_threat(
    listed: &Listed,
    narrow_finder: &mut Threats<1>,
    budget: &mut Budget,
) -> Result<Option<Vertex>, Stop> {
    fn find<const W: usize>(
        listed: &Listed,
        finder: &mut Threats<W>,
        budget: &mut Budget,
    ) -> Result<Option<Vertex>, Stop> {
        let [attackers, defenders] = [true, false].map(|is_wanted| {
            let family = listed.families.iter().find(|family| family.is_wanted == is_wanted);
            family.map_or(Vec::new(), bit_sets::<W>)
        });
        let due = listed.clock.deadline.filter(|_| listed.is_hurried());
        let turns = due.map_or(Turns::UNLIMITED, |due| Turns(due.turns));
        let win = finder.find_win(
            Sides { attackers: &attackers, defenders: &defenders },
            turns,
            budget,
        )?;
        Ok(win.and_then(|win| win.first))
    }
    match listed.live().end() {
        end if end <= VertexSet::<1>::CAPACITY => find(listed, narrow_finder, budget),
        end => with_width!(end, W => find::<W>(listed, &mut Threats::default(), budget), from 2 16)
            .unwrap_or(Ok(None)),
    }
}

pub fn bit_sets<const W: usize>(family: &Family) -> Vec<VertexSet<W>> {
    family.sets.iter().map(|set| set.iter().collect()).collect()
}
