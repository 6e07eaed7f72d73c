//! Unbiased Maker-Breaker on a graph's edges: the classes that need no list of winning sets.

pub mod connectivity;
mod contraction;
pub mod few_matchings;
pub mod path_four;
mod shannon;
pub mod stars;

use super::maker_breaker::{BREAKER, MAKER};
use super::{Argument, Judgement};
use crate::board::{EdgeId, Graph};
use crate::budget::{Budget, Stop};
use crate::rules::{Goal, Move, State, cells_of, win_for};

/// On fewer edges the matchings are quick to list, and the list may have a plainer reason.
const COUNTED_FROM: usize = 32;

/// The game is not over.
pub fn decide(
    graph: &Graph,
    goal: &Goal,
    state: &State,
    budget: &mut Budget,
) -> Result<Option<Judgement>, Stop> {
    let present = cells_of(state, MAKER, true);
    // Both classifications are of simple graphs on which Maker has no edge yet.
    let is_classified = || !state.owners.contains(&Some(MAKER)) && is_simple(graph, &present);
    let test: &dyn Fn(&[bool]) -> Option<Judgement> = match *goal {
        Goal::SpanningTree => return connectivity::decide(graph, state, budget).map(Some),
        Goal::EDGE_CONNECTION => return shannon::decide(graph, state, budget).map(Some),
        Goal::PerfectMatching if graph.edge_count() >= COUNTED_FROM => {
            return few_matchings::decide(graph, state, budget);
        }
        Goal::Path(4) if is_classified() => &|present| Some(path_four::decide(graph, present)),
        Goal::Star(leaves) if is_classified() => {
            &move |present| stars::decide(graph, leaves, present)
        }
        _ => return Ok(None),
    };
    match test(&present) {
        Some(found) if found.value == win_for(MAKER) && state.mover == BREAKER => {
            breaker_first(present, found.argument.method, test, budget)
        }
        found => Ok(found),
    }
}

/// `test` has Maker moving first on the edges present. If she wins without a whole run of edges, Breaker
/// need try none of them, so halving the runs usually takes few tests.
fn breaker_first(
    mut present: Vec<bool>,
    method: &'static str,
    test: &dyn Fn(&[bool]) -> Option<Judgement>,
    budget: &mut Budget,
) -> Result<Option<Judgement>, Stop> {
    let candidates: Vec<EdgeId> = (0..present.len()).filter(|&edge| present[edge]).collect();
    let mut runs = vec![&candidates[..]];
    while let Some(run) = runs.pop() {
        budget.visit(present.len())?;
        run.iter().for_each(|&edge| present[edge] = false);
        let found = test(&present);
        run.iter().for_each(|&edge| present[edge] = true);
        match (found, run) {
            (Some(found), _) if found.value == win_for(MAKER) => {}
            (None, [_]) => return Ok(None),
            (Some(mut found), &[edge]) => {
                found.argument.text.insert_str(0, "Breaker takes #. ");
                found.argument.named.insert(0, edge);
                return Ok(Some(found.with_best(Some(Move::Take(edge)))));
            }
            _ => runs.extend(run.chunks(run.len().div_ceil(2))),
        }
    }
    let argument = Argument::new(
        method,
        "Whichever edge Breaker takes, the graph that remains is one on which Maker wins moving first.",
    );
    Ok(Some(Judgement::won_by(MAKER, argument)))
}

/// The edges present, as a graph on the same vertices, and their numbers in `graph`.
fn subgraph(graph: &Graph, present: &[bool]) -> (Graph, Vec<EdgeId>) {
    let origins: Vec<_> = graph.edge_ids().filter(|&edge| present[edge]).collect();
    (Graph::new(graph.vertex_count(), origins.iter().map(|&edge| graph.ends(edge))), origins)
}

/// Whether no two of the edges present are parallel.
fn is_simple(graph: &Graph, present: &[bool]) -> bool {
    let mut seen_from = vec![None; graph.vertex_count()];
    graph.vertices().all(|vertex| {
        let mut edges = graph.edges_at(vertex).iter().filter(|&&edge| present[edge]);
        edges.all(|&edge| seen_from[graph.other_end(edge, vertex)].replace(vertex) != Some(vertex))
    })
}
