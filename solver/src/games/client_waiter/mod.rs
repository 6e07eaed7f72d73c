//! Client-Waiter: Waiter offers two free vertices, Client keeps one, and Client wins by filling an edge.
//!
//! Waiter can offer within one component at a time, so Client wins a board exactly by winning a component.

pub mod blocks;
pub mod search;
pub mod theorems;

use super::all_parts::on_all_parts;
use super::waiter::choice::Game;
pub use super::waiter::{CLIENT, WAITER};
use super::{Judge, Judgement};
use crate::board::{Position, SubBoard, Vertex};
use crate::budget::Stop;
use crate::rules::win_for;
use crate::sorting::OrderBy;
use crate::structure::components::components;
use crate::structure::leaves::strip_leaves;

/// With an `offer`, Client is choosing. A last odd vertex goes to Client.
pub fn judge(
    position: &Position,
    offer: Option<[Vertex; 2]>,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    Game { filler: CLIENT, pipeline }.judge(position, offer, judge)
}

fn pipeline(board: &SubBoard, judge: &mut Judge) -> Result<Judgement, Stop> {
    let stripped = strip_leaves(&board.graph, &Vec::from_iter(board.graph.edge_ids()));
    let core = board.select(&stripped.core);
    let mut parts: Vec<_> =
        components(&core.graph).iter().map(|edges| core.select(edges)).collect();
    parts.order_by_key(|part| part.graph.vertex_count());

    let has_leaves = !stripped.pairs.is_empty();
    let leaves = theorems::pairing::win(stripped.pairs).lifted_from(board);
    let mut held = Vec::new();
    for theorem in theorems::THEOREMS {
        for part in std::mem::take(&mut parts) {
            judge.budget.spend(part.graph.incidence_count())?;
            match theorem(&part.graph, judge.budget)?.map(|found| found.lifted_from(&part)) {
                Some(win) if win.value == win_for(CLIENT) => return Ok(win),
                Some(defence) => held.push(defence),
                None => parts.push(part),
            }
        }
    }
    for part in parts {
        let judgement = search::solve(&part, judge)?;
        if judgement.value == win_for(CLIENT) {
            return Ok(judgement);
        }
        held.push(judgement);
    }
    let first = if has_leaves || held.is_empty() { leaves } else { held.remove(0) };
    Ok(on_all_parts(first, held, "Waiter holds the other [edge]s too."))
}
