//! The edges that contain no other edge.

use rustc_hash::FxHashSet;

use crate::board::{EdgeId, Hypergraph};
use crate::budget::{Budget, Stop};

/// Ascending. Of equal edges the first is kept. The board must have no empty edge.
pub fn minimal_edges(graph: &Hypergraph, budget: &mut Budget) -> Result<Vec<EdgeId>, Stop> {
    let mut seen = FxHashSet::default();
    let mut minimal: Vec<bool> = graph.edges().map(|edge| seen.insert(edge)).collect();
    let rank = graph.rank();
    for (id, small) in graph.edges().enumerate() {
        if !minimal[id] || small.len() == rank {
            continue;
        }
        // A superset passes through every vertex of `small`, so the quietest one will do.
        let through = small.iter().map(|&vertex| graph.edges_at(vertex)).min_by_key(|at| at.len());
        let through = through.unwrap_or_default();
        budget.spend(through.len())?;
        for &other in through {
            let large = graph.edge(other);
            if large.len() > small.len() && small.iter().all(|v| large.binary_search(v).is_ok()) {
                minimal[other] = false;
            }
        }
    }
    Ok(graph.edge_ids().filter(|&edge| minimal[edge]).collect())
}
