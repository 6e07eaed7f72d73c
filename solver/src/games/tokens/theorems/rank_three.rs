//! Among edges of at most three vertices, three tokens win a nunchaku: one on each end, and one that halves
//! it. Forcing a nunchaku takes a token for each of up to three rounds, besides those that the attack
//! relies on. Polynomial time.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, III.2.8.

use super::{edges_inside, tokens_to_spare, win};
use crate::budget::Stop;
use crate::games::maker_breaker::{MAKER, Reason, Turns, Verdict};
use crate::games::tokens::{Finding, Game};
use crate::games::{Argument, Judge};

pub fn decide(game: &Game, judge: &mut Judge) -> Result<Option<Finding>, Stop> {
    let short = game.keeping(|edge| edge.len() <= 3);
    let verdict = judge.analyst().verdict(&short.frozen(), MAKER, Turns::UNLIMITED)?;
    let may_win_afresh = verdict.winner == MAKER && !game.placed.is_empty();
    let finding = attack(&short, verdict);
    if finding.is_some() || !may_win_afresh {
        return Ok(finding);
    }
    // An attack that leans on the tokens may need too many, where one that starts afresh does not.
    let afresh = Game { placed: Vec::new(), ..short };
    let verdict = judge.analyst().verdict(&afresh.frozen(), MAKER, Turns::UNLIMITED)?;
    Ok(attack(&afresh, verdict).map(|Finding { judgement, zone }| {
        let first = judgement.best.and_then(|step| step.taken().copied());
        let free = first.filter(|vertex| game.placed.binary_search(vertex).is_err());
        let best = free.and_then(|vertex| game.step_to(vertex, &[]));
        Finding { judgement: judgement.with_best(best), zone }
    }))
}

/// Maker's win in the ordinary game, if she has the tokens and the time for it.
fn attack(game: &Game, verdict: Verdict) -> Option<Finding> {
    let frozen = game.frozen();
    let first = verdict.winning_move;
    let halving = |method, edges: Vec<_>| {
        let turns = Turns(1 + edges.len().next_power_of_two().ilog2() as usize);
        let text = format!(
            "[Maker] halves the {method} at #, and then only needs the tokens at its ends."
        );
        let argument = Argument::new(method, text).naming(first);
        (turns <= game.turns).then(|| win(game, edges, first, argument))
    };
    match verdict.reason {
        Reason::Nunchaku { edges } => halving("nunchaku", edges),
        Reason::Necklace { edges } => halving("necklace", edges),
        Reason::ThreeRounds { rounds, .. } if game.turns == Turns::UNLIMITED => {
            let edges = edges_inside(&frozen, &verdict.zone);
            let text =
                "[Maker] starts at # and forces a nunchaku or a necklace, which three tokens win.";
            let argument = Argument::new("three-round-test", text).naming(first);
            (tokens_to_spare(game, &frozen, &edges) >= rounds)
                .then(|| win(game, edges, first, argument))
        }
        _ => None,
    }
}
