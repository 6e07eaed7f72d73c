//! Shortest paths to a graph's second vertex, by breadth-first search.

use std::collections::VecDeque;

use crate::board::{EdgeId, Graph};

/// For each other vertex that the usable edges join to vertex 1, the first edge on its way there.
pub fn ways_to_the_end(graph: &Graph, is_usable: impl Fn(EdgeId) -> bool) -> Vec<Option<EdgeId>> {
    let mut ways = vec![None; graph.vertex_count()];
    let mut queue = VecDeque::from_iter((graph.vertex_count() > 1).then_some(1));
    while let Some(vertex) = queue.pop_front() {
        for &edge in graph.edges_at(vertex).iter().filter(|&&edge| is_usable(edge)) {
            let near = graph.other_end(edge, vertex);
            if near != 1 && ways[near].is_none() {
                ways[near] = Some(edge);
                queue.push_back(near);
            }
        }
    }
    ways
}

/// Its edges in order, from vertex 0 to vertex 1.
pub fn shortest_path(graph: &Graph, is_usable: impl Fn(EdgeId) -> bool) -> Option<Vec<EdgeId>> {
    let (ways, mut path, mut vertex) = (ways_to_the_end(graph, is_usable), Vec::new(), 0);
    while vertex != 1 {
        let edge = (*ways.get(vertex)?)?;
        path.push(edge);
        vertex = graph.other_end(edge, vertex);
    }
    Some(path)
}
