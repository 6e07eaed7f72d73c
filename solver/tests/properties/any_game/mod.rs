//! What serves every game alike: the referee, the goals on graphs, and the questions about play.

mod connection;
mod edge_games;
mod goals;
mod locality;
mod play;
mod proofs;
mod special_steps;
mod split;
mod strategies;
mod trees;

use hyperboard::board::{Graph, Side};
use hyperboard::rules::{Arena, Convention, Deadline, Goal, Rules, State, Targets};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

use crate::ample_budget;
use crate::boards::boards;
use crate::conventions::plain::Plain;

#[derive(Clone, Debug)]
pub struct Match {
    pub arena: Arena,
    pub state: State,
}

impl Match {
    pub fn plain(&self) -> Plain {
        let (rules, cells) = (self.arena.rules, self.state.owners.len());
        match &self.arena.targets {
            Targets::Edges { board, sides } => Plain::with_sides(
                rules,
                cells,
                &Vec::from_iter(board.edges().map(<[_]>::to_vec)),
                sides,
            ),
            Targets::Graph { graph, goal } => {
                Plain::new(rules, cells, &goals::minimal_sets(graph, goal))
            }
        }
    }
}

/// Half of them have parallel edges.
pub fn graphs(most_vertices: usize, most_edges: usize) -> impl Strategy<Value = Graph> {
    (2..=most_vertices).prop_flat_map(move |vertices| {
        let pairs: Vec<_> = (0..vertices).flat_map(|b| (0..b).map(move |a| [a, b])).collect();
        let [simple, multiple] = [1, 3].map(|copies| {
            let most = most_edges.min(copies * pairs.len());
            subsequence(pairs.repeat(copies), most / 2..=most).prop_shuffle()
        });
        prop_oneof![simple, multiple].prop_map(move |edges| Graph::new(vertices, edges))
    })
}

/// With about a fifth of the edges claimed.
pub fn positions(graphs: impl Strategy<Value = Graph>) -> impl Strategy<Value = (Graph, State)> {
    (graphs, vec(0..10_usize, 64), select(&Side::BOTH[..])).prop_map(|(graph, picks, mover)| {
        let owners = graph.edge_ids().map(|edge| Side::BOTH.get(picks[edge]).copied()).collect();
        (graph, State::new(&Rules::default(), owners, mover))
    })
}

pub fn any_goal() -> impl Strategy<Value = Goal> {
    let goals = "dominating-set dominating-set total-dominating-set connection edge-connection perfect-matching spanning-tree \
        hamiltonian-cycle clique:3 clique:4 path:3 path:4 star:2 star:3 pattern:0-1,2-3 pattern:0-1,1-2,2-3,3-0 pattern:0-1,1-2,2-0,2-5";
    select(goals.split_whitespace().map(|goal| goal.parse().unwrap()).collect::<Vec<_>>())
}

fn any_rules() -> impl Strategy<Value = Rules> {
    (select(&Convention::ALL[..]), 0..6, [1..=3_usize, 1..=3_usize], any::<bool>()).prop_map(
        |(convention, kind, bias, is_monotone)| {
            let plain = Rules::plain(convention);
            match kind {
                0 | 1 if convention.allows_bias() => Rules {
                    bias,
                    is_monotone: is_monotone && convention == Convention::AvoiderEnforcer,
                    ..plain
                },
                2 | 3 if convention == Convention::MakerBreaker => {
                    Rules { tokens: Some(bias[0]), ..plain }
                }
                4 if convention == Convention::MakerBreaker => {
                    Rules { bias, tokens: Some(2 + usize::from(is_monotone)), ..plain }
                }
                _ => plain,
            }
        },
    )
}

/// Any game on a small board or graph, a few random moves in.
pub fn matches() -> impl Strategy<Value = Match> {
    let side = || select(&Side::BOTH[..]);
    let on_edges = (
        any_rules(),
        boards(3..=7, &[1, 2, 2, 2, 3, 3, 3, 3, 3, 4], 4..=14),
        vec(proptest::option::weighted(0.3, side()), 12),
    );
    let on_edges = on_edges.prop_map(|(rules, board, sides)| {
        (Arena::on_edges(rules, board.graph(), sides[..board.edges.len()].to_vec()), board.vertices)
    });
    let on_graph = (any_rules(), graphs(6, 8), any_goal()).prop_map(|(rules, graph, goal)| {
        let cells = goal.cell_count(&graph);
        (Arena::on_graph(rules, graph, goal), cells)
    });
    let deadline = proptest::option::weighted(0.3, (side(), 1..=4_usize));
    (prop_oneof![on_edges, on_graph], side(), deadline, vec(any::<Index>(), 0..3)).prop_map(
        |((arena, cells), starter, deadline, walk)| {
            let mut state = State::new(&arena.rules, vec![None; cells], starter);
            state.deadline = deadline
                .filter(|_| !arena.rules.convention.is_scoring())
                .map(|(side, turns)| Deadline { side, turns });
            for pick in walk {
                let moves: Vec<_> = state.moves(&arena.rules).collect();
                if arena.finish(&state, &mut ample_budget()).unwrap().is_none() {
                    state.play(&arena.rules, *pick.get(&moves));
                }
            }
            Match { arena, state }
        },
    )
}
