//! A lower bound on Maker's turns. While every move but one loses to a pairing, she has to go step by step.
//! Linear time for each step.
//!
//! This gives the rounds of a forcing path of rank 4 or more (Galliot, *Hypergraphs and the Maker-Breaker game: a
//! structural approach*, III.2.6).

use super::{BREAKER, MAKER};
use crate::board::{Hypergraph, Position, Side, SubBoard, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::{Argument, Figure, Judgement};
use crate::rules::Move;
use crate::structure::hyperforest::{OnlyMove, only_move};

/// Maker's only moves, each with Breaker's reply.
pub struct OnlyMoves {
    /// What Breaker takes first, if he is to move and has to.
    block: Option<Vertex>,
    line: Vec<[Vertex; 2]>,
    /// She cannot win in fewer turns.
    pub turns: usize,
}

impl OnlyMoves {
    /// It goes no further once she needs more than `enough` turns.
    pub fn of(
        position: &Position,
        mover: Side,
        enough: usize,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let block = position.threats(MAKER).first().copied().filter(|_| mover == BREAKER);
        let SubBoard { mut graph, vertex_origins, .. } =
            SubBoard::residual(&position.giving(BREAKER, block.as_slice()), MAKER);
        let mut line = Vec::new();
        loop {
            budget.spend(8 * graph.incidence_count())?;
            let turns = line.len() + graph.edges().map(<[_]>::len).min().unwrap_or(0);
            let next = if turns > enough { None } else { only_move(&graph) };
            let Some(OnlyMove { vertex, reply, .. }) = next else {
                return Ok(Self { block, line, turns });
            };
            line.push([vertex, reply].map(|vertex| vertex_origins[vertex]));
            let live = graph.edges().filter(|edge| !edge.contains(&reply));
            let rests = live.map(|edge| edge.iter().copied().filter(|&other| other != vertex));
            graph = Hypergraph::new(graph.vertex_count(), rests);
        }
    }

    /// Breaker's win, if she has fewer turns than she needs. One only move is no more than search sees at a glance.
    pub fn outlasting(self, turns: usize) -> Option<Judgement> {
        let &[[first, _], _, ..] = &self.line[..] else { return None };
        (turns < self.turns).then(|| {
            let text = format!(
                "From # on, [Maker] has only one move {} times in a row: after any other, [Breaker] takes that [vertex] and has a pairing. That is too slow.",
                self.line.len()
            );
            let tags = (1_usize..).zip(self.line).map(|(turn, [vertex, _])| (vertex, turn.to_string()));
            let figure = Figure { tags: tags.collect(), ..Figure::default() };
            let argument = Argument::new("only-moves", text).naming([first]).showing(figure);
            Judgement::won_by(BREAKER, argument).with_best(self.block.map(Move::Take))
        })
    }
}
