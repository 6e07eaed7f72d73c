//! What is answered.

use serde::{Deserialize, Serialize};

use super::Proof;
use crate::board::Name;
use crate::budget::Stop;
use crate::coins::{Move, Obstacle, Phase, Unmet};
use crate::games::maker_breaker::Reason;
use crate::strategy::Step;

/// Where a branch of the strategy tree ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    /// A word or two, such as "nunchaku".
    pub label: String,
    pub explanation: String,
    pub reason: Reason<Name>,
}

/// Ordered from best to worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Solved,
    /// The budget ran out. The fields that are present are exact.
    #[default]
    Unknown,
    Error,
}

#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    pub status: Status,
    /// With [`Status::Error`], the cause in a sentence.
    pub error: Option<String>,
    /// With [`Status::Unknown`], what ran out.
    pub limit: Option<Stop>,
    pub winner: Option<String>,
    pub method: Option<String>,
    /// The reason in a sentence.
    pub explanation: Option<String>,
    pub reason: Option<Reason<Name>>,
    /// One winning move, when the side to move wins and not every move would do.
    pub winning_move: Option<Name>,
    pub rounds: Option<usize>,
    pub distance: Option<usize>,
    pub best_move: Option<Name>,
    pub winning_moves: Option<Vec<Name>>,
    /// Instead of `winning_moves`, when the budget ran out before every move was tried.
    pub some_winning_moves: Option<Vec<Name>>,
    /// The moves of one game, beginning with the side to move.
    pub line: Option<Vec<Name>>,
    pub strategy: Option<Step<Name, Ending>>,
    pub proof: Option<Proof>,
    /// Coins: the verdict.
    pub solvable: Option<bool>,
    /// Coins: a solution. With `shortest` and [`Status::Solved`], no shorter one exists.
    pub moves: Option<Vec<Move>>,
    pub phases: Option<Vec<Phase>>,
    /// Coins: the proof of impossibility.
    pub obstacle: Option<Obstacle>,
    /// Coins: with [`Status::Unknown`], the hypothesis that no theorem could do without.
    pub unmet: Option<Unmet>,
    /// How many positions were looked at.
    pub positions: Option<u64>,
}

impl Answer {
    pub fn error(cause: impl ToString) -> Self {
        Self { status: Status::Error, error: Some(cause.to_string()), ..Self::default() }
    }
}
