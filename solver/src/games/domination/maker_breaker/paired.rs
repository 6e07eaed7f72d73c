//! Dominator's win by a pairing, whichever theorem has found it.

use super::DOMINATOR;
use crate::board::{Side, Vertex};
use crate::games::{Argument, Figure, Judgement};
use crate::rules::Move;

pub fn complete(method: &'static str, pairs: Vec<[Vertex; 2]>, mover: Side) -> Judgement {
    let text = "Every undominated vertex has a pair in its closed neighbourhood. Dominator answers \
                each vertex with its partner.";
    let best = pairs.first().filter(|_| mover == DOMINATOR).map(|pair| Move::Take(pair[0]));
    let argument = Argument::new(method, text).showing(Figure::of_pairs(pairs)).self_evident();
    Judgement::won_by(DOMINATOR, argument).with_best(best)
}

pub fn after_taking(method: &'static str, vertex: Vertex, pairs: Vec<[Vertex; 2]>) -> Judgement {
    let text = "Dominator takes #. Then every undominated vertex has a pair in its closed \
                neighbourhood, and Dominator gets one vertex of each pair.";
    let figure = Figure { keys: vec![vertex], ..Figure::of_pairs(pairs) };
    let argument = Argument::new(method, text).naming([vertex]).showing(figure);
    Judgement::won_by(DOMINATOR, argument).with_best(Some(Move::Take(vertex)))
}
