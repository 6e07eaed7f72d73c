//! A side that can fill no edge is Enforcer, and the other plays Avoider for a draw.
//! By the rules, at the cost of Avoider-Enforcer.

use crate::board::{Position, Side};
use crate::budget::Stop;
use crate::games::all_parts::preceded_by;
use crate::games::avoider_avoider::name;
use crate::games::avoider_enforcer::{AVOIDER, judge_with_avoider};
use crate::games::{Judge, Judgement};
use crate::rules::{DRAW, win_for};

pub fn decide(
    position: &Position,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let is_safe = |&side: &Side| position.edges_open_to(side).next().is_none();
    let Some(safe) = Side::BOTH.into_iter().find(is_safe) else { return Ok(None) };
    let Judgement { value, argument, best } =
        judge_with_avoider(position, safe.other(), mover, judge)?;
    let [enforcer, avoider] = [safe, safe.other()].map(name);
    let roles = format!(
        "{enforcer} can fill no [edge] and so is Enforcer, while {avoider} plays for a draw as Avoider."
    );
    let argument = preceded_by(&roles, &[], argument);
    let value = if value == win_for(AVOIDER) { DRAW } else { win_for(safe) };
    Ok(Some(Judgement { value, argument, best }))
}
