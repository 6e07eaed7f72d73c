//! A pairing dominating set has a pair inside every closed neighbourhood, and Dominator gets one vertex
//! of each pair. A maximum matching is tried first, and then brief backtracking.
//!
//! Source: Duchêne, Gledel, Parreau and Renault, *Maker-Breaker domination game*.

use crate::board::{Side, Vertex};
use crate::budget::Stop;
use crate::games::domination::Remainder;
use crate::games::domination::maker_breaker::DOMINATOR;
pub use crate::games::domination::maker_breaker::paired::{after_taking, complete};
use crate::games::{Judge, Judgement};
use crate::structure::graphs::blossom::covering_matching;
use crate::structure::pairing::pairing_of;

pub fn by_matching(
    remainder: &Remainder,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let Remainder { neighbours, is_free, is_needy, .. } = remainder;
    let mut pairs = covering_matching(neighbours, is_free, is_needy, judge.budget)?;
    let mut unserved = remainder.clone();
    pairs.retain(|&[a, b]| {
        let is_near_b =
            |&vertex: &Vertex| vertex == b || neighbours[b].binary_search(&vertex).is_ok();
        let served = remainder.served_by(a).filter(is_near_b);
        served.filter(|&vertex| std::mem::take(&mut unserved.is_needy[vertex])).count() > 0
    });
    if unserved.needy().next().is_none() {
        return Ok(Some(complete("pairing", pairs, mover)));
    }
    let opening = unserved.finishers().first().copied().filter(|_| mover == DOMINATOR);
    Ok(opening.map(|vertex| {
        pairs.retain(|pair| !pair.contains(&vertex));
        after_taking("pairing", vertex, pairs)
    }))
}

pub fn by_backtracking(
    remainder: &Remainder,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let pairs = pairing_of(&remainder.hypergraph(), judge.budget)?;
    Ok(pairs.map(|pairs| complete("pairing", pairs, mover)))
}
