//! The mover loses if every free vertex fills an edge. By the rules, in almost linear time.

use crate::board::{Position, Side};
use crate::budget::Stop;
use crate::games::avoider_avoider::name;
use crate::games::{Argument, Figure, Judge, Judgement};

pub fn decide(position: &Position, mover: Side, _: &mut Judge) -> Result<Option<Judgement>, Stop> {
    let keys = position.threats(mover);
    Ok((keys.len() == position.free_vertices().count()).then(|| {
        let text = format!("Every free [vertex] fills [an edge] for {}.", name(mover));
        let edges = position.edges_open_to(mover);
        let last_steps = edges.filter(|&edge| position.free_vertices_of(edge).count() == 1);
        let figure = Figure { keys, ..Figure::of_edges(last_steps) };
        Judgement::won_by(mover.other(), Argument::new("no-safe-move", text).showing(figure))
    }))
}
