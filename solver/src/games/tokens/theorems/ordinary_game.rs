//! Breaker's win holds if it does with every token left in place, and Maker's if she has a token for each
//! turn that it can take. The cost is that of Maker-Breaker.

use super::{edges_inside, tokens_to_spare, win};
use crate::budget::Stop;
use crate::games::maker_breaker::{BREAKER, MAKER, Reason};
use crate::games::tokens::{Finding, Game};
use crate::games::{Argument, Figure, Judge, Judgement};

pub fn decide(game: &Game, judge: &mut Judge) -> Result<Option<Finding>, Stop> {
    let frozen = game.frozen();
    let verdict = judge.analyst().verdict(&frozen, MAKER, game.turns)?;
    if verdict.winner == MAKER {
        let edges = edges_inside(&frozen, &verdict.zone);
        let turns = game.turns.0.min(verdict.zone.len().div_ceil(2));
        let text = "[Maker] wins the ordinary game on these [edge]s, with a token for every turn.";
        let argument = Argument::new("ordinary-game", text);
        let has_enough = tokens_to_spare(game, &frozen, &edges) >= turns;
        return Ok(has_enough.then(|| win(game, edges, verdict.winning_move, argument)));
    }
    let argument = match verdict.reason {
        Reason::NoLiveEdge => {
            Argument::new("rules", "No [edge] is left that [Maker] has the tokens to fill.")
        }
        Reason::Pairing { pairs } => {
            let text = "[Breaker] answers each [vertex] with its partner, in every [edge] that [Maker] has \
                        the tokens to fill.";
            Argument::new("pairing", text).showing(Figure::of_pairs(pairs)).self_evident()
        }
        _ => {
            let text = "[Breaker] wins the ordinary game on the [edge]s that [Maker] has the tokens to fill.";
            Argument::new("ordinary-game", text)
                .showing(Figure::of_edges(game.part.graph.edge_ids()))
        }
    };
    let judgement = Judgement::won_by(BREAKER, argument).lifted_from(&game.part);
    Ok(Some(Finding { judgement, zone: Vec::new() }))
}
