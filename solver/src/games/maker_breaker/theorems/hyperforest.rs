//! On a hypertree of rank 3, Maker wins exactly when there is a nunchaku, and halving the shortest
//! one is her fastest win. Linear time.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, II.1.1 and III.2.3.
//! Without a nunchaku the tree is all leaves. Trees of higher rank fall to a forcing sequence.

use super::{Finding, nunchaku};
use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::structure::forest::{is_hypertree, shortest_row_between_pairs};

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Finding>, Stop> {
    if graph.rank() > 3 || !is_hypertree(graph) {
        return Ok(None);
    }
    Ok(shortest_row_between_pairs(graph).map(|edges| {
        let Finding { verdict, at_most, .. } = nunchaku::halving(graph, edges);
        Finding::exactly(verdict, at_most)
    }))
}
