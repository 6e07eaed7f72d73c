//! The whole pipeline, and the questions that build on it.

use hyperboard::board::{Position, Side};
use hyperboard::games::maker_breaker::search::Memory;
use hyperboard::games::maker_breaker::{Analyst, BREAKER, MAKER, Turns, walks};
use proptest::prelude::*;

use crate::boards::{Board, mixed, with_owners};
use crate::minimax::{Minimax, NEVER, mask};
use crate::witnesses::assert_holds;
use crate::{ample_budget, for_all};

pub fn masks(position: &Position) -> [u32; 2] {
    let owned =
        |side| position.board().vertices().filter(|&v| position.owner(v) == Some(side)).collect();
    Side::BOTH.map(owned).map(|vertices: Vec<_>| mask(&vertices))
}

fn rounds(minimax: &mut Minimax, position: &Position, to_move: Side) -> usize {
    let [maker, breaker] = masks(position);
    minimax.rounds(maker, breaker, to_move == MAKER)
}

pub fn winner(minimax: &mut Minimax, position: &Position, to_move: Side) -> Side {
    let [maker, breaker] = masks(position);
    if minimax.maker_wins(maker, breaker, to_move == MAKER) { MAKER } else { BREAKER }
}

pub fn for_all_positions(cases: u32, check: impl Fn(&Board, &Position, Side, &mut Analyst)) {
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
        let unneeded: Vec<_> =
            position.free_vertices().filter(|v| !verdict.zone.contains(v)).collect();
        assert_eq!(
            winner(minimax, &position.giving(verdict.winner.other(), &unneeded), to_move),
            verdict.winner
        );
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
        for vertex in analyst.best_game(start, first, fewest).unwrap() {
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
        let moves = analyst.best_game(start, first, None).unwrap();
        let movers = [first, first.other()].into_iter().cycle();
        let end =
            movers.zip(moves).fold(start.clone(), |position, (side, v)| position.after(side, v));
        let expected = winner(&mut board.minimax(), start, first);
        assert_eq!(end.edge_filled_by(MAKER).is_some(), expected == MAKER);
        assert_eq!(end.edges_open_to(MAKER).next().is_none(), expected == BREAKER);
    });
}

/// The winner's fewest turns.
fn distance(minimax: &mut Minimax, position: &Position, to_move: Side) -> usize {
    let [maker, breaker] = masks(position);
    rounds(minimax, position, to_move).min(minimax.blocking_turns(maker, breaker, to_move == MAKER))
}

#[test]
fn the_best_move_wins_fastest_or_resists_longest() {
    for_all_positions(700, |board, position, mover, analyst| {
        let minimax = &mut board.minimax();
        let (winner, turns) =
            (winner(minimax, position, mover), analyst.distance(position, mover).unwrap());
        assert_eq!(turns, distance(minimax, position, mover));
        if let Some(vertex) = analyst.best_move(position, mover, winner, Some(turns)).unwrap() {
            let after = position.after(mover, vertex);
            assert_eq!(self::winner(minimax, &after, mover.other()), winner);
            assert_eq!(
                distance(minimax, &after, mover.other()),
                turns - usize::from(mover == winner)
            );
        }
    });
}

fn assert_keeps_the_win(
    analyst: &mut Analyst,
    position: &Position,
    mover: Side,
    engine: Side,
    is_hurried: bool,
) {
    let is_full = position.edge_filled_by(MAKER).is_some();
    if is_full || position.edges_open_to(MAKER).next().is_none() {
        return assert_eq!(is_full, engine == MAKER);
    }
    let moves = if mover == engine {
        let distance = is_hurried.then(|| analyst.distance(position, mover).unwrap());
        vec![analyst.best_move(position, mover, engine, distance).unwrap().unwrap()]
    } else {
        position.free_vertices().collect()
    };
    for vertex in moves {
        assert_keeps_the_win(
            analyst,
            &position.after(mover, vertex),
            mover.other(),
            engine,
            is_hurried,
        );
    }
}

#[test]
fn the_engine_keeps_a_won_game_against_every_line() {
    for_all_positions(400, |board, position, mover, analyst| {
        let engine = winner(&mut board.minimax(), position, mover);
        assert_keeps_the_win(analyst, position, mover, engine, board.edges.len() % 2 == 0);
    });
}

#[test]
fn both_walks_along_a_nunchaku_are_legal_and_fill_an_edge() {
    let walked = std::cell::Cell::new(0);
    for_all_positions(1500, |_, position, _, analyst| {
        let reason = analyst.verdict(position, MAKER, Turns::UNLIMITED).unwrap().reason;
        let Some((_, start, edges)) = walks::approach(position, &reason) else { return };
        walked.set(walked.get() + 1);
        let halving_turns = 1 + (edges.len() as f64).log2().ceil() as usize;
        for (moves, turns) in [
            (walks::forcing(&start, &edges), edges.len()),
            (walks::halving(&start, &edges), halving_turns),
        ] {
            assert_eq!(moves.len(), 2 * turns - 1);
            let end = Side::BOTH.into_iter().cycle().zip(moves).fold(
                start.clone(),
                |position, (side, vertex)| {
                    assert_eq!(position.owner(vertex), None);
                    position.after(side, vertex)
                },
            );
            assert!(end.edge_filled_by(MAKER).is_some());
        }
    });
    assert!(walked.get() > 200);
}
