//! Avoider wins if Σ 2^−|e| < 1 with Enforcer last, or < ½ with Avoider last. Linear time.
//!
//! Source: Lu's criterion, as in Oijid, *Complexity of positional games on graphs*, where the second case
//! is missing. Avoider takes the lightest vertex, so Enforcer's reply removes as much as that added.
//! A last move that has no reply can double the sum.

use crate::board::{Hypergraph, Side};
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::{AVOIDER, ENFORCER};
use crate::games::{Argument, Figure, Judgement};
use crate::structure::potential::Potential;

pub fn avoider_last(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    Ok(decide(graph, AVOIDER, "is below ½"))
}

pub fn enforcer_last(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    Ok(decide(graph, ENFORCER, "is below 1 and [Enforcer] is last"))
}

pub fn is_safe(sizes: impl IntoIterator<Item = usize>, last: Side) -> bool {
    Potential::of_edges(sizes) < Potential::of_edge(usize::from(last == AVOIDER))
}

fn decide(graph: &Hypergraph, last: Side, condition: &str) -> Option<Judgement> {
    is_safe(graph.edges().map(<[_]>::len), last).then(|| {
        let text = format!(
            "The sum of 2^−|e| over the marked [edge]s {condition}, \
             so [Avoider] is safe taking the [vertex] that adds least."
        );
        let figure = Figure::of_edges(graph.edge_ids());
        Judgement::won_by(AVOIDER, Argument::new("potential", text).showing(figure))
    })
}
