//! Three vertices in each edge, such that the triples form no cycle. Any one vertex can then be left out of a pairing.

use crate::board::{Hypergraph, Vertex};
use crate::sorting::OrderBy;

/// A triple for each edge, in an order in which the last two vertices of each are in no earlier one. It takes
/// away one edge with two vertices of its own at a time, and so is linear, and misses some hyperforests.
pub fn shrink_to_hyperforest(graph: &Hypergraph) -> Option<Vec<[Vertex; 3]>> {
    let mut degrees = Vec::from_iter(graph.vertices().map(|vertex| graph.degree(vertex)));
    let (mut is_left, mut triples) = (vec![true; graph.edge_count()], Vec::new());
    let mut pending = Vec::from_iter(graph.edge_ids());
    while let Some(edge) = pending.pop() {
        let mut members = if is_left[edge] { graph.edge(edge).to_vec() } else { continue };
        members.order_by_key(|&vertex| degrees[vertex]);
        let [one, other, joint, ..] = members[..] else { return None };
        if degrees[other] > 1 {
            continue;
        }
        triples.push([joint, one, other]);
        is_left[edge] = false;
        for vertex in members {
            degrees[vertex] -= 1;
            if degrees[vertex] == 1 {
                pending.extend(graph.edges_at(vertex));
            }
        }
    }
    triples.reverse();
    (triples.len() == graph.edge_count()).then_some(triples)
}

/// A vertex that Maker, who is to move, has to take or lose.
pub struct OnlyMove {
    pub vertex: Vertex,
    /// The other vertex of a 2-edge through it.
    pub reply: Vertex,
    /// If she takes another, Breaker takes this one and pairs these off.
    pub triples: Vec<[Vertex; 3]>,
}

/// Looks among the vertices that threaten.
pub fn only_move(graph: &Hypergraph) -> Option<OnlyMove> {
    let &[a, b] = graph.edges().min_by_key(|edge| edge.len())? else { return None };
    [[a, b], [b, a]].into_iter().find_map(|[vertex, reply]| {
        let rest = || graph.edges().filter(|edge| !edge.contains(&vertex));
        if rest().any(|edge| edge.len() < 3) || 2 * rest().count() >= graph.vertex_count() {
            return None;
        }
        let rest = Hypergraph::new(graph.vertex_count(), rest().map(|edge| edge.iter().copied()));
        Some(OnlyMove { vertex, reply, triples: shrink_to_hyperforest(&rest)? })
    })
}
