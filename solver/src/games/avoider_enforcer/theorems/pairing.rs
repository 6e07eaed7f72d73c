//! With a pair inside every edge, Avoider wins whoever is last. At most quadratic time.
//!
//! Source: Oijid, *Complexity of positional games on graphs*.

use crate::board::{Hypergraph, Position, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::AVOIDER;
use crate::games::{Argument, Figure, Judgement};
use crate::rules::Move;
use crate::structure::pairing::pairing_of;

pub fn decide(graph: &Hypergraph, budget: &mut Budget) -> Result<Option<Judgement>, Stop> {
    Ok(pairing_of(graph, budget)?.map(win))
}

pub fn win(pairs: Vec<[Vertex; 2]>) -> Judgement {
    let text = if pairs.is_empty() {
        "No [edge] is left for [Avoider] to fill."
    } else {
        "Every [edge] holds a pair, and [Avoider] takes only one [vertex] of each pair."
    };
    let argument = Argument::new("pairing", text).showing(Figure::of_pairs(pairs));
    Judgement::won_by(AVOIDER, argument.self_evident())
}

/// An unpaired vertex. If there is none then Enforcer is last, and can be left the partner of any vertex.
pub fn next_move(position: &Position, pairs: &[[Vertex; 2]]) -> Option<Move> {
    let mut is_paired = vec![false; position.board().vertex_count()];
    pairs.iter().flatten().for_each(|&vertex| is_paired[vertex] = true);
    position.free_vertices().min_by_key(|&vertex| is_paired[vertex]).map(Move::Take)
}
