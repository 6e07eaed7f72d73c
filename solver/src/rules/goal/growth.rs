//! Lists the winning sets that span a graph. A set grows by one of the cells that mend its first fault.

use super::Goal;
use crate::board::{EdgeId, Graph, Vertex};
use crate::budget::{Budget, Stop};
use crate::structure::graphs::paths::ways_to_the_end;

/// Up to `most` minimal winning sets among the chosen cells.
pub fn list(
    graph: &Graph,
    goal: &Goal,
    cells: &[bool],
    most: usize,
    budget: &mut Budget,
) -> Result<Vec<Vec<Vertex>>, Stop> {
    let mut sets = Vec::new();
    if is_hopeless(graph, goal, cells) {
        return Ok(sets);
    }
    // A cell that has had its turn is banned from the later branches, so that no set comes twice.
    let mut is_allowed = cells.to_vec();
    let mut set = Vec::new();
    let mut branchings: Vec<(Vec<Vertex>, usize)> = Vec::new();
    while sets.len() < most {
        budget.spend(graph.vertex_count() + graph.edge_count())?;
        let mut options = mends(graph, goal, cells, &set).unwrap_or_else(|| {
            sets.push(set.clone());
            Vec::new()
        });
        options.retain(|&cell| is_allowed[cell]);
        options.sort_unstable();
        options.dedup();
        branchings.push((options, 0));
        loop {
            let depth = branchings.len();
            let Some((options, tried)) = branchings.last_mut() else { return Ok(sets) };
            if let Some(&cell) = options.get(*tried) {
                (*tried, is_allowed[cell]) = (*tried + 1, false);
                set.truncate(depth - 1);
                set.push(cell);
                break;
            }
            options.iter().for_each(|&cell| is_allowed[cell] = true);
            branchings.pop();
        }
    }
    Ok(sets)
}

/// Spares a long search for nothing.
fn is_hopeless(graph: &Graph, goal: &Goal, cells: &[bool]) -> bool {
    let has_degree = |least| {
        graph.vertices().all(|v| graph.edges_at(v).iter().filter(|&&e| cells[e]).count() >= least)
    };
    match goal {
        Goal::HamiltonianCycle => graph.vertex_count() < 3 || !has_degree(2),
        Goal::PerfectMatching => graph.vertex_count() % 2 == 1 || !has_degree(1),
        _ => goal.has_ends() && graph.vertex_count() < 2,
    }
}

/// None if `set` wins. Otherwise every minimal winning set that grows from it takes one of these next.
fn mends(graph: &Graph, goal: &Goal, cells: &[bool], set: &[Vertex]) -> Option<Vec<Vertex>> {
    if !goal.is_played_on_edges() {
        return if *goal == Goal::Connection {
            next_on_path(graph, set)
        } else {
            next_to_dominate(graph, goal, set)
        };
    }
    let mut degrees = vec![0; graph.vertex_count()];
    set.iter().flat_map(|&edge| graph.ends(edge)).for_each(|end| degrees[end] += 1);
    let edges_from = |vertex, is_fit: &dyn Fn(Vertex) -> bool| -> Vec<EdgeId> {
        graph
            .edges_at(vertex)
            .iter()
            .copied()
            .filter(|&edge| is_fit(graph.other_end(edge, vertex)))
            .collect()
    };
    match goal {
        Goal::PerfectMatching => {
            Some(edges_from(degrees.iter().position(|&degree| degree == 0)?, &|end| {
                degrees[end] == 0
            }))
        }
        &Goal::EDGE_CONNECTION => {
            let end = set.iter().fold(0, |vertex, &edge| graph.other_end(edge, vertex));
            let is_ahead = |vertex: Vertex| vertex != 0 && degrees[vertex] == 0;
            let is_usable =
                |edge: EdgeId| cells[edge] && graph.ends(edge).into_iter().all(is_ahead);
            let ways = ways_to_the_end(graph, is_usable);
            (end != 1).then(|| edges_from(end, &|next| next == 1 || ways[next].is_some()))
        }
        Goal::SpanningTree => {
            let is_reached = |vertex| vertex == 0 || degrees[vertex] > 0;
            let leaves_tree =
                |&edge: &EdgeId| is_reached(graph.ends(edge)[0]) != is_reached(graph.ends(edge)[1]);
            (set.len() + 1 < graph.vertex_count())
                .then(|| graph.edge_ids().filter(leaves_tree).collect())
        }
        _ => {
            let end = set.iter().fold(0, |vertex, &edge| graph.other_end(edge, vertex));
            let is_last = set.len() + 1 == graph.vertex_count();
            let is_fit = |next| if is_last { next == 0 } else { degrees[next] == 0 };
            (set.len() < graph.vertex_count()).then(|| edges_from(end, &is_fit))
        }
    }
}

/// A minimal connection is an induced path.
fn next_on_path(graph: &Graph, path: &[Vertex]) -> Option<Vec<Vertex>> {
    let whole = [&[0], path].concat();
    let (&last, earlier) = whole.split_last()?;
    let mut is_passed = vec![false; graph.vertex_count()];
    earlier
        .iter()
        .flat_map(|&vertex| graph.neighbours(vertex).chain([vertex]))
        .for_each(|vertex| is_passed[vertex] = true);
    graph
        .neighbours(last)
        .all(|near| near != 1)
        .then(|| graph.neighbours(last).filter(|&near| !is_passed[near]).collect())
}

/// In a minimal set, each member dominates some vertex alone.
fn next_to_dominate(graph: &Graph, goal: &Goal, set: &[Vertex]) -> Option<Vec<Vertex>> {
    let reach =
        |vertex| graph.neighbours(vertex).chain((*goal == Goal::DominatingSet).then_some(vertex));
    let mut dominators = vec![(0, None); graph.vertex_count()];
    for (member, near) in
        set.iter().flat_map(|&member| reach(member).map(move |near| (member, near)))
    {
        dominators[near] =
            (dominators[near].0 + usize::from(dominators[near].1 != Some(member)), Some(member));
    }
    if !set.iter().all(|&member| reach(member).any(|near| dominators[near].0 == 1)) {
        return Some(Vec::new());
    }
    Some(
        reach(
            graph
                .vertices()
                .filter(|&vertex| dominators[vertex].0 == 0)
                .min_by_key(|&vertex| graph.degree(vertex))?,
        )
        .collect(),
    )
}
