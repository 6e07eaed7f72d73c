//! Maker-Breaker domination: the theorems, the small solver and the whole.

use std::cell::RefCell;
use std::collections::BTreeSet;

use hyperboard::board::{Graph, Side};
use hyperboard::games::Judgement;
use hyperboard::games::domination::Remainder;
use hyperboard::games::domination::maker_breaker::theorems::{ON_A_COMPONENT, ON_THE_WHOLE, tiles};
use hyperboard::games::domination::maker_breaker::{DOMINATOR, STALLER, judge, winner_on_small};
use hyperboard::random::Random;
use hyperboard::rules::{Convention, win_for};

use super::samples::*;
use super::{Owners, Referee, unclaimed};
use crate::graphs::enumeration::{forests, graphs};
use crate::{ample_budget, for_all, with_judge};

/// The values when Dominator starts, and when Staller does.
type Outcome = [i64; 2];
const DOM: Outcome = [1, 1];
const NEXT: Outcome = [1, -1];
const STALL: Outcome = [-1, -1];

pub fn referee(graph: &Graph) -> Referee {
    Referee::new(Convention::MakerBreaker, &graph.closed_neighbourhoods())
}

pub fn solved(graph: &Graph, owners: &Owners, mover: Side) -> Judgement {
    with_judge(|with| judge(graph, owners, mover, with)).unwrap()
}

fn outcome(graph: &Graph) -> Outcome {
    Side::BOTH.map(|mover| solved(graph, &unclaimed(graph), mover).value)
}

fn small_outcome(graph: &Graph) -> Outcome {
    let closed = graph.closed_neighbourhoods();
    let masks: Vec<u64> = closed.edges().map(|edge| edge.iter().map(|v| 1 << v).sum()).collect();
    Side::BOTH.map(|mover| win_for(winner_on_small(&masks, mover, &mut ample_budget()).unwrap()))
}

#[test]
fn every_theorem_and_the_whole_agree_with_minimax_mid_game() {
    let theorems = [ON_THE_WHOLE, ON_A_COMPONENT, &[tiles::decide]].concat();
    let applied = RefCell::new(BTreeSet::new());
    for_all(1000, positions(8), |(graph, owners)| {
        let mut referee = referee(&graph);
        if referee.is_over(&owners) {
            return;
        }
        let remainder = Remainder::new(&graph, &owners, DOMINATOR);
        for mover in Side::BOTH {
            referee.check(&owners, mover, &solved(&graph, &owners, mover));
            for (index, theorem) in theorems.iter().enumerate() {
                if let Some(judgement) =
                    with_judge(|with| theorem(&remainder, mover, with)).unwrap()
                {
                    referee.check(&owners, mover, &judgement);
                    applied.borrow_mut().insert(index);
                }
            }
        }
    });
    assert_eq!(applied.borrow().len(), theorems.len());
}

#[test]
fn all_small_graphs_and_forests_agree_with_minimax() {
    for graph in graphs(7)[1..].iter().chain(&forests(8)[8..]).flatten() {
        let (mut referee, owners) = (referee(graph), unclaimed(graph));
        Side::BOTH
            .into_iter()
            .for_each(|mover| referee.check(&owners, mover, &solved(graph, &owners, mover)));
        assert_eq!(small_outcome(graph), outcome(graph), "{graph:?}");
    }
}

#[test]
fn every_position_on_a_small_forest_or_cograph_is_decided_without_search() {
    let cographs = (0..20).map(|seed| cograph(6, true, &mut Random::new(seed)));
    for graph in forests(6).swap_remove(6).into_iter().chain(cographs) {
        let mut referee = referee(&graph);
        for code in 0..3_usize.pow(6) {
            let owner = |v| Side::BOTH.get(code / 3_usize.pow(v) % 3).copied();
            let owners = (0..6).map(owner).collect();
            for mover in
                Side::BOTH.into_iter().filter(|_| !referee.is_over(&owners)).collect::<Vec<_>>()
            {
                let judgement = solved(&graph, &owners, mover);
                referee.check(&owners, mover, &judgement);
                assert!(!["search", "kernel"].contains(&judgement.argument.method));
            }
        }
    }
}

#[test]
fn the_small_solver_agrees_on_larger_graphs() {
    for_all(1500, positions(26), |(graph, _)| assert_eq!(small_outcome(&graph), outcome(&graph)));
    assert_eq!([63, 64].map(|count| small_outcome(&path(count))), [NEXT, DOM]);
    assert_eq!(small_outcome(&cycle(63)), DOM);
    assert_eq!(small_outcome(&path(0)), DOM);
    assert!(winner_on_small(&[0; 65], STALLER, &mut ample_budget()).is_err());
}

#[test]
fn unions_and_joins_follow_their_tables() {
    let mut operands = graphs(4)[1..].concat();
    operands.extend([cycle(5), cycle(7), join(&path(1), &Graph::new(4, []))]);
    for (left, right) in operands.iter().flat_map(|a| operands.iter().map(move |b| (a, b))) {
        let of_union = match (outcome(left), outcome(right)) {
            (DOM, other) | (other, DOM) => other,
            _ => STALL,
        };
        assert_eq!(outcome(&union(left, right)), of_union);
        let is_cone = |apex: &Graph, base| apex.vertex_count() == 1 && outcome(base) == STALL;
        let of_join = if is_cone(left, right) || is_cone(right, left) { NEXT } else { DOM };
        assert_eq!(outcome(&join(left, right)), of_join);
    }
}

#[test]
fn leaves_cannot_always_be_stripped_on_dominators_turn() {
    assert_eq!(outcome(&join(&path(1), &Graph::new(3, []))), NEXT);
    assert_eq!(solved(&path(3), &vec![Some(STALLER), None, None], DOMINATOR).value, 1);
}

#[test]
fn large_boards_need_no_search() {
    const COUNT: usize = 100_000;
    assert_eq!([COUNT, COUNT + 1].map(|count| outcome(&path(count))), [DOM, NEXT]);
    assert_eq!(outcome(&cycle(COUNT + 1)), DOM);
    assert_eq!(outcome(&tree(COUNT, 50, &mut Random::new(1))), STALL);
    assert_eq!(solved(&grid(101, 101), &vec![None; 101 * 101], DOMINATOR).value, 1);

    let mut owners = vec![None; COUNT + 1];
    owners[5] = Some(STALLER);
    assert_eq!(Side::BOTH.map(|mover| solved(&cycle(COUNT + 1), &owners, mover).value), NEXT);

    let triangles =
        (0..COUNT / 10).flat_map(|t| [[0, 1], [1, 2], [0, 2]].map(|e| e.map(|v| 3 * t + v)));
    assert_eq!(outcome(&join(&path(1), &Graph::new(3 * (COUNT / 10) + 2, triangles))), NEXT);
}
