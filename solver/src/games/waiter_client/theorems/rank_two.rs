//! Rank 2. Waiter wins with two 1-edges, with one and two 2-edges, or with an offer that leads there
//! whatever Client keeps. Among the short edges of any board, these still win. Linear time.
//!
//! Source: Oijid, *Complexity of positional games on graphs*, after Gledel, Oijid, Tavenas and Thomassé,
//! who try every offer.

use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::waiter::{CLIENT, WAITER};
use crate::games::{Argument, Figure, Judgement};
use crate::rules::Move;

const METHOD: &str = "rank-2";

pub fn decide(board: &Hypergraph, budget: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let of_size = |size| Vec::from_iter(board.edge_ids().filter(|&e| board.edge(e).len() == size));
    let (singles, pairs) = (of_size(1), of_size(2));
    let win = match (&singles[..], &pairs[..]) {
        (&[one, other, ..], _) => {
            Some(([board.edge(one)[0], board.edge(other)[0]], vec![one, other]))
        }
        (&[single], &[one, other, ..]) => {
            // A shared vertex goes with the 1-edge, which Client has to keep.
            let offer = match board.edge(one).iter().find(|v| board.edge(other).contains(v)) {
                Some(&shared) => [board.edge(single)[0], shared],
                None => [board.edge(one)[0], board.edge(other)[0]],
            };
            Some((offer, vec![single, one, other]))
        }
        ([], _) => {
            let ends = pairs.iter().map(|&edge| board.edge(edge).iter().copied());
            let win = opening(&Hypergraph::new(board.vertex_count(), ends), budget)?;
            win.map(|(offer, edges)| (offer, edges.into_iter().map(|e| pairs[e]).collect()))
        }
        _ => None,
    };
    let Some(([a, b], mut edges)) = win else {
        let text = "No [edge] has more than two [vertices], and Client can answer any offer so that \
            Waiter gets neither two 1-edges nor one beside two 2-edges.";
        let argument = Argument::new(METHOD, text).showing(Figure::of_edges(board.edge_ids()));
        return Ok((board.rank() <= 2).then(|| Judgement::won_by(CLIENT, argument)));
    };
    edges.sort_unstable();
    edges.dedup();
    let rounds = ["three rounds", "two rounds", "this round"][singles.len().min(2)];
    let text = format!("Waiter offers # and #, and fills a marked [edge] within {rounds}.");
    let figure = Figure { keys: vec![a, b], ..Figure::of_edges(edges) };
    let argument = Argument::new(METHOD, text).naming([a, b]).showing(figure);
    Ok(Some(Judgement::won_by(WAITER, argument).with_best(Some(Move::offer(a, b)))))
}

/// A winning offer, and the edges that it needs.
type Win = ([Vertex; 2], Vec<EdgeId>);

fn opening(graph: &Hypergraph, budget: &mut Budget) -> Result<Option<Win>, Stop> {
    let candidates = candidates(graph);
    for (index, &a) in candidates.iter().enumerate() {
        for &b in &candidates[..index] {
            budget.spend(graph.edge_count())?;
            if let (Some(one), Some(other)) = (finish(graph, a, b), finish(graph, b, a)) {
                return Ok(Some(([b, a], [one, other].concat())));
            }
        }
    }
    Ok(None)
}

/// Call a vertex of degree 2 or more a hub. Of any four hubs, some two win: two that are not adjacent, or
/// two of degree 3. With fewer hubs, every other vertex is like one of two at a hub or in a lone edge.
fn candidates(graph: &Hypergraph) -> Vec<Vertex> {
    let is_end = |&vertex: &Vertex| graph.degree(vertex) == 1;
    let hubs = graph.vertices().filter(|&vertex| graph.degree(vertex) >= 2).take(4);
    let ends_at =
        |hub| graph.edges_at(hub).iter().flat_map(|&e| graph.edge(e)).copied().filter(is_end);
    let lone = graph.edges().filter(|edge| edge.iter().all(is_end)).map(|edge| edge[0]);
    hubs.clone().chain(hubs.flat_map(|hub| ends_at(hub).take(2))).chain(lone.take(2)).collect()
}

/// The edges that win within two rounds once Waiter and Client have these vertices.
fn finish(graph: &Hypergraph, waiters: Vertex, clients: Vertex) -> Option<Vec<EdgeId>> {
    let misses = |edge, vertices: &[Vertex]| graph.edge(edge).iter().all(|v| !vertices.contains(v));
    let mut shortened = graph.edges_at(waiters).iter().copied().filter(|&e| misses(e, &[clients]));
    let single = shortened.next()?;
    if let Some(other) = shortened.next() {
        return Some(vec![single, other]);
    }
    let spent = [graph.edge(single)[0], graph.edge(single)[1], clients];
    let mut apart = graph.edge_ids().filter(|&edge| misses(edge, &spent));
    Some(vec![single, apart.next()?, apart.next()?])
}
