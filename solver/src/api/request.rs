//! What is asked.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Game;
use crate::board::{Name, NamedBoard, Side};
use crate::coins::{Cell, Grid, PuzzleError};
use crate::presets::{self, PresetError};

/// What to find besides the winner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ask {
    /// Every winning move.
    Moves,
    /// The fewest turns in which Maker wins.
    Rounds,
    /// The fewest turns in which the winner wins, be it Maker or Breaker.
    Distance,
    /// One game in which the winner never errs. With `Rounds` or `Distance`, the fastest win against best defence.
    Line,
    /// The first move of such a game.
    BestMove,
    /// The root of the winner's strategy tree. With `Rounds`, Maker's strategy is a fast one.
    Strategy,
    /// The winner's whole strategy, in the form that [`verify`](super::verify) checks.
    Proof,
    /// Coins: a solution with the fewest moves.
    Shortest,
}

/// Start from [`Request::default`], [`Request::for_board`] or [`Request::from_json`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a request, which is an object")]
#[non_exhaustive]
pub struct Request {
    /// See [`Request::rules`] for the default.
    pub game: Option<Game>,
    pub edges: Option<Vec<Vec<Name>>>,
    /// Adds vertices that lie in no edge.
    pub vertices: Vec<Name>,
    /// A name from the gallery, instead of `edges`.
    pub preset: Option<String>,
    /// The vertices owned already, by the name of the side.
    pub claimed: BTreeMap<String, Vec<Name>>,
    /// The game's first side, unless given.
    pub to_move: Option<String>,
    /// Coins: where they are, where they should be, and on which grid.
    pub start: Option<Vec<Cell>>,
    pub target: Option<Vec<Cell>>,
    pub grid: Option<Grid>,
    pub ask: Vec<Ask>,
    /// Seconds, 60 unless given.
    pub timeout: Option<f64>,
    /// Megabytes for search, 256 unless given.
    pub memory: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RequestError {
    #[error("the request is not valid JSON: {0}")]
    Syntax(String),
    #[error("the request is malformed: {0}")]
    Malformed(String),
    #[error("the request has no board: give `edges` or `preset`")]
    NoBoard,
    #[error("the request has two boards: give `edges` or `preset`, not both")]
    TwoBoards,
    #[error("there is no side {0:?} in this game; its sides are {first} and {second}", first = .1[0], second = .1[1])]
    UnknownSide(String, [String; 2]),
    #[error("the claimed vertex {0} is not on the board")]
    UnknownVertex(String),
    #[error("both sides claim the vertex {0}")]
    ClaimedTwice(String),
    #[error("`{0}` must be a number, zero or more")]
    BadLimit(&'static str),
    #[error("a coin puzzle needs either `start` and `target`, or `preset`")]
    NoPuzzle,
    #[error("`{0}` has no meaning in {game}", game = .1.title())]
    NotInGame(String, Game),
    #[error(transparent)]
    Puzzle(#[from] PuzzleError),
    #[error(transparent)]
    Preset(#[from] PresetError),
}

impl Request {
    pub fn from_json(text: &str) -> Result<Self, RequestError> {
        let syntax = |error: serde_json::Error| RequestError::Syntax(error.to_string());
        serde_json::from_str::<serde::de::IgnoredAny>(text).map_err(syntax)?;
        Self::parse(&mut serde_json::Deserializer::from_str(text))
    }

    /// Like `deserialize`, with an error that says where in the request the fault lies.
    pub fn parse<'de>(source: impl serde::Deserializer<'de>) -> Result<Self, RequestError> {
        serde_path_to_error::deserialize(ObjectOnly(source))
            .map_err(|error| RequestError::Malformed(error.to_string()))
    }

    /// The game named, or else coins for a coin puzzle and Maker-Breaker for anything else.
    pub fn rules(&self) -> Game {
        let is_puzzle =
            |name: &String| presets::parse(name).is_ok_and(|(family, _)| family.is_puzzle());
        let has_coins = || self.start.is_some() || self.preset.as_ref().is_some_and(is_puzzle);
        self.game.unwrap_or_else(|| if has_coins() { Game::Coins } else { Game::MakerBreaker })
    }

    pub fn for_coins(grid: Grid, start: Vec<Cell>, target: Vec<Cell>) -> Self {
        Self {
            game: Some(Game::Coins),
            start: Some(start),
            target: Some(target),
            grid: Some(grid),
            ..Self::default()
        }
    }

    pub fn for_board(game: Game, board: &NamedBoard) -> Self {
        let name = |&vertex: &usize| board.names()[vertex].clone();
        let claims = |side| (game.side_name(side), board.owned_by(side).cloned().collect());
        Self {
            game: Some(game),
            edges: Some(
                board.edges().iter().map(|e| e.vertices.iter().map(name).collect()).collect(),
            ),
            vertices: board.names().to_vec(),
            claimed: Side::BOTH.map(claims).into(),
            ..Self::default()
        }
    }
}

/// Left to itself, serde would also read a list as a request, field by field.
struct ObjectOnly<D>(D);

impl<'de, D: serde::Deserializer<'de>> serde::Deserializer<'de> for ObjectOnly<D> {
    type Error = D::Error;

    fn deserialize_any<V: serde::de::Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_map(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
