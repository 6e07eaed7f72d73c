//! Moves that are found with no search.

use super::theorems::pairing;
use super::{BREAKER, MAKER};
use crate::board::{Position, SubBoard, Vertex};
use crate::budget::{Budget, Stop};
use crate::structure::potential::Potential;

/// How many of Breaker's most urgent moves are tried for one that leaves him a pairing.
const MOVES_TRIED_FOR_PAIRING: usize = 8;

/// A move of Breaker's that leaves him a pairing, and the vertices of its pairs.
pub fn move_to_pairing(
    position: &Position,
    budget: &mut Budget,
) -> Result<Option<(Vertex, Vec<Vertex>)>, Stop> {
    let mut tried = Vec::new();
    while let Some(vertex) = most_urgent(position, |vertex| !tried.contains(&vertex))
        .filter(|_| tried.len() < MOVES_TRIED_FOR_PAIRING)
    {
        let rest = SubBoard::residual(&position.after(BREAKER, vertex), MAKER);
        if let Some(finding) = pairing::decide(&rest.graph, budget)? {
            return Ok(Some((vertex, finding.verdict.lifted_from(&rest).zone)));
        }
        tried.push(vertex);
    }
    Ok(None)
}

/// Of the allowed vertices, the last of an edge, or else the one of greatest potential.
/// None when the game is over.
pub fn most_urgent(position: &Position, is_allowed: impl Fn(Vertex) -> bool) -> Option<Vertex> {
    let SubBoard { graph, vertex_origins, .. } = SubBoard::residual(position, MAKER);
    if graph.edges().any(<[_]>::is_empty) {
        return None;
    }
    let urgency = |&vertex: &Vertex| {
        let sizes = || graph.edges_at(vertex).iter().map(|&edge| graph.edge(edge).len());
        (sizes().any(|size| size == 1), Potential::of_edges(sizes()))
    };
    graph
        .vertices()
        .rev()
        .filter(|&vertex| is_allowed(vertex_origins[vertex]))
        .max_by_key(urgency)
        .map(|vertex| vertex_origins[vertex])
}
