//! The steps for a bias, for only moves and for games on edges. The checker gets them as guesses, right or wrong.

use std::cell::Cell;

use hyperboard::board::{Hypergraph, Side};
use hyperboard::proof::{Rule, Step};
use hyperboard::random::Random;
use hyperboard::rules::{Arena, Convention, Deadline, Goal, Rules, State, win_for};
use proptest::prelude::*;

use super::proofs::{proof, value_by_solver, verifies};
use super::{Match, graphs, positions};
use crate::boards::boards;
use crate::for_all;

/// Each guess may hold only for a side that wins, and some do although the game is not over.
fn accepts_only_what_is_true(
    games: impl Strategy<Value = Match>,
    guess: impl Fn(&Match, &mut Random) -> Vec<Rule>,
) {
    let accepted = Cell::new(0);
    for_all(1000, (games, any::<u64>()), |(game, seed)| {
        let (value, mut random) = (game.plain().value(&game.state), Random::new(seed));
        for hero in Side::BOTH.repeat(10) {
            let steps = Vec::from_iter(
                guess(&game, &mut random).into_iter().map(|rule| Step::new(rule, None)),
            );
            let holds = |steps| verifies(&game, hero, win_for(hero), steps);
            assert!(value == win_for(hero) || !holds(&steps), "{steps:?}");
            let bare = [Step::new(Rule::List { next: None }, None)];
            accepted.set(accepted.get() + usize::from(holds(&steps) && !holds(&bare)));
        }
    });
    assert!(accepted.get() > 50, "{accepted:?}");
}

fn on_graphs(goal: Goal, vertices: usize, edges: usize) -> impl Strategy<Value = Match> {
    positions(graphs(vertices, edges)).prop_map(move |(graph, state)| Match {
        arena: Arena::on_graph(Rules::default(), graph, goal.clone()),
        state,
    })
}

/// Maker-Breaker at any point of a turn, now and then with tokens or a deadline.
fn with_bias(most: [usize; 2]) -> impl Strategy<Value = Match> {
    let terms = (1..=most[0], 1..=most[1], 0..2_usize, 0..4_usize, 0..8_usize);
    (boards(5..=8, &[2, 3, 3, 3, 4], 1..=12), terms).prop_map(
        |(board, (p, q, mover, taken, option))| {
            let rules =
                Rules { bias: [p, q], tokens: (option == 0).then_some(3), ..Rules::default() };
            let mut state = State::new(&rules, vec![None; board.vertices], Side::BOTH[mover]);
            state.taken = taken % rules.bias[mover];
            state.deadline = (option == 1).then_some(Deadline { side: Side::First, turns: 3 });
            Match { arena: Arena::on_shared_edges(rules, board.graph()), state }
        },
    )
}

fn cells<const N: usize>(game: &Match, random: &mut Random, most: usize) -> Vec<[usize; N]> {
    (0..random.below(most + 1))
        .map(|_| [0; N].map(|_| random.below(game.state.owners.len())))
        .collect()
}

/// Two lists of cells, which now and then overlap.
fn two_lists(game: &Match, random: &mut Random) -> [Vec<usize>; 2] {
    let picks = Vec::from_iter(game.state.owners.iter().map(|_| random.below(12)));
    [0..5, 4..9]
        .map(|range| (0..picks.len()).filter(|&cell| range.contains(&picks[cell])).collect())
}

const LIST: Rule = Rule::List { next: Some(1) };

#[test]
fn few_threats_are_accepted_only_for_the_winner() {
    accepts_only_what_is_true(with_bias([2, 4]), |_, _| vec![LIST, Rule::FewThreats {}]);
}

#[test]
fn partners_are_accepted_only_for_the_winner() {
    accepts_only_what_is_true(with_bias([2, 2]), |game, random| {
        vec![
            LIST,
            Rule::Partners {
                cells: cells::<1>(game, random, 2).concat(),
                pairs: cells(game, random, 7),
            },
        ]
    });
}

#[test]
fn an_only_move_is_accepted_only_for_the_winner() {
    accepts_only_what_is_true(with_bias([1, 1]), |game, random| {
        let (sets, cell) = (game.arena.edges().unwrap().0, random.below(game.state.owners.len()));
        let triples = sets.edges().filter(|set| !set.contains(&cell)).map(|set| {
            let first = random.below(set.len());
            [0, 1, 2].map(|step| set[(first + step) % set.len()])
        });
        let only_move = Rule::OnlyMove { cell, triples: triples.collect(), next: Some(2) };
        vec![
            LIST,
            only_move,
            Rule::Partners {
                cells: cells::<1>(game, random, 1).concat(),
                pairs: cells(game, random, 2),
            },
        ]
    });
}

