//! The classes of edge games, on all small graphs and trees.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use hyperboard::board::{Graph, Hypergraph, Side};
use hyperboard::games::edge_games::{decide, few_matchings};
use hyperboard::rules::{Arena, Goal, Rules, State, cells_of};
use proptest::collection::vec;

use super::{graphs, positions};
use crate::conventions::plain::Plain;
use crate::graphs::enumeration;
use crate::{ample_budget, for_all, with_judge};

/// The method, if there was one. Where plain minimax is too slow, Maker-Breaker on the list of sets stands in.
fn agrees(graph: &Graph, goal: &Goal, state: &State) -> Option<&'static str> {
    let rules = Rules::default();
    let sets = goal
        .sets_within(graph, &vec![true; graph.edge_count()], &mut ample_budget())
        .unwrap()
        .unwrap();
    let listed = Arena::on_shared_edges(rules, Hypergraph::new(graph.edge_count(), sets.clone()));
    if listed.finish(state, &mut ample_budget()).unwrap().is_some() {
        return None;
    }
    let mut plain = Plain::new(rules, graph.edge_count(), &sets);
    let mut value = |state: &State| match graph.edge_count() {
        ..=9 => plain.value(state),
        _ => with_judge(|judge| judge.judge(&listed, state)).unwrap().value,
    };
    let found = decide(graph, goal, state, &mut ample_budget()).unwrap()?;
    assert_eq!(found.value, value(state), "{goal} on {graph:?} in {state:?}");
    assert!(found.best.is_none_or(|best| value(&state.after(&rules, best)) == found.value));
    Some(found.argument.method)
}

fn methods(graphs: &[Graph], goal: &Goal) -> BTreeSet<Option<&'static str>> {
    let starts = |graph: &Graph| {
        Side::BOTH.map(|side| {
            agrees(
                graph,
                goal,
                &State::new(&Rules::default(), vec![None; graph.edge_count()], side),
            )
        })
    };
    graphs.iter().flat_map(starts).collect()
}

#[test]
fn the_p4_classification_holds() {
    let small = [enumeration::graphs(7), enumeration::trees(12)].concat().concat();
    assert!(methods(&small, &Goal::Path(4)).contains(&Some("p4-classification")));
}

#[test]
fn stars_are_decided_in_forests_and_rightly_elsewhere() {
    let small = [enumeration::graphs(7), enumeration::trees(12)].concat().concat();
    let found: BTreeSet<_> =
        (1..=4).flat_map(|leaves| methods(&small, &Goal::Star(leaves))).flatten().collect();
    assert_eq!(found, BTreeSet::from(["degree", "star-in-forest"]));
}

#[test]
fn two_spanning_trees_decide_connectivity_from_any_position() {
    assert!(
        methods(&enumeration::graphs(6).concat(), &Goal::SpanningTree)
            .contains(&Some("two-spanning-trees"))
    );
    for_all(2500, (graphs(7, 13), vec(0..10_usize, 14)), |(graph, picks)| {
        let owners =
            picks[..graph.edge_count()].iter().map(|&pick| Side::BOTH.get(pick).copied()).collect();
        let state = State::new(&Rules::default(), owners, Side::BOTH[picks[13] % 2]);
        let mut fresh = state.clone();
        fresh
            .owners
            .iter_mut()
            .for_each(|owner| *owner = owner.filter(|&side| side == Side::Second));
        agrees(&graph, &Goal::SpanningTree, &state);
        agrees(&graph, &Goal::Path(4), &fresh);
        agrees(&graph, &Goal::Star(2), &fresh);
        agrees(&graph, &Goal::Star(3), &fresh);
    });
}

#[test]
fn two_trees_or_two_forests_decide_shannons_game_from_any_position() {
    let methods = RefCell::new(BTreeSet::new());
    for_all(4000, positions(graphs(8, 14)), |(graph, state)| {
        methods.borrow_mut().extend(agrees(&graph, &Goal::EDGE_CONNECTION, &state));
    });
    assert_eq!(*methods.borrow(), BTreeSet::from(["two-forests", "two-trees"]));
}

#[test]
fn matchings_are_few_exactly_when_their_listed_potential_is_low() {
    let uses = Cell::new(0);
    for_all(3000, positions(graphs(8, 12)), |(graph, state)| {
        let (rules, budget) = (Rules::default(), &mut ample_budget());
        let arena = Arena::on_graph(rules, graph.clone(), Goal::PerfectMatching);
        if arena.finish(&state, budget).unwrap().is_some() {
            return;
        }
        let sets = Goal::PerfectMatching
            .sets_within(&graph, &cells_of(&state, Side::First, true), budget)
            .unwrap()
            .unwrap();
        let weight = |set: &Vec<usize>| {
            0.5_f64.powi(set.iter().filter(|&&edge| state.owners[edge].is_none()).count() as i32)
        };
        let through = |edge| sets.iter().filter(|set| set.contains(&edge)).map(weight).sum();
        let gain = state
            .free_vertices()
            .filter(|_| state.mover == Side::First)
            .map(through)
            .fold(0.0, f64::max);
        let found = few_matchings::decide(&graph, &state, budget).unwrap();
        assert_eq!(found.is_some(), sets.iter().map(weight).sum::<f64>() + gain < 1.0);
        let Some(found) = found else { return };
        let mut plain = Plain::new(rules, graph.edge_count(), &sets);
        assert_eq!(
            plain.value(&found.best.map_or(state.clone(), |best| state.after(&rules, best))),
            found.value
        );
        uses.set(uses.get() + 1);
    });
    assert!(uses.get() > 100, "{uses:?}");
}
