//! What the page asks the solver about a board, and what it shows of the answers.

pub mod caption;
pub mod glossary;
pub mod headline;
pub mod highlight;
mod plan;

pub use plan::{Analysis, Step};
