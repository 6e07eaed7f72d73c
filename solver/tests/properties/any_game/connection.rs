//! The game for a connection, on graphs large enough to have virtual connections.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};

use hyperboard::board::{Graph, Side};
use hyperboard::proof::{Claim, Rule, Step, check, prove};
use hyperboard::rules::{Arena, Goal, Rules, State, Targets, win_for};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::Match;
use crate::{ample_budget, for_all, with_judge};

/// Plain minimax, by the cells that each side has.
struct Minimax {
    near: Vec<u64>,
    known: HashMap<([u64; 2], Side), Side>,
}

impl Minimax {
    fn winner_of(game: &Match) -> Side {
        let Targets::Graph { graph, .. } = &game.arena.targets else { unreachable!() };
        let near = graph.vertices().map(|v| graph.neighbours(v).fold(0, |all, u| all | 1 << u));
        let owned = Side::BOTH.map(|side| {
            let cells = graph.vertices().skip(2).filter(|&v| game.state.owners[v] == Some(side));
            cells.map(|cell| 1 << cell).sum()
        });
        Self { near: near.collect(), known: HashMap::new() }.winner(owned, game.state.mover)
    }

    fn joins(&self, cells: u64) -> bool {
        let (mut reached, mut done) = (1_u64, 0);
        while reached != done {
            let vertex = (reached & !done).trailing_zeros();
            (reached, done) =
                (reached | self.near[vertex as usize] & (cells | 2), done | 1 << vertex);
        }
        reached & 2 != 0
    }

    fn winner(&mut self, owned @ [makers, breakers]: [u64; 2], mover: Side) -> Side {
        if let Some(&winner) = self.known.get(&(owned, mover)) {
            return winner;
        }
        let winner = if self.joins(makers) {
            Side::First
        } else if !self.joins(!breakers) {
            Side::Second
        } else {
            let wins =
                (2..self.near.len()).filter(|v| (makers | breakers) >> v & 1 == 0).any(|v| {
                    let mut after = owned;
                    after[mover as usize] |= 1 << v;
                    self.winner(after, mover.other()) == mover
                });
            if wins { mover } else { mover.other() }
        };
        self.known.insert((owned, mover), winner);
        winner
    }
}

fn hex_edges(side: usize) -> Vec<[usize; 2]> {
    let (cell, mut edges) = (|x, y| 2 + y * side + x, Vec::new());
    for (x, y) in (0..side).flat_map(|x| (0..side).map(move |y| (x, y))) {
        edges.push([cell(x, y), if x + 1 < side { cell(x + 1, y) } else { 1 }]);
        edges.extend((x == 0).then(|| [0, cell(x, y)]));
        edges.extend((y + 1 < side).then(|| [cell(x, y), cell(x, y + 1)]));
        edges.extend((y + 1 < side && x > 0).then(|| [cell(x, y), cell(x - 1, y + 1)]));
    }
    edges
}

/// Hex boards that have lost some edges, and often gained some that cross others. The sides have taken
/// cells in turn until `free` are left.
fn positions(sides: &'static [usize], free: usize) -> impl Strategy<Value = Match> {
    select(sides).prop_flat_map(move |side| {
        let (count, changes) = (2 + side * side, || vec(any::<[Index; 2]>(), 0..6));
        let cells = || Just(Vec::from_iter(2..count)).prop_shuffle();
        let added = prop_oneof![2 => Just(Vec::new()), 1 => changes()];
        (changes(), added, cells(), cells(), select(&Side::BOTH[..])).prop_map(
            move |(lost, added, names, taken, mover)| {
                let mut edges = hex_edges(side);
                for [edge, _] in lost {
                    edges.swap_remove(edge.index(edges.len()));
                }
                edges.extend(added.iter().map(|ends| ends.map(|end| 2 + end.index(count - 2))));
                edges.retain(|[a, b]| a != b);
                let name = |vertex: usize| vertex.checked_sub(2).map_or(vertex, |cell| names[cell]);
                let graph = Graph::new(count, edges.iter().map(|ends| ends.map(name)));
                let mut owners = vec![None; count];
                for (&cell, &side) in taken[free..].iter().zip(Side::BOTH.iter().cycle()) {
                    owners[cell] = Some(side);
                }
                let arena = Arena::on_graph(Rules::default(), graph, Goal::Connection);
                Match { state: State::new(&arena.rules, owners, mover), arena }
            },
        )
    })
}

