//! A strategy as a file, with names, and its check against a request's board.

use serde::{Deserialize, Serialize};

use super::problem::Problem;
use super::{Game, Request, RequestError};
use crate::board::{Name, Position, Side, Vertex};
use crate::strategy::{Flaw, ProofStep, check};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proof {
    pub version: u32,
    pub game: Game,
    pub to_move: String,
    pub winner: String,
    /// The first is the root. They refer to each other by their place in this list.
    pub steps: Vec<ProofStep<Name>>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum VerifyError {
    #[error("the proof is malformed: {0}")]
    Malformed(String),
    #[error("the proof is in format {0}, and this Hyperboard reads format {VERSION}")]
    Version(u32),
    #[error("the proof and the request must both be about Maker-Breaker")]
    OtherGame,
    #[error("the proof is for {0} to move, and the request is not")]
    OtherMover(String),
    #[error("the proof names the vertex {0}, which is not on the board")]
    UnknownVertex(Name),
    #[error("the proof fails at {0}")]
    Flawed(#[from] Flaw),
    #[error(transparent)]
    Request(#[from] RequestError),
}

impl Proof {
    pub(super) fn new(
        game: Game,
        to_move: Side,
        winner: Side,
        steps: Vec<ProofStep<Vertex>>,
        name: impl Fn(Vertex) -> Name,
    ) -> Self {
        let steps = steps.iter().map(|step| step.map(|&vertex| name(vertex))).collect();
        Self {
            version: VERSION,
            game,
            to_move: game.side_name(to_move),
            winner: game.side_name(winner),
            steps,
        }
    }

    pub fn from_json(text: &str) -> Result<Self, VerifyError> {
        serde_json::from_str(text).map_err(|error| VerifyError::Malformed(error.to_string()))
    }

    /// With one step on each line.
    pub fn to_json(&self) -> String {
        let json = |value| serde_json::to_string(value).expect("a proof has no map keys");
        let head = serde_json::to_string(&Self { steps: Vec::new(), ..self.clone() })
            .expect("a proof has no map keys");
        let steps: Vec<_> = self.steps.iter().map(json).collect();
        format!("{}\n{}\n]}}\n", head.trim_end_matches("]}"), steps.join(",\n"))
    }
}

/// Checks `proof` on the request's board, and returns the winner and the side to move.
/// Unless the request says who moves, the proof does.
pub fn verify(request: &Request, proof: &Proof) -> Result<[Side; 2], VerifyError> {
    if proof.version != VERSION {
        return Err(VerifyError::Version(proof.version));
    }
    if proof.game != Game::MakerBreaker || request.rules() != proof.game {
        return Err(VerifyError::OtherGame);
    }
    let Problem { board, to_move } = Problem::new(request)?;
    let (winner, mover) =
        (proof.game.side_named(&proof.winner)?, proof.game.side_named(&proof.to_move)?);
    if request.to_move.is_some() && to_move != mover {
        return Err(VerifyError::OtherMover(proof.to_move.clone()));
    }
    let mut unknown = None;
    let mut number = |name: &Name| {
        board.find(name).unwrap_or_else(|| {
            unknown.get_or_insert_with(|| name.clone());
            Vertex::MAX
        })
    };
    let steps: Vec<_> = proof.steps.iter().map(|step| step.map(&mut number)).collect();
    if let Some(name) = unknown {
        return Err(VerifyError::UnknownVertex(name));
    }
    check(&Position::new(&board.hypergraph(), board.owners().to_vec()), mover, winner, &steps)?;
    Ok([winner, mover])
}
