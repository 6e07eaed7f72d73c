//! Which of the opponent's moves need an answer.

use std::collections::{HashMap, HashSet};

use super::listed::Listed;
use super::position::{Position, is_making};
use super::{Checked, require};
use crate::board::{Side, Vertex};
use crate::budget::Budget;
use crate::proof::Claim;
use crate::proof::cell_set::CellSet;
use crate::rules::Move;

/// A permutation of the cells. It leaves out those that stay.
pub struct Symmetry(HashMap<Vertex, Vertex>);

impl Symmetry {
    /// It must keep `position` as it is.
    pub fn of(cycles: &[Vec<Vertex>], position: &Listed) -> Checked<Self> {
        let arrows = cycles.iter().flat_map(|cycle| cycle.iter().zip(cycle.iter().cycle().skip(1)));
        let symmetry = Self(arrows.map(|(&from, &to)| (from, to)).collect());
        let count: usize = cycles.iter().map(Vec::len).sum();
        require(symmetry.0.len() == count, "a symmetry names a cell twice")?;
        let keeps = |set: &CellSet| set.iter().all(|cell| set.contains(symmetry.image(cell)));
        require(
            position.families.iter().all(|family| family.is_preserved_by(|c| symmetry.image(c)))
                && keeps(&position.tokens)
                && keeps(&position.clock.offer.into_iter().flatten().collect()),
            "a symmetry does not map the position onto itself",
        )?;
        Ok(symmetry)
    }

    pub fn image(&self, cell: Vertex) -> Vertex {
        self.0.get(&cell).copied().unwrap_or(cell)
    }
}

/// The moves that have an answer, with their images.
#[derive(Default)]
pub struct Answered {
    pub symmetries: Vec<Symmetry>,
    pub moves: HashSet<Move>,
}

impl Answered {
    pub fn add(&mut self, moves: impl IntoIterator<Item = Move>, budget: &mut Budget) -> Checked {
        let mut unmapped = Vec::from_iter(moves.into_iter().map(Move::ordered));
        while let Some(play) = unmapped.pop() {
            budget.spend(1 + self.symmetries.len())?;
            if self.moves.insert(play) {
                unmapped.extend(self.symmetries.iter().map(|s| play.turned(|cell| s.image(cell))));
            }
        }
        Ok(())
    }
}

/// For each live cell, the cells that lie in every set through it. In a making game any of them is at
/// least as good a move, and in an avoiding game at least as bad.
pub struct Companions(Vec<Option<CellSet>>);

impl Companions {
    pub fn of(position: &Listed) -> Self {
        let mut companions = vec![None::<CellSet>; position.live().end()];
        for set in position.sets() {
            for cell in set.iter() {
                let known = &mut companions[cell];
                *known =
                    Some(known.as_ref().map_or_else(|| set.clone(), |known| known.within(set)));
            }
        }
        Self(companions)
    }

    /// With `cell` itself. None for a cell in no set.
    pub fn at(&self, cell: Vertex) -> Option<&CellSet> {
        self.0.get(cell)?.as_ref()
    }
}

impl Listed {
    /// The cells with which `side` settles the claim its way, in a making game with no tokens or score.
    pub fn finishers(&self, side: Side) -> CellSet {
        let deciding = self.families.iter().filter(|f| self.decides(f, f.filler == side));
        CellSet::union(&Vec::from_iter(deciding.map(|family| family.finishers(side))))
    }

    pub fn has_threats(&self) -> bool {
        is_making(&self.rules) && self.rules.tokens.is_none() && !self.convention().is_scoring()
    }

    /// If the hero threatens to finish and the opponent, who is to move, cannot: the one cell that stops
    /// that, or none.
    pub fn forced(&self) -> Option<Option<Vertex>> {
        let threats = self.has_threats().then(|| self.finishers(self.hero))?;
        let first = threats.iter().next()?;
        let mut next = self.clock.clone();
        super::listed::pass(&mut next, &self.rules);
        let is_in_time = next.mover == self.hero && !next.is_out_of_time(&self.rules);
        (is_in_time && self.finishers(self.hero.other()).is_empty())
            .then_some((threats.len() == 1).then_some(first))
    }

    /// The opponent's moves that matter, but for taking a spare cell.
    pub fn replies(&self) -> Box<dyn Iterator<Item = Move> + '_> {
        if let Some(forced) = self.forced() {
            return Box::new(forced.into_iter().map(Move::Take));
        }
        if let Some(offer) = self.clock.offer {
            return Box::new(offer.into_iter().map(Move::Take));
        }
        let free = Vec::from_iter(self.live().iter().filter(|&cell| !self.tokens.contains(cell)));
        if self.convention().has_waiter() && self.clock.mover == Side::Second {
            let places = (0..free.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
            return Box::new(places.map(move |pair| Move::Offer(pair.map(|place| free[place]))));
        }
        let stop = self.clock.allows(&self.rules, Move::STOP).then_some(Move::STOP);
        if self.must_shift() {
            let shifts = |to| self.tokens.iter().map(move |from| Move::Shift([from, to]));
            return Box::new(stop.into_iter().chain(free.into_iter().flat_map(shifts)));
        }
        Box::new(stop.into_iter().chain(free.into_iter().map(Move::Take)))
    }

    /// The cells that the opponent would no sooner take than one that is answered.
    pub fn dominated(&self, answered: &Answered) -> Checked<CellSet> {
        if self.rules.tokens.is_some() && self.clock.mover == Side::First {
            return Ok(CellSet::default());
        }
        let (companions, live) = (Companions::of(self), self.live());
        if !self.convention().is_avoiding() {
            let is_answered = |cell| answered.moves.contains(&Move::Take(cell));
            let has_better =
                |&cell: &_| companions.at(cell).is_some_and(|all| all.iter().any(is_answered));
            return Ok(live.iter().filter(has_better).collect());
        }
        let taken = answered.moves.iter().filter_map(Move::taken);
        let worse: Option<Vec<_>> = taken.map(|&cell| companions.at(cell)).collect();
        require(worse.is_none() || self.spare == 0, "taking a spare cell is not answered")?;
        Ok(worse.map_or(live, CellSet::union))
    }
}

impl Position {
    pub fn replies<'a>(&'a self, claim: &Claim) -> Box<dyn Iterator<Item = Move> + 'a> {
        match self {
            Self::Whole(state) => state.moves(&claim.arena.rules),
            Self::Listed(listed) => listed.replies(),
        }
    }

    /// The moves that take a cell outside `zone`.
    pub fn outside(&self, zone: &CellSet) -> Vec<Move> {
        let cells = match self {
            Self::Whole(state) => state.free_vertices().collect(),
            Self::Listed(listed) => listed.live(),
        };
        cells.iter().filter(|&cell| !zone.contains(cell)).map(Move::Take).collect()
    }

    /// A reply needs no answer if it is dominated, or meets the claim on the spot.
    pub fn check_cover(&self, answered: &Answered, claim: &Claim, budget: &mut Budget) -> Checked {
        let dominated = match self {
            Self::Listed(listed) => listed.dominated(answered)?,
            Self::Whole(_) => CellSet::default(),
        };
        for reply in self.replies(claim) {
            budget.spend(1)?;
            let is_covered = answered.moves.contains(&reply)
                || reply.taken().is_some_and(|&cell| dominated.contains(cell))
                || self.after(reply, claim, budget)?.outcome(claim, budget)? == Some(true);
            require(is_covered, "a reply is not answered")?;
        }
        Ok(())
    }
}
