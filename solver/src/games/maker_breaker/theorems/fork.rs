//! Two 2-edges that meet: Maker takes the shared vertex and wins on her next turn. Linear time.
//!
//! This decides rank 2, where a board with no fork is all leaves.
//!
//! ```text
//! a ─ x ─ b
//! ```

use super::{Finding, nunchaku};
use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::Turns;

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Finding>, Stop> {
    let fork = graph.vertices().find_map(|vertex| {
        let mut short = graph.edges_at(vertex).iter().filter(|&&edge| graph.edge(edge).len() == 2);
        Some(vec![*short.next()?, *short.next()?])
    });
    Ok(fork.map(|edges| Finding::exactly(nunchaku::halving(graph, edges).verdict, Turns(2))))
}
