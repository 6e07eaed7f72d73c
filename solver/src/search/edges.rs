//! Moves on a list of live edges in which none contains another.
//!
//! The *filler* is the side whose edges they are, whether it wants to fill one or not. Its vertices shorten
//! edges, and the *blocker*'s delete them.

use rustc_hash::FxHashMap;

use crate::board::{Hypergraph, Vertex, VertexSet};

/// With so many shrunk edges, comparing each with every other edge is slower than an index.
const INDEXED_FROM: usize = 400;

pub type Edges<const W: usize> = Vec<VertexSet<W>>;

pub fn after_filler<const W: usize>(edges: &[VertexSet<W>], vertex: Vertex) -> Edges<W> {
    let mut after = Vec::new();
    write_after_filler(&mut after, edges, vertex);
    after
}

pub fn after_blocker<const W: usize>(edges: &[VertexSet<W>], vertex: Vertex) -> Edges<W> {
    let mut after = Vec::new();
    write_after_blocker(&mut after, edges, vertex);
    after
}

pub fn write_after_filler<const W: usize>(
    after: &mut Edges<W>,
    edges: &[VertexSet<W>],
    vertex: Vertex,
) {
    after.clear();
    after.reserve_exact(edges.len());
    after
        .extend(edges.iter().filter(|edge| edge.contains(vertex)).map(|edge| edge.without(vertex)));
    // Only an edge that shrank can newly lie inside another.
    let shrunk = after.len();
    if shrunk >= INDEXED_FROM {
        return keep_minimal(after, edges, vertex);
    }
    for edge in edges.iter().filter(|edge| !edge.contains(vertex)) {
        if !after[..shrunk].iter().any(|small| small.is_subset(edge)) {
            after.push(*edge);
        }
    }
}

/// `after` holds the edges that shrank. Each is filed under its first and last vertex.
#[inline(never)]
fn keep_minimal<const W: usize>(after: &mut Edges<W>, edges: &[VertexSet<W>], vertex: Vertex) {
    let mut filed = FxHashMap::<[Vertex; 2], Edges<W>>::default();
    let mut lasts = vec![VertexSet::<W>::EMPTY; VertexSet::<W>::CAPACITY];
    for &small in after.iter() {
        // An empty edge lies in all others.
        let Some(first) = small.first() else { return };
        filed.entry([first, small.end() - 1]).or_default().push(small);
        lasts[first] = lasts[first].with(small.end() - 1);
    }
    let holds_another = |edge: &VertexSet<W>| {
        let mut ends = edge.iter().flat_map(|a| (lasts[a] & *edge).iter().map(move |b| [a, b]));
        ends.any(|ends| filed[&ends].iter().any(|small| small.is_subset(edge)))
    };
    after.extend(edges.iter().filter(|edge| !edge.contains(vertex) && !holds_another(edge)));
}

pub fn write_after_blocker<const W: usize>(
    after: &mut Edges<W>,
    edges: &[VertexSet<W>],
    vertex: Vertex,
) {
    after.clear();
    after.reserve_exact(edges.len());
    after.extend(edges.iter().filter(|edge| !edge.contains(vertex)));
}

/// Removes the edges of more than `size` vertices, and returns their vertices.
pub fn remove_longer<const W: usize>(edges: &mut Edges<W>, size: usize) -> VertexSet<W> {
    if size >= VertexSet::<W>::CAPACITY {
        return VertexSet::EMPTY;
    }
    edges.extract_if(.., |edge| edge.len() > size).fold(VertexSet::EMPTY, |all, edge| all | edge)
}

/// The vertices of the first edge's component.
pub fn first_component<const W: usize>(edges: &[VertexSet<W>]) -> VertexSet<W> {
    let mut component = edges[0];
    loop {
        let before = component;
        for edge in edges {
            if edge.meets(&component) {
                component |= *edge;
            }
        }
        if component == before {
            return component;
        }
    }
}

pub fn to_hypergraph<const W: usize>(edges: &[VertexSet<W>]) -> Hypergraph {
    Hypergraph::new(VertexSet::union_of(edges).end(), edges.iter().map(VertexSet::iter))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn the_index_drops_the_edges_that_comparing_them_all_would() {
        let mut random = Random::new(1);
        let mut edges = Edges::<1>::new();
        while edges.len() < 4000 {
            let edge = VertexSet::from_iter((0..6).map(|_| random.below(22)));
            if edge.len() > 4 && edges.iter().all(|e| !e.is_subset(&edge) && !edge.is_subset(e)) {
                edges.push(edge);
            }
        }
        let shrunk = Vec::from_iter(edges.iter().filter(|e| e.contains(7)).map(|e| e.without(7)));
        let others = edges.iter().filter(|edge| !edge.contains(7));
        let kept = others.filter(|edge| !shrunk.iter().any(|small| small.is_subset(edge)));
        let expected = Vec::from_iter(shrunk.iter().chain(kept).copied());
        assert!(shrunk.len() >= INDEXED_FROM && expected.len() < edges.len());
        assert_eq!(after_filler(&edges, 7), expected);
    }
}
