//! On a forest, Dominator wins moving second exactly when there is a pairing dominating set. Linear time.
//!
//! Source: Duchêne, Gledel, Parreau and Renault, *Maker-Breaker domination game*, for the unclaimed
//! forest. [`Forest`] extends it to every position, and ignores the edges that no longer matter.

use crate::board::Side;
use crate::budget::Stop;
use crate::games::domination::Remainder;
use crate::games::domination::maker_breaker::offers::Forest;
use crate::games::domination::maker_breaker::{STALLER, paired};
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::Move;

pub fn decide(
    remainder: &Remainder,
    mover: Side,
    _: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let Some(forest) = Forest::of(remainder) else { return Ok(None) };
    let attack = match forest.outcome() {
        Ok(pairs) => return Ok(Some(paired::complete("forest", pairs, mover))),
        Err(attack) => attack,
    };
    let staller_wins = |text, targets: Vec<_>| {
        let groups = targets.iter().map(|&target| remainder.outline(target)).collect();
        let figure = Figure { groups, keys: targets, ..Figure::default() };
        Judgement::won_by(STALLER, Argument::new("forest", text).showing(figure))
    };
    if mover == STALLER {
        let text = "The ringed vertices cannot all get a pair in their closed neighbourhoods. On a \
                    forest, Staller then threatens one after another until Dominator cannot answer.";
        return Ok(Some(
            staller_wins(text, attack.targets).with_best(attack.first.map(Move::Take)),
        ));
    }
    let outcome_after = |vertex| Some(Forest::of(&remainder.after(vertex))?.outcome());
    if let Some(vertex) = forest.saving_move() {
        let pairs = outcome_after(vertex).and_then(Result::ok);
        return Ok(pairs.map(|pairs| paired::after_taking("forest", vertex, pairs)));
    }
    // Also show the attack that is left when Dominator stops this one.
    let mut targets = attack.targets;
    let second = attack.first.and_then(outcome_after).and_then(Result::err);
    targets.extend(second.into_iter().flat_map(|attack| attack.targets));
    targets.sort_unstable();
    targets.dedup();
    let text = "Whichever vertex Dominator takes, no pairing dominates the rest. On a forest \
                Staller then wins, by threats such as those on the ringed vertices.";
    Ok(Some(staller_wins(text, targets)))
}
