//! The moves worth trying in a position, with first guesses at the work that each needs.

use super::board::{Board, TERMINALS};
use super::inferior::Killers;
use super::links::{Links, cover};
use super::resistance::add_currents;
use crate::board::{Side, Vertex, VertexSet};
use crate::budget::{Budget, Stop};
use crate::games::engine::Guess;
use crate::search::ProofNumbers;
use crate::search::arithmetic::rough_exp;
use crate::sorting::OrderBy;

#[derive(Default)]
pub struct Survey<const W: usize> {
    /// It leaves out those that the opponent could kill: a mover who wins can do so without them.
    pub moves: Vec<Guess>,
    /// If the opponent has threats or a link: the cells that they need, and those that stop them all.
    pub threatened: Option<(VertexSet<W>, VertexSet<W>)>,
}

/// One surveyor is used again and again, to spare allocations.
#[derive(Default)]
pub struct Surveyor<const W: usize> {
    pub links: Links<W>,
    pub killers: Killers<W>,
}

impl<const W: usize> Surveyor<W> {
    /// The killers are the board's. The mover's own threats are not looked for, since the opponent's last
    /// move was chosen to stop them.
    pub fn survey(
        &mut self,
        board: &Board<W>,
        mover: Side,
        budget: &mut Budget,
    ) -> Result<Survey<W>, Stop> {
        budget.visit(board.free.len().pow(3) / 8)?;
        let (mut currents, mut threatened) = (vec![0.0; board.free.end()], None);
        if let Some(network) = board.network(mover.other()) {
            self.links.find(network, board.free, budget)?;
            threatened = match self.links.between(TERMINALS).first() {
                Some(&carrier) => Some((carrier, VertexSet::EMPTY)),
                None => cover(self.links.threats(TERMINALS)),
            };
            if threatened.is_some_and(|(_, blocks)| blocks.is_empty()) {
                return Ok(Survey { moves: Vec::new(), threatened });
            }
            add_currents(&self.links.linked, board.free, &mut currents);
        }
        if let Some(network) = board.network(mover) {
            add_currents(&network.with_bridges(board.free), board.free, &mut currents);
        }
        let killers = &self.killers[mover.other() as usize];
        let blocks = threatened.map_or(board.free, |(_, blocks)| blocks);
        let mut cells = Vec::from_iter(blocks.iter().filter(|&cell| killers[cell].is_empty()));
        cells.order_by(&mut |&a, &b| currents[b].total_cmp(&currents[a]));
        let dominated = self.dominated(board, mover, &cells);
        cells.order_by_key(|&cell| dominated.contains(cell));
        // Fitted to Hex on 7 x 7.
        let guess = |(rank, &vertex): (usize, &Vertex)| {
            let lightness = 1.0 - currents[vertex] / currents[cells[0]].max(f32::MIN_POSITIVE);
            let doubt = rough_exp(lightness.max(0.0) + 0.3 * rank.min(20) as f32);
            let numbers = match dominated.contains(vertex) {
                // The zone that refutes the better move refutes this one.
                true => ProofNumbers::new(mover, 1e6, 1e-3),
                false => ProofNumbers::new(mover, 0.3 * doubt, 1.0),
            };
            Guess { vertex, numbers, was_tried: false }
        };
        Ok(Survey { moves: cells.iter().enumerate().map(guess).collect(), threatened })
    }

    /// The cells that one of these moves would kill or capture.
    fn dominated(&mut self, board: &Board<W>, mover: Side, moves: &[Vertex]) -> VertexSet<W> {
        let mut dominated = VertexSet::EMPTY;
        for &cell in moves {
            if moves.len() > 1 && !dominated.contains(cell) {
                let mut after = board.clone();
                after.take(mover, cell);
                after.fill_in(&[mover], &mut self.killers);
                dominated |= (board.free - after.free).without(cell);
            }
        }
        dominated
    }
}
