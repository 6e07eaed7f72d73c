//! The steps of a proof in format 1, which knows no symmetry. Replies outside a zone are made all at once.

use crate::board::{Position, Side, SubBoard, Vertex};
use crate::budget::Stop;
use crate::games::maker_breaker::theorems::erdos_selfridge;
use crate::games::maker_breaker::{
    Analyst, BREAKER, MAKER, Turns, Verdict, most_urgent, move_to_pairing,
};
use crate::sorting::OrderBy;
use crate::strategy::{Branch, Step};

pub struct Guide<'a, 'b, 'c> {
    pub analyst: &'a mut Analyst<'b, 'c>,
    /// Whether Maker heads for her fastest win. That costs more, and makes a smaller tree.
    pub is_hurried: bool,
}

impl Guide<'_, '_, '_> {
    pub fn step(
        &mut self,
        position: &Position,
        mover: Side,
    ) -> Result<Step<Vertex, Verdict>, Stop> {
        let (winner, end) = self.judge(position, mover)?;
        if let Some(end) = end {
            return Ok(Step::End(end));
        }
        let mut chosen = self.choose(position, mover, winner)?;
        if let Some(vertex) = chosen.filter(|_| mover == winner) {
            return Ok(Step::Move(vertex));
        }
        let split = |moves: Vec<Vertex>, zone: Vec<Vertex>| {
            moves.into_iter().partition(|v| zone.binary_search(v).is_ok())
        };
        let (mut unanswered, rest): (Vec<_>, Vec<_>) =
            split(position.free_vertices().collect(), self.zone(position, winner)?);
        let mut branches = Vec::new();
        while !unanswered.is_empty() {
            let reply = chosen.take().filter(|reply| unanswered.contains(reply));
            let reply = reply.unwrap_or_else(|| favourite(position, &unanswered));
            let alike;
            (unanswered, alike) =
                split(unanswered, self.zone(&position.after(mover, reply), winner)?);
            branches.push(led_by(reply, alike, false));
        }
        if !rest.is_empty() {
            branches.push(led_by(favourite(position, &rest), rest, true));
        }
        Ok(Step::Replies(branches))
    }

    fn rounds(&mut self, position: &Position, mover: Side) -> Result<Option<usize>, Stop> {
        let mut wins = |turns| Ok(self.analyst.verdict(position, mover, turns)?.winner == MAKER);
        if !self.is_hurried || !wins(Turns::UNLIMITED)? {
            return Ok(None);
        }
        (0..)
            .find_map(|turns| wins(Turns(turns)).map(|won| won.then_some(turns)).transpose())
            .transpose()
    }

    /// Who wins, with the verdict if it is simple enough to end the branch.
    fn judge(&mut self, position: &Position, mover: Side) -> Result<(Side, Option<Verdict>), Stop> {
        let verdict = self.analyst.verdict(position, mover, Turns::UNLIMITED)?;
        if verdict.reason.is_simple() {
            return Ok((verdict.winner, Some(verdict)));
        }
        // The potential counts as simple only when it is taken over every live edge.
        let whole = SubBoard::residual(position, MAKER);
        let by_potential = erdos_selfridge::decide(&whole.graph, self.analyst.budget)?;
        Ok((verdict.winner, by_potential.map(|finding| finding.verdict.lifted_from(&whole))))
    }

    fn choose(
        &mut self,
        position: &Position,
        mover: Side,
        winner: Side,
    ) -> Result<Option<Vertex>, Stop> {
        if [mover, winner] == [BREAKER; 2]
            && let Some((vertex, _)) = move_to_pairing(position, self.analyst.budget)?
        {
            return Ok(Some(vertex));
        }
        // The loser's best move is the one that would win if Maker had a turn less.
        let turns = match self.rounds(position, mover)? {
            Some(rounds) => Turns(rounds.saturating_sub(usize::from(mover != winner))),
            None if mover == winner => Turns::UNLIMITED,
            None => return Ok(None),
        };
        let chosen = self.analyst.verdict(position, mover, turns)?.winning_move;
        Ok(chosen.or_else(|| most_urgent(position, |_| true)))
    }

    /// The free vertices, ascending, that the winner needs when it is his or her turn.
    fn zone(&mut self, position: &Position, winner: Side) -> Result<Vec<Vertex>, Stop> {
        if winner == BREAKER
            && let Some((vertex, mut zone)) = move_to_pairing(position, self.analyst.budget)?
        {
            zone.insert(zone.partition_point(|&paired| paired < vertex), vertex);
            return Ok(zone);
        }
        let verdict = self.analyst.verdict(position, winner, Turns::UNLIMITED)?;
        if winner == BREAKER || verdict.reason.is_simple() {
            return Ok(verdict.zone);
        }
        Ok(match self.rounds(position, MAKER)? {
            Some(rounds) => self.analyst.verdict(position, MAKER, Turns(rounds))?.zone,
            None => verdict.zone,
        })
    }
}

/// The most natural of these moves.
fn favourite(position: &Position, moves: &[Vertex]) -> Vertex {
    most_urgent(position, |vertex| moves.binary_search(&vertex).is_ok()).unwrap_or(moves[0])
}

fn led_by(first: Vertex, mut moves: Vec<Vertex>, is_rest: bool) -> Branch<Vertex> {
    moves.order_by_key(|&vertex| vertex != first);
    Branch { moves, is_rest, is_joint: true }
}
