//! The board that the user would like to be found.

use hyperboard::board::Side;
use hyperboard::rules::{Convention, Value};

#[derive(Clone, Debug, PartialEq)]
pub struct Wish {
    /// Each is a game, who starts it, and its value. There is at least one.
    pub outcomes: Vec<(Convention, Side, Value)>,
    pub vertices: usize,
    pub rank: Option<usize>,
    pub is_uniform: bool,
    pub is_linear: bool,
    /// Each search gets another, so that to try again is not to repeat.
    pub seed: u64,
    pub is_sought: bool,
}

impl Default for Wish {
    /// Breaker wins and yet Client does, which Beck conjectured could not be.
    fn default() -> Self {
        Self {
            outcomes: vec![
                (Convention::MakerBreaker, Side::First, -1),
                (Convention::ClientWaiter, Side::First, 1),
            ],
            vertices: 6,
            rank: None,
            is_uniform: false,
            is_linear: false,
            seed: 0,
            is_sought: false,
        }
    }
}
