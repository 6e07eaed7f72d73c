//! The threshold bias, by doubling and then halving.

use crate::board::{Position, Side};
use crate::budget::Stop;
use crate::games::Judge;
use crate::games::maker_breaker::{BREAKER, MAKER, Turns};
use crate::rules::{Rules, State, win_for};

/// The least q for which Breaker wins Maker-Breaker at 1:q, if there is one.
pub fn threshold_bias(
    position: &Position,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<usize>, Stop> {
    let wins_at_once = mover == MAKER && !position.threats(MAKER).is_empty();
    if wins_at_once || position.edge_filled_by(MAKER).is_some() {
        return Ok(None);
    }
    least_bias(usize::MAX, |bias| {
        if bias == 1 {
            return Ok(
                judge.analyst().verdict(position, mover, Turns::UNLIMITED)?.winner == BREAKER
            );
        }
        // This ends: with a pick for every edge, Breaker wins in one turn.
        let rules = Rules { bias: [1, bias], ..Rules::default() };
        let state = State::new(&rules, position.owners().to_vec(), mover);
        Ok(super::judge(position.board(), &[], &rules, &state, judge)?.value == win_for(BREAKER))
    })
}

/// A larger bias is enough if a smaller one is, and none does more than `most`.
pub fn least_bias(
    most: usize,
    mut is_enough: impl FnMut(usize) -> Result<bool, Stop>,
) -> Result<Option<usize>, Stop> {
    let (mut too_small, mut enough) = (0, 1);
    while !is_enough(enough)? {
        if enough >= most {
            return Ok(None);
        }
        (too_small, enough) = (enough, 2 * enough);
    }
    while too_small + 1 < enough {
        let middle = too_small.midpoint(enough);
        if is_enough(middle)? {
            enough = middle;
        } else {
            too_small = middle;
        }
    }
    Ok(Some(enough))
}
