//! Maker-Breaker in which Maker has only so many tokens, and may move them.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, I.1.47 and III.2.4.

mod biased;
mod pipeline;
pub mod race;
pub mod search;
pub mod theorems;

pub(super) use biased::judge as judge_with_bias;

use super::maker_breaker::{BREAKER, MAKER, Turns};
use super::{Judge, Judgement};
use crate::board::{EdgeId, Hypergraph, Position, Side, SubBoard, Vertex};
use crate::budget::{Budget, Stop};
use crate::rules::{Deadline, Move, Rules, State, win_for};
use crate::structure::minimal_edges::minimal_edges;

/// A position as the tokens see it.
#[derive(Clone, Debug)]
pub struct Game {
    /// The live edges less the vertices that are Maker's for good. None contains another.
    pub part: SubBoard,
    /// Where her tokens lie on the whole board, ascending.
    pub placed: Vec<Vertex>,
    pub tokens: usize,
    pub turns: Turns,
}

/// A judgement. If Maker wins, she needs only edges whose vertices are in the zone or hers for good.
#[derive(Clone, Debug)]
pub struct Finding {
    pub judgement: Judgement,
    pub zone: Vec<Vertex>,
}

impl Game {
    /// No edge is full.
    pub fn new(
        board: &Hypergraph,
        rules: &Rules,
        state: &State,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        budget.visit(board.incidence_count() + board.vertex_count())?;
        let mut owners = state.owners.clone();
        state.tokens.iter().for_each(|&vertex| owners[vertex] = None);
        let live = SubBoard::residual(&Position::new(board, owners), MAKER);
        // Breaker takes a vertex for good each turn, so a later deadline never comes.
        let turns =
            state.deadline.filter(|due| due.side == MAKER && due.turns <= state.owners.len());
        Ok(Self {
            part: live.select(&minimal_edges(&live.graph, budget)?),
            placed: state.tokens.clone(),
            tokens: rules.tokens.unwrap_or(usize::MAX),
            turns: turns.map_or(Turns::UNLIMITED, |deadline| Turns(deadline.turns)),
        })
    }

    /// With only the edges that pass the test.
    pub fn keeping(&self, is_kept: impl Fn(&[Vertex]) -> bool) -> Self {
        let graph = &self.part.graph;
        let kept: Vec<EdgeId> =
            graph.edge_ids().filter(|&edge| is_kept(graph.edge(edge))).collect();
        Self { part: self.part.select(&kept), placed: self.placed.clone(), ..*self }
    }

    /// Without the edges that Maker has too few tokens to fill.
    pub fn within_reach(&self) -> Self {
        self.keeping(|edge| edge.len() <= self.tokens)
    }

    /// The ordinary game on `part`, in which the tokens stay where they are.
    pub fn frozen(&self) -> Position<'_> {
        let owner = |origin| self.placed.binary_search(origin).ok().map(|_| MAKER);
        Position::new(&self.part.graph, self.part.vertex_origins.iter().map(owner).collect())
    }

    /// Puts a token on `vertex`, from the hand or else from outside `needed`, which is ascending.
    pub fn step_to(&self, vertex: Vertex, needed: &[Vertex]) -> Option<Move> {
        if self.placed.len() < self.tokens {
            return Some(Move::Take(vertex));
        }
        let idle = self.placed.iter().find(|token| needed.binary_search(token).is_err());
        idle.map(|&from| Move::Shift([from, vertex]))
    }
}

/// There is no bias.
pub fn judge(
    board: &Hypergraph,
    rules: &Rules,
    state: &State,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    let game = Game::new(board, rules, state, judge.budget)?;
    match state.deadline {
        Some(Deadline { side: BREAKER, turns }) => race::judge(&game, state, turns, judge),
        _ => pipeline::decide(&game.within_reach(), state.mover, judge),
    }
}

/// The fewest tokens with which Maker wins, if she does. What she owns is hers for good.
pub fn fewest_tokens(
    position: &Position,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<usize>, Stop> {
    if position.edge_filled_by(MAKER).is_some() {
        return Ok(Some(0));
    }
    if judge.analyst().verdict(position, mover, Turns::UNLIMITED)?.winner == BREAKER {
        return Ok(None);
    }
    let state = State::new(&Rules::default(), position.owners().to_vec(), mover);
    let mut game = Game::new(position.board(), &Rules::default(), &state, judge.budget)?;
    game.tokens = game.part.graph.edges().map(<[_]>::len).min().unwrap_or(1);
    while pipeline::decide(&game.within_reach(), mover, judge)?.value != win_for(MAKER) {
        game.tokens += 1;
    }
    Ok(Some(game.tokens))
}
