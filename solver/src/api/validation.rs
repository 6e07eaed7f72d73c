//! Which fields go with which game. One that does not is an error, so that it is never ignored in silence.

use super::{Ask, Game, Request, RequestError};
use crate::presets;
use crate::rules::Convention;

pub fn refuse_foreign_fields(request: &Request) -> Result<(), RequestError> {
    // A misspelt preset leaves the game unknown, and must not be blamed on another field.
    request.preset.as_deref().map(presets::family).transpose()?;
    if request.find.is_some() {
        return Err(RequestError::BadValue("find", "be solved before there is a board"));
    }
    let game = request.rules();
    let is = |test: fn(Convention) -> bool| game.convention().is_some_and(test);
    let has_sides = game != Game::Coins;
    let fields = [
        ("edges", request.edges.is_some(), has_sides),
        ("edges_for", !request.edges_for.is_empty(), is(Convention::allows_own_edges)),
        ("vertices", !request.vertices.is_empty(), has_sides),
        ("graph", request.graph.is_some(), has_sides),
        ("goal", request.goal.is_some(), has_sides),
        ("claimed", !request.claimed.is_empty(), has_sides),
        ("to_move", request.to_move.is_some(), has_sides),
        ("strategy_for", request.strategy_for.is_some(), has_sides),
        ("unfold", request.unfold == Some(true), has_sides),
        ("pairing", !request.pairing.is_empty(), has_sides),
        (
            "bias",
            request.bias.is_some_and(|bias| bias != [1, 1] || !has_sides),
            is(Convention::allows_bias),
        ),
        ("taken", request.taken > 0, is(Convention::allows_bias)),
        ("monotone", request.monotone == Some(true), game == Game::AvoiderEnforcer),
        ("within", request.within.is_some(), is(|convention| !convention.is_scoring())),
        ("order", request.order.is_some(), is(Convention::allows_order)),
        ("first_moves", !request.first_moves.is_empty(), is(Convention::allows_order)),
        ("tokens", request.tokens.is_some(), game == Game::MakerBreaker),
        ("placed", !request.placed.is_empty(), game == Game::MakerBreaker),
        ("offer", request.offer.is_some(), is(Convention::has_waiter)),
        ("versus", request.versus.is_some(), is(Convention::is_scoring)),
        ("proof_version", request.proof_version.is_some(), has_sides),
        ("root", request.root.is_some(), has_sides),
        ("ends", !request.ends.is_empty(), has_sides),
        ("start", request.start.is_some(), !has_sides),
        ("target", request.target.is_some(), !has_sides),
        ("grid", request.grid.is_some(), !has_sides),
    ];
    let field = fields
        .into_iter()
        .find(|&(_, is_given, fits)| is_given && !fits)
        .map(|(name, ..)| name.to_owned());
    let fits = |ask: &Ask| match ask {
        Ask::Shortest => !has_sides,
        Ask::Tokens => game == Game::MakerBreaker,
        Ask::ThresholdBias => matches!(game, Game::MakerBreaker | Game::AvoiderEnforcer),
        Ask::Rounds | Ask::Distance => is(|convention| !convention.is_scoring()),
        Ask::Outcome => is(|convention| !convention.has_waiter()),
        Ask::Core | Ask::CriticalEdges | Ask::Archipelago | Ask::Kernel => has_sides,
        Ask::Parts => is(Convention::is_scoring),
        Ask::Moves | Ask::Line | Ask::BestMove | Ask::Strategy | Ask::Proof => has_sides,
    };
    let ask = request
        .ask
        .iter()
        .find(|ask| !fits(ask))
        .map(|ask| format!("ask: {}", serde_json::json!(ask)));
    field.or(ask).map_or(Ok(()), |name| Err(RequestError::NotInGame(name, game)))
}

/// `options` says which of `bias`, `tokens` and `within` are in force, be it by the request or by its preset.
pub fn refuse_clashes(
    request: &Request,
    [bias, tokens, within]: [bool; 3],
) -> Result<(), RequestError> {
    let asks = |ask| request.ask.contains(&ask);
    let (bias, tokens, within) = (("bias", bias), ("tokens", tokens), ("within", within));
    let (fewest, threshold) =
        (("ask: tokens", asks(Ask::Tokens)), ("ask: threshold-bias", asks(Ask::ThresholdBias)));
    let outcome = ("ask: outcome", asks(Ask::Outcome));
    let order = ("order", request.order.is_some());
    let first_moves = ("first_moves", !request.first_moves.is_empty());
    let clashes = [
        [order, bias],
        [order, within],
        [order, tokens],
        [outcome, order],
        [fewest, order],
        [threshold, order],
        [fewest, first_moves],
        [threshold, first_moves],
        [fewest, within],
        [fewest, ("placed", !request.placed.is_empty())],
        [threshold, tokens],
        [threshold, within],
        [threshold, ("taken", request.taken > 0)],
        [outcome, ("taken", request.taken > 0)],
        [outcome, within],
        [("edges_for", !request.edges_for.is_empty()), ("goal", request.goal.is_some())],
    ];
    let clash = clashes.into_iter().find(|[one, other]| one.1 && other.1);
    clash.map_or(Ok(()), |[one, other]| Err(RequestError::Clash(one.0, other.0)))
}
