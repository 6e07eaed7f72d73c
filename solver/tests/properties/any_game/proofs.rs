//! Proofs in format 2, in every game.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use hyperboard::board::{Graph, Hypergraph, Position, Side};
use hyperboard::games::maker_breaker::Turns;
use hyperboard::proof::{Claim, Rule, Step, check, prove};
use hyperboard::rules::{Arena, Convention, Deadline, Goal, Rules, State, Targets, Value, win_for};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

use super::{Match, any_goal, any_rules, graphs, matches};
use crate::boards::boards;
use crate::{ample_budget, for_all, with_judge};

pub fn proof(game: &Match, hero: Side, value: Value) -> Vec<Step> {
    let (claim, mut steps) = (Claim::new(&game.arena, &game.state, hero, value), Vec::new());
    with_judge(|judge| prove(judge, &claim, &mut steps)).unwrap();
    steps
}

pub fn verifies(game: &Match, hero: Side, value: Value, steps: &[Step]) -> bool {
    check(&Claim::new(&game.arena, &game.state, hero, value), steps, 0, &mut ample_budget()).is_ok()
}

/// The sides that have something to show.
fn heroes(game: &Match, value: Value) -> impl Iterator<Item = Side> {
    let is_scoring = game.arena.rules.convention.is_scoring();
    Side::BOTH.into_iter().filter(move |&hero| is_scoring || value != -win_for(hero))
}

pub fn value_by_solver(game: &Match) -> Value {
    with_judge(|judge| judge.judge(&game.arena, &game.state)).unwrap().value
}

/// Too large for minimax, and so with room for cuts upon cuts.
fn larger_matches() -> impl Strategy<Value = Match> {
    let side = || select(&Side::BOTH[..]);
    let on_edges = (any_rules(), boards(9..=13, &[2, 3, 3, 3, 3, 3, 4, 4, 4], 6..=16))
        .prop_map(|(rules, board)| (Arena::on_shared_edges(rules, board.graph()), board.vertices));
    let on_graph = (any_rules(), graphs(7, 10), any_goal()).prop_map(|(rules, graph, goal)| {
        let cells = goal.cell_count(&graph);
        (Arena::on_graph(rules, graph, goal), cells)
    });
    let options = (0..10, side(), 3..=5_usize, vec(side(), 4..10), subsequence(vec![0, 1], 0..=2));
    (prop_oneof![3 => on_edges, 1 => on_graph], side(), options).prop_map(
        |((arena, cells), starter, (option, side, turns, order, first_moves))| {
            let (rules, mut state) =
                (arena.rules, State::new(&arena.rules, vec![None; cells], starter));
            let may_be_ordered = rules.is_plain() && rules.convention.allows_order() && cells > 1;
            let may_be_timed = !rules.convention.is_scoring() && !rules.convention.has_waiter();
            if option < 2 && may_be_ordered {
                (state.order, state.first_moves) =
                    (Some([vec![starter], order].concat()), first_moves);
            } else if option == 2 && may_be_timed && (rules.tokens.is_none() || side == Side::First)
            {
                state.deadline = Some(Deadline { side, turns });
            }
            Match { arena, state }
        },
    )
}

#[test]
fn a_proof_shows_the_value_and_nothing_better() {
    for_all(3000, matches(), |game| {
        let value = game.plain().value(&game.state);
        for hero in heroes(&game, value) {
            let steps = proof(&game, hero, value);
            assert!(verifies(&game, hero, value, &steps));
            assert!(!verifies(&game, hero, value + win_for(hero), &steps));
        }
    });
}

#[test]
fn every_verdict_on_a_larger_board_has_a_proof() {
    let kinds = RefCell::new(BTreeSet::new());
    for_all(2500, larger_matches(), |game| {
        let value = value_by_solver(&game);
        for hero in heroes(&game, value) {
            let steps = proof(&game, hero, value);
            let claim = Claim::new(&game.arena, &game.state, hero, value);
            assert_eq!(check(&claim, &steps, 0, &mut ample_budget()).err(), None);
            let kind = |step| serde_json::to_value(step).unwrap()["kind"].to_string();
            kinds.borrow_mut().extend(steps.iter().map(kind));
        }
    });
    // All but the theorems on rank 3 and on graphs, which are for larger boards still.
    assert_eq!(kinds.borrow().len(), 15, "{kinds:?}");
}

