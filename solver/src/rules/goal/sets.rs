//! Finding a goal's minimal winning sets among some of the cells: one of them, or all.

use petgraph::unionfind::UnionFind;

use super::{Goal, copies, growth};
use crate::board::{Graph, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::structure::graphs::{self, blossom::covering_matching, paths::shortest_path};

/// The most sets that are listed, of a goal that can have exponentially many and of a pattern.
const MAX_SETS: usize = 20_000;
const MAX_COPIES: usize = 500_000;

impl Goal {
    /// For the domination goals, the sets that a winning set must all meet. Edge `v` belongs to vertex `v`.
    pub fn neighbourhoods(&self, graph: &Graph) -> Option<Hypergraph> {
        match self {
            Goal::DominatingSet => Some(graph.closed_neighbourhoods()),
            Goal::TotalDominatingSet => Some(graph.open_neighbourhoods()),
            _ => None,
        }
    }

    /// The edges of the graph that is to be copied.
    pub fn pattern(&self) -> Option<Vec<[Vertex; 2]>> {
        Some(match *self {
            Goal::Clique(size) => (0..size).flat_map(|b| (0..b).map(move |a| [a, b])).collect(),
            Goal::Path(size @ 1..) => (1..size).map(|b| [b - 1, b]).collect(),
            Goal::Star(leaves) => (1..=leaves).map(|leaf| [0, leaf]).collect(),
            Goal::Pattern(ref edges) => edges.clone(),
            _ => return None,
        })
    }

    /// A winning set among the chosen cells. For the domination goals it is all of them.
    pub fn set_within(
        &self,
        graph: &Graph,
        cells: &[bool],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vertex>>, Stop> {
        budget.spend(graph.vertex_count() + graph.edge_count())?;
        let chosen = || (0..cells.len()).filter(|&cell| cells[cell]);
        Ok(match self {
            Goal::DominatingSet | Goal::TotalDominatingSet => graph
                .vertices()
                .all(|vertex| self.dominates(graph, cells, vertex))
                .then(|| chosen().collect()),
            Goal::Connection => shortest_connection(graph, cells),
            &Goal::EDGE_CONNECTION => shortest_path(graph, |edge| cells[edge]),
            Goal::SpanningTree => {
                let mut parts = UnionFind::new(graph.vertex_count());
                let tree: Vec<_> = chosen()
                    .filter(|&edge| parts.union(graph.ends(edge)[0], graph.ends(edge)[1]))
                    .collect();
                (tree.len() + 1 >= graph.vertex_count()).then_some(tree)
            }
            Goal::PerfectMatching => perfect_matching(graph, cells, budget)?,
            _ => self.some_sets(graph, cells, 1, budget)?.pop(),
        })
    }

    /// Whether one of the chosen vertices dominates `vertex`.
    pub fn dominates(&self, graph: &Graph, cells: &[bool], vertex: Vertex) -> bool {
        *self == Goal::DominatingSet && cells[vertex]
            || graph.neighbours(vertex).any(|near| cells[near])
    }

    /// Every minimal winning set among the chosen cells, or None if there are too many to list.
    pub fn sets_within(
        &self,
        graph: &Graph,
        cells: &[bool],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vec<Vertex>>>, Stop> {
        let by_count = if self.is_polynomial() { MAX_COPIES } else { MAX_SETS };
        let size = self.pattern().map_or(graph.vertex_count(), |pattern| pattern.len());
        // Each set is held about four times over on its way to a solver.
        let most =
            by_count.min(budget.bytes().max(1 << 24) / (4 * size_of::<Vertex>() * (size + 3)));
        let sets = self.some_sets(graph, cells, most + 1, budget)?;
        Ok((sets.len() <= most).then_some(sets))
    }

    fn is_polynomial(&self) -> bool {
        matches!(
            self,
            Goal::Edge | Goal::Clique(_) | Goal::Path(1..) | Goal::Star(_) | Goal::Pattern(_)
        )
    }

    fn some_sets(
        &self,
        graph: &Graph,
        cells: &[bool],
        most: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Vec<Vertex>>, Stop> {
        match self.pattern() {
            Some(pattern) => copies::list(graph, &pattern, cells, most, budget),
            None if *self == Goal::Edge => {
                let inside = graph.edges().filter(|ends| ends.iter().all(|&end| cells[end]));
                Ok(inside.take(most).map(<[_]>::to_vec).collect())
            }
            None => growth::list(graph, self, cells, most, budget),
        }
    }
}

fn shortest_connection(graph: &Graph, cells: &[bool]) -> Option<Vec<Vertex>> {
    let mut came_from = vec![None; graph.vertex_count()];
    *came_from.get_mut(1)? = Some(1);
    let mut queue = std::collections::VecDeque::from([1]);
    while let Some(vertex) = queue.pop_front() {
        for near in graph.neighbours(vertex) {
            if near == 0 {
                let back = std::iter::successors(Some(vertex), |&vertex| came_from[vertex]);
                return Some(back.take_while(|&vertex| vertex != 1).collect());
            }
            if cells[near] && came_from[near].is_none() {
                came_from[near] = Some(vertex);
                queue.push_back(near);
            }
        }
    }
    None
}

fn perfect_matching(
    graph: &Graph,
    cells: &[bool],
    budget: &mut Budget,
) -> Result<Option<Vec<Vertex>>, Stop> {
    let chosen = || graph.edge_ids().filter(|&edge| cells[edge]);
    let inside =
        graphs::simple(&Graph::new(graph.vertex_count(), chosen().map(|edge| graph.ends(edge))));
    let everyone = vec![true; graph.vertex_count()];
    let pairs = covering_matching(&inside, &everyone, &everyone, budget)?;
    // Of parallel edges, only the first is taken.
    let mut is_open = vec![true; pairs.len()];
    let is_matched = |&edge: &usize| {
        let pair = pairs.binary_search(&graph.ends(edge));
        pair.is_ok_and(|pair| std::mem::take(&mut is_open[pair]))
    };
    Ok((2 * pairs.len() == graph.vertex_count()).then(|| chosen().filter(is_matched).collect()))
}
