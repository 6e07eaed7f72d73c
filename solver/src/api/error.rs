//! What can be wrong with a request.

use super::Game;
use crate::board::Side;
use crate::coins::PuzzleError;
use crate::notation::graph6::Graph6Error;
use crate::notation::{MAX_EDGES, MAX_VERTICES};
use crate::presets::PresetError;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RequestError {
    #[error("the request is not valid JSON: {0}")]
    Syntax(String),
    #[error("the request is malformed: {0}")]
    Malformed(String),
    #[error("the request has no board: give `edges`, `graph` or `preset`")]
    NoBoard,
    #[error("the request has two boards: give one of `edges`, `graph` and `preset`")]
    TwoBoards,
    #[error("a graph needs a `goal`, such as dominating-set")]
    NoGoal,
    #[error("a `goal` needs a graph, and the edge {0} does not have two different ends")]
    NotAGraph(String),
    /// Never returned: parallel edges are legal, and each has a name.
    #[error("the edge {0} is there twice, and the players could not tell the two apart")]
    ParallelEdge(String),
    #[error("there is no side {0:?} in this game; its sides are {first} and {second}", first = .1[0], second = .1[1])]
    UnknownSide(String, [String; 2]),
    #[error("the vertex {0} is not on the board")]
    UnknownVertex(String),
    #[error(
        "{0} is not an edge of the graph; with this goal the players claim edges, written [u, v], or [[u, v], 2] for the second with those ends"
    )]
    UnknownEdge(String),
    #[error("both sides claim {0}")]
    ClaimedTwice(String),
    #[error("`{0}` must be a number, zero or more")]
    BadLimit(&'static str),
    #[error("`{0}` must {1}")]
    BadValue(&'static str, &'static str),
    #[error("a coin puzzle needs either `start` and `target`, or `preset`")]
    NoPuzzle,
    #[error("`{0}` has no meaning in {game}", game = .1.title())]
    NotInGame(String, Game),
    #[error("`{0}` cannot be combined with `{1}`")]
    Clash(&'static str, &'static str),
    #[error("the board has more than {MAX_VERTICES} vertices, which is the limit")]
    TooManyVertices,
    #[error("the board has more than {MAX_EDGES} edges, which is the limit")]
    TooManyEdges,
    #[error("the request cannot be shown as a board, because it {0}")]
    NoSketch(String),
    #[error("no board has {0}, because {1}")]
    Contradiction(String, &'static str),
    #[error("the board is too large for a link, which may have a million characters")]
    LongLink,
    #[error(transparent)]
    Graph6(#[from] Graph6Error),
    #[error(transparent)]
    Puzzle(#[from] PuzzleError),
    #[error(transparent)]
    Preset(#[from] PresetError),
}

impl Game {
    pub fn side_named(self, name: &str) -> Result<Side, RequestError> {
        let side = Side::BOTH.into_iter().find(|&side| self.side_name(side) == name);
        side.ok_or_else(|| {
            RequestError::UnknownSide(name.to_owned(), Side::BOTH.map(|s| self.side_name(s)))
        })
    }
}
