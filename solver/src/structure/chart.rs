//! An archipelago laid out for a reader: its islands and entries, and the kind of each edge.
//!
//! Edges shorter than the rank k are filled up with vertices of their own, which changes no path.

use std::collections::BTreeMap;

use super::archipelago::Archipelago;
use crate::board::{EdgeId, Hypergraph, Vertex};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Island {
    pub vertices: Vec<Vertex>,
    /// The root alone for the first island. No path reaches part of another entry without the rest.
    pub entry: Vec<Vertex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeKind {
    /// Within one island.
    Inland,
    /// From one island to the entry of another.
    Crossing,
    /// An entry and a vertex out of reach.
    Cut,
    /// Not touched, or not yet.
    Exterior,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chart {
    pub islands: Vec<Island>,
    /// For the edges that were given, in their order.
    pub kinds: Vec<(EdgeId, EdgeKind)>,
    /// The edges that made it grow, in order.
    pub growth: Vec<EdgeId>,
}

/// Some edges of a board, made uniform.
pub struct Charting {
    padded: Hypergraph,
    origins: Vec<EdgeId>,
    real_vertices: usize,
    /// The size of the largest edge, and at least 3.
    pub k: usize,
}

impl Charting {
    pub fn new(graph: &Hypergraph, edges: Vec<EdgeId>) -> Self {
        let k = edges.iter().map(|&edge| graph.edge(edge).len()).fold(3, usize::max);
        let mut count = graph.vertex_count();
        let pad = |&edge: &EdgeId| {
            let first_new = count;
            count += k - graph.edge(edge).len();
            graph.edge(edge).iter().copied().chain(first_new..count)
        };
        let padded: Vec<_> = edges.iter().map(pad).collect();
        Self {
            padded: Hypergraph::new(count, padded),
            origins: edges,
            real_vertices: graph.vertex_count(),
            k,
        }
    }

    /// The archipelago of `root` after at most `steps` edges have been added.
    pub fn chart(&self, root: Vertex, steps: usize) -> Chart {
        let mut archipelago = Archipelago::new(&self.padded);
        let growth = archipelago.grow_by(root, steps);
        let mut islands = BTreeMap::<usize, Island>::new();
        for vertex in 0..self.real_vertices {
            if let Some((island, is_entry)) = archipelago.whereabouts(vertex) {
                let island = islands.entry(island).or_default();
                island.vertices.push(vertex);
                island.entry.extend(is_entry.then_some(vertex));
            }
        }
        let kind = |edge: EdgeId| {
            let places: Vec<_> = self
                .padded
                .edge(edge)
                .iter()
                .map(|&v| archipelago.whereabouts(v).map(|at| at.0))
                .collect();
            match (archipelago.is_at_entry(edge), places.contains(&None)) {
                (_, false) if places.iter().all(|&island| island == places[0]) => EdgeKind::Inland,
                (true, false) => EdgeKind::Crossing,
                (true, true) => EdgeKind::Cut,
                (false, _) => EdgeKind::Exterior,
            }
        };
        Chart {
            islands: islands.into_values().collect(),
            kinds: self.origins.iter().copied().zip(self.padded.edge_ids().map(kind)).collect(),
            growth: growth.into_iter().map(|edge| self.origins[edge]).collect(),
        }
    }

    /// The edges of a (k−2)-linear path, if there is one.
    pub fn path(&self, root: Vertex, to: Vertex) -> Option<Vec<EdgeId>> {
        self.paths(root, &[to]).next().map(|(_, path)| path)
    }

    /// Those of `ends` that can be reached, each with such a path.
    pub fn paths(
        &self,
        root: Vertex,
        ends: &[Vertex],
    ) -> impl Iterator<Item = (Vertex, Vec<EdgeId>)> {
        let mut archipelago = Archipelago::new(&self.padded);
        archipelago.grow(root);
        ends.iter().filter_map(move |&end| {
            Some((end, archipelago.path_to(end)?.iter().map(|&edge| self.origins[edge]).collect()))
        })
    }
}
