//! One folder for each game: its reductions, its theorems and its search.
//!
//! [`Judge::judge`] gives the value of any position of any game, and all other questions are asked in its terms.

mod all_parts;
pub mod avoider_avoider;
pub mod avoider_enforcer;
pub mod biased;
pub mod client_waiter;
pub(crate) mod connection;
mod dispatch;
pub mod domination;
pub mod edge_games;
mod engine;
pub mod exhaustive;
mod judge;
mod judgement;
pub mod maker_breaker;
pub mod maker_maker;
mod on_graphs;
mod ordered;
mod ordering;
mod parallel;
mod parameters;
mod play;
pub mod scoring;
pub mod subproblem;
mod symmetries;
pub mod tokens;
mod waiter;
pub mod waiter_client;
mod words;

pub(crate) use engine::LARGE_FROM;
pub use judge::{Judge, Memory};
pub use judgement::{Argument, Figure, Judgement};
pub use on_graphs::listing;
pub use ordering::natural_moves;
pub use parallel::ParallelSearch;
#[doc(hidden)]
pub use parallel::ParallelSearch as Team;
pub(crate) use play::check_list_of_moves;
#[doc(hidden)]
pub use subproblem as contest;
pub(crate) use symmetries::{Group, find_symmetries};
