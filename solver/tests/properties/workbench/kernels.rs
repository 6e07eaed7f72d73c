use std::cell::RefCell;
use std::collections::BTreeSet;

use hyperboard::api::{Ask, KernelStage};
use hyperboard::board::{Graph, Name, Side};
use hyperboard::rules::{Arena, Convention, Goal, Rules, State, Value};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{answer, number, numbers, request_for};
use crate::any_game::{Match, graphs};
use crate::conventions::plain::Plain;
use crate::for_all;
use crate::minimax::mask;

/// Sparse or dense, with a few vertices claimed.
fn games(convention: Convention, goal: Goal) -> impl Strategy<Value = Match> {
    let tree = vec(any::<Index>(), 3..10).prop_map(|parents| {
        let edge = |(child, parent): (usize, &Index)| [parent.index(child + 1), child + 1];
        Graph::new(parents.len() + 1, parents.iter().enumerate().map(edge))
    });
    let owners = vec(proptest::option::weighted(0.2, select(&Side::BOTH[..])), 10);
    (prop_oneof![tree, graphs(8, 11), graphs(7, 18)], owners, select(&Side::BOTH[..])).prop_map(
        move |(graph, owners, mover)| {
            let rules = Rules::plain(convention);
            let state = State::new(&rules, owners[..graph.vertex_count()].to_vec(), mover);
            Match { arena: Arena::on_graph(rules, graph, goal.clone()), state }
        },
    )
}

/// Checks each stage's `value` against the game's, and returns the reductions that came up.
fn reductions(
    games: impl Strategy<Value = Match>,
    value: impl Fn(&KernelStage, State) -> Value,
) -> Vec<String> {
    let seen = RefCell::new(BTreeSet::new());
    for_all(400, games, |game| {
        let expected = game.plain().value(&game.state);
        let stages = answer(request_for(&game), &[Ask::Kernel]).kernel.unwrap();
        for stage in &stages {
            let is_free =
                |v| numbers(&stage.vertices).contains(&v) && !numbers(&stage.blocked).contains(&v);
            let owners =
                (0..game.state.owners.len()).map(|v| (!is_free(v)).then_some(Side::Second));
            let state = State { owners: owners.collect(), ..game.state.clone() };
            assert_eq!(value(stage, state), expected, "{stage:?}");
            seen.borrow_mut().extend(stage.reduction.clone());
        }
        for pair in stages.windows(2) {
            assert!(pair[1].groups.iter().flatten().all(|name| pair[0].vertices.contains(name)));
        }
    });
    seen.into_inner().into_iter().collect()
}

#[test]
fn every_stage_of_a_domination_kernel_has_the_same_winner() {
    let seen = reductions(games(Convention::MakerBreaker, Goal::DominatingSet), |stage, state| {
        let neighbourhood = |vertex: &Name| {
            let edges = stage.edges.iter().filter(|edge| edge.contains(vertex));
            edges.fold(1 << number(vertex), |all, edge| all | mask(&numbers(edge)))
        };
        let needy = stage.vertices.iter().filter(|vertex| !stage.dominated.contains(vertex));
        let needs = Vec::from_iter(needy.map(neighbourhood));
        let dominates = move |_, set: u32| Value::from(needs.iter().all(|need| need & set != 0));
        Plain::counting(Rules::default(), state.owners.len(), dominates).value(&state)
    });
    assert!(
        ["collapsing modules", "stripping leaves"]
            .iter()
            .all(|name| seen.contains(&(*name).to_owned()))
    );
}

#[test]
fn every_stage_of_a_scoring_kernel_has_the_same_score() {
    let conventions = [Convention::ScoringMakerBreaker, Convention::ScoringMakerMaker];
    let either =
        proptest::strategy::Union::new(conventions.map(|game| games(game, Goal::Edge).boxed()));
    let seen = reductions(either, |stage, state| {
        let weights =
            stage.weights.iter().map(|(vertex, weight)| (1 << number(vertex), [*weight, 0]));
        let edges = stage.edges.iter().map(|edge| mask(&numbers(edge))).zip(stage.pays.clone());
        let terms = Vec::from_iter(weights.chain(edges));
        let points = move |side: Side, set: u32| {
            terms
                .iter()
                .filter(|(edge, _)| edge & !set == 0)
                .map(|(_, pays)| pays[side as usize])
                .sum()
        };
        let rules = Rules::plain(Convention::ScoringMakerMaker);
        stage.banked + Plain::counting(rules, state.owners.len(), points).value(&state)
    });
    assert_eq!(seen, ["narrowing the gaps between weights", "sharing out twins"]);
}
