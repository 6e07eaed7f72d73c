//! The pipeline: direct moves, refusals, splitting bounds, constructions, then search.

use super::construct::{Labelled, construct};
use super::grid::{Grid, Move};
use super::outcome::{Method, Outcome, Phase, PhaseKind, Unmet};
use super::puzzle::Puzzle;
use super::rule::replay;
use super::search::{self, Finding};
use super::{direct, refusals, splitting};
use crate::budget::{Budget, Stop};

/// Decides the puzzle. With `shortest`, a solvable outcome has the fewest moves possible.
pub fn solve(puzzle: &Puzzle, shortest: bool, budget: &mut Budget) -> Outcome {
    let mut attempt = Attempt { puzzle, unmet: Unmet::Unfinished, known: None };
    attempt.run(shortest, budget).unwrap_or_else(|stop| Outcome::Unknown {
        stop,
        unmet: attempt.unmet,
        moves: attempt.known,
    })
}

/// What is left to report if the budget ends.
struct Attempt<'a> {
    puzzle: &'a Puzzle,
    unmet: Unmet,
    known: Option<Vec<Move>>,
}

impl Attempt<'_> {
    fn run(&mut self, shortest: bool, budget: &mut Budget) -> Result<Outcome, Stop> {
        let puzzle = self.puzzle;
        if let Some(moves) = direct::moves(puzzle, budget)? {
            return Ok(self.in_one_phase(moves, PhaseKind::Direct, Method::Direct));
        }
        if let Some(obstacle) = refusals::refuse(puzzle, budget)? {
            return Ok(Outcome::Impossible(obstacle));
        }
        if puzzle.grid == Grid::Triangular {
            self.unmet = Unmet::SquareGrid;
        } else if let Some(outcome) = self.by_theorem(budget)? {
            match outcome {
                Outcome::Solvable { moves, .. } if shortest => self.remember(moves),
                _ => return Ok(outcome),
            }
        }
        if self.known.is_none() {
            match search::greedy(puzzle, shortest, budget)? {
                Finding::Moves(moves) if shortest => self.remember(self.replayed(moves)),
                Finding::Moves(moves) => {
                    return Ok(self.in_one_phase(moves, PhaseKind::Search, Method::Search));
                }
                Finding::NoSolution => return Ok(self.exhausted(budget)),
                Finding::GaveUp => {}
            }
        }
        let to_beat = self.known.as_ref().map_or(usize::MAX, Vec::len);
        Ok(match search::shorter_than(puzzle, to_beat, budget)?.or_else(|| self.known.take()) {
            Some(moves) => self.in_one_phase(moves, PhaseKind::Search, Method::Shortest),
            None => self.exhausted(budget),
        })
    }

    fn by_theorem(&mut self, budget: &mut Budget) -> Result<Option<Outcome>, Stop> {
        if let Some(obstacle) = splitting::refuse(self.puzzle, budget)? {
            return Ok(Some(Outcome::Impossible(obstacle)));
        }
        match construct(self.puzzle, budget)? {
            Ok((labelled, method)) => Ok(Some(self.solvable(&labelled, method))),
            Err(unmet) => {
                self.unmet = unmet;
                Ok(None)
            }
        }
    }

    fn remember(&mut self, moves: Vec<Move>) {
        self.unmet = Unmet::Shortest;
        self.known = Some(moves);
    }

    fn exhausted(&self, budget: &Budget) -> Outcome {
        Outcome::Impossible(refusals::exhausted(self.puzzle, budget.progress().positions))
    }

    fn in_one_phase(&self, moves: Vec<Move>, kind: PhaseKind, method: Method) -> Outcome {
        self.solvable(&moves.into_iter().map(|step| (step, kind)).collect::<Vec<_>>(), method)
    }

    fn solvable(&self, labelled: &[Labelled], method: Method) -> Outcome {
        let mut phases: Vec<Phase> = Vec::new();
        for (first_move, &(_, kind)) in labelled.iter().enumerate() {
            if phases.last().is_none_or(|phase| phase.kind != kind) {
                phases.push(Phase { kind, first_move });
            }
        }
        let moves = self.replayed(labelled.iter().map(|&(step, _)| step).collect());
        Outcome::Solvable { moves, phases, method }
    }

    /// No input can fail this. It keeps a fault in a method from passing as a verdict.
    fn replayed(&self, moves: Vec<Move>) -> Vec<Move> {
        let Puzzle { grid, start, target } = self.puzzle;
        assert_eq!(replay(*grid, start, &moves).as_ref(), Ok(target), "a solution must replay");
        moves
    }
}
