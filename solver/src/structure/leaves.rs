//! Leaf edges: those with two vertices that lie in no other edge. Stripping one can expose the next.

use crate::board::{EdgeId, Hypergraph, Vertex};

#[derive(Clone, Debug)]
pub struct Stripped {
    /// The edges that remain, ascending.
    pub core: Vec<EdgeId>,
    /// One pair inside each stripped edge. The pairs are disjoint, and miss the core.
    pub pairs: Vec<[Vertex; 2]>,
}

/// Strips leaves from among `edges` until none is left, in linear time.
pub fn strip_leaves(graph: &Hypergraph, edges: &[EdgeId]) -> Stripped {
    let mut present = vec![false; graph.edge_count()];
    let mut degrees = vec![0; graph.vertex_count()];
    for &edge in edges {
        present[edge] = true;
        graph.edge(edge).iter().for_each(|&vertex| degrees[vertex] += 1);
    }
    let mut lonely: Vec<_> = graph.vertices().rev().filter(|&v| degrees[v] == 1).collect();
    let mut first_private = vec![None; graph.edge_count()];
    let mut pairs = Vec::new();
    while let Some(vertex) = lonely.pop() {
        let Some(&edge) = graph.edges_at(vertex).iter().find(|&&edge| present[edge]) else {
            continue;
        };
        let Some(partner) = first_private[edge].replace(vertex) else { continue };
        pairs.push([partner, vertex]);
        present[edge] = false;
        for &member in graph.edge(edge) {
            degrees[member] -= 1;
            if degrees[member] == 1 {
                lonely.push(member);
            }
        }
    }
    Stripped { core: graph.edge_ids().filter(|&edge| present[edge]).collect(), pairs }
}
