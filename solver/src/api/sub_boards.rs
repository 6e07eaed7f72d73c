//! A request's board with some of its edges only.

use super::Request;
use super::problem::Problem;
use crate::board::{EdgeId, NamedBoard, Vertex};
use crate::budget::Stop;
use crate::games::Judge;
use crate::presets::Setup;
use crate::rules::{Convention, Goal, Value};

/// What it costs to write a name into a request and to read it back.
const STEPS_PER_NAME: usize = 20;

pub struct SubBoards<'a> {
    request: &'a Request,
    problem: &'a Problem,
    /// With each cell given to its owner.
    pub whole: NamedBoard,
    /// The cells that `first_moves`, `offer` or `placed` name. They always stay.
    named_cells: Vec<Vertex>,
}

impl<'a> SubBoards<'a> {
    pub fn new(request: &'a Request, problem: &'a Problem) -> Self {
        let Problem { cells, state, .. } = problem;
        let named = state.first_moves.iter().chain(state.offer.iter().flatten());
        Self {
            request,
            problem,
            whole: cells.clone().into_board(&state.owners),
            named_cells: named.chain(&state.tokens).copied().collect(),
        }
    }

    fn goal(&self) -> Option<&Goal> {
        self.problem.setup.goal.as_ref()
    }

    fn are_edges_claimed(&self) -> bool {
        self.goal().is_some_and(Goal::is_played_on_edges)
    }

    fn fixed_edges(&self) -> &[EdgeId] {
        if self.are_edges_claimed() { &self.named_cells } else { &[] }
    }

    pub fn removable_edges(&self) -> Vec<EdgeId> {
        (0..self.whole.edges().len()).filter(|edge| !self.fixed_edges().contains(edge)).collect()
    }

    /// These edges and the ones that always stay, ascending.
    pub fn completed(&self, edges: &[EdgeId]) -> Vec<EdgeId> {
        let mut edges = [edges, self.fixed_edges()].concat();
        edges.sort_unstable();
        edges.dedup();
        edges
    }

    /// Whether the loss of an edge always moves the value the same way, if at all.
    pub fn is_monotone(&self) -> bool {
        let rules = self.problem.setup.rules;
        // Where edges are claimed, one fewer is also one move fewer.
        rules.convention.sole_filler().is_some()
            && (!self.are_edges_claimed() || self.ignores_spare_moves())
    }

    /// Whether nobody ever gains by a move that does nothing.
    pub fn ignores_spare_moves(&self) -> bool {
        let rules = self.problem.setup.rules;
        rules.tokens.is_none()
            && matches!(
                rules.convention,
                Convention::MakerBreaker | Convention::MakerMaker | Convention::ScoringMakerBreaker
            )
    }

    /// For each vertex, whether it lies in one of these edges, or the goal or the request needs it.
    pub fn vertices_in_use(&self, edges: &[EdgeId]) -> Vec<bool> {
        let is_spanning = self.goal().is_some_and(|goal| {
            goal.is_domination()
                || matches!(
                    goal,
                    Goal::PerfectMatching | Goal::SpanningTree | Goal::HamiltonianCycle
                )
        });
        let terminals = if self.goal().is_some_and(Goal::has_ends) { 0..2 } else { 0..0 };
        let named = self.named_cells.iter().filter(|_| !self.are_edges_claimed());
        let edges = self.completed(edges);
        let members = edges.iter().flat_map(|&edge| &self.whole.edges()[edge].vertices);
        let mut is_used = vec![is_spanning; self.whole.names().len()];
        members.chain(named).copied().chain(terminals).for_each(|vertex| is_used[vertex] = true);
        is_used
    }

    /// The same game on these edges. `has_vertex` includes their [`Self::vertices_in_use`].
    pub fn request(&self, edges: &[EdgeId], has_vertex: &[bool]) -> Request {
        let (whole, edges) = (&self.whole, self.completed(edges));
        let (mut board, mut numbers) = (NamedBoard::default(), vec![0; has_vertex.len()]);
        for vertex in (0..has_vertex.len()).filter(|&vertex| has_vertex[vertex]) {
            numbers[vertex] = board.vertex(whole.names()[vertex].clone());
            whole.owners()[vertex].iter().for_each(|&side| _ = board.claim(numbers[vertex], side));
        }
        for (number, edge) in edges.iter().map(|&edge| &whole.edges()[edge]).enumerate() {
            board.add_edge(None, edge.vertices.iter().map(|&vertex| numbers[vertex]));
            board.set_edge_side(number, edge.side);
        }
        let cell = |&old: &Vertex| match self.are_edges_claimed() {
            true => edges.partition_point(|&edge| edge < old),
            false => numbers[old],
        };
        let edge_names = self.are_edges_claimed().then(|| board.edge_names()).flatten();
        let name = |old: &Vertex| edge_names.as_deref().unwrap_or(board.names())[cell(old)].clone();
        let Problem { setup, state, .. } = self.problem;
        let first_moves = setup.first_moves.iter().map(cell).collect();
        Request {
            taken: self.request.taken,
            offer: state.offer.map(|offer| offer.each_ref().map(name)),
            placed: state.tokens.iter().map(name).collect(),
            ..Request::for_setup(&board, &Setup { first_moves, ..setup.clone() })
        }
    }

    pub fn value(
        &self,
        edges: &[EdgeId],
        has_vertex: &[bool],
        judge: &mut Judge,
    ) -> Result<Value, Stop> {
        judge.budget.spend(STEPS_PER_NAME * (has_vertex.len() + edges.len()))?;
        let problem = Problem::new(&self.request(edges, has_vertex));
        let Problem { arena, state, .. } = problem.expect("part of a sound request is sound");
        Ok(judge.judge(&arena, &state)?.value)
    }
}
