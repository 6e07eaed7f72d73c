//! Waiter wins on disjoint edges with Σ 2^−|e| ≥ 1. Two of them have the same size, and an offer of one
//! vertex from each keeps the sum. They are chosen greedily, in almost linear time.
//!
//! Source: Oijid, *Complexity of positional games on graphs*, for 2^k edges of size k.

use crate::board::{EdgeId, Hypergraph};
use crate::budget::{Budget, Stop};
use crate::games::waiter::WAITER;
use crate::games::{Argument, Figure, Judgement};
use crate::rules::Move;
use crate::sorting::OrderBy;
use crate::structure::packing::keep_disjoint;

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let size = |&edge: &EdgeId| graph.edge(edge).len();
    let crowding = |edge| graph.edge(edge).iter().map(|&v| graph.degree(v)).sum::<usize>();
    let mut edges = Vec::from_iter(graph.edge_ids());
    edges.order_by_cached_key(|edge| (size(edge), crowding(*edge)));
    keep_disjoint(graph, &mut edges);
    Ok(count_to_reach_one(edges.iter().map(size)).map(|count| {
        edges.truncate(count);
        let [a, b] = [count - 2, count - 1].map(|index| graph.edge(edges[index])[0]);
        let text = "The marked [edge]s are disjoint, and their sum of 2^−|e| is 1. \
            Waiter keeps it so by offering from two [edge]s of the same size.";
        let argument = Argument::new("disjoint-edges", text).showing(Figure::of_edges(edges));
        Judgement::won_by(WAITER, argument).with_best(Some(Move::offer(a, b)))
    }))
}

/// How many of these ascending sizes bring Σ 2^−size to exactly 1. The last two of them are equal.
pub fn count_to_reach_one(sizes: impl IntoIterator<Item = usize>) -> Option<usize> {
    // The sum falls short by `missing` edges of size `unit`. Too many to count are too many to find.
    let (mut missing, mut unit) = (1u64, 0);
    for (index, size) in sizes.into_iter().enumerate() {
        missing = missing.checked_mul(1u64.checked_shl((size - unit) as u32)?)? - 1;
        unit = size;
        if missing == 0 {
            return Some(index + 1);
        }
    }
    None
}
