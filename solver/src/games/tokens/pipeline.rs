//! The theorems and then search, with Breaker's first move confined to the zones of Maker's wins.

use super::theorems::THEOREMS;
use super::{Finding, Game, search};
use crate::board::Side;
use crate::budget::Stop;
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::{Move, win_for};

/// No edge is longer than Maker has tokens.
pub fn decide(game: &Game, mover: Side, judge: &mut Judge) -> Result<Judgement, Stop> {
    match mover {
        MAKER => Ok(maker_first(game, judge, &mut false)?.judgement),
        BREAKER => breaker_first(game, judge),
    }
}

fn maker_first(game: &Game, judge: &mut Judge, has_searched: &mut bool) -> Result<Finding, Stop> {
    for theorem in THEOREMS {
        if let Some(finding) = theorem(game, judge)? {
            return Ok(finding);
        }
    }
    *has_searched = true;
    search::solve(game, judge)
}

fn breaker_first(game: &Game, judge: &mut Judge) -> Result<Judgement, Stop> {
    let mut has_searched = false;
    let Finding { judgement: after_pass, zone: mut candidates } =
        maker_first(game, judge, &mut has_searched)?;
    if after_pass.value == win_for(BREAKER) {
        return Ok(after_pass);
    }
    candidates.retain(|vertex| game.placed.binary_search(vertex).is_err());
    let mut wins = vec![after_pass.argument];
    // The middle candidate halves a long chain.
    while let Some(&vertex) = candidates.get(candidates.len() / 2) {
        let rest = game.keeping(|edge| edge.iter().all(|&v| game.part.vertex_origins[v] != vertex));
        let Finding { judgement, zone } = maker_first(&rest, judge, &mut has_searched)?;
        if judgement.value == win_for(BREAKER) {
            let Argument { method, text, named, figure, .. } = judgement.argument;
            let argument = Argument::new(method, format!("[Breaker] takes #. {text}"))
                .naming([vertex].into_iter().chain(named))
                .showing(Figure { keys: vec![vertex], ..figure });
            return Ok(Judgement::won_by(BREAKER, argument).with_best(Some(Move::Take(vertex))));
        }
        candidates.retain(|candidate| zone.binary_search(candidate).is_ok());
        wins.push(judgement.argument);
    }
    if has_searched {
        return Ok(search::judgement(MAKER));
    }
    let mut edges: Vec<_> = wins.iter().flat_map(|win| &win.figure.edges).copied().collect();
    edges.sort_unstable();
    edges.dedup();
    let text = "No one [vertex] stops all of [Maker]'s wins, and [Maker] has the tokens for each.";
    Ok(Judgement::won_by(MAKER, Argument::new("threats", text).showing(Figure::of_edges(edges))))
}
