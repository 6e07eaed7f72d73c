//! The two-coloured line graph: a node for each edge, and a link between edges that meet.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, III.1.3.
//! The (k−2)-linear paths of the board are its induced paths that use no forbidden link.

use crate::board::{EdgeId, Hypergraph};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub edges: [EdgeId; 2],
    /// Whether the two share more than k−2 vertices.
    pub is_forbidden: bool,
}

/// The links among `edges`, ascending. The cost is quadratic in their number.
pub fn line_graph(graph: &Hypergraph, edges: &[EdgeId], k: usize) -> Vec<Link> {
    let link = |one: EdgeId, other: EdgeId| {
        let shared =
            graph.edge(one).iter().filter(|v| graph.edge(other).binary_search(v).is_ok()).count();
        (shared > 0).then_some(Link { edges: [one, other], is_forbidden: shared + 2 > k })
    };
    let with_later = |(index, &one): (usize, &EdgeId)| {
        edges[index + 1..].iter().filter_map(move |&other| link(one, other))
    };
    edges.iter().enumerate().flat_map(with_later).collect()
}
