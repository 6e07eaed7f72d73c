//! Galliot's criteria for a bias, tokens with a bias, only moves, and the threshold of the monotone game.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use hyperboard::board::Side::{self, First, Second};
use hyperboard::games::Judgement;
use hyperboard::games::subproblem::theorems::THEOREMS;
use hyperboard::random::Random;
use hyperboard::rules::Convention::{AvoiderEnforcer, MakerBreaker, MakerMaker};
use hyperboard::rules::{Arena, Deadline, Rules, State};
use proptest::prelude::*;

use super::plain::Plain;
use super::subproblems::{Case, ask, cases};
use crate::boards::{Board, boards, mixed};
use crate::for_all;

#[derive(Debug, Default)]
struct Methods(RefCell<BTreeMap<&'static str, usize>>);

impl Methods {
    fn count(&self, found: &Judgement) {
        *self.0.borrow_mut().entry(found.argument.method).or_default() += 1;
    }

    fn check(&self, case: &Case) {
        let found = ask(|judge| judge.judge(&arena(case), &case.state));
        case.check(&found);
        self.count(&found);
    }

    fn assert_used(&self, methods: &[&str]) {
        assert!(methods.iter().all(|method| self.0.borrow().get(method) > Some(&20)), "{self:?}");
    }
}

fn arena(case: &Case) -> Arena {
    Arena::on_shared_edges(case.rules, case.board.graph())
}

fn value(case: &Case, rules: Rules) -> i64 {
    Plain::new(rules, case.board.vertices, &case.board.edges).value(&case.state)
}

#[test]
fn the_criteria_for_a_bias_hold_on_dense_boards() {
    let methods = Methods::default();
    let boards =
        prop_oneof![boards(7..=10, &[3], 6..=24), boards(8..=10, &[2, 3, 4, 4, 5], 8..=30)];
    for_all(
        1200,
        cases(boards, &[MakerBreaker, MakerBreaker, MakerMaker], &[1, 1, 2, 3, 4]),
        |case| {
            for theorem in THEOREMS {
                case.check_answers(|subproblem, judge| {
                    let is_criterion = |found: &Judgement| {
                        ["j-degrees", "q-pairing"].contains(&found.argument.method)
                    };
                    Ok(theorem(subproblem, judge)?
                        .filter(is_criterion)
                        .inspect(|found| methods.count(found)))
                });
            }
        },
    );
    methods.assert_used(&["j-degrees", "q-pairing"]);
}

#[test]
fn tokens_with_a_bias_agree_with_minimax() {
    let methods = Methods::default();
    let boards = prop_oneof![mixed(7), boards(6..=8, &[3, 3, 4], 4..=16)];
    for_all(
        1200,
        (cases(boards, &[MakerBreaker], &[1, 2, 2, 3]), any::<u64>()),
        |(mut case, seed)| {
            let (mut random, free) =
                (Random::new(seed), Vec::from_iter(case.state.free_vertices()));
            let tokens = 1 + random.below(4);
            let count = random.below(tokens.min(free.len()) + 1);
            case.rules.tokens = Some(tokens);
            case.state.tokens =
                random.subset(count, free.len()).into_iter().map(|place| free[place]).collect();
            case.state.tokens.iter().for_each(|&vertex| case.state.owners[vertex] = Some(First));
            if !case.is_over() && !case.rules.bias.eq(&[1, 1]) {
                methods.check(&case);
            }
        },
    );
    methods.assert_used(&["rules", "j-degrees", "ordinary-game", "search"]);
}

#[test]
fn the_fewest_tokens_at_a_bias_are_the_least_that_win() {
    for_all(
        200,
        (boards(5..=7, &[2, 3, 3, 4], 3..=14), 1..=3_usize, 1..=2_usize),
        |(board, p, q)| {
            let case = Case::opening(board, Rules { bias: [p, q], ..Rules::default() });
            let wins =
                |&tokens: &usize| value(&case, Rules { tokens: Some(tokens), ..case.rules }) == 1;
            assert_eq!(
                ask(|judge| judge.fewest_tokens(&arena(&case), &case.state)),
                (1..=7).find(wins)
            );
        },
    );
}

#[test]
fn the_monotone_threshold_is_where_avoider_begins_to_win() {
    let (rules, highest) =
        (Rules { is_monotone: true, ..Rules::plain(AvoiderEnforcer) }, Cell::new(0));
    for_all(300, (mixed(7), 0..2_usize), |(board, mover)| {
        let mut case = Case::opening(board, rules);
        case.state.mover = Side::BOTH[mover];
        let threshold = ask(|judge| judge.threshold_bias(&arena(&case), &case.state));
        for bias in 1..=8 {
            let wins = value(&case, Rules { bias: [1, bias], ..rules }) == 1;
            assert_eq!(wins, threshold.is_some_and(|least| bias >= least));
        }
        highest.set(highest.get().max(threshold.unwrap_or(0)));
    });
    assert!(highest.get() > 4);
}

/// A forcing path of rank 4 or 5, renumbered, with up to two edges added or changed.
fn nearly_forcing_paths() -> impl Strategy<Value = Board> {
    (3..=5_usize, 3..=4_usize, any::<u64>()).prop_map(|(length, joints, seed)| {
        let (mut random, vertices) = (Random::new(seed), 2 * length - 1);
        let edge = |step: usize| {
            let shared = (step + 1).saturating_sub(joints)..(step + 1).min(length - 1);
            Vec::from_iter(shared.chain([length - 1 + step]))
        };
        let mut edges = Vec::from_iter((0..length).map(edge));
        for _ in 0..random.below(3) {
            let size = 2 + random.below(3);
            edges.push(random.subset(size, vertices));
            if random.below(2) == 0 {
                edges.swap_remove(random.below(length));
            }
        }
        let mut names = Vec::from_iter(0..vertices);
        random.shuffle(&mut names);
        edges.iter_mut().flatten().for_each(|vertex| *vertex = names[*vertex]);
        Board { vertices, edges }
    })
}

#[test]
fn only_moves_bound_the_turns_and_threats_free_their_tokens() {
    let (timed, tokened) = (Methods::default(), Methods::default());
    for_all(300, nearly_forcing_paths(), |board| {
        let mut case = Case::opening(board, Rules::default());
        let fastest = ask(|judge| judge.fastest_win(&arena(&case), &case.state));
        for (turns, mover) in (2..=5).flat_map(|turns| [(turns, First), (turns, Second)]) {
            let deadline = Some(Deadline { side: First, turns });
            let case =
                Case { state: State { deadline, mover, ..case.state.clone() }, ..case.clone() };
            timed.check(&case);
            let is_in_time = fastest.is_some_and(|win| win.side == First && win.turns <= turns);
            assert!(mover == Second || is_in_time == (value(&case, case.rules) == 1));
        }
        for tokens in 3..=4 {
            case.rules.tokens = Some(tokens);
            tokened.check(&case);
        }
    });
    timed.assert_used(&["only-moves"]);
    tokened.assert_used(&["forcing-sequence"]);
}
