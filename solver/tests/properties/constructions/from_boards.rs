//! The constructions from boards and graphs.

use hyperboard::api::Ask;
use hyperboard::board::Side::{First, Second};
use hyperboard::rules::Convention::*;

use super::sources::{as_sets, board_value, closed_neighbourhoods, small_boards};
use super::{built, edges_of, for_both_answers, refusal, solved, value};
use crate::minimax::mask;

#[test]
fn alice_wins_exactly_when_maker_does() {
    for_both_answers(40, small_boards(2..=6, 2..=3, 1..=5), |board| {
        let wins = board_value(&board, MakerBreaker, First) == 1;
        assert_eq!(value(&built("to-maker-maker", &as_sets(&board))), i64::from(wins));
        wins
    });
}

#[test]
fn alice_scores_what_maker_scores_moving_second() {
    for_both_answers(40, small_boards(1..=7, 1..=3, 1..=8), |board| {
        let score = board_value(&board, ScoringMakerBreaker, Second);
        assert_eq!(value(&built("to-scoring-maker-maker", &as_sets(&board))), score);
        score > 0
    });
}

#[test]
fn making_a_board_uniform_keeps_the_winner() {
    for (name, convention) in
        [("uniform-avoider", AvoiderEnforcer), ("uniform-client", ClientWaiter)]
    {
        for_both_answers(50, (small_boards(1..=6, 1..=3, 1..=4), 0..2), |(board, choice)| {
            let rank = board.edges.iter().map(Vec::len).max().unwrap();
            let (given, size) = [("", rank), ("k=3 ", 3)][choice as usize];
            let sketch = built(name, &format!("{given}{}", as_sets(&board)));
            assert!(edges_of(&sketch).iter().all(|edge| edge.len() == size));
            let expected = board_value(&board, convention, First);
            assert_eq!(value(&sketch), expected);
            expected == 1
        });
    }
}

/// The thesis says eight times.
#[test]
fn four_steps_make_sixteen_edges_of_one() {
    assert_eq!(edges_of(&built("uniform-avoider", "6 {a,b}")).len(), 16);
}

#[test]
fn a_split_graph_plays_like_its_board() {
    // The name, the board's game, and -1 if the seats are swapped.
    let games = [
        ("split-domination", MakerBreaker, -1),
        ("split-avoider", AvoiderEnforcer, -1),
        ("split-waiter", ClientWaiter, 1),
    ];
    for (name, convention, seat) in games {
        for_both_answers(40, small_boards(1..=4, 1..=3, 1..=2), |board| {
            let expected = board_value(&board, convention, First);
            assert_eq!(value(&built(name, &as_sets(&board))), seat * expected);
            expected == 1
        });
    }
}

/// Avoider wins this board, yet Enforcer would lose its graph.
#[test]
fn a_split_graph_needs_an_edge() {
    assert!(refusal("split-avoider", "vertices: a").contains("no edge"));
}

#[test]
fn staller_needs_one_turn_more_than_maker() {
    for_both_answers(60, (small_boards(1..=5, 1..=3, 1..=4), 0..=3_usize), |(board, turns)| {
        let is_in_time = board.minimax().rounds(0, 0, true) <= turns;
        let answer = solved(
            &built("staller-in-time", &format!("k={turns} {}", as_sets(&board))),
            &[Ask::Distance],
        );
        let staller_wins = answer.winner.as_deref() == Some("breaker");
        assert_eq!(staller_wins && answer.distance.unwrap() <= turns + 1, is_in_time);
        is_in_time
    });
}

#[test]
fn dominator_is_in_time_exactly_with_a_small_dominating_set() {
    for_both_answers(50, (small_boards(1..=7, 2..=2, 0..=8), 0..=3_u32), |(graph, turns)| {
        let neighbourhoods = closed_neighbourhoods(&graph).edges;
        let dominates = |set: u32| neighbourhoods.iter().all(|near| mask(near) & set != 0);
        let exists =
            (0..1_u32 << graph.vertices).any(|set| set.count_ones() <= turns && dominates(set));
        assert_eq!(
            value(&built("dominator-in-time", &format!("k={turns} {}", as_sets(&graph)))) == 1,
            exists
        );
        exists
    });
}

#[test]
fn one_more_vertex_costs_the_starter_a_turn() {
    // Staller fills neighbourhoods, as the first side.
    for (name, starter) in [("universal-vertex", Second), ("isolated-vertex", First)] {
        for_both_answers(50, small_boards(1..=7, 2..=2, 0..=9), |graph| {
            let dominator_wins =
                board_value(&closed_neighbourhoods(&graph), MakerBreaker, starter) == -1;
            assert_eq!(value(&built(name, &as_sets(&graph))) == 1, dominator_wins);
            dominator_wins
        });
    }
}

#[test]
fn the_transversal_dual_swaps_avoider_and_enforcer() {
    for_both_answers(80, small_boards(2..=7, 1..=4, 1..=6), |board| {
        let (sketch, given) =
            (built("transversal", &as_sets(&board)), board_value(&board, AvoiderEnforcer, First));
        assert_eq!(value(&sketch), -given);
        let sets = Vec::from_iter(edges_of(&sketch).iter().map(|edge| mask(edge)));
        let are_minimal =
            sets.iter().all(|large| sets.iter().filter(|&small| small & !large == 0).count() == 1);
        assert!(are_minimal);
        given == 1
    });
}
