//! The winner's strategy: as a tree that opens one step at a time, and as a proof that can be checked.

mod checker;
mod extraction;
mod maker_breaker;
mod proof;
mod tree;

pub use checker::{Flaw, check};
pub use extraction::extract;
pub use maker_breaker::MakerBreaker;
pub use proof::{ProofBranch, ProofStep};
pub use tree::{Branch, Guide, Step, step};
