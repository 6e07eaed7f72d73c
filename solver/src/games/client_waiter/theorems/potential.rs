//! Client wins if Σ 2^−|e| > Δ₂·n/8, where no two vertices share more than Δ₂ edges. Keeping the heavier
//! vertex loses at most Δ₂/4 in a round. The time is the sum of the squares of the edges' sizes.
//!
//! Source: Beck's criterion, as in Oijid, *Complexity of positional games on graphs*.

use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::waiter::CLIENT;
use crate::games::waiter::offers::ONE;
use crate::games::{Argument, Figure, Judgement};

pub fn decide(graph: &Hypergraph, budget: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let text = "The sum of 2^−|e| over the marked [edge]s is more than all the rounds can take away. \
        Client keeps the heavier [vertex] of each offer.";
    Ok(is_dense(graph, budget)?.then(|| {
        let figure = Figure::of_edges(graph.edge_ids());
        Judgement::won_by(CLIENT, Argument::new("potential", text).showing(figure))
    }))
}

/// Isolated vertices do not count.
pub fn is_dense(graph: &Hypergraph, budget: &mut Budget) -> Result<bool, Stop> {
    // Rounded down, as here a large sum is the claim.
    let sum: i64 = graph.edges().map(|edge| ONE >> edge.len().min(63)).sum();
    let vertices = graph.vertices().filter(|&vertex| graph.degree(vertex) > 0).count() as i64;
    let outweighs = |shared: i64| sum > (ONE / 8 * vertices).saturating_mul(shared);
    let mut shared = vec![(usize::MAX, 0); graph.vertex_count()];
    for a in graph.vertices() {
        for &edge in graph.edges_at(a) {
            budget.spend(graph.edge(edge).len())?;
            for &b in graph.edge(edge).iter().filter(|&&b| b > a) {
                shared[b] = (a, if shared[b].0 == a { shared[b].1 + 1 } else { 1 });
                if !outweighs(shared[b].1) {
                    return Ok(false);
                }
            }
        }
    }
    Ok(outweighs(0))
}
