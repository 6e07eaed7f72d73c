//! What no theorem decides is shrunk by the reductions, and then solved as any hypergraph is.

use super::reductions;
pub use super::sparse::winner_of;
use super::sparse::{Kernel, shrink, solve};
use super::theorems::{first_of, tiles};
use super::{name, winner};
use crate::board::Side;
use crate::budget::Stop;
use crate::games::domination::Remainder;
use crate::games::{Argument, Figure, Judge, Judgement, LARGE_FROM};

/// The judgement is numbered as the whole graph is.
pub fn judge(remainder: &Remainder, mover: Side, judge: &mut Judge) -> Result<Judgement, Stop> {
    let Kernel { remainder: kernel, names, groups } =
        shrink(remainder, mover, reductions::ALL, judge)?;
    if kernel.free().count() >= LARGE_FROM
        && let Some(judgement) = first_of(&[tiles::decide], remainder, mover, judge)?
    {
        return Ok(judgement);
    }
    let (judgement, is_searched) = solve(&kernel, mover, judge)?;
    let Some((last, others)) = names.split_last() else { return Ok(kernel.lift(judgement)) };
    let list = match others {
        [] => last.to_string(),
        _ => format!("{} and {last}", others.join(", ")),
    };
    let winner = winner(&judgement);
    let how = if is_searched { "search shows that " } else { "" };
    let text = format!(
        "The outcome stays the same after {list}. On what is left, {how}{} wins.",
        name(winner)
    );
    let figure = Figure { groups, ..Figure::default() };
    Ok(Judgement::won_by(winner, Argument::new("kernel", text).showing(figure)))
}
