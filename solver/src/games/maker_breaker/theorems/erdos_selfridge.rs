//! If Σ 2^−|e| < ½, Breaker wins by always taking the vertex that lowers the sum most. Linear time.
//!
//! Source: Erdős and Selfridge, *On a combinatorial game*.

use super::Finding;
use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::Reason;
use crate::structure::potential::Potential;

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Finding>, Stop> {
    let sum = Potential::of_edges(graph.edges().map(<[_]>::len));
    let reason = || Reason::Potential { sum: sum.to_f64(), edges: graph.edge_ids().collect() };
    Ok((sum < Potential::HALF).then(|| Finding::breaker(reason(), graph.vertices())))
}
