//! The reason for the position shown, marked on the board, so that a nunchaku halves as a game goes on.

use hyperboard::board::{Position, Vertex};
use hyperboard::games::maker_breaker::{BREAKER, MAKER};

use super::answers::Want;
use super::highlight::{Highlight, Ring};
use super::scene::Setting;

pub fn marked(setting: &Setting) -> Highlight {
    let (played, first) = (setting.played(), setting.document.first);
    let mut opening = setting.opening_reason(first).as_ref().map(Highlight::of).unwrap_or_default();
    let key = setting.analysis.verdict(first).and_then(|answer| answer.winning_move.as_ref());
    let key = key.map(|name| setting.reader.vertex(name));
    let Some(&last) = played.last() else {
        opening.ring(Ring::Key, key);
        return opening;
    };
    // While Breaker keeps to the pairing that he started with, that is the one to show.
    let (position, mover) = setting.after(played);
    opening.pairs.retain(|pair| pair.iter().all(|&vertex| position.owner(vertex) != Some(BREAKER)));
    let is_kept =
        key.is_none_or(|key| key == played[0]) && is_answered(&opening.pairs, &position, last);
    if is_kept && !opening.pairs.is_empty() {
        return opening;
    }
    let reason = setting
        .reader
        .get(&position, mover, Want::Winner)
        .and_then(|answer| answer.reason.as_ref());
    reason.map(|reason| Highlight::of(&setting.reader.reason(reason))).unwrap_or_default()
}

/// Whether Maker has nothing in these pairs, but for the vertex that she has just taken.
fn is_answered(pairs: &[[Vertex; 2]], position: &Position, last: Vertex) -> bool {
    pairs.iter().flatten().all(|&vertex| vertex == last || position.owner(vertex) != Some(MAKER))
}
