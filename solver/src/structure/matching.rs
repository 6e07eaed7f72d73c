//! A pairing in which each edge has a pair of its own, by augmenting paths.
//!
//! Source: Hales and Jewett, *Regularity and positional games*. One exists exactly when any j edges
//! together have 2j vertices. The cost is at most the number of edges times the size of the board.

use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};

pub fn private_pairs(
    graph: &Hypergraph,
    budget: &mut Budget,
) -> Result<Option<Vec<[Vertex; 2]>>, Stop> {
    if graph.vertex_count() < 2 * graph.edge_count() {
        return Ok(None);
    }
    let mut holders = vec![None; graph.vertex_count()];
    let mut seen_in = vec![usize::MAX; graph.vertex_count()];
    for demand in 0..2 * graph.edge_count() {
        let unseen = |vertex: Vertex| std::mem::replace(&mut seen_in[vertex], demand) != demand;
        if !augment(graph, demand / 2, &mut holders, unseen, budget)? {
            return Ok(None);
        }
    }
    let held =
        |edge| graph.edge(edge).iter().copied().filter(|&v| holders[v] == Some(edge)).collect();
    Ok(graph.edge_ids().map(held).map(|pair: Vec<_>| pair.try_into().ok()).collect())
}

/// Finds one more vertex for `edge`, moving other edges to other vertices as needed.
fn augment(
    graph: &Hypergraph,
    edge: EdgeId,
    holders: &mut [Option<EdgeId>],
    mut unseen: impl FnMut(Vertex) -> bool,
    budget: &mut Budget,
) -> Result<bool, Stop> {
    // Each edge in want of a vertex, with the vertex it must give up and the step that wants that.
    let mut steps: Vec<(EdgeId, Option<(Vertex, usize)>)> = vec![(edge, None)];
    let mut next = 0;
    while let Some(&(wanting, _)) = steps.get(next) {
        budget.spend(graph.edge(wanting).len())?;
        for &vertex in graph.edge(wanting) {
            match holders[vertex] {
                Some(holder) if holder != wanting && unseen(vertex) => {
                    steps.push((holder, Some((vertex, next))));
                }
                Some(_) => {}
                None => {
                    let mut transfer = Some((vertex, next));
                    while let Some((vertex, step)) = transfer {
                        holders[vertex] = Some(steps[step].0);
                        transfer = steps[step].1;
                    }
                    return Ok(true);
                }
            }
        }
        next += 1;
    }
    Ok(false)
}
