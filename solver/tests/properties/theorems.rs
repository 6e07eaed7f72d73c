//! Each reduction and each theorem on its own.

use std::cell::Cell;

use hyperboard::board::{Hypergraph, Position, VertexSet};
use hyperboard::games::maker_breaker::theorems::{
    Finding, THEOREMS, Theorem, forcing, fork, hyperforest,
};
use hyperboard::games::maker_breaker::{BREAKER, Turns};
use hyperboard::structure::components::components;
use hyperboard::structure::leaves::strip_leaves;
use hyperboard::structure::matching::private_pairs;
use hyperboard::structure::minimal_edges::minimal_edges;
use hyperboard::structure::profile::Profile;
use proptest::prelude::*;

use crate::boards::{Board, boards, hypertrees, mixed};
use crate::minimax::{NEVER, mask};
use crate::witnesses::assert_holds;
use crate::{ample_budget, for_all};

fn proper() -> impl Strategy<Value = Board> {
    mixed(11).prop_map(|mut board| {
        board.edges.retain(|edge| edge.len() > 1);
        board
    })
}

fn rounds_on(board: &Board, edges: &[usize]) -> usize {
    let edges = edges.iter().map(|&edge| board.edges[edge].clone()).collect();
    Board { edges, ..*board }.minimax().rounds(0, 0, true)
}

/// What theorems are given.
fn reduced_parts(board: Board) -> Vec<Hypergraph> {
    let whole = board.minimal().whole();
    let core =
        whole.select(&strip_leaves(&whole.graph, &Vec::from_iter(whole.graph.edge_ids())).core);
    components(&core.graph).iter().map(|edges| core.select(edges).graph).collect()
}

fn assert_right(graph: &Hypergraph, finding: &Finding) {
    let board = Board::of(graph);
    let minimax = &mut board.minimax();
    let rounds = minimax.rounds(0, 0, true);
    let Finding { verdict, at_least, at_most } = finding;
    assert_eq!(verdict.winner == BREAKER, rounds == NEVER);
    assert_holds(&Position::new(graph, vec![None; board.vertices]), &verdict.reason);
    if rounds != NEVER {
        assert!((*at_least..=*at_most).contains(&Turns(rounds)));
        let (first, turns) = (1 << verdict.winning_move.unwrap(), at_most.0.min(board.vertices));
        assert!(minimax.maker_wins_within(first, board.outside(&verdict.zone), false, turns - 1));
    }
}

#[test]
fn reductions_keep_the_number_of_rounds() {
    for_all(1500, proper(), |board| {
        let graph = board.graph();
        let all = Vec::from_iter(graph.edge_ids());
        let rounds = rounds_on(&board, &all);
        let minimal = minimal_edges(&graph, &mut ample_budget()).unwrap();
        assert_eq!(minimal.len(), board.clone().minimal().edges.len());
        assert_eq!(rounds_on(&board, &minimal), rounds);
        assert_eq!(rounds_on(&board, &strip_leaves(&graph, &all).core), rounds);
        let fastest = components(&graph).iter().map(|edges| rounds_on(&board, edges)).min();
        assert_eq!(fastest.unwrap_or(NEVER), rounds);
    });
}

#[test]
fn twins_can_be_dealt_out_and_dominated_moves_are_no_better() {
    let twins_seen = Cell::new(0);
    for_all(1500, proper().prop_map(Board::minimal), |board| {
        let edges: Vec<VertexSet<1>> =
            board.edges.iter().map(|e| e.iter().copied().collect()).collect();
        let mut profile = Profile::default();
        profile.measure(&edges);
        let minimax = &mut board.minimax();
        let rounds = [true, false].map(|maker_moves| minimax.rounds(0, 0, maker_moves));
        for [a, b] in
            [profile.inseparable_twins(), profile.separate_twins(&edges)].into_iter().flatten()
        {
            twins_seen.set(twins_seen.get() + 1);
            let dealt =
                [true, false].map(|maker_moves| minimax.maker_wins(1 << a, 1 << b, maker_moves));
            assert_eq!(dealt, rounds.map(|rounds| rounds != NEVER));
        }
        let moves = profile.undominated();
        let fastest = moves.iter().map(|v| NEVER.min(1 + minimax.rounds(1 << v, 0, false))).min();
        let slowest = moves.iter().map(|v| minimax.rounds(0, 1 << v, true)).max();
        assert_eq!([fastest, slowest].map(|rounds| rounds.unwrap_or(NEVER)), rounds);
    });
    assert!(twins_seen.get() > 100);
}

#[test]
fn every_theorem_is_right_whenever_it_speaks() {
    let spoke = vec![Cell::new(0); THEOREMS.len()];
    for_all(3000, proper(), |board| {
        for part in reduced_parts(board) {
            for (theorem, count) in THEOREMS.iter().zip(&spoke) {
                if let Some(finding) = theorem(&part, &mut ample_budget()).unwrap() {
                    assert_right(&part, &finding);
                    count.set(count.get() + 1);
                }
            }
        }
    });
    assert!(spoke.iter().all(|count| count.get() >= 10), "{spoke:?}");
}

fn assert_decides(theorem: Theorem, boards: impl Strategy<Value = Board>) {
    for_all(600, boards, |board| {
        for part in reduced_parts(board) {
            assert_right(&part, &theorem(&part, &mut ample_budget()).unwrap().expect("undecided"));
        }
    });
}

#[test]
fn a_fork_decides_rank_two() {
    assert_decides(fork::decide, boards(2..=10, &[2], 0..=6));
}

#[test]
fn the_shortest_nunchaku_decides_hypertrees_of_rank_three() {
    assert_decides(hyperforest::decide, hypertrees(&[2, 3, 3], 12));
}

#[test]
fn a_forcing_sequence_decides_hypertrees_of_any_rank() {
    assert_decides(forcing::decide, hypertrees(&[2, 2, 2, 3, 4, 5], 12));
}

#[test]
fn private_pairs_exist_exactly_under_halls_condition() {
    for_all(2000, boards(4..=14, &[2, 3, 4, 5], 2..=5), |board| {
        let has_room = |subset: u32| {
            let chosen =
                board.edges.iter().enumerate().filter(|(index, _)| subset >> index & 1 == 1);
            chosen.fold(0, |union, (_, edge)| union | mask(edge)).count_ones()
                >= 2 * subset.count_ones()
        };
        let pairs = private_pairs(&board.graph(), &mut ample_budget()).unwrap();
        assert_eq!(pairs.is_some(), (0..1 << board.edges.len()).all(has_room));
    });
}
