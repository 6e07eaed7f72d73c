//! What decides a token game without search, with Maker to move and no edge longer than she has tokens.

mod forcing;
pub mod last_vertex;
pub mod ordinary_game;
pub mod rank_three;

use super::{Finding, Game};
use crate::board::{EdgeId, Position, Vertex};
use crate::budget::Stop;
use crate::games::maker_breaker::MAKER;
use crate::games::{Argument, Figure, Judge, Judgement};

pub type Theorem = fn(&Game, &mut Judge) -> Result<Option<Finding>, Stop>;

/// The plainest reasons come first.
pub const THEOREMS: &[Theorem] =
    &[last_vertex::decide, rank_three::decide, forcing::decide, ordinary_game::decide];

/// The edges whose free vertices all lie in `zone`, which is ascending.
fn edges_inside(position: &Position, zone: &[Vertex]) -> Vec<EdgeId> {
    let is_inside =
        |&e: &EdgeId| position.free_vertices_of(e).all(|v| zone.binary_search(&v).is_ok());
    position.board().edge_ids().filter(is_inside).collect()
}

/// The tokens that lie on none of these edges, or in the hand.
fn tokens_to_spare(game: &Game, frozen: &Position, edges: &[EdgeId]) -> usize {
    let vertices = game.part.graph.vertices_of(edges);
    game.tokens - vertices.iter().filter(|&&vertex| frozen.owner(vertex).is_some()).count()
}

/// Maker's win on `edges`, which begins at `first`. All is numbered as in the game's part.
pub(super) fn win(
    game: &Game,
    edges: Vec<EdgeId>,
    first: Option<Vertex>,
    argument: Argument,
) -> Finding {
    let origin = |vertex: Vertex| game.part.vertex_origins[vertex];
    let zone: Vec<_> = game.part.graph.vertices_of(&edges).into_iter().map(origin).collect();
    let figure = Figure { keys: Vec::from_iter(first), ..Figure::of_edges(edges) };
    let judgement = Judgement::won_by(MAKER, argument.showing(figure)).lifted_from(&game.part);
    let best = first.and_then(|vertex| game.step_to(origin(vertex), &zone));
    Finding { judgement: judgement.with_best(best), zone }
}
