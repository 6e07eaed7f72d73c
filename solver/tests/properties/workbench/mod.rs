//! Cores, found boards, kernels and archipelagos, as requests get them.

mod archipelagos;
mod cores;
mod finding;
mod kernels;

use hyperboard::api::{Ask, Game, Status};
use hyperboard::board::{Hypergraph, Name, NamedBoard, Side, Vertex};
use hyperboard::presets::Setup;
use hyperboard::rules::{Goal, Targets};
use hyperboard::{Answer, Request, solve};

use crate::any_game::Match;

fn number(name: &Name) -> Vertex {
    let Name::Number(number) = name else { panic!("{name} is no number") };
    *number as Vertex
}

fn numbers(names: &[Name]) -> Vec<Vertex> {
    names.iter().map(number).collect()
}

fn drawing(game: &Match) -> &Hypergraph {
    match &game.arena.targets {
        Targets::Edges { board, .. } => board,
        Targets::Graph { graph, .. } => graph,
    }
}

fn are_edges_claimed(game: &Match) -> bool {
    game.arena.goal().is_some_and(Goal::is_played_on_edges)
}

/// Vertices are named by their numbers. Any deadline is the first side's.
fn request_for(game: &Match) -> Request {
    let (Match { arena, state }, mut board) = (game, NamedBoard::default());
    drawing(game).vertices().for_each(|vertex| _ = board.vertex(Name::Number(vertex as i64)));
    for (edge, members) in drawing(game).edges().enumerate() {
        board.add_edge(None, members.iter().copied());
        board.set_edge_side(edge, arena.edges().and_then(|(_, sides)| sides[edge]));
    }
    let setup = Setup {
        rules: arena.rules,
        starter: state.mover,
        within: state.deadline.map(|deadline| deadline.turns),
        goal: arena.goal().cloned(),
        ..Setup::default()
    };
    let cells =
        if are_edges_claimed(game) { board.edge_names().unwrap() } else { board.names().to_vec() };
    let name = |cell: Vertex| cells[cell].clone();
    let mut request = Request::for_setup(&board, &setup);
    for side in Side::BOTH {
        let owned = (0..cells.len()).filter(|&cell| state.owners[cell] == Some(side));
        let side = Game::from(arena.rules.convention).side_name(side);
        request.claimed.insert(side, owned.map(name).collect());
    }
    (request.taken, request.offer) = (state.taken, state.offer.map(|offer| offer.map(name)));
    request.placed = state.tokens.iter().copied().map(name).collect();
    request
}

fn answer(mut request: Request, asks: &[Ask]) -> Answer {
    request.ask = asks.to_vec();
    let answer = solve(&request);
    assert_eq!(answer.status, Status::Solved, "{answer:?}");
    answer
}
