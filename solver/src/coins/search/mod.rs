//! Exact search, exponential in the number of coins and pruned by span.
//!
//! A position is the board in the middle of a move, with one coin in the air. That makes one position
//! of all the configurations that differ only in where the coin came from.

mod best_first;
mod both_ends;
mod store;

use super::grid::{Cell, Grid, Move, difference, with, without};
use super::puzzle::Puzzle;
use super::rule::{degree, openings};
use super::span::spans;
use crate::budget::{Budget, Stop};
use best_first::Order;

/// How many positions the greedy search may store when a complete search is still to come.
const GREEDY_POSITIONS: usize = 30_000;

pub(super) enum Finding {
    Moves(Vec<Move>),
    NoSolution,
    GaveUp,
}

/// Heads for the target, with no promise about the number of moves.
pub(super) fn greedy(
    puzzle: &Puzzle,
    shortest_follows: bool,
    budget: &mut Budget,
) -> Result<Finding, Stop> {
    let last_resort = puzzle.grid == Grid::Triangular && !shortest_follows;
    let patience = if last_resort { usize::MAX } else { GREEDY_POSITIONS };
    best_first::search(puzzle, Order::Greedy { patience }, budget)
}

/// A shortest solution, if it has fewer than `to_beat` moves.
pub(super) fn shorter_than(
    puzzle: &Puzzle,
    to_beat: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<Move>>, Stop> {
    if puzzle.grid == Grid::Square {
        return both_ends::search(puzzle, to_beat, budget);
    }
    // Backwards, a coin could have come from any of infinitely many cells.
    Ok(match best_first::search(puzzle, Order::Shortest { to_beat }, budget)? {
        Finding::Moves(moves) => Some(moves),
        Finding::NoSolution | Finding::GaveUp => None,
    })
}

/// The configurations that the coin in the air can complete.
fn after_landing(grid: Grid, position: &[Cell]) -> impl Iterator<Item = Vec<Cell>> {
    openings(grid, position).into_iter().map(|to| with(position, to))
}

/// Whether `position`, which is what lifting `coin` has left, still spans the target.
fn viable(puzzle: &Puzzle, position: &[Cell], coin: Cell) -> bool {
    degree(puzzle.grid, position, coin) >= 2 || spans(puzzle.grid, position, &puzzle.target)
}

/// Each coin, with the position that lifting it leaves.
fn after_lifting(coins: &[Cell]) -> impl Iterator<Item = (Cell, Vec<Cell>)> {
    coins.iter().map(|&coin| (coin, without(coins, &[coin])))
}

/// The moves that pass through `positions` on the way from the start to the target.
fn moves_through(puzzle: &Puzzle, positions: &[&[Cell]]) -> Vec<Move> {
    let mut line = vec![&puzzle.start[..]];
    line.extend(positions);
    line.push(&puzzle.target);
    let step = |around: &[&[Cell]]| {
        let [from, to] = [0, 2].map(|side| difference(around[side], around[1]).next());
        Some([from?, to?]).filter(|[from, to]| from != to)
    };
    line.windows(3).filter_map(step).collect()
}
