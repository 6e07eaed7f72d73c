//! A side that would win as Avoider does not lose, so the game is drawn if both would.
//! It costs what the theorems of Avoider-Enforcer do.
//!
//! Source: Oijid, *Complexity of positional games on graphs*.

use crate::board::{Position, Side};
use crate::budget::Stop;
use crate::games::avoider_avoider::name;
use crate::games::avoider_enforcer::{AVOIDER, by_theorems, theorems::pairing};
use crate::games::{Argument, Judge, Judgement};
use crate::rules::{DRAW, win_for};

pub fn decide(
    position: &Position,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let mut survival = |side| -> Result<_, Stop> {
        let judgement = by_theorems(position, side, mover, judge.budget)?;
        Ok(judgement.filter(|judgement| judgement.value == win_for(AVOIDER)))
    };
    let Some(Judgement { argument: movers, .. }) = survival(mover)? else { return Ok(None) };
    Ok(survival(mover.other())?.map(|_| {
        let best = pairing::next_move(position, &movers.figure.pairs);
        let text = format!(
            "Each side would win as [Avoider], so neither has to fill [an edge]. The marks are for {}.",
            name(mover)
        );
        Judgement::new(DRAW, Argument::new("both-avoid", text).showing(movers.figure))
            .with_best(best.filter(|_| movers.is_self_evident))
    }))
}
