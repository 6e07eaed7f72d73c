//! Rules that shrink a position and keep its winner.
//!
//! Source: Oijid, *Complexity of positional games on graphs*, chapter 4, where they give the algorithms
//! for modular width, feedback edge number and distance to cluster.

pub mod cliques;
pub mod modules;

use super::sparse::{CHAINS, LEAVES};
pub use super::sparse::{Reduction, SPARSE, Shrunk, chains, leaves};

const CLIQUES: Reduction =
    Reduction { name: "dropping repeated cliques", apply: cliques::drop_repeated };
const MODULES: Reduction = Reduction { name: "collapsing modules", apply: modules::collapse_all };

pub const ALL: &[Reduction] = &[LEAVES, CHAINS, CLIQUES, MODULES];
