//! With Enforcer last, Avoider can leave any one vertex to Enforcer, and wins if the edges that miss it
//! are harmless. This tries the heaviest vertex, which settles every nunchaku. Almost linear time.
//!
//! Source: Galliot, Gledel and Parreau, on Avoider-Enforcer games of rank 3.

use super::linear::harmless_shapes;
use crate::board::{Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::AVOIDER;
use crate::games::{Argument, Figure, Judgement};
use crate::structure::potential::Potential;

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let weight = |&vertex: &Vertex| {
        Potential::of_edges(graph.edges_at(vertex).iter().map(|&edge| graph.edge(edge).len()))
    };
    let Some(spared) = graph.vertices().max_by_key(weight) else { return Ok(None) };
    let others: Vec<_> = graph.edge_ids().filter(|&e| !graph.edge(e).contains(&spared)).collect();
    Ok(harmless_shapes(graph, &others).ok().map(|figure| {
        let or_prism = if figure.groups.is_empty() { "" } else { " or lies in an outlined prism" };
        let text = format!(
            "[Avoider] leaves # to [Enforcer], who is last. Every [edge] that misses it holds a pair{or_prism}."
        );
        let argument = Argument::new("spared-vertex", text).naming([spared]);
        Judgement::won_by(AVOIDER, argument.showing(Figure { keys: vec![spared], ..figure }))
    }))
}
