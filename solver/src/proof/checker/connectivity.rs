//! Plain Maker-Breaker for a spanning tree or for a path between two ends, which have too many winning sets to list.
//!
//! Source: Lehman, *A solution of the Shannon switching game*.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;

use crate::board::{EdgeId, Graph, Side, Vertex};
use crate::proof::Claim;
use crate::rules::{Convention, Goal, Rules, State, Targets, win_for};

/// The graph, if the claim is about plain Maker-Breaker for `goal`.
pub fn game_for<'a>(goal: &Goal, claim: &Claim<'a>, state: &State) -> Option<&'a Graph> {
    let Targets::Graph { graph, goal: own } = &claim.arena.targets else { return None };
    let is_plain =
        claim.arena.rules == Rules::plain(Convention::MakerBreaker) && state.is_unrestricted();
    (own == goal && is_plain && claim.is_met_by(win_for(claim.hero))).then_some(graph)
}

/// Whether Maker is the hero, and with each of two disjoint sets of free edges her own join vertex 0 to the same
/// vertices, which are all that she needs.
pub fn has_two_trees(claim: &Claim, state: &State, trees: &[Vec<EdgeId>; 2]) -> bool {
    let spanning = game_for(&Goal::SpanningTree, claim, state).map(|graph| (graph, usize::MAX));
    let joining = game_for(&Goal::EDGE_CONNECTION, claim, state).map(|graph| (graph, 2));
    let Some((graph, needed)) = spanning.or(joining) else { return false };
    let [one, other] = trees.each_ref().map(|tree| BTreeSet::from_iter(tree.iter().copied()));
    let reached = |tree: &BTreeSet<EdgeId>| {
        let parts = parts(graph, state, |edge| tree.contains(&edge));
        Vec::from_iter(graph.vertices().map(|vertex| parts.equiv(0, vertex)))
    };
    let is_enough = reached(&one).into_iter().take(needed).all(|is_reached| is_reached);
    claim.hero == Side::First
        && one.is_disjoint(&other)
        && is_enough
        && reached(&one) == reached(&other)
}

/// Whether Breaker is the hero, and with all other free edges Maker's and the two ends made one, neither list
/// has a cycle.
pub fn has_two_forests(claim: &Claim, state: &State, forests: &[Vec<EdgeId>; 2]) -> bool {
    let Some(graph) = game_for(&Goal::EDGE_CONNECTION, claim, state) else { return false };
    let listed = BTreeSet::from_iter(forests.iter().flatten().copied());
    let is_forest = |edges: &Vec<EdgeId>| {
        let mut parts = parts(graph, state, |edge| !listed.contains(&edge));
        let ends = edges.iter().map(|&edge| graph.ends(edge));
        ends.chain([[0, 1]]).all(|[a, b]| parts.union(a, b))
    };
    claim.hero == Side::Second && forests.iter().all(is_forest)
}

/// Whether Breaker is the hero, and Maker cannot get enough of the `crossing` edges to join what they separate.
pub fn has_few_crossings(claim: &Claim, state: &State, crossing: &[EdgeId]) -> bool {
    let Some(graph) = game_for(&Goal::SpanningTree, claim, state) else { return false };
    let crossing = BTreeSet::from_iter(crossing.iter().copied());
    let parts = parts(graph, state, |edge| !crossing.contains(&edge)).into_labeling();
    let makers_share = (crossing.len() + usize::from(state.mover == Side::First)) / 2;
    claim.hero == Side::Second && makers_share + 1 < BTreeSet::from_iter(parts).len()
}

/// What Maker's edges join, with the free ones that she is given.
fn parts(graph: &Graph, state: &State, is_given: impl Fn(EdgeId) -> bool) -> UnionFind<Vertex> {
    let mut parts = UnionFind::new(graph.vertex_count());
    for edge in graph.edge_ids() {
        if state.owners[edge].map_or(is_given(edge), |side| side == Side::First) {
            parts.union(graph.ends(edge)[0], graph.ends(edge)[1]);
        }
    }
    parts
}
