//! Shannon's switching game on edges, from any position, in quadratic time.
//!
//! Pack two forests with the free edges, and then try to add two imaginary edges between the ends. If the
//! first does not fit, two trees span a part that holds both ends, and Maker wins moving second. If both fit,
//! neither forest joins the ends, and Breaker keeps it so. Otherwise the mover wins.
//!
//! Source: Lehman, *A solution of the Shannon switching game*.

use petgraph::unionfind::UnionFind;

use super::contraction::Contraction;
use crate::board::{EdgeId, Graph};
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::games::{Argument, Figure, Judgement};
use crate::rules::{Move, State};
use crate::structure::graphs::paths::shortest_path;
use crate::structure::two_forests::TwoForests;

type Forests = [Vec<EdgeId>; 2];

/// The game is not over.
pub fn decide(whole: &Graph, state: &State, budget: &mut Budget) -> Result<Judgement, Stop> {
    let Contraction { images, edges, origins, .. } = Contraction::of(whole, state);
    let (ends, real) = ([images[0], images[1]], origins.len());
    let graph = Graph::new(whole.vertex_count(), edges.into_iter().chain([ends; 2]));
    let mut packing = TwoForests::among_the_first(real, &graph, budget)?;
    let has_room = packing.add(&graph, real, budget)?;
    let is_breakers =
        has_room && (state.mover == BREAKER || packing.add(&graph, real + 1, budget)?);

    // Maker plays within the clump of the ends. Breaker can let her have every clump.
    let matters = |&edge: &EdgeId| match is_breakers {
        true => !packing.are_clumped(graph.ends(edge)),
        false => graph.ends(edge).iter().all(|&end| packing.are_clumped([end, ends[0]])),
    };
    let forests = packing.forests().map(|forest| {
        let kept = forest.into_iter().filter(|&edge| edge < real).filter(matters);
        Vec::from_iter(kept.map(|edge| origins[edge]))
    });
    budget.spend(4 * whole.edge_count())?;
    Ok(if is_breakers { cut(whole, state, forests) } else { joined(whole, state, forests) })
}

/// One tree may lack an edge, if Maker is to move.
fn joined(graph: &Graph, state: &State, trees: Forests) -> Judgement {
    let [one, other] = trees.each_ref().map(|tree| {
        let mut is_kept = Vec::from_iter(state.owners.iter().map(|&owner| owner == Some(MAKER)));
        tree.iter().for_each(|&edge| is_kept[edge] = true);
        is_kept
    });
    let (larger, smaller) =
        if trees[0].len() >= trees[1].len() { (one, other) } else { (other, one) };
    let mut halves = UnionFind::new(graph.vertex_count());
    for [a, b] in graph.edge_ids().filter(|&edge| smaller[edge]).map(|edge| graph.ends(edge)) {
        halves.union(a, b);
    }
    let path = shortest_path(graph, |edge| larger[edge]).unwrap_or_default();
    let bridge = path.iter().copied().find(|&e| !halves.equiv(graph.ends(e)[0], graph.ends(e)[1]));
    let next = bridge.or(path.into_iter().find(|&edge| state.owners[edge].is_none()));
    let lead = if bridge.is_some() { "Maker takes #, and then two" } else { "Two" };
    let text = format!(
        "{lead} trees with no free edge in common span the same vertices, both ends among them. When Breaker cuts one, Maker mends it from the other."
    );
    let argument = Argument::new("two-trees", text).naming(bridge).showing(drawn(trees));
    Judgement::won_by(MAKER, argument)
        .with_best(next.filter(|_| state.mover == MAKER).map(Move::Take))
}

/// One forest may join the ends, if Breaker is to move.
fn cut(graph: &Graph, state: &State, mut forests: Forests) -> Judgement {
    let mut homes = vec![None; graph.edge_count()];
    (0..2).for_each(|home| forests[home].iter().for_each(|&edge| homes[edge] = Some(home)));
    let edge_on_a_path = |left_out| {
        let is_usable =
            |edge: EdgeId| state.owners[edge] != Some(BREAKER) && homes[edge] != Some(left_out);
        shortest_path(graph, is_usable)?.into_iter().find(|&edge| homes[edge].is_some())
    };
    // No forest is number 2, so that is any path.
    let taken = (0..3).filter(|_| state.mover == BREAKER).find_map(edge_on_a_path);
    forests.iter_mut().for_each(|forest| forest.retain(|&edge| Some(edge) != taken));
    let lead = if taken.is_some() { "Breaker takes #. Then even" } else { "Even" };
    let text = format!(
        "{lead} with every unmarked free edge Maker's, neither marked forest joins the ends. When her edge from one closes a cycle or a path in the other, Breaker cuts that."
    );
    let argument = Argument::new("two-forests", text).naming(taken).showing(drawn(forests));
    Judgement::won_by(BREAKER, argument).with_best(taken.map(Move::Take))
}

fn drawn([edges, other_edges]: Forests) -> Figure<EdgeId> {
    Figure { edges, other_edges, ..Figure::default() }
}
