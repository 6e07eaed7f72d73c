use hyperboard::api::{Ask, Core};
use hyperboard::board::{EdgeId, Graph, Hypergraph, Side, Vertex};
use hyperboard::rules::{Arena, State, Targets, Value};
use proptest::prelude::*;

use super::{answer, are_edges_claimed, drawing, numbers, request_for};
use crate::any_game::{Match, matches};
use crate::for_all;

/// By minimax, with only these edges and vertices.
fn value_of_part(game: &Match, edges: &[EdgeId], vertices: &[Vertex]) -> Value {
    let Match { arena, state } = game;
    let place = |list: &[usize], item| list.iter().position(|&other| other == item).unwrap();
    let members = |&edge: &EdgeId| -> Vec<_> {
        drawing(game).edge(edge).iter().map(|&vertex| place(vertices, vertex)).collect()
    };
    let board = Hypergraph::new(vertices.len(), edges.iter().map(members));
    let targets = match &arena.targets {
        Targets::Edges { sides, .. } => {
            Targets::Edges { board, sides: edges.iter().map(|&edge| sides[edge]).collect() }
        }
        Targets::Graph { goal, .. } => {
            Targets::Graph { graph: Graph::of(board).unwrap(), goal: goal.clone() }
        }
    };
    let cells = if are_edges_claimed(game) { edges } else { vertices };
    let state = State {
        owners: cells.iter().map(|&cell| state.owners[cell]).collect(),
        offer: state.offer.map(|offer| offer.map(|cell| place(cells, cell))),
        tokens: state.tokens.iter().map(|&cell| place(cells, cell)).collect(),
        ..state.clone()
    };
    let part = Match { arena: Arena { rules: arena.rules, targets }, state };
    part.plain().value(&part.state)
}

/// Those that a request can state, with their edges in its order.
fn games() -> impl Strategy<Value = Match> {
    matches().prop_map(|mut game| {
        game.state.deadline.take_if(|deadline| deadline.side == Side::Second);
        if let Targets::Edges { sides, .. } = &mut game.arena.targets {
            sides.sort_by_key(|side| side.map(|side| side as usize));
        }
        game
    })
}

/// An edge that is on offer or holds a token stays.
fn removable(game: &Match, edges: &[EdgeId]) -> Vec<EdgeId> {
    let State { offer, tokens, .. } = &game.state;
    let is_named = |edge| offer.iter().flatten().chain(tokens).any(|&cell| cell == edge);
    edges.iter().copied().filter(|&edge| !are_edges_claimed(game) || !is_named(edge)).collect()
}

fn without(edges: &[EdgeId], gone: EdgeId) -> Vec<EdgeId> {
    edges.iter().copied().filter(|&edge| edge != gone).collect()
}

#[test]
fn a_core_keeps_the_value_and_needs_every_edge() {
    for_all(1500, games(), |game| {
        let (request, value) = (request_for(&game), game.plain().value(&game.state));
        let rules = request.rules();
        let Core { edges, is_minimal, request, .. } = answer(request, &[Ask::Core]).core.unwrap();
        let vertices = numbers(&request.vertices);
        assert!(is_minimal);
        assert_eq!(value_of_part(&game, &edges, &vertices), value);
        for edge in removable(&game, &edges) {
            assert_ne!(value_of_part(&game, &without(&edges, edge), &vertices), value, "{edge}");
        }
        assert_eq!(
            request.edges.iter().chain(request.edges_for.values()).flatten().count(),
            edges.len()
        );
        assert_eq!(answer(*request, &[]).value(rules), Some(value));
    });
}

#[test]
fn the_critical_edges_are_those_whose_removal_changes_the_value() {
    for_all(800, (games(), any::<bool>()), |(game, with_core)| {
        let value = game.plain().value(&game.state);
        let edges = Vec::from_iter(drawing(&game).edge_ids());
        let vertices = Vec::from_iter(drawing(&game).vertices());
        let mut critical = removable(&game, &edges);
        critical.retain(|&edge| value_of_part(&game, &without(&edges, edge), &vertices) != value);
        let asks = &[Ask::CriticalEdges, Ask::Core][..1 + usize::from(with_core)];
        assert_eq!(answer(request_for(&game), asks).critical_edges, Some(critical));
    });
}
