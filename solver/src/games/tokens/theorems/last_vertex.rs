//! An edge that lacks one vertex leaves a token to put there. Linear time.

use super::win;
use crate::budget::Stop;
use crate::games::maker_breaker::Turns;
use crate::games::tokens::{Finding, Game};
use crate::games::{Argument, Judge};

pub fn decide(game: &Game, _: &mut Judge) -> Result<Option<Finding>, Stop> {
    let frozen = game.frozen();
    let lacks_one = |&edge: &usize| frozen.free_vertices_of(edge).count() == 1;
    let edge = game.part.graph.edge_ids().find(lacks_one).filter(|_| game.turns > Turns(0));
    Ok(edge.map(|edge| {
        let last = frozen.free_vertices_of(edge).next();
        let argument = Argument::new("rules", "[Maker] puts a token on # and fills [an edge].");
        win(game, vec![edge], last, argument.naming(last).self_evident())
    }))
}
