//! Two edge-disjoint forests with as many edges as possible, in time O(n² + m).
//!
//! Source: Roskind and Tarjan, *A note on finding minimum-cost edge-disjoint spanning trees*. An edge that
//! fits neither forest pushes out an edge of the cycle that it closes, and so on, breadth first.

use std::collections::VecDeque;

use petgraph::unionfind::UnionFind;

use crate::board::{EdgeId, Graph, Vertex};
use crate::budget::{Budget, Stop};

pub struct TwoForests {
    /// The forest that each edge is in.
    homes: Vec<Option<usize>>,
    /// Sets of vertices that both forests span. No more edges fit inside one.
    clumps: UnionFind<Vertex>,
}

/// One forest, with the tree of some vertex hung from it.
struct Hung {
    edge_up: Vec<Option<EdgeId>>,
    is_in_tree: Vec<bool>,
    /// The vertices whose way up has been looked at.
    is_explored: Vec<bool>,
}

impl TwoForests {
    pub fn largest(graph: &Graph, budget: &mut Budget) -> Result<Self, Stop> {
        Self::among_the_first(graph.edge_count(), graph, budget)
    }

    /// The graph's other edges may be [added](Self::add) later.
    pub(crate) fn among_the_first(
        count: usize,
        graph: &Graph,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let mut trees = [0, 1].map(|_| UnionFind::new(graph.vertex_count()));
        let greedy = |edge| {
            let [a, b] = graph.ends(edge);
            (0..2).find(|&forest| edge < count && trees[forest].union(a, b))
        };
        let mut packing = Self {
            homes: graph.edge_ids().map(greedy).collect(),
            clumps: UnionFind::new(graph.vertex_count()),
        };
        (0..count).try_for_each(|edge| packing.add(graph, edge, budget).map(drop))?;
        Ok(packing)
    }

    /// Whether there is room for the edge. If not, its ends are in one clump.
    pub(crate) fn add(
        &mut self,
        graph: &Graph,
        edge: EdgeId,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        if self.homes[edge].is_none() && !self.are_clumped(graph.ends(edge)) {
            budget.spend(graph.vertex_count() + graph.edge_count())?;
            self.insert(graph, edge);
        }
        Ok(self.homes[edge].is_some())
    }

    pub(crate) fn are_clumped(&self, [a, b]: [Vertex; 2]) -> bool {
        self.clumps.equiv(a, b)
    }

    /// The first spans each component, as the greedy start made it do and no exchange undoes.
    pub fn forests(&self) -> [Vec<EdgeId>; 2] {
        [0, 1].map(|forest| {
            (0..self.homes.len()).filter(|&edge| self.homes[edge] == Some(forest)).collect()
        })
    }

    /// These are all in the forests, which proves that no larger pair exists.
    pub fn edges_between_clumps(&self, graph: &Graph) -> Vec<EdgeId> {
        graph.edge_ids().filter(|&edge| !self.are_clumped(graph.ends(edge))).collect()
    }

    fn insert(&mut self, graph: &Graph, new: EdgeId) {
        let mut hung = [0, 1].map(|forest| self.hang(graph, forest, graph.ends(new)[0]));
        let mut pushed_by = vec![None; graph.edge_count()];
        let mut queue = VecDeque::from([new]);
        let mut reached = Vec::new();
        while let Some(edge) = queue.pop_front() {
            reached.push(edge);
            let forest = self.homes[edge].map_or(0, |home| 1 - home);
            let Hung { edge_up, is_in_tree, is_explored } = &mut hung[forest];
            if graph.ends(edge).iter().any(|&end| !is_in_tree[end]) {
                let mut home = Some(forest);
                for moved in std::iter::successors(Some(edge), |&edge| pushed_by[edge]) {
                    home = std::mem::replace(&mut self.homes[moved], home);
                }
                return;
            }
            // One end is always explored. The edges above the other are queued from the top, to keep it so.
            for mut vertex in graph.ends(edge) {
                let mut way_up = Vec::new();
                while let Some(up) =
                    edge_up[vertex].filter(|_| !std::mem::replace(&mut is_explored[vertex], true))
                {
                    pushed_by[up] = Some(edge);
                    way_up.push(up);
                    vertex = graph.other_end(up, vertex);
                }
                queue.extend(way_up.into_iter().rev());
            }
        }
        reached
            .into_iter()
            .for_each(|edge| _ = self.clumps.union(graph.ends(edge)[0], graph.ends(edge)[1]));
    }

    fn hang(&self, graph: &Graph, forest: usize, root: Vertex) -> Hung {
        let count = graph.vertex_count();
        let mut hung = Hung {
            edge_up: vec![None; count],
            is_in_tree: vec![false; count],
            is_explored: vec![false; count],
        };
        let mut pending = vec![root];
        hung.is_in_tree[root] = true;
        while let Some(vertex) = pending.pop() {
            for &edge in
                graph.edges_at(vertex).iter().filter(|&&edge| self.homes[edge] == Some(forest))
            {
                let child = graph.other_end(edge, vertex);
                if !std::mem::replace(&mut hung.is_in_tree[child], true) {
                    hung.edge_up[child] = Some(edge);
                    pending.push(child);
                }
            }
        }
        hung
    }
}
