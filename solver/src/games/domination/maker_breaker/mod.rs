//! Maker-Breaker domination: Dominator wants a dominating set, and Staller a whole closed neighbourhood.

mod components;
mod fallback;
pub mod kernel;
pub mod offers;
mod paired;
pub mod reductions;
mod small;
mod sparse;
pub mod theorems;

pub use small::winner_on_small;

use super::Remainder;
use crate::board::{Graph, Side};
use crate::budget::Stop;
use crate::games::{Judge, Judgement};

pub const DOMINATOR: Side = Side::First;
pub const STALLER: Side = Side::Second;

/// The value is 1 if Dominator wins.
pub fn judge(
    graph: &Graph,
    owners: &[Option<Side>],
    mover: Side,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    judge_remainder(&Remainder::new(graph, owners, DOMINATOR), mover, judge)
}

pub(super) fn judge_remainder(
    remainder: &Remainder,
    mover: Side,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    judge.budget.visit(remainder.size())?;
    match theorems::first_of(theorems::ON_THE_WHOLE, remainder, mover, judge)? {
        Some(judgement) => Ok(judgement),
        None => components::judge(remainder, mover, judge),
    }
}

fn winner(judgement: &Judgement) -> Side {
    if judgement.value > 0 { DOMINATOR } else { STALLER }
}

fn name(side: Side) -> &'static str {
    if side == DOMINATOR { "Dominator" } else { "Staller" }
}