/// With one cell, one link or one kind of step changed.
fn changed(steps: &[Step], [step, place, to]: [Index; 3], cells: usize) -> [Vec<Step>; 3] {
    let (mut all, step) = ([(); 3].map(|()| steps.to_vec()), step.index(steps.len()));
    let change = |mut places: Vec<&mut usize>, bound: usize| {
        if !places.is_empty() {
            let place = place.index(places.len());
            *places[place] = to.index(bound);
        }
    };
    change(all[0][step].cells_mut(), cells);
    change(all[1][step].links_mut(), steps.len() + 1);
    all[2][step] = to.get(steps).clone();
    all
}

/// The same game with one edge, or one of its terms, changed.
fn neighbours(game: &Match, [edge, cell, _]: [Index; 3]) -> Vec<Match> {
    let (Match { arena, state }, mut all) = (game, vec![game.clone()]);
    let (rules, cell) = (arena.rules, cell.index(state.owners.len()));
    if let Targets::Edges { board, sides } = &arena.targets
        && board.edge_count() > 0
    {
        let mut edges = Vec::from_iter(board.edges().map(<[_]>::to_vec));
        let edge = edge.get_mut(&mut edges);
        if edge.contains(&cell) {
            edge.retain(|&other| other != cell)
        } else {
            edge.push(cell)
        }
        let board = Hypergraph::new(board.vertex_count(), edges);
        all.push(Match { arena: Arena::on_edges(rules, board, sides.clone()), ..game.clone() });
    }
    if let Some(Deadline { side, turns }) = state.deadline {
        let deadlines =
            [None, Some(Deadline { side, turns: turns + 1 }), Some(Deadline { side, turns: 1 })];
        all.extend(deadlines.map(|deadline| Match {
            arena: arena.clone(),
            state: State { deadline, ..state.clone() },
        }));
    }
    if rules.convention.allows_bias() && rules.tokens.is_none() {
        let biased =
            Side::BOTH.map(|side| Side::BOTH.map(|it| rules.bias_of(it) + usize::from(it == side)));
        all.extend(biased.map(|bias| Match {
            arena: Arena { rules: Rules { bias, ..rules }, ..arena.clone() },
            ..game.clone()
        }));
    }
    all
}

#[test]
fn no_changed_proof_or_board_verifies_a_false_claim() {
    let (accepted, false_claims) = (Cell::new(0), Cell::new(0));
    for_all(1500, (matches(), vec(any::<[Index; 3]>(), 6)), |(game, changes)| {
        let (value, cells) = (game.plain().value(&game.state), game.state.owners.len());
        for hero in heroes(&game, value).filter(|_| cells > 0) {
            let steps = proof(&game, hero, value);
            let proofs = changes.iter().flat_map(|&change| changed(&steps, change, cells));
            let proofs = Vec::from_iter(proofs.chain([steps.clone()]));
            for other in neighbours(&game, changes[0]) {
                let truth = other.plain().value(&other.state);
                false_claims
                    .set(false_claims.get() + usize::from((truth - value) * win_for(hero) < 0));
                for steps in &proofs {
                    assert!(!verifies(&other, hero, truth + win_for(hero), steps));
                    accepted
                        .set(accepted.get() + usize::from(verifies(&other, hero, truth, steps)));
                }
            }
        }
    });
    assert!(accepted.get() > 1000 && false_claims.get() > 200);
}

#[test]
fn the_theorem_on_rank_three_is_accepted_only_where_breaker_wins() {
    let steps =
        [Rule::List { next: Some(1) }, Rule::RankThree {}].map(|rule| Step::new(rule, None));
    let (wins, accepted) = (Cell::new(0), Cell::new(0));
    let triples = || boards(8..=22, &[3], 4..=11);
    for_all(6000, prop_oneof![triples(), boards(8..=22, &[2, 3, 3, 3, 3, 3, 3], 4..=9)], |board| {
        let (graph, owners) = (board.graph(), vec![None; board.vertices]);
        let is_breakers = match board.vertices {
            ..=12 => crate::maker_breaker::winner(
                &mut board.minimax(),
                &Position::new(&graph, owners.clone()),
                Side::First,
            ),
            _ => {
                with_judge(|judge| {
                    judge.analyst().verdict(
                        &Position::new(&graph, owners.clone()),
                        Side::First,
                        Turns::UNLIMITED,
                    )
                })
                .unwrap()
                .winner
            }
        } == Side::Second;
        let arena = Arena::on_shared_edges(Rules::plain(Convention::MakerBreaker), graph);
        let game = Match { state: State::new(&arena.rules, owners, Side::First), arena };
        let is_accepted = verifies(&game, Side::Second, -1, &steps);
        assert!(is_breakers || !is_accepted);
        wins.set(wins.get() + usize::from(is_breakers));
        accepted.set(accepted.get() + usize::from(is_accepted));
    });
    assert!(
        wins.get() > 1000 && accepted.get() * 100 > wins.get() * 99,
        "{accepted:?} of {wins:?}"
    );
}

