//! The names of what the players claim: a board's vertices, or a graph's edges.

use rustc_hash::FxHashMap;

use super::RequestError;
use crate::board::{Name, NamedBoard, Side, Vertex};

#[derive(Clone)]
pub struct Cells {
    board: NamedBoard,
    /// If it is edges that are claimed.
    edges: Option<Edges>,
}

#[derive(Clone)]
struct Edges {
    /// Each edge's number among those parallel to it.
    numbers: Vec<i64>,
    /// Each edge by its ends, the lesser first, and that number.
    cells: FxHashMap<([Vertex; 2], i64), Vertex>,
}

impl Cells {
    /// With `are_edges`, the board is a graph.
    pub fn new(board: NamedBoard, are_edges: bool) -> Self {
        let edges = are_edges.then(|| {
            let numbers = board.parallel_numbers();
            let key = |(edge, &number)| ((board.ends(edge), number), edge);
            Edges { cells: numbers.iter().enumerate().map(key).collect(), numbers }
        });
        Self { board, edges }
    }

    pub fn owners(&self) -> Vec<Option<Side>> {
        match self.edges {
            None => self.board.owners().to_vec(),
            Some(_) => self.board.edges().iter().map(|edge| edge.side).collect(),
        }
    }

    /// The board, with each cell given to its owner.
    pub fn into_board(mut self, owners: &[Option<Side>]) -> NamedBoard {
        for (cell, &owner) in owners.iter().enumerate() {
            match (&self.edges, owner) {
                (Some(_), _) => self.board.set_edge_side(cell, owner),
                (None, Some(side)) => _ = self.board.claim(cell, side),
                (None, None) => {}
            }
        }
        self.board
    }

    pub fn name(&self, cell: Vertex) -> Name {
        match &self.edges {
            None => self.board.names()[cell].clone(),
            Some(edges) => self.board.edge_name(cell, edges.numbers[cell]),
        }
    }

    /// An edge may be written from either end.
    pub fn find(&self, name: &Name) -> Result<Vertex, RequestError> {
        let Some(edges) = &self.edges else {
            return self
                .board
                .find(name)
                .ok_or_else(|| RequestError::UnknownVertex(name.as_written()));
        };
        let edge = |ends: &Name, number| {
            let Name::Pair(ends) = ends else { return None };
            let (a, b) = (self.board.find(&ends[0])?, self.board.find(&ends[1])?);
            edges.cells.get(&([a.min(b), a.max(b)], number)).copied()
        };
        let parallel = || {
            let Name::Pair(halves) = name else { return None };
            let [ends, Name::Number(number)] = &**halves else { return None };
            edge(ends, *number)
        };
        edge(name, 1).or_else(parallel).ok_or_else(|| RequestError::UnknownEdge(name.as_written()))
    }
}
