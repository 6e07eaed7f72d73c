//! Every convention but plain Maker-Breaker.

mod avoider_avoider;
mod avoider_enforcer;
mod avoider_shapes;
mod biased;
mod handicaps;
mod judging;
mod maker_maker;
mod ordered;
pub mod plain;
mod scoring;
mod states;
mod subproblems;
mod tokens;
mod waiters;
