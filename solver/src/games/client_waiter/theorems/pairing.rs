//! With a pair inside every edge, Waiter offers the pairs. Folklore, in at most quadratic time.

use crate::board::{Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::waiter::WAITER;
use crate::games::{Argument, Figure, Judgement};
use crate::rules::Move;
use crate::structure::pairing::pairing_of;

pub fn decide(graph: &Hypergraph, budget: &mut Budget) -> Result<Option<Judgement>, Stop> {
    Ok(pairing_of(graph, budget)?.map(win))
}

pub fn win(pairs: Vec<[Vertex; 2]>) -> Judgement {
    let best = pairs.first().map(|&[a, b]| Move::offer(a, b));
    let text =
        "Every [edge] holds a pair. Waiter offers the pairs, and so gets [a vertex] of each.";
    let argument = Argument::new("pairing", text).showing(Figure::of_pairs(pairs));
    Judgement::won_by(WAITER, argument.self_evident()).with_best(best)
}