fn claim(game: &Match, hero: Side) -> Claim<'_> {
    Claim::new(&game.arena, &game.state, hero, win_for(hero))
}

fn solve_and_prove(game: &Match) -> (Side, Vec<Step>) {
    with_judge(|judge| {
        let value = judge.judge(&game.arena, &game.state).unwrap().value;
        let (winner, mut steps) = (Side::BOTH[usize::from(value < 0)], Vec::new());
        prove(judge, &claim(game, winner), &mut steps).unwrap();
        (winner, steps)
    })
}

#[test]
fn the_winner_and_the_move_are_those_of_minimax() {
    let seen = RefCell::new(BTreeSet::new());
    for_all(1500, positions(&[4, 5, 6], 11), |game| {
        let (found, winner) = (
            with_judge(|judge| judge.judge(&game.arena, &game.state)).unwrap(),
            Minimax::winner_of(&game),
        );
        assert_eq!(found.value, win_for(winner));
        if let Some(best) = found.best {
            let state = game.state.after(&game.arena.rules, best);
            assert_eq!(Minimax::winner_of(&Match { state, ..game }), winner);
        }
        seen.borrow_mut().insert((found.value, found.argument.method));
    });
    assert_eq!(seen.borrow().len(), 6, "{seen:?}");
}

/// Too large for minimax, so here the checker is the judge of the search.
#[test]
fn every_verdict_has_a_proof() {
    let kinds = RefCell::new(BTreeSet::new());
    for_all(400, positions(&[5, 6], 24), |game| {
        let (winner, steps) = solve_and_prove(&game);
        assert_eq!(check(&claim(&game, winner), &steps, 0, &mut ample_budget()).err(), None);
        let kind = |step| (winner as u8, serde_json::to_value(step).unwrap()["kind"].to_string());
        kinds.borrow_mut().extend(steps.iter().map(kind));
    });
    for (side, kind) in
        [0, 1].into_iter().flat_map(|side| ["faces", "capture", "links"].map(|k| (side, k)))
    {
        assert!(kinds.borrow().contains(&(side, format!("{kind:?}"))), "{kinds:?}");
    }
}

/// With one more stone for the loser, one more edge or one fewer.
fn neighbours(game: &Match, loser: Side, [one, other]: [Index; 2]) -> [Match; 3] {
    let Targets::Graph { graph, .. } = &game.arena.targets else { unreachable!() };
    let (mut given, count) = (game.clone(), graph.vertex_count());
    given.state.owners[one.index(count)] = Some(loser);
    let edges = Vec::from_iter(graph.edge_ids().map(|edge| graph.ends(edge)));
    let (mut more, mut fewer) = (edges.clone(), edges);
    more.push([one.index(count), (one.index(count) + 1 + other.index(count - 1)) % count]);
    fewer.swap_remove(one.index(fewer.len()));
    let on = |edges| Match {
        arena: Arena::on_graph(game.arena.rules, Graph::new(count, edges), Goal::Connection),
        ..game.clone()
    };
    [given, on(more), on(fewer)]
}

#[test]
fn no_changed_proof_or_graph_verifies_a_false_claim() {
    let false_claims = Cell::new(0);
    for_all(500, (positions(&[4, 5], 9), vec(any::<[Index; 3]>(), 8)), |(game, changes)| {
        let (winner, steps) = solve_and_prove(&game);
        let mut proofs = vec![steps.clone()];
        for &[step, place, to] in &changes {
            let [mut renamed, mut shortened] = [steps.clone(), steps.clone()];
            let mut cells = step.get_mut(&mut renamed).cells_mut();
            if !cells.is_empty() {
                **place.get_mut(&mut cells) = to.index(game.state.owners.len());
            }
            if let Rule::Links { links } = &mut step.get_mut(&mut shortened).rule {
                place.get_mut(links).ways.pop();
            }
            proofs.extend([renamed, shortened]);
        }
        let others =
            changes.iter().flat_map(|&[a, b, _]| neighbours(&game, winner.other(), [a, b]));
        for other in others.filter(|other| Minimax::winner_of(other) != winner) {
            false_claims.set(false_claims.get() + 1);
            for steps in &proofs {
                assert!(check(&claim(&other, winner), steps, 0, &mut ample_budget()).is_err());
            }
        }
    });
    assert!(false_claims.get() > 300, "{false_claims:?}");
}
