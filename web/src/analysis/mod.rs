//! What the page asks the solver about a board, and what it shows of the answers.

pub mod answers;
pub mod caption;
pub mod coins;
mod commentary;
pub mod comparison;
pub mod finding;
mod game;
pub mod glossary;
pub mod headline;
pub mod highlight;
pub mod lenses;
pub mod par;
mod plan;
pub mod plural;
pub mod query;
mod reason;
pub mod rules;
pub mod scene;
pub mod scheduler;
mod setting;
pub mod slide;
pub mod standing;
pub mod sums;
pub mod tactics;
pub mod tree;
pub mod underlying;

pub use plan::Analysis;
pub use query::Step;
