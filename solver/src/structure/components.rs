//! Connected components, in linear time.

use crate::board::{EdgeId, Hypergraph};

/// The edges of each component, ascending. An empty edge is a component of its own.
pub fn components(graph: &Hypergraph) -> Vec<Vec<EdgeId>> {
    let mut edge_seen = vec![false; graph.edge_count()];
    let mut vertex_seen = vec![false; graph.vertex_count()];
    let mut components = Vec::new();
    for start in graph.edge_ids() {
        if std::mem::replace(&mut edge_seen[start], true) {
            continue;
        }
        let mut component = vec![start];
        let mut next = 0;
        while let Some(&edge) = component.get(next) {
            next += 1;
            for &vertex in graph.edge(edge) {
                if !std::mem::replace(&mut vertex_seen[vertex], true) {
                    let unseen = |&&e: &&EdgeId| !std::mem::replace(&mut edge_seen[e], true);
                    component.extend(graph.edges_at(vertex).iter().filter(unseen));
                }
            }
        }
        component.sort_unstable();
        components.push(component);
    }
    components
}
