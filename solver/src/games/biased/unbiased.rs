//! A larger bias never hurts in Maker-Breaker: Maker's win at 1:1 holds at p:1, and Breaker's at 1:q.
//!
//! Source: folklore, as in Oijid's thesis. The unbiased game may be the harder one, so it is asked only where
//! it takes polynomial time, or where the board is too large for the biased search.

use crate::board::{MAX_SET_CAPACITY, Position};
use crate::budget::Stop;
use crate::games::maker_breaker::{BREAKER, MAKER, Turns};
use crate::games::subproblem::Subproblem;
use crate::games::{Argument, Judge, Judgement};
use crate::rules::{Convention, Move};

pub fn decide(subproblem: &Subproblem, judge: &mut Judge) -> Result<Option<Judgement>, Stop> {
    let (clock, family) = (subproblem.clock, subproblem.family(MAKER));
    let graph = &family.graph;
    let is_cheap = graph.rank() <= 3 && !clock.has_deadline();
    let pays = is_cheap || clock.bias == [1, 1] || graph.vertex_count() > MAX_SET_CAPACITY;
    let applies = subproblem.convention == Convention::MakerBreaker && clock.hero == MAKER;
    if !applies || !pays || !clock.bias.contains(&1) {
        return Ok(None);
    }
    let position = Position::new(graph, vec![None; graph.vertex_count()]);
    let verdict = match judge.analyst().verdict(&position, clock.mover, Turns(clock.turns)) {
        // The biased search may still find room, or smaller parts.
        Err(Stop::Size) => return Ok(None),
        verdict => verdict?,
    };
    Ok((clock.bias_of(verdict.winner.other()) == 1).then(|| {
        let text = match verdict.winner {
            MAKER => "[Maker] wins even with one [vertex] a turn.",
            BREAKER => "[Breaker] wins even with one [vertex] a turn.",
        };
        let best = verdict.winning_move.filter(|_| verdict.winner == clock.mover).map(Move::Take);
        Judgement::won_by(verdict.winner, Argument::new("unbiased-game", text))
            .with_best(best)
            .lifted_from(family)
    }))
}
