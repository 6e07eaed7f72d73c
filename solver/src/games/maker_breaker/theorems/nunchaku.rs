//! A nunchaku among the edges of size 2 and 3 wins for Maker, whatever else is on the board.
//! Almost linear time.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, I.3.13 and III.2.4.
//!
//! ```text
//! a ── b ─┬─ x ─┬─ c ── d     Maker takes x, and has two nunchakus half as long.
//!         p     q
//! ```

use super::Finding;
use crate::board::{EdgeId, Hypergraph};
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::rank_three::Triples;
use crate::games::maker_breaker::{Reason, Turns, Verdict};

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Finding>, Stop> {
    Ok(Triples::of(graph).nunchaku().map(|edges| halving(graph, edges)))
}

/// Maker's win on the nunchaku `edges`, by taking its middle joint.
pub fn halving(graph: &Hypergraph, edges: Vec<EdgeId>) -> Finding {
    let [before, after] =
        [edges.len() / 2 - 1, edges.len() / 2].map(|index| graph.edge(edges[index]));
    let joint = before.iter().copied().find(|vertex| after.contains(vertex));
    let turns = Turns(1 + edges.len().next_power_of_two().ilog2() as usize);
    let zone = graph.vertices_of(&edges);
    Finding::at_most(Verdict::maker(Reason::Nunchaku { edges }, joint, zone), turns)
}
