//! A graph with Maker's edges contracted and Breaker's deleted.

use petgraph::unionfind::UnionFind;

use crate::board::{EdgeId, Graph, Vertex};
use crate::games::maker_breaker::MAKER;
use crate::rules::State;

pub struct Contraction {
    /// The vertex that stands for each.
    pub images: Vec<Vertex>,
    /// The free edges that have not become loops, and their numbers in the whole graph.
    pub edges: Vec<[Vertex; 2]>,
    pub origins: Vec<EdgeId>,
    /// By how many vertices the graph has shrunk.
    pub merges: usize,
}

impl Contraction {
    pub fn of(whole: &Graph, state: &State) -> Self {
        let mut merged = UnionFind::new(whole.vertex_count());
        let makers = whole.edge_ids().filter(|&edge| state.owners[edge] == Some(MAKER));
        let merges =
            makers.map(|edge| whole.ends(edge)).filter(|&[a, b]| merged.union(a, b)).count();
        let images = merged.into_labeling();
        let free =
            state.free_vertices().map(|edge| (whole.ends(edge).map(|end| images[end]), edge));
        let (edges, origins) = free.filter(|([a, b], _)| a != b).unzip();
        Self { images, edges, origins, merges }
    }
}
