//! Once one side can no longer dominate, the other wins as Dominator or draws. It costs what that game does.

use crate::board::Side;
use crate::budget::Stop;
use crate::games::all_parts::preceded_by;
use crate::games::domination::maker_breaker::{DOMINATOR, STALLER, judge_remainder};
use crate::games::domination::maker_maker::{Race, name};
use crate::games::{Argument, Judge, Judgement};
use crate::rules::{DRAW, win_for};

pub fn decide(race: &Race, judge: &mut Judge) -> Result<Option<Judgement>, Stop> {
    let shut_out = Side::BOTH.into_iter().find_map(|side| Some((side, race.of(side).isolated()?)));
    let Some((staller, isolated)) = shut_out else { return Ok(None) };
    let dominator = staller.other();
    let mover = if race.mover == staller { STALLER } else { DOMINATOR };
    let Judgement { value, argument, best } = judge_remainder(race.of(dominator), mover, judge)?;
    let roles = format!(
        "{} can no longer dominate #, and so plays for a draw as Staller, with {} as Dominator.",
        name(staller),
        name(dominator)
    );
    let is_self_evident = argument.is_self_evident;
    let argument = Argument { is_self_evident, ..preceded_by(&roles, &[isolated], argument) };
    let value = if value == win_for(DOMINATOR) { win_for(dominator) } else { DRAW };
    Ok(Some(Judgement { value, argument, best }))
}
