//! One step of a strategy tree, for any game in which two sides take vertices in turn.

use serde::{Deserialize, Serialize};

use crate::board::{Position, Side, Vertex};
use crate::budget::Stop;

/// Replies that get the same treatment. The tree goes on as if the loser had taken them all at once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch<V> {
    /// The first is the one to show.
    pub vertices: Vec<V>,
    /// Whether these are no better than a pass: "anything else".
    pub is_rest: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Step<V, E> {
    /// A simple reason takes over.
    End(E),
    /// The winner's move.
    Move(V),
    /// Every free vertex is in one branch. The most stubborn reply comes first.
    Replies(Vec<Branch<V>>),
}

impl<V, E> Step<V, E> {
    pub fn map<U, F>(self, vertex: impl Fn(V) -> U, end: impl FnOnce(E) -> F) -> Step<U, F> {
        let branch = |b: Branch<V>| Branch {
            vertices: b.vertices.into_iter().map(&vertex).collect(),
            is_rest: b.is_rest,
        };
        match self {
            Step::End(reason) => Step::End(end(reason)),
            Step::Move(chosen) => Step::Move(vertex(chosen)),
            Step::Replies(branches) => Step::Replies(branches.into_iter().map(branch).collect()),
        }
    }
}

/// What a game tells the tree.
pub trait Guide {
    type End;

    /// Who wins, with a reason if there is one simple enough to end the branch. A finished game has one.
    fn judge(
        &mut self,
        position: &Position,
        mover: Side,
    ) -> Result<(Side, Option<Self::End>), Stop>;

    /// The mover's best move in a game that is not over.
    fn choose(&mut self, position: &Position, mover: Side) -> Result<Option<Vertex>, Stop>;

    /// The most natural of these moves.
    fn favourite(&self, position: &Position, moves: &[Vertex]) -> Vertex;

    /// The free vertices, ascending, that the winner needs when it is his or her turn: the loser may be
    /// given all others. A game in which extra vertices can hurt answers with every free vertex.
    fn zone(&mut self, position: &Position, winner: Side) -> Result<Vec<Vertex>, Stop>;
}

pub fn step<G: Guide>(
    guide: &mut G,
    position: &Position,
    mover: Side,
) -> Result<Step<Vertex, G::End>, Stop> {
    let (winner, end) = guide.judge(position, mover)?;
    if let Some(end) = end {
        return Ok(Step::End(end));
    }
    let mut chosen = guide.choose(position, mover)?;
    if let Some(vertex) = chosen.filter(|_| mover == winner) {
        return Ok(Step::Move(vertex));
    }
    let split = |moves: Vec<Vertex>, zone: Vec<Vertex>| {
        moves.into_iter().partition(|v| zone.binary_search(v).is_ok())
    };
    let (mut unanswered, rest): (Vec<_>, Vec<_>) =
        split(position.free_vertices().collect(), guide.zone(position, winner)?);
    let mut branches = Vec::new();
    while !unanswered.is_empty() {
        let reply = chosen.take().filter(|reply| unanswered.contains(reply));
        let reply = reply.unwrap_or_else(|| guide.favourite(position, &unanswered));
        let alike;
        (unanswered, alike) = split(unanswered, guide.zone(&position.after(mover, reply), winner)?);
        branches.push(led_by(reply, alike, false));
    }
    if !rest.is_empty() {
        branches.push(led_by(guide.favourite(position, &rest), rest, true));
    }
    Ok(Step::Replies(branches))
}

fn led_by(first: Vertex, mut vertices: Vec<Vertex>, is_rest: bool) -> Branch<Vertex> {
    vertices.sort_by_key(|&vertex| vertex != first);
    Branch { vertices, is_rest }
}
