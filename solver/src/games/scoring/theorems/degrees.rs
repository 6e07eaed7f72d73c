//! When only weights are left, both sides take the greatest. This covers Maker-Maker on a graph,
//! where a vertex weighs its degree. It costs one sort.
//!
//! Source: Bagan et al., *Incidence, a scoring positional game on graphs*.

use std::cmp::Reverse;

use crate::board::Side;
use crate::budget::Stop;
use crate::games::scoring::Residual;
use crate::games::scoring::potential::first_sides_share;
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::Move;

pub fn decide(game: &Residual, mover: Side, _: &mut Judge) -> Result<Option<Judgement>, Stop> {
    if game.links().next().is_some() {
        return Ok(None);
    }
    let weights = game.weights();
    let weighted = || game.origins.iter().copied().zip(&weights);
    let best = weighted().min_by_key(|&(_, weight)| Reverse(weight)).map(|(vertex, _)| vertex);
    let tags = weighted().map(|(vertex, weight)| (vertex, weight.to_string())).collect();
    let text = "Each free [vertex] is worth the degree shown, so [Alice] and [Bob] take the highest in turn, starting with #.";
    let argument =
        Argument::new("degrees", text).naming(best).showing(Figure { tags, ..Figure::default() });
    let value = game.banked + first_sides_share(&weights, mover);
    Ok(Some(Judgement::new(value, argument).with_best(best.map(Move::Take))))
}
