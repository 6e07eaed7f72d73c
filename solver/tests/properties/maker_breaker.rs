//! The whole pipeline, and the questions that build on it.

use hyperboard::board::{Position, Side};
use hyperboard::games::maker_breaker::search::Memory;
use hyperboard::games::maker_breaker::{Analyst, BREAKER, MAKER, Turns};
use proptest::prelude::*;

use crate::boards::{Board, mixed, with_owners};
use crate::minimax::{Minimax, NEVER, mask};
use crate::witnesses::assert_holds;
use crate::{ample_budget, for_all};

fn masks(position: &Position) -> [u32; 2] {
    let owned =
        |side| position.board().vertices().filter(|&v| position.owner(v) == Some(side)).collect();
    Side::BOTH.map(owned).map(|vertices: Vec<_>| mask(&vertices))
}

fn rounds(minimax: &mut Minimax, position: &Position, to_move: Side) -> usize {
    let [maker, breaker] = masks(position);
    minimax.rounds(maker, breaker, to_move == MAKER)
}

fn winner(minimax: &mut Minimax, position: &Position, to_move: Side) -> Side {
    let [maker, breaker] = masks(position);
    if minimax.maker_wins(maker, breaker, to_move == MAKER) { MAKER } else { BREAKER }
}

fn for_all_positions(cases: u32, check: impl Fn(&Board, &Position, Side, &mut Analyst)) {
    let to_move = prop_oneof![Just(MAKER), Just(BREAKER)];
    for_all(cases, (with_owners(mixed(11)), to_move), |((board, owners), to_move)| {
        let mut analyst = Analyst { memory: &mut Memory::default(), budget: &mut ample_budget() };
        check(&board, &Position::new(&board.graph(), owners), to_move, &mut analyst);
    });
}

#[test]
fn verdicts_reasons_and_zones_are_right() {
    for_all_positions(4000, |board, position, to_move, analyst| {
        let minimax = &mut board.minimax();
        let verdict = analyst.verdict(position, to_move, Turns::UNLIMITED).unwrap();
        assert_eq!(verdict.winner, winner(minimax, position, to_move));
        assert_holds(position, &verdict.reason);
        if let Some(vertex) = verdict.winning_move {
            assert_eq!(winner(minimax, &position.after(to_move, vertex), to_move.other()), to_move);
        }
        if verdict.winner == MAKER {
            let [maker, _] = masks(position);
            assert!(minimax.maker_wins(
                maker,
                board.outside(&verdict.zone) & !maker,
                to_move == MAKER
            ));
        }
    });
}

#[test]
fn finds_every_winning_move() {
    for_all_positions(1500, |board, position, to_move, analyst| {
        let minimax = &mut board.minimax();
        let wins =
            |&v: &usize| winner(minimax, &position.after(to_move, v), to_move.other()) == to_move;
        let mut found = Vec::new();
        analyst.winning_moves(position, to_move, |vertex| found.push(vertex)).unwrap();
        assert_eq!(found, position.free_vertices().filter(wins).collect::<Vec<_>>());
    });
}

#[test]
fn finds_the_fewest_rounds() {
    for_all_positions(2000, |board, position, to_move, analyst| {
        let found = analyst.fewest_rounds(position, to_move).unwrap();
        assert_eq!(found.unwrap_or(NEVER), rounds(&mut board.minimax(), position, to_move));
    });
}

#[test]
fn in_a_best_game_neither_side_loses_a_turn() {
    for_all_positions(1000, |board, start, first, analyst| {
        let minimax = &mut board.minimax();
        let fewest = analyst.fewest_rounds(start, first).unwrap();
        let (mut position, mut mover, mut left) = (start.clone(), first, fewest);
        for vertex in
            analyst.best_game(start, first, fewest.map_or(Turns::UNLIMITED, Turns)).unwrap()
        {
            assert_eq!(position.owner(vertex), None);
            position = position.after(mover, vertex);
            left = left.map(|left| left - usize::from(mover == MAKER));
            mover = mover.other();
            assert_eq!(rounds(minimax, &position, mover), left.unwrap_or(NEVER));
        }
        assert!(left == Some(0) || position.edges_open_to(MAKER).next().is_none());
    });
}

#[test]
fn without_a_round_count_the_winner_still_wins_the_game() {
    for_all_positions(1000, |board, start, first, analyst| {
        let moves = analyst.best_game(start, first, Turns::UNLIMITED).unwrap();
        let movers = [first, first.other()].into_iter().cycle();
        let end =
            movers.zip(moves).fold(start.clone(), |position, (side, v)| position.after(side, v));
        let expected = winner(&mut board.minimax(), start, first);
        assert_eq!(end.edge_filled_by(MAKER).is_some(), expected == MAKER);
        assert_eq!(end.edges_open_to(MAKER).next().is_none(), expected == BREAKER);
    });
}
