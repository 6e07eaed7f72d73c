//! What decides a board without search, with Maker to move.
//!
//! A theorem gets a connected board of free vertices. No edge contains another or is a leaf, and
//! each has at least two vertices. To add one, write its file and put it in [`THEOREMS`].

pub mod erdos_selfridge;
pub mod forcing;
pub mod fork;
pub mod hyperforest;
pub mod nunchaku;
pub mod pairing;
pub mod three_rounds;

use super::{Reason, Turns, Verdict};
use crate::board::{Hypergraph, Vertex};
use crate::budget::{Budget, Stop};

pub type Theorem = fn(&Hypergraph, &mut Budget) -> Result<Option<Finding>, Stop>;

/// The plainest reasons come first.
pub const THEOREMS: &[Theorem] = &[
    fork::decide,
    hyperforest::decide,
    nunchaku::decide,
    forcing::decide_beyond_rank_three,
    pairing::decide,
    erdos_selfridge::decide,
    three_rounds::decide,
];

/// A verdict, with bounds on the turns that Maker needs.
#[derive(Clone, Debug)]
pub struct Finding {
    pub verdict: Verdict,
    pub at_least: Turns,
    pub at_most: Turns,
}

impl Finding {
    pub fn breaker(reason: Reason<Vertex>, zone: impl IntoIterator<Item = Vertex>) -> Self {
        Self::at_most(Verdict::breaker(reason, zone.into_iter().collect()), Turns(0))
    }

    pub fn exactly(win: Verdict, turns: Turns) -> Self {
        Self { verdict: win, at_least: turns, at_most: turns }
    }

    pub fn at_most(win: Verdict, turns: Turns) -> Self {
        Self { verdict: win, at_least: Turns(0), at_most: turns }
    }

    /// The verdict when Maker has only so many turns, if the bounds settle it.
    pub fn within(self, turns: Turns) -> Option<Verdict> {
        if turns < self.at_least {
            return Some(Verdict::breaker(Reason::TooSlow, Vec::new()));
        }
        (turns >= self.at_most).then_some(self.verdict)
    }
}
