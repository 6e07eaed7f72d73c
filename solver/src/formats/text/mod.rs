//! A board as typed text: one edge per line.
//!
//! ```text
//! # names are split by spaces, commas, semicolons or tabs
//! a b c
//! top: c d "two words"     # an edge with a label
//! {e, f} {f, g} {}         # sets; the last is the empty edge
//! vertices: z              # in no edge
//! maker: a
//! breaker: g
//! ```

mod read;
mod tokens;
mod write;

pub use read::read;
pub use write::write;

use crate::board::Side;

/// Labels that start a list of vertices instead of an edge, with the side that owns them.
const KEYWORDS: [(&str, Option<Side>); 3] =
    [("vertices", None), ("maker", Some(Side::First)), ("breaker", Some(Side::Second))];

fn keyword(word: &str) -> Option<Option<Side>> {
    KEYWORDS.iter().find(|(keyword, _)| word.eq_ignore_ascii_case(keyword)).map(|&(_, side)| side)
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {fault}")]
pub struct TextError {
    pub line: usize,
    pub fault: Fault,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("a quote is not closed")]
    UnclosedQuote,
    #[error("a bracket is not closed")]
    UnclosedBracket,
    #[error("`{0}` closes no bracket")]
    StrayBracket(char),
    #[error("a colon may only follow the line's first word; put a name with a colon in quotes")]
    StrayColon,
    #[error("{0:?} stands beside sets, but is not in one; put a name with brackets in quotes")]
    NameOutsideSet(String),
    #[error("the label {0:?} needs exactly one edge after it; write {{}} for the empty edge")]
    LabelWithoutEdge(String),
    #[error("both players own {0:?}")]
    OwnedTwice(String),
    #[error("there is a control character (U+{:04X}); is this a text file?", u32::from(*.0))]
    ControlCharacter(char),
}
