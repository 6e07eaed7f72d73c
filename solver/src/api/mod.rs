//! One request, one answer: the same for the page, the command line and JavaScript.

mod answer;
mod coins;
mod explanation;
mod game;
mod maker_breaker;
mod problem;
mod proof;
mod request;
mod solver;

pub use answer::{Answer, Ending, Status};
pub use game::Game;
pub use proof::{Proof, VerifyError, verify};
pub use request::{Ask, Request, RequestError};
pub use solver::{Solver, solve};
