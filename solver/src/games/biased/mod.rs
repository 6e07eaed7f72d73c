//! Maker-Breaker, Maker-Maker, Avoider-Enforcer and Avoider-Avoider with any bias and any deadline.

mod game;
mod leaf;
pub mod search;
mod threshold;
pub mod unbiased;

pub(super) use threshold::least_bias;
pub use threshold::threshold_bias;

use super::maker_breaker::{BREAKER, MAKER};
use super::subproblem::{self, Subproblem};
use super::{Judge, Judgement};
use crate::board::{Hypergraph, Side};
use crate::budget::Stop;
use crate::rules::{Convention, Rules, State, win_for};
use crate::sorting::OrderBy;
use crate::structure::components::components;
use crate::structure::leaves::strip_leaves;

/// An edge with an entry in `sides` counts for that side only.
pub fn judge(
    board: &Hypergraph,
    sides: &[Option<Side>],
    rules: &Rules,
    state: &State,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    let subproblem = Subproblem::new(board, sides, rules, state, judge.budget)?;
    subproblem::decide(&subproblem, state.deadline.is_some(), split_and_search, judge)
}

fn split_and_search(subproblem: &Subproblem, judge: &mut Judge) -> Result<Judgement, Stop> {
    if let Some(answer) = unbiased::decide(subproblem, judge)? {
        return Ok(answer);
    }
    let clock = subproblem.clock;
    let splits = subproblem.convention == Convention::MakerBreaker
        && (clock.hero, clock.mover, clock.bias_of(MAKER)) == (MAKER, MAKER, 1);
    if !splits {
        return search::solve(subproblem, judge);
    }
    // Maker plays in one place at a time, so Breaker can answer in a leaf's pair or in her component.
    let family = subproblem.family(MAKER);
    let stripped = strip_leaves(&family.graph, &Vec::from_iter(family.graph.edge_ids()));
    let core = family.select(&stripped.core);
    let mut parts = components(&core.graph);
    parts.order_by_key(Vec::len);
    let mut part = subproblem.clone();
    for edges in parts {
        part.families[MAKER as usize] = core.select(&edges);
        let answer = search::solve(&part, judge)?;
        if answer.value == win_for(MAKER) {
            return Ok(answer);
        }
    }
    Ok(subproblem.searched(BREAKER))
}
