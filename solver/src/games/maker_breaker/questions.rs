//! Every winning move, and the fewest turns in which the winner wins.

use super::search::blocking;
use super::{Analyst, BREAKER, MAKER, Turns};
use crate::board::{Position, Side, SubBoard, Vertex};
use crate::budget::Stop;

impl Analyst<'_, '_> {
    /// Calls `found` with each free vertex after which `mover` wins, ascending.
    pub fn winning_moves(
        &mut self,
        position: &Position,
        mover: Side,
        mut found: impl FnMut(Vertex),
    ) -> Result<(), Stop> {
        // An extra vertex never hurts: who wins by passing wins with any move.
        let after_pass = self.verdict(position, mover.other(), Turns::UNLIMITED)?;
        if after_pass.winner == mover {
            position.free_vertices().for_each(found);
            return Ok(());
        }
        if self.verdict(position, mover, Turns::UNLIMITED)?.winner != mover {
            return Ok(());
        }
        let mut candidates = match mover {
            MAKER => SubBoard::residual(position, MAKER).vertex_origins,
            BREAKER => after_pass.zone,
        };
        candidates.reverse();
        while let Some(vertex) = candidates.pop() {
            let after =
                self.verdict(&position.after(mover, vertex), mover.other(), Turns::UNLIMITED)?;
            if after.winner == mover {
                found(vertex);
            } else if mover == BREAKER {
                candidates.retain(|candidate| after.zone.binary_search(candidate).is_ok());
            }
        }
        Ok(())
    }

    /// The fewest further turns in which Maker fills an edge against best defence, if she wins.
    pub fn fewest_rounds(
        &mut self,
        position: &Position,
        to_move: Side,
    ) -> Result<Option<usize>, Stop> {
        if self.verdict(position, to_move, Turns::UNLIMITED)?.winner == BREAKER {
            return Ok(None);
        }
        let mut rounds = 0;
        while self.verdict(position, to_move, Turns(rounds))?.winner == BREAKER {
            rounds += 1;
        }
        Ok(Some(rounds))
    }

    /// The fewest further turns in which the winner wins: Maker by filling an edge, Breaker by blocking all.
    pub fn distance(&mut self, position: &Position, to_move: Side) -> Result<usize, Stop> {
        if let Some(rounds) = self.fewest_rounds(position, to_move)? {
            return Ok(rounds);
        }
        let mut turns = 0;
        while blocking::race(position, to_move, turns, self.memory, self.budget)?.winner == MAKER {
            turns += 1;
        }
        Ok(turns)
    }
}
