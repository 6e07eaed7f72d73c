//! If Σ 2^−|e| < 1, Client wins by keeping the heavier vertex of each offer. Linear time.
//!
//! Source: Beck's criterion, as in Oijid, *Complexity of positional games on graphs*.

use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::waiter::CLIENT;
use crate::games::{Argument, Figure, Judgement};
use crate::structure::potential::Potential;

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let text = "The sum of 2^−|e| over the marked [edge]s is below 1. \
        It never rises if Client keeps the heavier [vertex] of each offer.";
    Ok(is_sparse(graph.edges().map(<[_]>::len)).then(|| {
        let figure = Figure::of_edges(graph.edge_ids());
        Judgement::won_by(CLIENT, Argument::new("potential", text).showing(figure))
    }))
}

pub fn is_sparse(sizes: impl IntoIterator<Item = usize>) -> bool {
    Potential::of_edges(sizes) < Potential::of_edge(0)
}
