//! Maker-Breaker's guide to the strategy tree.

use super::Guide;
use crate::board::{Position, Side, SubBoard, Vertex};
use crate::budget::Stop;
use crate::games::maker_breaker::theorems::{erdos_selfridge, pairing};
use crate::games::maker_breaker::{Analyst, BREAKER, MAKER, Reason, Turns, Verdict, most_urgent};

/// How many of Breaker's most urgent moves are tried for one that leaves him a pairing.
const MOVES_TRIED_FOR_PAIRING: usize = 8;

pub struct MakerBreaker<'a, 'b, 'c> {
    pub analyst: &'a mut Analyst<'b, 'c>,
    /// Whether Maker heads for her fastest win. That costs more, and makes a smaller tree.
    pub is_hurried: bool,
}

/// Whether the reason needs no more than a glance at the board.
fn is_simple(reason: &Reason<Vertex>) -> bool {
    match reason {
        Reason::FullEdge { .. } | Reason::LastVertex { .. } | Reason::NoLiveEdge => true,
        Reason::Nunchaku { .. } | Reason::Necklace { .. } | Reason::ForcingSequence { .. } => true,
        Reason::Pairing { .. } => true,
        Reason::Unstoppable { threats } => {
            threats.iter().all(|threat| matches!(threat, Reason::LastVertex { .. }))
        }
        _ => false,
    }
}

impl MakerBreaker<'_, '_, '_> {
    /// A move of Breaker's that ends the branch at once, and the vertices of its pairing.
    fn move_to_pairing(
        &mut self,
        position: &Position,
    ) -> Result<Option<(Vertex, Vec<Vertex>)>, Stop> {
        let mut tried = Vec::new();
        while let Some(vertex) = most_urgent(position, |vertex| !tried.contains(&vertex))
            .filter(|_| tried.len() < MOVES_TRIED_FOR_PAIRING)
        {
            let rest = SubBoard::residual(&position.after(BREAKER, vertex), MAKER);
            if let Some(finding) = pairing::decide(&rest.graph, self.analyst.budget)? {
                return Ok(Some((vertex, finding.verdict.lifted_from(&rest).zone)));
            }
            tried.push(vertex);
        }
        Ok(None)
    }

    fn rounds(&mut self, position: &Position, mover: Side) -> Result<Option<usize>, Stop> {
        if self.is_hurried { self.analyst.fewest_rounds(position, mover) } else { Ok(None) }
    }
}

impl Guide for MakerBreaker<'_, '_, '_> {
    type End = Verdict;

    fn judge(&mut self, position: &Position, mover: Side) -> Result<(Side, Option<Verdict>), Stop> {
        let verdict = self.analyst.verdict(position, mover, Turns::UNLIMITED)?;
        if is_simple(&verdict.reason) {
            return Ok((verdict.winner, Some(verdict)));
        }
        // The potential counts as simple only when it is taken over every live edge.
        let whole = SubBoard::residual(position, MAKER);
        let by_potential = erdos_selfridge::decide(&whole.graph, self.analyst.budget)?;
        Ok((verdict.winner, by_potential.map(|finding| finding.verdict.lifted_from(&whole))))
    }

    fn choose(&mut self, position: &Position, mover: Side) -> Result<Option<Vertex>, Stop> {
        let winner = self.analyst.verdict(position, mover, Turns::UNLIMITED)?.winner;
        if [mover, winner] == [BREAKER; 2]
            && let Some((vertex, _)) = self.move_to_pairing(position)?
        {
            return Ok(Some(vertex));
        }
        let rounds = self.rounds(position, mover)?;
        self.analyst.best_move(position, mover, winner, rounds)
    }

    fn favourite(&self, position: &Position, moves: &[Vertex]) -> Vertex {
        most_urgent(position, |vertex| moves.binary_search(&vertex).is_ok()).unwrap_or(moves[0])
    }

    fn zone(&mut self, position: &Position, winner: Side) -> Result<Vec<Vertex>, Stop> {
        if winner == BREAKER
            && let Some((vertex, mut zone)) = self.move_to_pairing(position)?
        {
            zone.insert(zone.partition_point(|&paired| paired < vertex), vertex);
            return Ok(zone);
        }
        let verdict = self.analyst.verdict(position, winner, Turns::UNLIMITED)?;
        if winner == BREAKER || is_simple(&verdict.reason) {
            return Ok(verdict.zone);
        }
        Ok(match self.rounds(position, MAKER)? {
            Some(rounds) => self.analyst.verdict(position, MAKER, Turns(rounds))?.zone,
            None => verdict.zone,
        })
    }
}
