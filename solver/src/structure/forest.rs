//! Hypertrees: connected boards in which one row of edges at most joins any two vertices.

use std::collections::VecDeque;

use crate::board::{EdgeId, Hypergraph};

/// Whether a connected board has no cycle. Isolated vertices do not count.
pub fn is_hypertree(connected: &Hypergraph) -> bool {
    let vertices = connected.vertices().filter(|&vertex| connected.degree(vertex) > 0).count();
    connected.incidence_count() + 1 == vertices + connected.edge_count()
}

/// A shortest row of edges from one 2-edge to another in a hypertree, in linear time.
pub fn shortest_row_between_pairs(tree: &Hypergraph) -> Option<Vec<EdgeId>> {
    /// An edge's nearest 2-edge, the next edge on the way there, and the length of that row.
    #[derive(Clone, Copy)]
    struct Way {
        source: EdgeId,
        next: Option<EdgeId>,
        length: usize,
    }

    let mut ways: Vec<Option<Way>> = vec![None; tree.edge_count()];
    let mut queue = VecDeque::new();
    for source in tree.edge_ids().filter(|&edge| tree.edge(edge).len() == 2) {
        let way = Way { source, next: None, length: 1 };
        ways[source] = Some(way);
        queue.push_back((source, way));
    }
    let mut vertex_seen = vec![false; tree.vertex_count()];
    let mut best: Option<(usize, EdgeId, EdgeId)> = None;
    while let Some((edge, way)) = queue.pop_front() {
        for &vertex in tree.edge(edge) {
            if std::mem::replace(&mut vertex_seen[vertex], true) {
                continue;
            }
            for &neighbour in tree.edges_at(vertex) {
                match ways[neighbour] {
                    None => {
                        let onward = Way { next: Some(edge), length: way.length + 1, ..way };
                        ways[neighbour] = Some(onward);
                        queue.push_back((neighbour, onward));
                    }
                    Some(other) if other.source != way.source => {
                        let meeting = (way.length + other.length, edge, neighbour);
                        best = Some(best.map_or(meeting, |best| best.min(meeting)));
                    }
                    Some(_) => {}
                }
            }
        }
    }
    let (_, left, right) = best?;
    let to_source = |from| std::iter::successors(Some(from), |&edge: &EdgeId| ways[edge]?.next);
    let mut row: Vec<_> = to_source(left).collect();
    row.reverse();
    row.extend(to_source(right));
    Some(row)
}
