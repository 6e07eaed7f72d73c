//! The games, and their names for the two sides.

use serde::{Deserialize, Serialize};

use super::RequestError;
use crate::board::Side;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Game {
    #[default]
    MakerBreaker,
    Coins,
}

impl Game {
    pub const ALL: [Game; 2] = [Game::MakerBreaker, Game::Coins];

    pub fn title(self) -> &'static str {
        match self {
            Game::MakerBreaker => "Maker-Breaker",
            Game::Coins => "Coins",
        }
    }

    /// As written in a sentence.
    pub fn side_title(self, side: Side) -> &'static str {
        match (self, side) {
            (Game::MakerBreaker, Side::First) => "Maker",
            (Game::MakerBreaker, Side::Second) => "Breaker",
            (Game::Coins, _) => "Player",
        }
    }

    /// As written in requests and answers.
    pub fn side_name(self, side: Side) -> String {
        self.side_title(side).to_lowercase()
    }

    pub fn side_named(self, name: &str) -> Result<Side, RequestError> {
        let side = Side::BOTH.into_iter().find(|&side| self.side_name(side) == name);
        side.ok_or_else(|| {
            RequestError::UnknownSide(name.to_owned(), Side::BOTH.map(|s| self.side_name(s)))
        })
    }
}
