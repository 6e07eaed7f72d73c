//! The ways to write a board that requests and presets need too. `formats` offers them as its own.

pub mod graph6;
pub mod incidence;
pub mod open_link;
pub mod text;

/// A few bytes of a header can claim any number of vertices.
pub const MAX_VERTICES: usize = 2_000_000;
/// A byte of graph6 can hold six edges.
pub const MAX_EDGES: usize = 4_000_000;
/// How many brackets may be open at once.
pub const MAX_NESTING: usize = 64;
