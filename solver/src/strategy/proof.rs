//! A whole strategy, written out with elementary endings only.

use serde::{Deserialize, Serialize};

use super::{MakerBreaker, Step, step};
use crate::board::{Position, Side, Vertex};
use crate::budget::Stop;
use crate::games::maker_breaker::{Reason, walks};

const MAX_STEPS: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ProofBranch<V> {
    /// The loser is given all of these.
    pub vertices: Vec<V>,
    pub next: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum ProofStep<V> {
    /// The winner takes `vertex`.
    Move { vertex: V, next: usize },
    /// The loser moves. Every free vertex is in a branch.
    Replies { branches: Vec<ProofBranch<V>> },
    /// Maker has a full edge, or fills one with her next move whatever Breaker does.
    Fill,
    /// Each of Maker's moves threatens the reply beside it, and after the last reply she fills an edge.
    Forcing { moves: Vec<[V; 2]> },
    /// The pairs are disjoint, and every live edge holds one.
    Pairing { pairs: Vec<[V; 2]> },
    /// Σ 2^−|e| over the free parts of the live edges is below ½.
    Potential,
}

impl<V> ProofStep<V> {
    pub fn map<U>(&self, mut rename: impl FnMut(&V) -> U) -> ProofStep<U> {
        let mut twos =
            |pairs: &[[V; 2]]| pairs.iter().map(|pair| pair.each_ref().map(&mut rename)).collect();
        match self {
            ProofStep::Forcing { moves } => ProofStep::Forcing { moves: twos(moves) },
            ProofStep::Pairing { pairs } => ProofStep::Pairing { pairs: twos(pairs) },
            ProofStep::Move { vertex, next } => {
                ProofStep::Move { vertex: rename(vertex), next: *next }
            }
            ProofStep::Replies { branches } => {
                let branch = |b: &ProofBranch<V>| ProofBranch {
                    vertices: b.vertices.iter().map(&mut rename).collect(),
                    next: b.next,
                };
                ProofStep::Replies { branches: branches.iter().map(branch).collect() }
            }
            ProofStep::Fill => ProofStep::Fill,
            ProofStep::Potential => ProofStep::Potential,
        }
    }
}

/// The root comes first, and each step before the steps it leads to.
pub fn extract(
    guide: &mut MakerBreaker,
    start: &Position,
    mover: Side,
) -> Result<Vec<ProofStep<Vertex>>, Stop> {
    let mut steps = vec![ProofStep::Fill];
    let mut pending = vec![(0, start.clone(), mover)];
    while let Some((index, position, mover)) = pending.pop() {
        let found = step(guide, &position, mover)?;
        let mut reserve = |taken: &[Vertex]| {
            pending.push((steps.len(), position.giving(mover, taken), mover.other()));
            steps.push(ProofStep::Fill);
            steps.len() - 1
        };
        steps[index] = match found {
            Step::End(verdict) => ending(&position, verdict.reason),
            Step::Move(vertex) => ProofStep::Move { vertex, next: reserve(&[vertex]) },
            Step::Replies(branches) => {
                let branches = branches
                    .into_iter()
                    .map(|b| ProofBranch { next: reserve(&b.vertices), vertices: b.vertices });
                ProofStep::Replies { branches: branches.collect() }
            }
        };
        if steps.len() > MAX_STEPS {
            return Err(Stop::ProofSteps(MAX_STEPS));
        }
        if pending.len().saturating_mul(start.board().vertex_count())
            > guide.analyst.budget.bytes() / 4
        {
            return Err(Stop::Memory);
        }
    }
    Ok(steps)
}

fn ending(position: &Position, reason: Reason<Vertex>) -> ProofStep<Vertex> {
    match reason {
        Reason::Nunchaku { edges } | Reason::Necklace { edges } => {
            let walk = walks::forcing(position, &edges);
            ProofStep::Forcing { moves: walk.as_chunks().0.to_vec() }
        }
        Reason::ForcingSequence { moves, .. } => ProofStep::Forcing { moves },
        Reason::Pairing { pairs } => ProofStep::Pairing { pairs },
        Reason::NoLiveEdge => ProofStep::Pairing { pairs: Vec::new() },
        Reason::Potential { .. } => ProofStep::Potential,
        _ => ProofStep::Fill,
    }
}
