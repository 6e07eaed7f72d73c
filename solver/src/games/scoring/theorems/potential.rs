//! The score is known when the two sides' greedy strategies guarantee the same. Almost linear time.
//!
//! Source: Bagan et al., *Incidence, a scoring positional game on graphs*, after Erdős and Selfridge.

use crate::board::Side;
use crate::budget::Stop;
use crate::games::scoring::{Residual, bounds};
use crate::games::{Argument, Judge, Judgement};

pub fn decide(game: &Residual, mover: Side, judge: &mut Judge) -> Result<Option<Judgement>, Stop> {
    let [lower, upper] = bounds::of(game, mover, judge.budget)?;
    let text = || {
        format!(
            "By potential and degrees alone, [Alice] can get at least {lower} and [Bob] can hold the score to {upper}."
        )
    };
    Ok((lower == upper).then(|| Judgement::new(lower, Argument::new("potential", text()))))
}
