//! Enforcer wins on one nunchaku with Avoider last, and so on two disjoint ones whoever is last,
//! whatever else is on the board. Almost linear time.
//!
//! Source: Galliot, Gledel and Parreau, on Avoider-Enforcer games of rank 3.

use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::ENFORCER;
use crate::games::maker_breaker::rank_three::Triples;
use crate::games::{Argument, Figure, Judgement};

pub fn avoider_last(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let text = "The marked [edge]s form a nunchaku, on which [Avoider] loses by being last.";
    Ok(Triples::of(graph).nunchaku().map(|edges| win(text, Figure::of_edges(edges))))
}

/// It looks only beside the first nunchaku that it finds.
pub fn enforcer_last(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let Some(first) = Triples::of(graph).nunchaku() else { return Ok(None) };
    let used = graph.vertices_of(&first);
    // Emptied edges keep the others' numbers, and are in no nunchaku.
    let beside = graph
        .edges()
        .map(|edge| if edge.iter().any(|v| used.binary_search(v).is_ok()) { &[] } else { edge });
    let rest = Hypergraph::new(graph.vertex_count(), beside.map(|edge| edge.iter().copied()));
    let text =
        "The marked [edge]s form two disjoint nunchakus, so [Enforcer] wins whoever is last.";
    let both = |other_edges| win(text, Figure { other_edges, ..Figure::of_edges(first) });
    Ok(Triples::of(&rest).nunchaku().map(both))
}

fn win(text: &str, figure: Figure<usize>) -> Judgement {
    Judgement::won_by(ENFORCER, Argument::new("nunchaku", text).showing(figure))
}