#[test]
fn the_values_on_paths_and_cycles_are_those_of_minimax() {
    let (steps, mut accepted) = ([Step::new(Rule::PathOrCycle {}, None)], 0);
    let games = [
        (Convention::MakerMaker, Goal::DominatingSet),
        (Convention::ScoringMakerBreaker, Goal::Edge),
    ];
    for length in 3..=13 {
        let path = Vec::from_iter((1..length).map(|end| [end - 1, end]));
        // A path, a cycle, a doubled edge, a branch, and a triangle beside a path.
        let changes = [
            (0, None),
            (0, Some([0, length - 1])),
            (0, Some([0, 1])),
            (1, Some([0, 2])),
            (2, Some([0, 2])),
        ];
        for ((dropped, added), (convention, goal)) in
            changes.iter().flat_map(|it| games.iter().map(move |game| (it, game)))
        {
            let kept = path.iter().copied().filter(|edge| edge[1] != [0, 1, 3][*dropped]);
            let arena = Arena::on_graph(
                Rules::plain(*convention),
                Graph::new(length, kept.chain(*added)),
                goal.clone(),
            );
            for starter in Side::BOTH {
                let game = Match {
                    state: State::new(&arena.rules, vec![None; length], starter),
                    arena: arena.clone(),
                };
                let shown = (-1..=3).find(|&value| {
                    Side::BOTH.iter().all(|&hero| verifies(&game, hero, value, &steps))
                });
                assert!(
                    shown.is_none_or(|value| value == game.plain().value(&game.state)),
                    "{game:?}"
                );
                accepted += usize::from(shown.is_some());
            }
        }
    }
    assert!(accepted >= 66);
}

#[test]
fn trees_and_crossings_are_accepted_only_for_the_winner() {
    let accepted = RefCell::new([0, 0]);
    let picks = vec(vec(0..3_usize, 9), 20);
    for_all(
        600,
        (graphs(4, 9), vec(0..8_usize, 9), select(&Side::BOTH[..]), picks),
        |(graph, owners, mover, picks)| {
            let owners = Vec::from_iter(
                owners[..graph.edge_count()].iter().map(|&side| Side::BOTH.get(side).copied()),
            );
            let arena = Arena::on_graph(Rules::default(), graph, Goal::SpanningTree);
            let game = Match { state: State::new(&arena.rules, owners, mover), arena };
            let value = game.plain().value(&game.state);
            for pick in picks {
                let among = |sets: [usize; 2]| {
                    Vec::from_iter(
                        (0..game.state.owners.len()).filter(|&edge| sets.contains(&pick[edge])),
                    )
                };
                let trees = [[[0, 0], [1, 2]], [[0, 1], [1, 2]]]
                    .map(|sets| Rule::TwoTrees { trees: sets.map(among) });
                for (rule, hero) in trees
                    .into_iter()
                    .chain([Rule::FewCrossings { cells: among([0, 1]) }])
                    .flat_map(|rule| Side::BOTH.map(|hero| (rule.clone(), hero)))
                {
                    let is_accepted =
                        verifies(&game, hero, win_for(hero), &[Step::new(rule, None)]);
                    assert!(value == win_for(hero) || !is_accepted);
                    accepted.borrow_mut()[hero as usize] += usize::from(is_accepted);
                }
            }
        },
    );
    assert!(accepted.borrow().iter().all(|&count| count > 100));
}

#[test]
fn a_large_game_for_a_spanning_tree_has_a_proof_of_two_steps() {
    for_all(100, (graphs(14, 34), select(&Side::BOTH[..])), |(graph, mover)| {
        let edges = graph.edge_count();
        let arena = Arena::on_graph(Rules::default(), graph, Goal::SpanningTree);
        let game = Match { state: State::new(&arena.rules, vec![None; edges], mover), arena };
        let value = value_by_solver(&game);
        for hero in heroes(&game, value) {
            let steps = proof(&game, hero, value);
            assert!(verifies(&game, hero, value, &steps) && (steps.len() <= 2 || edges < 16));
        }
    });
}
