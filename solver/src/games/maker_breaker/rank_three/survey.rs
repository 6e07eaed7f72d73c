//! The dangers at one vertex: what Breaker must hit if Maker takes it.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, I.2.2 and II.1.16.
//! Snakes and cycles take almost linear time. A tadpole is found by backtracking, but only where
//! the archipelago has a junction for one.

use super::Triples;
use super::dangers::{DELETED, Dangers, FREE};
use crate::board::{EdgeId, Position, SubBoard, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::MAKER;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DangerKind {
    /// A chain from the vertex to one of Maker's.
    Snake,
    /// A cycle with the vertex as a joint.
    Cycle,
    /// A chain from the vertex to a joint of a cycle.
    Tadpole,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Danger {
    pub kind: DangerKind,
    pub edges: Vec<EdgeId>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Survey {
    /// Enough of the dangers to have the same intersection as all of them.
    pub dangers: Vec<Danger>,
    /// The free vertices in every danger, where Breaker must answer. Empty too when there is no danger.
    pub intersection: Vec<Vertex>,
}

/// Among the live edges with two or three free vertices.
pub fn survey(position: &Position, vertex: Vertex, budget: &mut Budget) -> Result<Survey, Stop> {
    let board = SubBoard::residual(position, MAKER);
    let Ok(root) = board.vertex_origins.binary_search(&vertex) else {
        return Ok(Survey::default());
    };
    let triples = Triples::of(&board.graph);
    let mut dangers = Dangers::new(&triples.graph);
    let Some(first) = danger_at(&mut dangers, root, budget)? else { return Ok(Survey::default()) };

    let mut untested = dangers.free_vertices_of(&first.edges);
    untested.retain(|&candidate| candidate != root);
    let (mut found, mut intersection) = (vec![first], Vec::new());
    while let Some(reply) = untested.pop() {
        dangers.states[reply] = DELETED;
        let missed = danger_at(&mut dangers, root, budget)?;
        dangers.states[reply] = FREE;
        match missed {
            Some(danger) => {
                let vertices = dangers.free_vertices_of(&danger.edges);
                untested.retain(|candidate| vertices.contains(candidate));
                found.push(danger);
            }
            None => intersection.insert(0, board.vertex_origins[reply]),
        }
    }
    drop_redundant(&mut found, &dangers);
    for danger in &mut found {
        danger.edges.iter_mut().for_each(|edge| *edge = board.edge_origins[triples.origins[*edge]]);
    }
    Ok(Survey { dangers: found, intersection })
}

/// A later danger can make an earlier one needless.
fn drop_redundant(found: &mut Vec<Danger>, dangers: &Dangers) {
    let common = |found: &[Danger]| {
        let sets = found.iter().map(|danger| dangers.free_vertices_of(&danger.edges));
        sets.reduce(|all, set| all.into_iter().filter(|vertex| set.contains(vertex)).collect())
    };
    let intersection = common(found);
    for index in (0..found.len()).rev() {
        let danger = found.remove(index);
        if common(found) != intersection {
            found.insert(index, danger);
        }
    }
}

fn danger_at(
    dangers: &mut Dangers,
    root: Vertex,
    budget: &mut Budget,
) -> Result<Option<Danger>, Stop> {
    budget.spend(dangers.graph.incidence_count())?;
    if let Some(edges) = dangers.at(root) {
        let returns = edges.len() > 1 && dangers.graph.edge(edges[edges.len() - 1]).contains(&root);
        return Ok(Some(Danger {
            kind: if returns { DangerKind::Cycle } else { DangerKind::Snake },
            edges,
        }));
    }
    if dangers.junctions().is_empty() {
        return Ok(None);
    }
    Ok(tadpole(dangers, root, budget)?.map(|edges| Danger { kind: DangerKind::Tadpole, edges }))
}

/// Follows every chain from `root` until an edge leads back to one of its joints.
fn tadpole(
    dangers: &Dangers,
    root: Vertex,
    budget: &mut Budget,
) -> Result<Option<Vec<EdgeId>>, Stop> {
    // Each link is an edge with the joint it starts from, its outer vertex and the joint it ends in.
    let mut chain: Vec<(EdgeId, [Vertex; 3])> = Vec::new();
    let mut pending = vec![(0, None)];
    while let Some((length, link)) = pending.pop() {
        chain.truncate(length);
        chain.extend(link);
        budget.spend(chain.len() + 1)?;
        let end = chain.last().map_or(root, |(_, [_, _, end])| *end);
        let is_joint = |vertex: Vertex| chain.iter().any(|(_, [joint, ..])| *joint == vertex);
        let is_new = |vertex: Vertex| {
            dangers.states[vertex] == FREE && chain.iter().all(|(_, used)| !used.contains(&vertex))
        };
        for &edge in dangers.graph.edges_at(end) {
            let others: Vec<_> =
                dangers.graph.edge(edge).iter().copied().filter(|&v| v != end).collect();
            for [outer, next] in [[others[0], others[1]], [others[1], others[0]]] {
                if is_new(outer) && is_joint(next) {
                    return Ok(Some(chain.iter().map(|&(edge, _)| edge).chain([edge]).collect()));
                }
                if is_new(outer) && is_new(next) {
                    pending.push((chain.len(), Some((edge, [end, outer, next]))));
                }
            }
        }
    }
    Ok(None)
}
