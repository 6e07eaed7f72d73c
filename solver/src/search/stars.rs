//! The edges through each vertex, gathered when they are first asked for.

use std::ops::Range;

use crate::board::{Vertex, VertexSet};

#[derive(Default)]
pub struct Stars<const W: usize> {
    gathered: Vec<VertexSet<W>>,
    known: VertexSet<W>,
    /// Where each known vertex's edges are in `gathered`.
    places: Vec<Range<usize>>,
}

impl<const W: usize> Stars<W> {
    pub fn clear(&mut self) {
        self.gathered.clear();
        self.known = VertexSet::EMPTY;
        self.places.resize(VertexSet::<W>::CAPACITY, 0..0);
    }

    /// In the order of `edges`, which are the same on every call since [`Self::clear`].
    pub fn through(&mut self, vertex: Vertex, edges: &[VertexSet<W>]) -> &[VertexSet<W>] {
        if !self.known.contains(vertex) {
            let start = self.gathered.len();
            // A mask of the matches comes first, since a branch for each edge is hard to predict.
            for chunk in edges.chunks(64) {
                let found =
                    |mask, edge: &VertexSet<W>| mask << 1 | u64::from(edge.contains(vertex));
                let matches = VertexSet::from_words([chunk.iter().rfold(0, found)]);
                self.gathered.extend(matches.iter().map(|place| chunk[place]));
            }
            self.places[vertex] = start..self.gathered.len();
            self.known = self.known.with(vertex);
        }
        &self.gathered[self.places[vertex].clone()]
    }
}
