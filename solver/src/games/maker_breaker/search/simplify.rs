//! Pairs of vertices that can be dealt out, one to each player, without changing the winner.

use crate::board::{Vertex, VertexSet};
use crate::games::engine::{Standing, Win};
use crate::games::maker_breaker::{MAKER, Turns};
use crate::search::edges::{Edges, write_after_blocker, write_after_filler};
use crate::search::{Lease, Pool};
use crate::structure::profile::Profile;

#[derive(Clone, Copy)]
pub struct Deal {
    pub makers: Vertex,
    pub breakers: Vertex,
    /// Maker must really play her vertex, before anything else.
    is_threat: bool,
}

impl Deal {
    /// `profile` has measured `edges`, none of which is a single vertex.
    pub fn find<const W: usize>(
        edges: &[VertexSet<W>],
        profile: &mut Profile<W>,
        turns: Turns,
    ) -> Option<Self> {
        // Breaker answers one with the other, and all their edges die.
        if let Some([makers, breakers]) = profile.inseparable_twins() {
            return Some(Self { makers, breakers, is_threat: false });
        }
        // The deals below give Maker a vertex without counting her turn.
        if turns != Turns::UNLIMITED {
            return None;
        }
        // A 2-edge with a private vertex: she takes the other, and Breaker's forced reply is wasted.
        let threat = edges.iter().filter(|edge| edge.has_exactly(2)).find_map(|edge| {
            let breakers = edge.iter().find(|&v| profile.companions(v) == edge.without(v))?;
            Some(Self { makers: edge.without(breakers).first()?, breakers, is_threat: true })
        });
        // Oijid's Super Lemma: of two interchangeable vertices, each player gets one.
        threat.or_else(|| {
            let [makers, breakers] = profile.separate_twins(edges)?;
            Some(Self { makers, breakers, is_threat: false })
        })
    }

    pub fn apply<const W: usize>(
        self,
        edges: &[VertexSet<W>],
        pool: &Pool<Edges<W>>,
    ) -> Lease<Edges<W>> {
        let (mut after, mut halfway) = (pool.lease(), pool.lease());
        write_after_blocker(&mut halfway, edges, self.breakers);
        write_after_filler(&mut after, &halfway, self.makers);
        after
    }

    /// The value of `edges`, from the value after the deal.
    pub fn undo<const W: usize>(self, edges: &[VertexSet<W>], value: Standing<W>) -> Standing<W> {
        let Standing::Won(win) = value else { return value };
        let uses_her_vertex =
            |&edge: &VertexSet<W>| edge - win.zone == VertexSet::single(self.makers);
        if win.winner == MAKER && !edges.iter().any(uses_her_vertex) {
            return value;
        }
        let first = if self.is_threat { Some(self.makers) } else { win.first };
        Standing::Won(Win { zone: win.zone.with(self.makers).with(self.breakers), first, ..win })
    }
}
