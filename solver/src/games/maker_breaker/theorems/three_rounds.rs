//! On rank 3, Maker wins exactly when she can force a nunchaku or a necklace within three rounds.
//! On higher rank, a win on the edges of size 2 and 3 is still a win.
//!
//! See [`rank_three`](crate::games::maker_breaker::rank_three) for the source and the cost.

use super::{Finding, nunchaku};
use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::rank_three::{Attack, Triples};
use crate::games::maker_breaker::{Reason, Turns, Verdict};

pub fn decide(graph: &Hypergraph, budget: &mut Budget) -> Result<Option<Finding>, Stop> {
    Ok(match Triples::of(graph).attack(budget)? {
        Some(Attack { line, chain, .. }) if line.is_empty() => {
            Some(nunchaku::halving(graph, chain))
        }
        Some(Attack { line, chain, zone }) => {
            let first = line.first().map(|&(vertex, _)| vertex);
            let reason = Reason::ThreeRounds { rounds: line.len(), line, edges: chain };
            Some(Finding::at_most(Verdict::maker(reason, first, zone), Turns::UNLIMITED))
        }
        None if graph.rank() > 3 => None,
        None => Some(Finding::breaker(
            Reason::ThreeRoundsHeld { edges: graph.edge_ids().collect() },
            graph.vertices(),
        )),
    })
}
