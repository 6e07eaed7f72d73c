//! The rules of Maker-Breaker and nothing else. It uses no code of the solver's.

use std::collections::HashMap;

pub const NEVER: usize = 1000;

pub fn mask(vertices: &[usize]) -> u32 {
    vertices.iter().fold(0, |mask, vertex| mask | 1 << vertex)
}

pub struct Minimax {
    vertices: usize,
    edges: Vec<u32>,
    known: HashMap<(u32, u32, bool, usize), bool>,
    known_turns: HashMap<(u32, u32, bool), usize>,
}

impl Minimax {
    pub fn new(vertices: usize, edges: &[Vec<usize>]) -> Self {
        Self {
            vertices,
            edges: edges.iter().map(|edge| mask(edge)).collect(),
            known: HashMap::new(),
            known_turns: HashMap::new(),
        }
    }

    pub fn maker_wins(&mut self, maker: u32, breaker: u32, maker_moves: bool) -> bool {
        self.maker_wins_within(maker, breaker, maker_moves, self.vertices)
    }

    /// Maker's fewest further turns, or `NEVER`.
    pub fn rounds(&mut self, maker: u32, breaker: u32, maker_moves: bool) -> usize {
        if !self.maker_wins(maker, breaker, maker_moves) {
            return NEVER;
        }
        (0..).find(|&turns| self.maker_wins_within(maker, breaker, maker_moves, turns)).unwrap()
    }

    pub fn maker_wins_within(
        &mut self,
        maker: u32,
        breaker: u32,
        maker_moves: bool,
        turns: usize,
    ) -> bool {
        if self.edges.iter().any(|edge| edge & !maker == 0) {
            return true;
        }
        if turns == 0 || self.edges.iter().all(|edge| edge & breaker != 0) {
            return false;
        }
        let key = (maker, breaker, maker_moves, turns);
        if let Some(&wins) = self.known.get(&key) {
            return wins;
        }
        let mut free =
            (0..self.vertices).map(|v| 1 << v).filter(|bit| (maker | breaker) & bit == 0);
        let wins = if maker_moves {
            free.any(|bit| self.maker_wins_within(maker | bit, breaker, false, turns - 1))
        } else {
            free.all(|bit| self.maker_wins_within(maker, breaker | bit, true, turns))
        };
        self.known.insert(key, wins);
        wins
    }

    /// The fewest further turns in which Breaker blocks every edge, or `NEVER`.
    pub fn blocking_turns(&mut self, maker: u32, breaker: u32, maker_moves: bool) -> usize {
        if self.edges.iter().all(|edge| edge & breaker != 0) {
            return 0;
        }
        if let Some(&turns) = self.known_turns.get(&(maker, breaker, maker_moves)) {
            return turns;
        }
        let free = (0..self.vertices).map(|v| 1 << v).filter(|bit| (maker | breaker) & bit == 0);
        let turns = if maker_moves {
            free.map(|bit| self.blocking_turns(maker | bit, breaker, false)).max()
        } else {
            free.map(|bit| 1 + self.blocking_turns(maker, breaker | bit, true)).min()
        };
        let turns = turns.unwrap_or(NEVER).min(NEVER);
        self.known_turns.insert((maker, breaker, maker_moves), turns);
        turns
    }
}
