//! A board, and who owns what on it.

use serde::{Deserialize, Serialize};

use super::{EdgeId, Hypergraph, Vertex};

/// One of a game's two sides. Each game has its own names for them, and either may move first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    #[default]
    First,
    Second,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::First, Side::Second];

    pub fn other(self) -> Side {
        match self {
            Side::First => Side::Second,
            Side::Second => Side::First,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Position<'a> {
    board: &'a Hypergraph,
    owners: Vec<Option<Side>>,
}

impl<'a> Position<'a> {
    /// # Panics
    /// Unless there is one entry in `owners` for each vertex.
    pub fn new(board: &'a Hypergraph, owners: Vec<Option<Side>>) -> Self {
        assert_eq!(owners.len(), board.vertex_count());
        Self { board, owners }
    }

    pub fn board(&self) -> &'a Hypergraph {
        self.board
    }

    pub fn owner(&self, vertex: Vertex) -> Option<Side> {
        self.owners[vertex]
    }

    pub fn free_vertices(&self) -> impl Iterator<Item = Vertex> {
        self.board.vertices().filter(|&vertex| self.owners[vertex].is_none())
    }

    pub fn free_vertices_of(&self, edge: EdgeId) -> impl Iterator<Item = Vertex> {
        self.board.edge(edge).iter().copied().filter(|&vertex| self.owners[vertex].is_none())
    }

    /// The edges that `side` can still fill.
    pub fn edges_open_to(&self, side: Side) -> impl Iterator<Item = EdgeId> {
        let blocked = move |&vertex: &Vertex| self.owners[vertex] == Some(side.other());
        self.board.edge_ids().filter(move |&edge| !self.board.edge(edge).iter().any(blocked))
    }

    /// An edge that `side` owns whole.
    pub fn edge_filled_by(&self, side: Side) -> Option<EdgeId> {
        self.edges_open_to(side).find(|&edge| self.free_vertices_of(edge).next().is_none())
    }

    pub fn after(&self, side: Side, vertex: Vertex) -> Self {
        let mut next = self.clone();
        next.owners[vertex] = Some(side);
        next
    }
}
