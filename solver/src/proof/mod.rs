//! Proofs in format 2, as `docs/proofs.md` defines them. A proof shows that one side, the *hero*, gets
//! at least some value.
//!
//! The prover asks the solver which way to go, and the checker knows nothing of the solver.

mod cell_set;
mod checker;
mod format_one;
mod prover;
mod step;

pub use checker::{Fault, Theorem, check};
pub(crate) use format_one::check_format_one;
pub use prover::prove;
pub use step::{Case, Link, Rule, Step};

use crate::board::Side;
use crate::rules::{Arena, State, Value};

/// From `start`, `hero` gets at least `value`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Claim<'a> {
    pub arena: &'a Arena,
    pub start: &'a State,
    pub hero: Side,
    /// As always, it is the first side's.
    pub value: Value,
}

impl<'a> Claim<'a> {
    pub fn new(arena: &'a Arena, start: &'a State, hero: Side, value: Value) -> Self {
        Self { arena, start, hero, value }
    }

    fn is_met_by(&self, value: Value) -> bool {
        (value - self.value) * crate::rules::win_for(self.hero) >= 0
    }
}
