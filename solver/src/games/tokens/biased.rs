//! Tokens at p:q. Maker places or moves up to p in a turn. The ordinary biased game and the j-degrees bound it, and
//! search by the rules does the rest.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, I.1.47 and I.2.39.

use super::Game;
use crate::board::{Hypergraph, Position};
use crate::budget::Stop;
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::games::{Argument, Figure, Judge, Judgement, biased, exhaustive};
use crate::rules::{Arena, Deadline, Move, Rules, State, win_for};
use crate::structure::codegrees::threats_per_vertex;

/// The game is not over.
pub fn judge(
    arena: &Arena,
    board: &Hypergraph,
    state: &State,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    let rules = &arena.rules;
    let game = Game::new(board, rules, state, judge.budget)?.within_reach();
    if let Some(found) = in_this_turn(&game, rules, state) {
        return Ok(found);
    }
    if state.hurried_side() != Some(BREAKER) {
        if let Some(found) = by_degrees(&game, rules, state, judge)? {
            return Ok(found);
        }
        if let Some(found) = by_the_ordinary_game(&game, rules, state, judge)? {
            return Ok(found);
        }
    }
    // Maker's moves use up no vertex, so a line is as long as her bias makes it.
    let bytes = board.incidence_count() * 32;
    judge.budget.descend(bytes)?;
    let found = exhaustive::judge(arena, state, judge);
    judge.budget.ascend(bytes);
    found
}

fn picks_left(rules: &Rules, state: &State) -> usize {
    rules.bias_of(state.mover) - state.taken
}

fn lack(frozen: &Position, edge: usize) -> usize {
    frozen.free_vertices_of(edge).count()
}

fn in_this_turn(game: &Game, rules: &Rules, state: &State) -> Option<Judgement> {
    let frozen = game.frozen();
    let edge = frozen.board().edge_ids().min_by_key(|&edge| lack(&frozen, edge))?;
    (state.mover == MAKER && lack(&frozen, edge) <= picks_left(rules, state)).then(|| {
        let argument =
            Argument::new("rules", "[Maker] has the tokens to fill [an edge] in this turn.");
        super::theorems::win(game, vec![edge], frozen.free_vertices_of(edge).next(), argument)
            .judgement
    })
}

/// Breaker blocks each edge as soon as one turn could fill it. Maker cannot fill one in this turn.
fn by_degrees(
    game: &Game,
    rules: &Rules,
    state: &State,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let (frozen, graph, [makers, breakers]) = (game.frozen(), &game.part.graph, rules.bias);
    let found = threats_per_vertex(graph, makers, game.tokens, breakers / makers, judge.budget)?;
    let urgent = Vec::from_iter(graph.edge_ids().filter(|&edge| lack(&frozen, edge) <= makers));
    let holds = |&each: &usize| match state.mover {
        MAKER => urgent.len() <= breakers - picks_left(rules, state) * each,
        BREAKER => urgent.len() <= picks_left(rules, state),
    };
    let Some(each) = found.filter(holds) else { return Ok(None) };
    let block = urgent.first().and_then(|&edge| frozen.free_vertices_of(edge).next());
    let text = format!(
        "With so few tokens, the threats that [Maker] makes in a turn number at most {}. [Breaker] blocks each at once.",
        makers * each
    );
    let argument = Argument::new("j-degrees", text).showing(Figure::of_edges(urgent));
    let best = block.filter(|_| state.mover == BREAKER).map(Move::Take);
    Ok(Some(Judgement::won_by(BREAKER, argument).with_best(best).lifted_from(&game.part)))
}

/// Breaker's win holds if it does with every token left in place, and Maker's if the tokens in her hand last.
fn by_the_ordinary_game(
    game: &Game,
    rules: &Rules,
    state: &State,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let (graph, ordinary) = (&game.part.graph, Rules { tokens: None, ..*rules });
    let mut frozen =
        State { owners: game.frozen().owners().to_vec(), tokens: Vec::new(), ..state.clone() };
    let mut found = biased::judge(graph, &[], &ordinary, &frozen, judge)?;
    let mut text =
        "[Breaker] wins the ordinary game on the [edge]s that [Maker] has the tokens to fill.";
    if found.value == win_for(MAKER) {
        let spent = if state.mover == MAKER { state.taken } else { 0 };
        let paid = (game.tokens - game.placed.len()).saturating_add(spent) / rules.bias_of(MAKER);
        if paid == 0 {
            return Ok(None);
        }
        frozen.deadline = Some(Deadline { side: MAKER, turns: paid.min(game.turns.0) });
        found = biased::judge(graph, &[], &ordinary, &frozen, judge)?;
        if found.value != win_for(MAKER) {
            return Ok(None);
        }
        text = "[Maker] wins the ordinary game before the tokens in her hand run out.";
    }
    let best = found.best.filter(|_| found.value == win_for(state.mover));
    Ok(Some(
        Judgement::new(found.value, Argument::new("ordinary-game", text))
            .with_best(best)
            .lifted_from(&game.part),
    ))
}
