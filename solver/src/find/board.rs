//! Hypergraphs whose edges are bit masks, and the shapes that they may be held to.

use crate::board::{Hypergraph, Vertex};
use crate::random::mix;

pub type Edge = u32;

pub const MOST_VERTICES: usize = Edge::BITS as usize;

/// No edge is empty or repeated.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SmallBoard {
    pub vertices: usize,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// At most so many.
    pub vertices: usize,
    /// The least and the greatest size of an edge.
    pub sizes: [usize; 2],
    /// All edges have one size.
    pub is_uniform: bool,
    /// Two edges share one vertex at most.
    pub is_linear: bool,
    /// No edge lies within another. Unless there is a score, the larger would change nothing.
    pub is_clutter: bool,
}

impl Shape {
    pub fn allows_beside(&self, edges: &[Edge], new: Edge) -> bool {
        edges.iter().all(|&old| {
            let shared = old & new;
            old != new
                && !(self.is_uniform && old.count_ones() != new.count_ones())
                && !(self.is_linear && shared.count_ones() > 1)
                && !(self.is_clutter && (shared == old || shared == new))
        })
    }

    pub fn admits(&self, board: &SmallBoard) -> bool {
        board.edges.iter().enumerate().all(|(index, &edge)| {
            (self.sizes[0]..=self.sizes[1]).contains(&(edge.count_ones() as usize))
                && self.allows_beside(&board.edges[..index], edge)
        })
    }
}

fn members(edge: Edge) -> impl Iterator<Item = Vertex> {
    std::iter::successors(Some(edge), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as Vertex)
}

impl SmallBoard {
    pub fn hypergraph(&self) -> Hypergraph {
        Hypergraph::new(self.vertices, self.edges.iter().map(|&edge| members(edge)))
    }

    /// The boards with one vertex fewer, with its edges or out of them, and those with one edge fewer.
    pub fn reductions(&self) -> Vec<Self> {
        let without_vertex = |vertex: Vertex, keeps_edges: bool| {
            let lower: Edge = (1 << vertex) - 1;
            let kept = self.edges.iter().filter(|&edge| keeps_edges || edge >> vertex & 1 == 0);
            let edges = kept.map(|edge| edge & lower | edge >> 1 & !lower).collect();
            Self { vertices: self.vertices - 1, edges }
        };
        let without_edge = |index| {
            let mut smaller = self.clone();
            smaller.edges.remove(index);
            smaller
        };
        (0..self.vertices)
            .flat_map(|vertex| [false, true].map(|keeps_edges| without_vertex(vertex, keeps_edges)))
            .chain((0..self.edges.len()).map(without_edge))
            .collect()
    }

    /// An isomorphic board, which is nearly always the same for isomorphic boards.
    ///
    /// The vertices are ordered by colour refinement. Ties are broken without backtracking, which at worst
    /// lets a board be tried twice.
    pub fn relabelled(&self) -> Self {
        let mut colours = [0_u64; MOST_VERTICES];
        let mut order: [Vertex; MOST_VERTICES] = std::array::from_fn(|vertex| vertex);
        let (order, mut classes) = (&mut order[..self.vertices], 1);
        while classes < self.vertices {
            let before = colours;
            for &edge in &self.edges {
                let sum = members(edge).map(|v| mix(!before[v])).fold(0, u64::wrapping_add);
                members(edge).for_each(|v| colours[v] = colours[v].wrapping_add(mix(sum)));
            }
            order.sort_unstable_by_key(|&vertex| colours[vertex]);
            let mut ties = order.windows(2).filter(|two| colours[two[0]] == colours[two[1]]);
            let Some(tied) = ties.next().map(|two| two[0]) else { break };
            let refined = self.vertices - 1 - ties.count();
            if refined <= classes {
                colours[tied] = mix(colours[tied] ^ classes as u64);
            }
            classes = refined.max(classes + 1);
        }
        order.sort_unstable_by_key(|&vertex| colours[vertex]);
        let mut bits = [0; MOST_VERTICES];
        order.iter().enumerate().for_each(|(place, &vertex)| bits[vertex] = 1 << place);
        let mut edges: Vec<Edge> =
            self.edges.iter().map(|&edge| members(edge).map(|vertex| bits[vertex]).sum()).collect();
        edges.sort_unstable();
        Self { vertices: self.vertices, edges }
    }
}
