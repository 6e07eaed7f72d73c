//! Graph algorithms on adjacency lists, with no game attached.

pub mod blossom;
pub(crate) mod matchings;
pub mod modules;
pub(crate) mod paths;
pub(crate) mod planar;
pub mod twins;

use crate::board::{Graph, Vertex};

/// Each vertex's neighbours, once each and ascending.
pub type Neighbours = Vec<Vec<Vertex>>;

pub fn simple(graph: &Graph) -> Neighbours {
    graph.vertices().map(|vertex| ascending(graph.neighbours(vertex))).collect()
}

/// `vertices` is ascending, and each is renumbered by its place there.
pub fn induced(neighbours: &Neighbours, vertices: &[Vertex]) -> Neighbours {
    let place = |vertex| vertices.binary_search(vertex).ok();
    vertices.iter().map(|&vertex| ascending(neighbours[vertex].iter().filter_map(place))).collect()
}

fn ascending(vertices: impl Iterator<Item = Vertex>) -> Vec<Vertex> {
    let mut vertices: Vec<_> = vertices.collect();
    vertices.sort_unstable();
    vertices.dedup();
    vertices
}

/// The components on `0..count`, each ascending.
pub fn components<I: Iterator<Item = Vertex>>(
    count: usize,
    neighbours: impl Fn(Vertex) -> I,
) -> Vec<Vec<Vertex>> {
    let mut seen = vec![false; count];
    let mut components = Vec::new();
    for start in 0..count {
        if std::mem::replace(&mut seen[start], true) {
            continue;
        }
        let (mut component, mut next) = (vec![start], 0);
        while let Some(&vertex) = component.get(next) {
            next += 1;
            component
                .extend(neighbours(vertex).filter(|&v| !std::mem::replace(&mut seen[v], true)));
        }
        component.sort_unstable();
        components.push(component);
    }
    components
}

pub fn component_count(neighbours: &Neighbours) -> usize {
    components(neighbours.len(), |vertex| neighbours[vertex].iter().copied()).len()
}

pub fn is_cycle(neighbours: &Neighbours) -> bool {
    neighbours.iter().all(|around| around.len() == 2) && component_count(neighbours) == 1
}

pub fn is_forest(neighbours: &Neighbours) -> bool {
    let edges = neighbours.iter().map(Vec::len).sum::<usize>() / 2;
    edges + component_count(neighbours) == neighbours.len()
}

/// The components of the complement, of which the graph is the join. Almost linear time.
pub fn co_components(neighbours: &Neighbours) -> Vec<Vec<Vertex>> {
    let mut unseen: Vec<_> = (0..neighbours.len()).rev().collect();
    let mut parts = Vec::new();
    while let Some(start) = unseen.pop() {
        let (mut part, mut next) = (vec![start], 0);
        while let Some(&vertex) = part.get(next) {
            next += 1;
            let is_apart = |other: &mut Vertex| neighbours[vertex].binary_search(other).is_err();
            part.extend(unseen.extract_if(.., is_apart));
        }
        parts.push(part);
    }
    parts
}
