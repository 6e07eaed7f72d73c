//! A request, checked, with its names resolved.

use std::time::Duration;

use super::{Ask, Game, Request, RequestError};
use crate::board::{Name, NamedBoard, Side};
use crate::budget::Budget;
use crate::presets;

const DEFAULT_SECONDS: f64 = 60.0;
const DEFAULT_MEGABYTES: f64 = 256.0;

pub struct Problem {
    pub board: NamedBoard,
    pub to_move: Side,
}

impl Problem {
    pub fn new(request: &Request) -> Result<Self, RequestError> {
        let to_move = request.to_move.as_deref().map(|name| request.rules().side_named(name));
        Ok(Self { to_move: to_move.transpose()?.unwrap_or_default(), board: board(request)? })
    }
}

pub fn budget_for<'a>(request: &Request) -> Result<Budget<'a>, RequestError> {
    let seconds = limit("timeout", request.timeout.unwrap_or(DEFAULT_SECONDS))?;
    let megabytes = limit("memory", request.memory.unwrap_or(DEFAULT_MEGABYTES))?;
    Ok(Budget::new(
        Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX),
        (megabytes * 1e6) as usize,
    ))
}

/// A field that belongs to another game is an error, so that it is never ignored in silence.
pub fn refuse_foreign_fields(request: &Request) -> Result<(), RequestError> {
    let game = request.rules();
    let given = [
        ("edges", request.edges.is_some(), Game::MakerBreaker),
        ("vertices", !request.vertices.is_empty(), Game::MakerBreaker),
        ("claimed", !request.claimed.is_empty(), Game::MakerBreaker),
        ("to_move", request.to_move.is_some(), Game::MakerBreaker),
        ("start", request.start.is_some(), Game::Coins),
        ("target", request.target.is_some(), Game::Coins),
        ("grid", request.grid.is_some(), Game::Coins),
    ];
    let field = given
        .into_iter()
        .find(|&(_, is_given, owner)| is_given && owner != game)
        .map(|(name, ..)| name.to_owned());
    let ask = request.ask.iter().find(|&&ask| (ask == Ask::Shortest) != (game == Game::Coins));
    let ask = ask.map(|ask| format!("ask: {}", serde_json::json!(ask)));
    field.or(ask).map_or(Ok(()), |name| Err(RequestError::NotInGame(name, game)))
}

fn limit(field: &'static str, value: f64) -> Result<f64, RequestError> {
    if value >= 0.0 { Ok(value) } else { Err(RequestError::BadLimit(field)) }
}

fn board(request: &Request) -> Result<NamedBoard, RequestError> {
    let mut board = match (&request.edges, &request.preset) {
        (None, None) => return Err(RequestError::NoBoard),
        (Some(_), Some(_)) => return Err(RequestError::TwoBoards),
        (Some(_), None) => NamedBoard::default(),
        (None, Some(name)) => presets::board(name)?.board,
    };
    for name in &request.vertices {
        board.vertex(name.clone());
    }
    for edge in request.edges.iter().flatten() {
        let vertices: Vec<_> = edge.iter().map(|name| board.vertex(name.clone())).collect();
        board.add_edge(None, vertices);
    }
    for (side, names) in &request.claimed {
        let side = request.rules().side_named(side)?;
        for name in names {
            let vertex =
                board.find(name).ok_or_else(|| RequestError::UnknownVertex(as_written(name)))?;
            if !board.claim(vertex, side) {
                return Err(RequestError::ClaimedTwice(as_written(name)));
            }
        }
    }
    Ok(board)
}

/// With its quotes, since `1` and `"1"` differ.
fn as_written(name: &Name) -> String {
    match name {
        Name::Number(number) => number.to_string(),
        Name::Text(text) => format!("{text:?}"),
    }
}
