//! In a sequence of threats, a token is free again once no later threat needs its vertex. Linear time.
//!
//! So k tokens win a forcing path of rank k, however long it is.

use super::win;
use crate::board::SubBoard;
use crate::budget::Stop;
use crate::games::maker_breaker::theorems::forcing;
use crate::games::maker_breaker::{MAKER, Reason, Verdict};
use crate::games::tokens::{Finding, Game};
use crate::games::{Argument, Judge};

pub fn decide(game: &Game, judge: &mut Judge) -> Result<Option<Finding>, Stop> {
    let frozen = game.frozen();
    let rest = SubBoard::residual(&frozen, MAKER);
    let found =
        forcing::decide(&rest.graph, judge.budget)?.and_then(|found| found.within(game.turns));
    let Some(Verdict {
        reason: Reason::ForcingSequence { edges, moves, .. },
        winning_move: first,
        ..
    }) = found.map(|verdict| verdict.lifted_from(&rest))
    else {
        return Ok(None);
    };
    // Backwards, counting the tokens that some threat from here on needs. The winning move then takes no more than
    // its edge has vertices.
    let graph = &game.part.graph;
    let mut is_held = Vec::from_iter(graph.vertices().map(|vertex| frozen.owner(vertex).is_some()));
    moves.iter().for_each(|&[vertex, _]| is_held[vertex] = true);
    let (mut needed, mut most) = (0, 0);
    for (turn, &edge) in edges.iter().enumerate().rev() {
        needed +=
            graph.edge(edge).iter().filter(|&&vertex| std::mem::take(&mut is_held[vertex])).count();
        most = most.max(needed);
        needed -= usize::from(turn < moves.len());
    }
    let text = "[Maker] makes one threat after another from # on, and the last is double. She takes each token from where no later threat needs it.";
    let argument = Argument::new("forcing-sequence", text).naming(first);
    Ok((most <= game.tokens).then(|| win(game, edges, first, argument)))
}
