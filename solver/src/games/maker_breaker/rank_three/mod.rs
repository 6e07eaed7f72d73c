//! Rank 3 in polynomial time.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, II.1.12 to II.1.15
//! and III.2.1. Maker wins exactly when within three rounds she can force a nunchaku or a necklace.
//! As printed the test tries all n⁶ lines; `three_rounds` tries about n², each at linear cost.

mod dangers;
mod survey;
mod three_rounds;

pub use survey::{Danger, DangerKind, Survey, survey};

use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use dangers::Dangers;

/// A way for Maker to force a nunchaku.
#[derive(Clone, Debug)]
pub struct Attack {
    /// Her moves and Breaker's replies in a longest variation. The first move wins.
    pub line: Vec<(Vertex, Option<Vertex>)>,
    /// The nunchaku that this variation leaves her.
    pub chain: Vec<EdgeId>,
    /// The vertices of all variations, ascending.
    pub zone: Vec<Vertex>,
}

/// A board's edges of size 2 and 3, made uniform: one more vertex, Maker's, joins every 2-edge.
/// A nunchaku is then a cycle through that vertex.
pub struct Triples {
    graph: Hypergraph,
    origins: Vec<EdgeId>,
}

impl Triples {
    pub fn of(board: &Hypergraph) -> Self {
        let is_short = |&edge: &EdgeId| matches!(board.edge(edge).len(), 2 | 3);
        let origins: Vec<_> = board.edge_ids().filter(is_short).collect();
        let marked = board.vertex_count();
        let padded = |&edge: &EdgeId| board.edge(edge).iter().copied().chain([marked]).take(3);
        Self { graph: Hypergraph::new(marked + 1, origins.iter().map(padded)), origins }
    }

    /// The edges of a nunchaku, in order.
    pub fn nunchaku(&self) -> Option<Vec<EdgeId>> {
        Dangers::new(&self.graph).nunchaku().map(|chain| self.on_board(chain))
    }

    /// Maker's win moving first, if she has one.
    pub fn attack(&self, budget: &mut Budget) -> Result<Option<Attack>, Stop> {
        let attack = three_rounds::find_attack(Dangers::new(&self.graph), budget)?;
        Ok(attack.map(|attack| Attack { chain: self.on_board(attack.chain), ..attack }))
    }

    fn on_board(&self, edges: Vec<EdgeId>) -> Vec<EdgeId> {
        edges.into_iter().map(|edge| self.origins[edge]).collect()
    }
}
