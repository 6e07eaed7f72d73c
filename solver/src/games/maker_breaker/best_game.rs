//! One game, played to the end, in which the winner never errs.

use super::{Analyst, BREAKER, MAKER, Reason, Turns};
use crate::board::{Position, Side, SubBoard, Vertex};
use crate::budget::Stop;
use crate::structure::potential::Potential;

impl Analyst<'_, '_> {
    /// The moves until an edge is full or all are blocked. Given Maker's fewest rounds as `turns`,
    /// she wins as fast as she can and Breaker resists as long as he can.
    pub fn best_game(
        &mut self,
        start: &Position,
        mut mover: Side,
        mut turns: Turns,
    ) -> Result<Vec<Vertex>, Stop> {
        let opening = self.verdict(start, mover, turns)?;
        let mut position = start.clone();
        let mut moves: Vec<Vertex> = Vec::new();
        while let Some(urgent) = most_urgent(&position) {
            self.budget.spend(position.board().incidence_count())?;
            let chosen = match (pairing_of(&opening.reason), mover) {
                // Breaker plays the pairing that the reason shows.
                (Some(pairs), BREAKER) => match moves.last() {
                    Some(&taken) => partner(pairs, taken).filter(|&v| position.owner(v).is_none()),
                    None => opening.winning_move,
                },
                _ if mover == opening.winner => self.verdict(&position, mover, turns)?.winning_move,
                (_, BREAKER) if turns != Turns::UNLIMITED => {
                    self.verdict(&position, BREAKER, turns.less_one())?.winning_move
                }
                _ => None,
            };
            let vertex = chosen.unwrap_or(urgent);
            position = position.after(mover, vertex);
            moves.push(vertex);
            if mover == MAKER {
                turns = turns.less_one();
            }
            mover = mover.other();
        }
        Ok(moves)
    }
}

fn pairing_of(reason: &Reason<Vertex>) -> Option<&[[Vertex; 2]]> {
    match reason {
        Reason::Pairing { pairs } => Some(pairs),
        Reason::Reply { then, .. } => pairing_of(then),
        _ => None,
    }
}

fn partner(pairs: &[[Vertex; 2]], vertex: Vertex) -> Option<Vertex> {
    pairs.iter().find(|pair| pair.contains(&vertex)).map(|&[a, b]| if a == vertex { b } else { a })
}

/// The last vertex of an edge, or else the one of greatest potential. None when the game is over.
fn most_urgent(position: &Position) -> Option<Vertex> {
    let SubBoard { graph, vertex_origins, .. } = SubBoard::residual(position, MAKER);
    if graph.edges().any(<[_]>::is_empty) {
        return None;
    }
    let urgency = |&vertex: &Vertex| {
        let sizes = || graph.edges_at(vertex).iter().map(|&edge| graph.edge(edge).len());
        (sizes().any(|size| size == 1), Potential::of_edges(sizes()))
    };
    graph.vertices().rev().max_by_key(urgency).map(|vertex| vertex_origins[vertex])
}