#[test]
fn trees_and_forests_between_two_ends_are_accepted_only_for_the_winner() {
    let games = || on_graphs(Goal::EDGE_CONNECTION, 5, 8);
    accepts_only_what_is_true(games(), |game, random| {
        vec![Rule::TwoTrees { trees: two_lists(game, random) }]
    });
    accepts_only_what_is_true(games(), |game, random| {
        vec![Rule::TwoForests { forests: two_lists(game, random) }]
    });
}

#[test]
fn few_matchings_are_accepted_only_for_the_winner() {
    accepts_only_what_is_true(on_graphs(Goal::PerfectMatching, 4, 8), |game, random| {
        let owners = &game.state.owners;
        let mut cells =
            Vec::from_iter((0..owners.len()).filter(|&cell| owners[cell] != Some(Side::Second)));
        random.shuffle(&mut cells);
        cells.truncate(cells.len().saturating_sub(random.below(2)));
        vec![Rule::FewMatchings { cells }]
    });
}

#[test]
fn the_second_side_steals_no_more_than_its_score() {
    let (steps, exact) = ([LIST, Rule::Steal {}].map(|rule| Step::new(rule, None)), Cell::new(0));
    for_all(500, boards(2..=7, &[1, 2, 2, 3], 1..=12), |board| {
        let arena =
            Arena::on_shared_edges(Rules::plain(Convention::ScoringMakerMaker), board.graph());
        let game = Match {
            state: State::new(&arena.rules, vec![None; board.vertices], Side::First),
            arena,
        };
        let score = game.plain().value(&game.state);
        assert!(!verifies(&game, Side::Second, score - 1, &steps));
        exact.set(
            exact.get() + usize::from(score > 0 && verifies(&game, Side::Second, score, &steps)),
        );
    });
    assert!(exact.get() > 50, "{exact:?}");
}

#[test]
fn a_large_game_of_shannons_has_a_proof_of_two_steps() {
    for_all(300, on_graphs(Goal::EDGE_CONNECTION, 24, 48), |game| {
        let value = value_by_solver(&game);
        let hero = Side::BOTH[usize::from(value < 0)];
        let steps = proof(&game, hero, value);
        assert!(
            verifies(&game, hero, value, &steps)
                && (steps.len() <= 2 || game.state.owners.len() < 16)
        );
    });
}

#[test]
fn trimming_sets_never_helps_breaker() {
    let accepted = Cell::new(0);
    let parts = boards(8..=8, &[2, 2, 3], 4..=8);
    for_all(2000, (boards(8..=8, &[2, 3, 3, 4, 4], 3..=12), parts), |(board, parts)| {
        let arena = Arena::on_shared_edges(Rules::default(), board.graph());
        let game = Match { state: State::new(&arena.rules, vec![None; 8], Side::First), arena };
        let pairs = vec![[0, 1], [2, 3], [4, 5], [6, 7]];
        let steps = [
            Rule::List { next: Some(1) },
            Rule::Trim {
                sets: pairs.iter().map(Vec::from).chain(parts.edges).collect(),
                next: Some(2),
            },
            Rule::Pairing { pairs, next: None },
        ];
        if verifies(&game, Side::Second, -1, &steps.map(|rule| Step::new(rule, None))) {
            accepted.update(|count| count + 1);
            assert_eq!(game.plain().value(&game.state), -1);
        }
    });
    assert!(accepted.get() > 20, "{accepted:?}");
}

#[test]
fn a_cell_may_have_as_many_partners_as_the_bias_and_no_more() {
    let pairs = vec![[0, 1], [0, 2], [0, 3]];
    let star = Hypergraph::new(4, pairs.clone());
    let steps = [LIST, Rule::Partners { cells: vec![], pairs }].map(|rule| Step::new(rule, None));
    let holds_at = |bias| {
        let rules = Rules { bias: [1, bias], ..Rules::default() };
        let state = State::new(&rules, vec![None; 4], Side::First);
        let game = Match { arena: Arena::on_shared_edges(rules, star.clone()), state };
        verifies(&game, Side::Second, -1, &steps)
    };
    assert_eq!([2, 3].map(holds_at), [false, true]);
}
