//! Random boards to test on.

use std::ops::RangeInclusive;

use hyperboard::board::{Hypergraph, Position, Side, SubBoard};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, subsequence};

use crate::minimax::{Minimax, mask};

#[derive(Clone, Debug)]
pub struct Board {
    pub vertices: usize,
    pub edges: Vec<Vec<usize>>,
}

impl Board {
    pub fn of(graph: &Hypergraph) -> Self {
        Self { vertices: graph.vertex_count(), edges: graph.edges().map(<[_]>::to_vec).collect() }
    }

    pub fn graph(&self) -> Hypergraph {
        Hypergraph::new(self.vertices, self.edges.iter().cloned())
    }

    pub fn minimax(&self) -> Minimax {
        Minimax::new(self.vertices, &self.edges)
    }

    /// Without repeated edges, or edges that contain another.
    pub fn minimal(mut self) -> Self {
        self.edges.sort_by_key(Vec::len);
        let mut kept: Vec<Vec<usize>> = Vec::new();
        for edge in self.edges {
            if !kept.iter().any(|small| small.iter().all(|vertex| edge.contains(vertex))) {
                kept.push(edge);
            }
        }
        Self { edges: kept, ..self }
    }

    pub fn whole(&self) -> SubBoard {
        SubBoard::residual(&Position::new(&self.graph(), vec![None; self.vertices]), Side::First)
    }

    /// Every vertex but these.
    pub fn outside(&self, vertices: &[usize]) -> u32 {
        ((1 << self.vertices) - 1) & !mask(vertices)
    }
}

/// Edge sizes are drawn from `sizes`, and `density` is the most edges for every ten vertices.
pub fn boards(
    vertices: RangeInclusive<usize>,
    sizes: &'static [usize],
    density: RangeInclusive<usize>,
) -> impl Strategy<Value = Board> {
    vertices.prop_flat_map(move |vertices| {
        let edge = proptest::sample::select(sizes).prop_flat_map(move |size| {
            subsequence(Vec::from_iter(0..vertices), size.min(vertices))
        });
        let count = vertices * density.start() / 10..=vertices * density.end() / 10;
        vec(edge, count).prop_map(move |edges| Board { vertices, edges })
    })
}

/// Each edge hangs from one earlier vertex.
pub fn hypertrees(sizes: &'static [usize], max_vertices: usize) -> impl Strategy<Value = Board> {
    vec((proptest::sample::select(sizes), any::<Index>()), 1..9).prop_map(move |plan| {
        let mut board = Board { vertices: 1, edges: Vec::new() };
        for (size, joint) in plan {
            let end = board.vertices + size - 1;
            if end <= max_vertices {
                // Recent joints make long rows.
                let joint = board.vertices - 1 - joint.index(board.vertices.min(3));
                board.edges.push([joint].into_iter().chain(board.vertices..end).collect());
                board.vertices = end;
            }
        }
        board
    })
}

/// A board that mixes every size and density.
pub fn mixed(max_vertices: usize) -> impl Strategy<Value = Board> {
    prop_oneof![
        boards(0..=6, &[0, 1, 2, 2, 3, 3, 3, 3, 4, 4], 0..=10),
        boards(4..=max_vertices, &[2, 3, 3, 3, 4], 3..=10),
        boards(6..=max_vertices, &[3], 5..=11),
        boards(6..=max_vertices, &[3, 4, 4], 8..=20),
        boards(7..=max_vertices, &[4, 4, 5], 15..=40),
        hypertrees(&[2, 2, 3, 3, 4], max_vertices),
    ]
}

/// Mostly free vertices.
pub fn with_owners(
    boards: impl Strategy<Value = Board>,
) -> impl Strategy<Value = (Board, Vec<Option<Side>>)> {
    boards.prop_flat_map(|board| {
        let owner = prop_oneof![
            12 => Just(None),
            2 => Just(Some(Side::First)),
            1 => Just(Some(Side::Second)),
        ];
        let owners = vec(owner, board.vertices);
        (Just(board), owners)
    })
}
