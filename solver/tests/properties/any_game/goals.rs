//! Each goal's winning sets, against its definition tried on every subset.

use hyperboard::board::Graph;
use hyperboard::rules::Goal;
use proptest::prelude::*;

use super::{any_goal, graphs};
use crate::minimax::mask;
use crate::{ample_budget, for_all};

fn reach(edges: &[[usize; 2]], start: usize) -> u32 {
    let spread = |seen: u32, _| {
        edges
            .iter()
            .map(|edge| mask(edge))
            .filter(|edge| edge & seen != 0)
            .fold(seen, |all, edge| all | edge)
    };
    edges.iter().fold(1 << start, spread)
}

/// Whether `images` can be extended to a one-to-one map that takes the pattern's edges to `edges`.
fn embeds(pattern: &[[usize; 2]], edges: &[[usize; 2]], images: &mut Vec<(usize, usize)>) -> bool {
    let Some((&[a, b], rest)) = pattern.split_first() else { return true };
    edges.iter().flat_map(|&[x, y]| [[x, y], [y, x]]).any(|[x, y]| {
        let fits = [(a, x), (b, y)]
            .iter()
            .all(|&(from, to)| images.iter().all(|&(f, t)| (f == from) == (t == to)));
        images.extend([(a, x), (b, y)]);
        let found = fits && embeds(rest, edges, images);
        images.truncate(images.len() - 2);
        found
    })
}

fn wins(graph: &Graph, goal: &Goal, set: u32) -> bool {
    let (count, has) = (graph.vertex_count(), |cell: usize| set >> cell & 1 == 1);
    let own: Vec<_> =
        graph.edge_ids().filter(|&edge| has(edge)).map(|edge| graph.ends(edge)).collect();
    let holds = |pattern: Vec<[usize; 2]>| embeds(&pattern, &own, &mut Vec::new());
    match goal {
        Goal::DominatingSet => graph.vertices().all(|v| has(v) || graph.neighbours(v).any(has)),
        Goal::TotalDominatingSet => graph.vertices().all(|v| graph.neighbours(v).any(has)),
        Goal::Edge => graph.edges().any(|ends| ends.iter().all(|&end| has(end))),
        Goal::Connection => {
            let usable = graph
                .edge_ids()
                .map(|edge| graph.ends(edge))
                .filter(|ends| ends.iter().all(|&v| v < 2 || has(v)));
            reach(&usable.collect::<Vec<_>>(), 0) & 2 != 0
        }
        &Goal::EDGE_CONNECTION => reach(&own, 0) & 2 != 0,
        Goal::SpanningTree => reach(&own, 0).count_ones() as usize == count,
        Goal::PerfectMatching => {
            count % 2 == 0 && holds((0..count / 2).map(|pair| [2 * pair, 2 * pair + 1]).collect())
        }
        Goal::HamiltonianCycle => {
            count > 2 && holds((0..count).map(|v| [v, (v + 1) % count]).collect())
        }
        &Goal::Clique(size) => {
            holds((0..size).flat_map(|a| (a + 1..size).map(move |b| [a, b])).collect())
        }
        &Goal::Path(size) => holds((1..size).map(|v| [v - 1, v]).collect()),
        &Goal::Star(leaves) => holds((1..=leaves).map(|leaf| [0, leaf]).collect()),
        Goal::Pattern(edges) => holds(edges.clone()),
    }
}

pub fn minimal_sets(graph: &Graph, goal: &Goal) -> Vec<Vec<usize>> {
    let cells = goal.cell_count(graph);
    let table: Vec<_> = (0..1 << cells).map(|set| wins(graph, goal, set)).collect();
    let members = |set: usize| (0..cells).filter(move |cell| set >> cell & 1 == 1);
    let is_minimal = |&set: &usize| table[set] && members(set).all(|cell| !table[set ^ 1 << cell]);
    (0..1 << cells).filter(is_minimal).map(|set| members(set).collect()).collect()
}

#[test]
fn the_sets_listed_are_the_minimal_ones_and_a_witness_wins() {
    for_all(1500, (graphs(7, 10), any_goal(), any::<[u32; 2]>()), |(graph, goal, [one, other])| {
        let chosen = one | other | one >> 16;
        let cells: Vec<_> =
            (0..goal.cell_count(&graph)).map(|cell| chosen >> cell & 1 == 1).collect();
        let mut listed: Vec<_> = goal
            .sets_within(&graph, &cells, &mut ample_budget())
            .unwrap()
            .unwrap()
            .iter()
            .map(|set| mask(set))
            .collect();
        listed.sort_unstable();
        let expected: Vec<_> = minimal_sets(&graph, &goal)
            .iter()
            .map(|set| mask(set))
            .filter(|set| set & !chosen == 0)
            .collect();
        assert_eq!(listed, expected);
        let witness =
            goal.set_within(&graph, &cells, &mut ample_budget()).unwrap().map(|set| mask(&set));
        assert_eq!(witness.is_some(), !expected.is_empty());
        assert!(witness.is_none_or(|set| set & !chosen == 0 && wins(&graph, &goal, set)));
        assert!(witness.is_none_or(|set| expected.contains(&set) || !goal.is_played_on_edges()));
    });
}

#[test]
fn a_goal_reads_back_as_it_is_written() {
    for_all(100, any_goal(), |goal| assert_eq!(goal.to_string().parse(), Ok(goal)));
}
