//! A 2-edge with a private vertex gives Maker its other vertex for nothing: Breaker must take the private
//! one, which was of no other use. She goes on until she threatens two edges at once. Linear time.
//!
//! This decides forcing paths of any rank (Galliot, *Hypergraphs and the Maker-Breaker game: a structural
//! approach*, I.3.15). It also decides hypertrees of any rank: with no leaf edge, every end of the tree
//! is such a 2-edge, and that stays so after each move.

use std::collections::VecDeque;

use super::Finding;
use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::{Reason, Turns, Verdict};

/// Maker takes `moves[0]` of `edge`, and Breaker `moves[1]`.
struct Threat {
    edge: EdgeId,
    moves: [Vertex; 2],
}

/// On rank 3 the three-round test finds a far shorter win.
pub fn decide_beyond_rank_three(
    graph: &Hypergraph,
    budget: &mut Budget,
) -> Result<Option<Finding>, Stop> {
    if graph.rank() > 3 { decide(graph, budget) } else { Ok(None) }
}

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Finding>, Stop> {
    let mut sizes: Vec<_> = graph.edges().map(<[_]>::len).collect();
    let mut taken = vec![false; graph.vertex_count()];
    let mut short: VecDeque<_> = graph.edge_ids().filter(|&edge| sizes[edge] == 2).collect();
    let mut threats = Vec::new();
    while let Some(edge) = short.pop_front() {
        let free = graph.edge(edge).iter().copied().filter(|&vertex| !taken[vertex]);
        let (private, shared): (Vec<_>, Vec<_>) =
            free.partition(|&vertex| graph.degree(vertex) == 1);
        let (&[reply], &[vertex]) = (private.as_slice(), shared.as_slice()) else { continue };
        taken[vertex] = true;
        threats.push(Threat { edge, moves: [vertex, reply] });
        for &other in graph.edges_at(vertex).iter().filter(|&&other| other != edge) {
            sizes[other] -= 1;
            match sizes[other] {
                2 => short.push_back(other),
                1 => {
                    let last = graph.edge(other).iter().find(|&&vertex| !taken[vertex]);
                    return Ok(last.map(|&last| win(graph, threats, other, last)));
                }
                _ => {}
            }
        }
    }
    Ok(None)
}

/// Keeps only the threats that help to fill `filled`.
fn win(graph: &Hypergraph, threats: Vec<Threat>, filled: EdgeId, last: Vertex) -> Finding {
    let mut needed = vec![false; graph.vertex_count()];
    graph.edge(filled).iter().for_each(|&vertex| needed[vertex] = true);
    let (mut edges, mut moves) = (vec![filled], Vec::new());
    for threat in threats.into_iter().rev() {
        if needed[threat.moves[0]] {
            graph.edge(threat.edge).iter().for_each(|&vertex| needed[vertex] = true);
            edges.push(threat.edge);
            moves.push(threat.moves);
        }
    }
    edges.reverse();
    moves.reverse();
    let (first, turns, zone) = (moves[0][0], Turns(edges.len()), graph.vertices_of(&edges));
    let reason = Reason::ForcingSequence { edges, moves, last };
    Finding::at_most(Verdict::maker(reason, Some(first), zone), turns)
}
