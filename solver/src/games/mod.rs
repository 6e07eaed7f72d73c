//! One folder for each game: its rules, its reductions and its theorems.

pub mod maker_breaker;
