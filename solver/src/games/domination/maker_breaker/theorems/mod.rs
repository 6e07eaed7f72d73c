//! What decides a position without search. To add a theorem, write its file and put it in a list.

pub mod cograph;
pub mod cycle;
pub mod join;
pub mod one_move;
pub mod pairing;
pub mod tiles;

pub use super::sparse::forest;
use crate::board::Side;
use crate::budget::Stop;
use crate::games::domination::Remainder;
use crate::games::{Judge, Judgement};

/// It gets the side to move, and answers in the remainder's own numbering.
pub type Theorem = fn(&Remainder, Side, &mut Judge) -> Result<Option<Judgement>, Stop>;

pub const ON_THE_WHOLE: &[Theorem] = &[one_move::decide, forest::decide];

/// The plainest reasons come first.
pub const ON_A_COMPONENT: &[Theorem] = &[
    forest::decide,
    join::decide,
    pairing::by_matching,
    cycle::decide,
    pairing::by_backtracking,
    cograph::decide,
];

/// The judgement is numbered as the whole graph is.
pub fn first_of(
    theorems: &[Theorem],
    remainder: &Remainder,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    for theorem in theorems {
        judge.budget.spend(remainder.size())?;
        if let Some(judgement) = theorem(remainder, mover, judge)? {
            return Ok(Some(remainder.lift(judgement)));
        }
    }
    Ok(None)
}
