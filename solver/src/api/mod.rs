//! One request, one answer: the same for the page, the command line and JavaScript.

mod answer;
mod explanation;
mod game;
mod problem;
mod request;
mod solver;

pub use answer::{Answer, Status};
pub use game::Game;
pub use request::{Ask, Request, RequestError};
pub use solver::{Solver, solve};
