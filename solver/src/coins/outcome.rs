//! What a solve finds, and the words for it.

use serde::{Deserialize, Serialize};

use super::grid::Move;
use super::obstacle::Obstacle;
use crate::budget::Stop;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Outcome {
    Solvable {
        moves: Vec<Move>,
        phases: Vec<Phase>,
        method: Method,
    },
    Impossible(Obstacle),
    /// `moves` solves the puzzle, but has not been proved shortest.
    Unknown {
        stop: Stop,
        unmet: Unmet,
        moves: Option<Vec<Move>>,
    },
}

/// How a solution was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// Each misplaced coin moves once, so no solution is shorter.
    Direct,
    /// IV.2.1.
    SameSpan,
    /// IV.2.6.
    Shrink,
    /// IV.2.14.
    Sweep,
    /// The manoeuvres of IV.2.6, where one coin in hand happens to be enough for them.
    OneSpareCoin,
    /// A search that may have missed shorter solutions.
    Search,
    /// A search that ruled out every shorter solution.
    Shortest,
}

/// Why no theorem settled the puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Unmet {
    SquareGrid,
    TwoExtraCoins,
    TwoRedundantCoins,
    /// A component must split, and the coins are too few to sweep it.
    EnoughCoinsToSweep,
    /// A solution is known, but no theorem gives a shortest one.
    Shortest,
    /// The budget ended before the theorems had been tried and their moves written out.
    Unfinished,
}

/// A chapter of a solution, which lasts until the next one begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Phase {
    pub kind: PhaseKind,
    /// An index into the moves.
    pub first_move: usize,
}

/// A solution has each kind once at most, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PhaseKind {
    Gather,
    Shrink,
    Turn,
    Flip,
    Leapfrog,
    Sweep,
    Scatter,
    Finish,
    Direct,
    Search,
}

impl Phase {
    pub fn title(&self) -> &'static str {
        match self.kind {
            PhaseKind::Gather => "Gather",
            PhaseKind::Shrink => "Shrink",
            PhaseKind::Turn => "Turn",
            PhaseKind::Flip => "Flip",
            PhaseKind::Leapfrog => "Leapfrog",
            PhaseKind::Sweep => "Sweep",
            PhaseKind::Scatter => "Spread",
            PhaseKind::Finish => "Finish",
            PhaseKind::Direct | PhaseKind::Search => "Moves",
        }
    }

    pub fn caption(&self) -> &'static str {
        match self.kind {
            PhaseKind::Gather => "Gather the coins into one string from corner to corner",
            PhaseKind::Shrink => "Shrink the string to the target's span",
            PhaseKind::Turn => "Turn the string to join the other two corners",
            PhaseKind::Flip => "Flip the string across its rectangle, one bend at a time",
            PhaseKind::Leapfrog => "Leapfrog the adjacent pair along the string",
            PhaseKind::Sweep => "Sweep the string across the board, leaving coins behind",
            PhaseKind::Scatter => "Spread the string out: the target's gathering, backwards",
            PhaseKind::Finish => "Drop the redundant coins into place",
            PhaseKind::Direct => "Move each misplaced coin straight to the target",
            PhaseKind::Search => "Follow the moves that the search found",
        }
    }
}

impl Method {
    /// Its name, and how it works.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Direct => ("direct", "each misplaced coin goes straight to the target"),
            Self::SameSpan => {
                ("same-span", "two spare coins can rearrange the others within the same span")
            }
            Self::Shrink => {
                ("shrink", "two spare coins can shrink the span to the target's and rearrange it")
            }
            Self::Sweep => ("sweep", "there are enough coins to build the target behind a sweep"),
            Self::OneSpareCoin => ("one-spare-coin", "one spare coin can walk the others along"),
            Self::Search => ("search", "a search found the way"),
            Self::Shortest => ("shortest-search", "a complete search shows that fewer cannot do"),
        }
    }
}

impl Unmet {
    fn clause(self) -> &'static str {
        match self {
            Self::SquareGrid => "the theorems are for the square grid",
            Self::TwoExtraCoins => "the theorems need two extra coins in the start",
            Self::TwoRedundantCoins => "the theorems need two redundant coins in the target",
            Self::EnoughCoinsToSweep => "the span must split, with too few coins for a sweep",
            Self::Shortest => "only a search can find the fewest moves",
            Self::Unfinished => "the theorems were still being applied",
        }
    }
}

impl Outcome {
    /// The best solution known.
    pub fn moves(&self) -> Option<&[Move]> {
        match self {
            Self::Solvable { moves, .. } => Some(moves),
            Self::Impossible(_) => None,
            Self::Unknown { moves, .. } => moves.as_deref(),
        }
    }

    pub fn method(&self) -> &'static str {
        match self {
            Self::Solvable { method, .. } => method.words().0,
            Self::Impossible(obstacle) => obstacle.reason.name(),
            Self::Unknown { .. } => "unknown",
        }
    }

    pub fn explanation(&self) -> String {
        let solvable = |moves: &[Move]| match moves.len() {
            1 => "Solvable in 1 move".to_owned(),
            count => format!("Solvable in {count} moves"),
        };
        match self {
            Self::Solvable { moves, .. } if moves.is_empty() => {
                "The coins are on the target already.".into()
            }
            Self::Solvable { moves, method, .. } => {
                format!("{}: {}.", solvable(moves), method.words().1)
            }
            Self::Impossible(obstacle) => obstacle.reason.explanation(),
            Self::Unknown { stop, unmet, moves } => {
                let known = moves.as_deref().map_or("Undecided".into(), solvable);
                let link = if moves.is_some() { ", but" } else { ":" };
                format!("{known}{link} {}, and {stop}.", unmet.clause())
            }
        }
    }
}
