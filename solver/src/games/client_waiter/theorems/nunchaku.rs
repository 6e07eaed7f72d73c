//! A nunchaku wins for Client, whatever else is on the board. Almost linear time.
//!
//! Waiter may as well offer a 2-edge at once (Oijid, *Complexity of positional games on graphs*).
//! Client keeps its joint, which leaves a shorter nunchaku, and in the end a 1-edge.

use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::rank_three::Triples;
use crate::games::waiter::CLIENT;
use crate::games::{Argument, Figure, Judgement};

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let text = "The marked [edge]s form a nunchaku. \
        Waiter has to offer an end whole, and Client shortens the nunchaku by keeping the joint.";
    Ok(Triples::of(graph).nunchaku().map(|edges| {
        Judgement::won_by(CLIENT, Argument::new("nunchaku", text).showing(Figure::of_edges(edges)))
    }))
}
