//! The connectivity game. With Maker's edges contracted, she wins moving second exactly when the free edges
//! hold two disjoint spanning trees, and moving first when they are at most one edge short of that.
//!
//! Source: Lehman, *A solution of the Shannon switching game*.

use petgraph::unionfind::UnionFind;

use super::contraction::Contraction;
use crate::board::{EdgeId, Graph};
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::games::{Argument, Figure, Judgement};
use crate::rules::{Move, State};
use crate::structure::two_forests::TwoForests;

const METHOD: &str = "two-spanning-trees";

pub fn decide(whole: &Graph, state: &State, budget: &mut Budget) -> Result<Judgement, Stop> {
    let Contraction { edges, origins, merges, .. } = Contraction::of(whole, state);
    let tree_size = whole.vertex_count().saturating_sub(1) - merges;
    let graph = Graph::new(whole.vertex_count(), edges);

    let packing = TwoForests::largest(&graph, budget)?;
    let lifted =
        |edges: Vec<EdgeId>| edges.into_iter().map(|edge| origins[edge]).collect::<Vec<_>>();
    let [larger, smaller] = packing.forests();
    let missing = 2 * tree_size - larger.len() - smaller.len();
    if missing > usize::from(state.mover == MAKER) {
        let crossing = packing.edges_between_clumps(&graph);
        let parts = (crossing.len() + missing) / 2 + 1;
        let text = format!(
            "The graph splits into {parts} parts with only {} free edges between them, and Maker would need {}.",
            crossing.len(),
            2 * (parts - 1) - usize::from(state.mover == MAKER)
        );
        let best = crossing
            .first()
            .map(|&edge| Move::Take(origins[edge]))
            .filter(|_| state.mover == BREAKER);
        return Ok(Judgement::won_by(
            BREAKER,
            Argument::new(METHOD, text).showing(Figure::of_edges(lifted(crossing))),
        )
        .with_best(best));
    }
    let mut halves = UnionFind::new(graph.vertex_count());
    smaller.iter().for_each(|&edge| _ = halves.union(graph.ends(edge)[0], graph.ends(edge)[1]));
    let bridge = larger
        .iter()
        .find(|&&edge| !halves.equiv(graph.ends(edge)[0], graph.ends(edge)[1]))
        .map(|&edge| origins[edge]);
    let lead = if bridge.is_some() { "Maker takes #, and then there" } else { "There" };
    let text = format!(
        "{lead} are two spanning trees with no free edge in common. When Breaker cuts one, Maker mends it from the other."
    );
    let figure = Figure { other_edges: lifted(smaller), ..Figure::of_edges(lifted(larger)) };
    Ok(Judgement::won_by(MAKER, Argument::new(METHOD, text).naming(bridge).showing(figure))
        .with_best(bridge.map(Move::Take)))
}
