//! Hot paths: nunchakus whose ends may be virtual. One is a sign that Maker wins moving first, and the
//! lack of one is a sign of nothing.
//!
//! Source: Bahack, *Solving the general case of rank-3 Maker-Breaker games in polynomial time*, Lemma 13,
//! with one repair: two virtual ends must have four different witnesses. Each choice of virtual ends
//! costs one almost linear search.
//!
//! ```text
//! a b p     The pair {a, b} is a virtual 2-edge. Maker can count on one of its
//! a b q     witnesses p and q, as she answers either with the other.
//! ```

use std::collections::BTreeMap;

use super::MAKER;
use super::rank_three::Triples;
use crate::board::{EdgeId, Hypergraph, Position, SubBoard, Vertex};
use crate::budget::{Budget, Stop};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VirtualEdge {
    pub pair: [Vertex; 2],
    pub witnesses: [Vertex; 2],
    /// The two triples that hold the pair.
    pub edges: [EdgeId; 2],
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HotPath {
    /// The real edges of the path, in order.
    pub edges: Vec<EdgeId>,
    pub virtual_ends: Vec<VirtualEdge>,
}

/// One with as few virtual ends as possible.
pub fn hot_path(position: &Position, budget: &mut Budget) -> Result<Option<HotPath>, Stop> {
    let board = SubBoard::residual(position, MAKER);
    let ends = virtual_edges(&board.graph, budget)?;
    let singles = ends.iter().map(|&end| vec![end]);
    let doubles = ends
        .iter()
        .enumerate()
        .flat_map(|(index, &one)| ends[..index].iter().map(move |&other| vec![other, one]));
    for chosen in [Vec::new()].into_iter().chain(singles).chain(doubles) {
        budget.spend(board.graph.incidence_count())?;
        if let Some(path) = path_with(&board.graph, chosen) {
            let (vertex, edge) =
                (|v: Vertex| board.vertex_origins[v], |e: EdgeId| board.edge_origins[e]);
            let lift = |end: VirtualEdge| VirtualEdge {
                pair: end.pair.map(vertex),
                witnesses: end.witnesses.map(vertex),
                edges: end.edges.map(edge),
            };
            let virtual_ends = path.virtual_ends.into_iter().map(lift).collect();
            return Ok(Some(HotPath {
                edges: path.edges.into_iter().map(edge).collect(),
                virtual_ends,
            }));
        }
    }
    Ok(None)
}

fn virtual_edges(graph: &Hypergraph, budget: &mut Budget) -> Result<Vec<VirtualEdge>, Stop> {
    let mut thirds = BTreeMap::<[Vertex; 2], Vec<(Vertex, EdgeId)>>::new();
    let mut found = Vec::new();
    for edge in graph.edge_ids() {
        let &[a, b, c] = graph.edge(edge) else { continue };
        for (pair, witness) in [([a, b], c), ([a, c], b), ([b, c], a)] {
            let earlier = thirds.entry(pair).or_default();
            budget.spend(earlier.len())?;
            let others = earlier.iter().filter(|&&(other, _)| other != witness);
            found.extend(others.map(|&(other, its_edge)| VirtualEdge {
                pair,
                witnesses: [other, witness],
                edges: [its_edge, edge],
            }));
            earlier.push((witness, edge));
        }
    }
    Ok(found)
}

/// A nunchaku once the ends are made real and their witnesses are removed.
fn path_with(graph: &Hypergraph, ends: Vec<VirtualEdge>) -> Option<HotPath> {
    let witnesses: Vec<_> = ends.iter().flat_map(|end| end.witnesses).collect();
    if (1..witnesses.len()).any(|index| witnesses[..index].contains(&witnesses[index])) {
        return None;
    }
    let all = graph.edges().chain(ends.iter().map(|end| end.pair.as_slice()));
    // An edge with a witness is emptied, not dropped, so that the others keep their numbers.
    let usable =
        all.map(|edge| if edge.iter().any(|v| witnesses.contains(v)) { &[] } else { edge });
    let mut edges = Triples::of(&Hypergraph::new(
        graph.vertex_count(),
        usable.map(|edge| edge.iter().copied()),
    ))
    .nunchaku()?;
    edges.retain(|&edge| edge < graph.edge_count());
    Some(HotPath { edges, virtual_ends: ends })
}
