//! A random walk among boards, which keeps just below those that are too dense.

use super::board::{Edge, Shape, SmallBoard};
use super::outcome::{Fit, Wanted};
use crate::budget::Stop;
use crate::games::Judge;
use crate::random::Random;

/// A board that takes more elementary steps to judge is passed over.
const MOST_EFFORT: usize = 2_000_000;
/// A walk starts afresh after so many steps for each pair of vertices.
const STEPS_PER_PAIR: usize = 8;
/// One step in so many trades an edge for the new one, and one in so many just drops an edge.
const TRADE_ODDS: usize = 3;
const DROP_ODDS: usize = 16;

pub struct Walk<'a> {
    wanted: &'a Wanted,
    shape: Shape,
    random: Random,
    board: SmallBoard,
    /// Most edges have this size, and a few have one vertex more or less.
    usual_size: usize,
    steps_left: usize,
}

impl<'a> Walk<'a> {
    pub fn new(wanted: &'a Wanted, shape: Shape, seed: u64) -> Self {
        let board = SmallBoard { vertices: 0, edges: Vec::new() };
        Self { wanted, shape, random: Random::new(seed), board, usual_size: 0, steps_left: 0 }
    }

    /// Tries one board with at least so many vertices, and returns it if it has the outcomes.
    pub fn step(&mut self, fewest: usize, judge: &mut Judge) -> Result<Option<SmallBoard>, Stop> {
        if self.steps_left == 0 {
            self.restart(fewest);
        }
        self.steps_left -= 1;
        let next = self.neighbour();
        let fit = judge.attempt(&mut { MOST_EFFORT }, |judge| self.wanted.fit(&next, judge))?;
        match fit {
            Some(Fit::Exact) => return Ok(Some(next)),
            Some(Fit::Miss) => self.board = next,
            Some(Fit::TooDense) => {}
            None => self.steps_left /= 2,
        }
        Ok(None)
    }

    /// A number from `least` to `greatest`, and more often a small one.
    fn smallish(&mut self, least: usize, greatest: usize) -> usize {
        let [one, other] = [(); 2].map(|()| self.random.below(greatest - least + 1));
        least + one.min(other)
    }

    fn restart(&mut self, fewest: usize) {
        let [least, greatest] = self.shape.sizes;
        let vertices = self.smallish(fewest.max(least), self.shape.vertices);
        // Edges of one vertex, or of more than half of them, decide most games at once or never.
        let greatest = greatest.min(vertices.div_ceil(2)).max(least);
        self.usual_size = self.smallish(least.max(2).min(greatest), greatest);
        self.board = SmallBoard { vertices, edges: Vec::new() };
        self.steps_left = STEPS_PER_PAIR * vertices * vertices / 2;
    }

    fn neighbour(&mut self) -> SmallBoard {
        let mut next = self.board.clone();
        let [drops, trades] = [DROP_ODDS, TRADE_ODDS].map(|odds| self.random.below(odds) == 0);
        if (drops || trades) && !next.edges.is_empty() {
            next.edges.swap_remove(self.random.below(next.edges.len()));
        }
        if !drops {
            let edge = self.random_edge();
            next.edges.retain(|&old| self.shape.allows_beside(&[old], edge));
            next.edges.push(edge);
        }
        next
    }

    fn random_edge(&mut self) -> Edge {
        let ([least, greatest], vertices) = (self.shape.sizes, self.board.vertices);
        let size = match self.random.below(8) {
            0 if !self.shape.is_uniform => self.usual_size - 1,
            1 if !self.shape.is_uniform => self.usual_size + 1,
            _ => self.usual_size,
        };
        let members = self.random.subset(size.clamp(least, greatest.min(vertices)), vertices);
        members.into_iter().map(|vertex| 1 << vertex).sum()
    }
}
