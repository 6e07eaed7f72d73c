//! Rank 2. Avoider wins as last player unless there is a P3, and otherwise unless there is a 2P3, a C4 or
//! a 3-sunlet. Among the 2-edges of any board, these still win for Enforcer. Linear time.
//!
//! Source: Galliot, Gledel and Parreau, on Avoider-Enforcer games of rank 3.

use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::{AVOIDER, ENFORCER};
use crate::games::{Argument, Figure, Judgement};
use crate::structure::p3::find_p3;

pub fn avoider_last(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let Some(p3) = find_p3(graph, &[]) else { return Ok(matching(graph)) };
    let text = "The two marked 2-edges meet, and [Avoider], being last, has to fill one.";
    Ok(Some(Judgement::won_by(ENFORCER, Argument::new("p3", text).showing(Figure::of_edges(p3)))))
}

pub fn enforcer_last(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let Some(p3) = find_p3(graph, &[]) else { return Ok(matching(graph)) };
    let is_graph = graph.rank() == 2;

    // A centre lies on every P3. Failing one, four P3s already form a graph that has no centre.
    let mut sample = p3.to_vec();
    for centre in graph.vertices_of(&p3) {
        match find_p3(graph, &[centre]) {
            Some(other) => sample.extend(other),
            None => return Ok(is_graph.then(|| pseudo_star(graph, centre))),
        }
    }
    sample.sort_unstable();
    sample.dedup();

    // That graph holds a forbidden one, or it is a C5 or a bull, to which any edge or P3 adds one.
    let reached = graph.vertices_of(&sample);
    let mut touching = reached.iter().flat_map(|&vertex| graph.edges_at(vertex)).copied();
    let extra = touching.find(|edge| graph.edge(*edge).len() == 2 && !sample.contains(edge));
    sample.extend(extra.into_iter().chain(find_p3(graph, &reached).into_iter().flatten()));
    Ok(forbidden(graph, &sample).or_else(|| is_graph.then(|| c5_or_bull(graph, sample, &reached))))
}

fn matching(graph: &Hypergraph) -> Option<Judgement> {
    (graph.rank() == 2).then(|| {
        let text = "The [edge]s are disjoint pairs, and [Avoider] takes only one [vertex] of each.";
        let argument = Argument::new("matching", text).showing(pairs_missing(graph, &[]));
        Judgement::won_by(AVOIDER, argument.self_evident())
    })
}

fn pseudo_star(graph: &Hypergraph, centre: Vertex) -> Judgement {
    let text = "[Avoider] leaves the centre # to [Enforcer], who is last. The [edge]s that miss it are disjoint pairs.";
    let edges = graph.edges_at(centre).to_vec();
    let figure = Figure { edges, keys: vec![centre], ..pairs_missing(graph, &[centre]) };
    Judgement::won_by(AVOIDER, Argument::new("pseudo-star", text).naming([centre]).showing(figure))
}

fn c5_or_bull(graph: &Hypergraph, edges: Vec<EdgeId>, vertices: &[Vertex]) -> Judgement {
    let is_cycle = vertices.iter().all(|&vertex| graph.degree(vertex) == 2);
    let (method, name) = if is_cycle { ("c5", "5-cycle") } else { ("bull", "bull") };
    let text =
        format!("The marked [edge]s form a {name}, which [Avoider] wins as [Enforcer] is last.");
    let figure = Figure { edges, ..pairs_missing(graph, vertices) };
    Judgement::won_by(AVOIDER, Argument::new(method, text).showing(figure))
}

fn pairs_missing(graph: &Hypergraph, vertices: &[Vertex]) -> Figure<Vertex> {
    let missing = graph.edges().filter(|edge| edge.iter().all(|v| !vertices.contains(v)));
    Figure::of_pairs(missing.map(|edge| [edge[0], edge[1]]).collect())
}

/// Tries every four and every six of the at most eleven edges in `sample`.
fn forbidden(graph: &Hypergraph, sample: &[EdgeId]) -> Option<Judgement> {
    let mut subsets =
        (0..1u32 << sample.len()).filter(|subset| matches!(subset.count_ones(), 4 | 6));
    subsets.find_map(|subset| {
        let edges: Vec<_> =
            (0..sample.len()).filter(|i| subset >> i & 1 == 1).map(|i| sample[i]).collect();
        let degree = |vertex| edges.iter().filter(|&&e| graph.edge(e).contains(vertex)).count();
        let count = |low, high| {
            let ends = edges.iter().map(|&edge| [0, 1].map(|end| degree(&graph.edge(edge)[end])));
            ends.filter(|&degrees| degrees == [low, high] || degrees == [high, low]).count()
        };
        let (method, name) = match edges.len() {
            4 if count(1, 2) == 4 => ("2p3", "two disjoint paths on three [vertices]"),
            4 if count(2, 2) == 4 => ("c4", "a 4-cycle"),
            6 if count(1, 3) == 3 && count(3, 3) == 3 => ("3-sunlet", "a 3-sunlet"),
            _ => return None,
        };
        let text = format!("The marked [edge]s form {name}, so [Enforcer] wins whoever is last.");
        let argument = Argument::new(method, text).showing(Figure::of_edges(edges));
        Some(Judgement::won_by(ENFORCER, argument))
    })
}
