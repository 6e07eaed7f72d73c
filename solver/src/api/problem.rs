//! A request, checked, with its names resolved.

use std::time::Duration;

use super::{Request, RequestError};
use crate::board::{Name, NamedBoard, Side};
use crate::presets;

const DEFAULT_SECONDS: f64 = 60.0;
const DEFAULT_MEGABYTES: f64 = 256.0;

pub struct Problem {
    pub board: NamedBoard,
    pub to_move: Side,
    pub time: Duration,
    pub bytes: usize,
}

impl Problem {
    pub fn new(request: &Request) -> Result<Self, RequestError> {
        let seconds = limit("timeout", request.timeout.unwrap_or(DEFAULT_SECONDS))?;
        let megabytes = limit("memory", request.memory.unwrap_or(DEFAULT_MEGABYTES))?;
        let to_move = request.to_move.as_deref().map(|name| request.game.side_named(name));
        Ok(Self {
            to_move: to_move.transpose()?.unwrap_or_default(),
            board: board(request)?,
            time: Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX),
            bytes: (megabytes * 1e6) as usize,
        })
    }
}

fn limit(field: &'static str, value: f64) -> Result<f64, RequestError> {
    if value >= 0.0 { Ok(value) } else { Err(RequestError::BadLimit(field)) }
}

fn board(request: &Request) -> Result<NamedBoard, RequestError> {
    let mut board = match (&request.edges, &request.preset) {
        (None, None) => return Err(RequestError::NoBoard),
        (Some(_), Some(_)) => return Err(RequestError::TwoBoards),
        (Some(_), None) => NamedBoard::default(),
        (None, Some(name)) => presets::build(name)?.board,
    };
    for name in &request.vertices {
        board.vertex(name.clone());
    }
    for edge in request.edges.iter().flatten() {
        let vertices: Vec<_> = edge.iter().map(|name| board.vertex(name.clone())).collect();
        board.add_edge(None, vertices);
    }
    for (side, names) in &request.claimed {
        let side = request.game.side_named(side)?;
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
