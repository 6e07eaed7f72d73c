//! Which edges the verdict rests on.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::problem::Problem;
use super::sub_boards::SubBoards;
use super::{Answer, Ask, Request};
use crate::board::EdgeId;
use crate::budget::Stop;
use crate::games::Judge;
use crate::rules::Value;
use crate::shrink::minimise;

/// A sub-board with the same verdict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Core {
    /// Numbered from 0 as given, ascending.
    pub edges: Vec<EdgeId>,
    /// Whether the loss of any one of them is known to change the verdict. False only if the budget ran out.
    pub is_minimal: bool,
    /// The same game on the sub-board.
    pub request: Box<Request>,
}

/// Answers [`Ask::Core`] and [`Ask::CriticalEdges`], once `answer` has the verdict.
pub fn fill_in(
    answer: &mut Answer,
    request: &Request,
    problem: &Problem,
    judge: &mut Judge,
) -> Result<(), Stop> {
    let [asks_core, asks_critical] =
        [Ask::Core, Ask::CriticalEdges].map(|ask| request.ask.contains(&ask));
    let Some(value) = answer.value(problem.game).filter(|_| asks_core || asks_critical) else {
        return Ok(());
    };
    let boards = &SubBoards::new(request, problem);
    let every_vertex = vec![true; boards.whole.names().len()];
    let all = boards.removable_edges();
    let mut part = Part { boards, value, edges: all.clone(), has_vertex: every_vertex.clone() };
    // A figure numbers the graph's edges only where they are the winning sets.
    let figure = answer.figure.as_ref().filter(|_| problem.arena.edges().is_some());
    let shown =
        figure.map_or(Vec::new(), |figure| [&figure.edges[..], &figure.other_edges].concat());

    // Where it is monotone, every critical edge lies in every core.
    let mut ended = match asks_core || boards.is_monotone() {
        true => part.start_from(&shown, judge).and_then(|()| part.shed_edges(judge)),
        false => Ok(()),
    };
    let suspects = if boards.is_monotone() { part.edges.clone() } else { all.clone() };
    if asks_core {
        ended = ended.and_then(|()| part.shed_vertices(judge));
        answer.core = Some(Core {
            edges: boards.completed(&part.edges),
            is_minimal: ended.is_ok(),
            request: Box::new(boards.request(&part.edges, &part.has_vertex)),
        });
    }
    ended?;
    if asks_critical {
        let mut critical = Vec::new();
        for &suspect in &suspects {
            let rest = Vec::from_iter(all.iter().copied().filter(|&edge| edge != suspect));
            // Where nothing could go, that has been shown of every edge.
            if suspects.len() == all.len() && boards.is_monotone()
                || boards.value(&rest, &every_vertex, judge)? != value
            {
                critical.push(suspect);
            }
        }
        critical.sort_unstable();
        answer.critical_edges = Some(critical);
    }
    Ok(())
}

/// A sub-board that has the whole board's value at all times.
struct Part<'a> {
    boards: &'a SubBoards<'a>,
    value: Value,
    edges: Vec<EdgeId>,
    has_vertex: Vec<bool>,
}

impl Part<'_> {
    /// Keeps only the edges that the reason `shown` if those do, and puts the least promising first.
    fn start_from(&mut self, shown: &[EdgeId], judge: &mut Judge) -> Result<(), Stop> {
        let board = self.boards.whole.hypergraph();
        let mut is_shown = vec![false; board.edge_count()];
        shown.iter().for_each(|&edge| is_shown[edge] = true);
        let promise = |edge: EdgeId| {
            let company: usize = board.edge(edge).iter().map(|&vertex| board.degree(vertex)).sum();
            (is_shown[edge], Reverse(board.edge(edge).len()), company)
        };
        self.edges.sort_by_cached_key(|&edge| promise(edge));
        let few = Vec::from_iter(self.edges.iter().copied().filter(|&edge| is_shown[edge]));
        if self.boards.value(&few, &self.has_vertex, judge)? == self.value {
            self.edges = few;
        }
        Ok(())
    }

    fn shed_edges(&mut self, judge: &mut Judge) -> Result<(), Stop> {
        let Self { boards, value, edges, has_vertex } = self;
        let survives = |rest: &[EdgeId], judge: &mut Judge| {
            Ok(boards.value(rest, has_vertex, judge)? == *value)
        };
        minimise(edges, boards.is_monotone(), &survives, judge)
    }

    /// Vertices in no edge go too, unless they matter as spare moves. Without them, more edges may go.
    fn shed_vertices(&mut self, judge: &mut Judge) -> Result<(), Stop> {
        if self.boards.ignores_spare_moves() {
            self.has_vertex = self.boards.vertices_in_use(&self.edges);
            return Ok(());
        }
        while let Some(fewer) = self.fewer_vertices(judge)? {
            self.has_vertex = fewer;
            self.shed_edges(judge)?;
        }
        Ok(())
    }

    /// With no spare vertex, or else with as few as keep the value.
    fn fewer_vertices(&self, judge: &mut Judge) -> Result<Option<Vec<bool>>, Stop> {
        let mut fewer = self.boards.vertices_in_use(&self.edges);
        for spare in 0..fewer.len() {
            if self.has_vertex[spare] && !fewer[spare] {
                if self.boards.value(&self.edges, &fewer, judge)? == self.value {
                    return Ok(Some(fewer));
                }
                fewer[spare] = true;
            }
        }
        Ok(None)
    }
}
