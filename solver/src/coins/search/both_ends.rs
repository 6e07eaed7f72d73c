//! Breadth-first search from the start and the target at once, on the square grid.
//! Either side running dry proves that the puzzle is impossible.

use std::ops::Range;

use super::store::{Id, Store};
use super::{after_landing, after_lifting, moves_through, viable};
use crate::budget::{Budget, Stop};
use crate::coins::grid::{Cell, Grid, Move, holds, with, without};
use crate::coins::puzzle::Puzzle;
use crate::coins::rule::supported;
use crate::coins::span::components;

const FORWARDS: usize = 0;
const BACKWARDS: usize = 1;

struct Search<'a> {
    puzzle: &'a Puzzle,
    seen: [Store; 2],
    solution: Option<Vec<Move>>,
}

/// A shortest solution, if it has fewer than `to_beat` moves.
pub(super) fn search(
    puzzle: &Puzzle,
    to_beat: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<Move>>, Stop> {
    let coins = puzzle.start.len();
    let span: Vec<Cell> = components(&puzzle.start).iter().flat_map(|part| part.cells()).collect();
    let seen = [(); 2].map(|()| Store::new(coins - 1, budget.bytes() / 2));
    let mut search = Search { puzzle, seen, solution: None };
    search.lift_any(&puzzle.start, None, budget)?;
    search.lift_last_landed(&puzzle.target, None, budget)?;
    let mut layers: [Range<usize>; 2] = search.seen.each_ref().map(|store| 0..store.len());
    // The sides have not met, so each further layer rules out one more length.
    for _ in 2..to_beat {
        if search.solution.is_some() || layers.iter().any(Range::is_empty) {
            break;
        }
        let forward_cost = layers[FORWARDS].len() as u64 * coins.pow(2) as u64;
        let backward_cost = layers[BACKWARDS].len() as u64 * 2 * span.len() as u64;
        let side = if forward_cost <= backward_cost { FORWARDS } else { BACKWARDS };
        for id in layers[side].clone().map(|id| id as Id) {
            let position = search.seen[side].position(id).to_vec();
            if side == FORWARDS {
                for coins in after_landing(Grid::Square, &position) {
                    search.lift_any(&coins, Some(id), budget)?;
                }
            } else {
                for &origin in span.iter().filter(|&&cell| !holds(&position, cell)) {
                    search.lift_last_landed(&with(&position, origin), Some(id), budget)?;
                }
            }
            if search.solution.is_some() {
                break;
            }
        }
        layers[side] = layers[side].end..search.seen[side].len();
    }
    Ok(search.solution)
}

impl Search<'_> {
    fn lift_any(
        &mut self,
        coins: &[Cell],
        parent: Option<Id>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        for (coin, position) in after_lifting(coins) {
            budget.spend(coins.len().pow(2))?;
            if self.seen[FORWARDS].find(&position).is_none() && viable(self.puzzle, &position, coin)
            {
                self.add(FORWARDS, &position, parent, budget)?;
            }
        }
        Ok(())
    }

    fn lift_last_landed(
        &mut self,
        coins: &[Cell],
        parent: Option<Id>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        budget.spend(8 * coins.len())?;
        for coin in supported(Grid::Square, coins) {
            let position = without(coins, &[coin]);
            if self.seen[BACKWARDS].find(&position).is_none() {
                self.add(BACKWARDS, &position, parent, budget)?;
            }
        }
        Ok(())
    }

    fn add(
        &mut self,
        side: usize,
        position: &[Cell],
        parent: Option<Id>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        if self.solution.is_some() {
            return Ok(());
        }
        budget.visit(position.len())?;
        let id = self.seen[side].add(position, parent)?;
        if let Some(other) = self.seen[1 - side].find(position) {
            let ids = if side == FORWARDS { [id, other] } else { [other, id] };
            let [mut line, rest] = [FORWARDS, BACKWARDS].map(|at| self.seen[at].line_to(ids[at]));
            line.extend(rest.iter().rev().skip(1));
            self.solution = Some(moves_through(self.puzzle, &line));
        }
        Ok(())
    }
}
