//! One line about the move just shown.

use hyperboard::board::{Position, Vertex};
use hyperboard::games::maker_breaker::{BREAKER, MAKER};

use super::headline::counted;
use crate::document::Document;

pub fn caption(document: &Document) -> String {
    let Some(index) = document.shown.checked_sub(1) else {
        return format!("{} starts.", document.game.side_title(document.first));
    };
    let graph = document.hypergraph();
    let [before, after] =
        [index, index + 1].map(|moves| Position::new(&graph, document.owners_after(moves)));
    let (mover, vertex) = (document.mover(index), document.moves[index]);
    let name = |vertex: Vertex| &document.vertices[vertex].name;
    let takes = format!("{} takes {}", document.game.side_title(mover), name(vertex));
    if let Some(edge) = after.edge_filled_by(MAKER) {
        return format!("{takes}, fills {} and wins.", document.edge_name(edge));
    }
    let live = after.edges_open_to(MAKER).count();
    match (mover, after.threats(MAKER).as_slice()) {
        _ if live == 0 => format!("{takes}. Every edge is blocked, and Breaker wins."),
        (MAKER, []) => format!("{takes}."),
        (MAKER, &[one]) => format!("{takes}, threatening {}.", name(one)),
        (MAKER, &[one, other, ..]) => {
            format!("{takes}: a double threat, at {} and {}.", name(one), name(other))
        }
        (BREAKER, &[left, ..]) => format!("{takes}, but {} is still open.", name(left)),
        (BREAKER, []) if before.threats(MAKER).contains(&vertex) => format!("{takes}, as he must."),
        (BREAKER, []) => format!("{takes}, leaving {}.", counted(live, "live edge", "live edges")),
    }
}
