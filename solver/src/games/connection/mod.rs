//! Shannon's game on vertices, of which Hex is one: Maker joins the graph's first two vertices, or Breaker
//! cuts them apart. No path is listed.

mod argument;
mod board;
mod derivation;
mod game;
mod inferior;
mod links;
mod resistance;
mod shortcut;
mod survey;

use board::Board;
use game::Connection;
pub use shortcut::Shortcut;
use survey::Surveyor;

use super::{Judge, Judgement};
use crate::board::{Side, Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::rules::{Arena, Convention, Goal, Move, Rules, State, Targets};
use crate::structure::graphs::planar::{self, Face};
use crate::structure::graphs::{Neighbours, simple};

/// Evaluates `$body` with `$board` set to the position.
macro_rules! on_board {
    ($game:expr, $state:expr, $board:pat => $body:expr) => {
        with_width!($game.graph.len(), W => {
            let $board = Board::<W>::new(&$game.graph, $game.faces.as_deref(), &$state.owners);
            $body
        }, from 1 2 4)
        .unwrap_or(Err(Stop::Size))
    };
}

/// There is a list of links for every two vertices.
const MOST_VERTICES: usize = if cfg!(feature = "wide") { 256 } else { 64 };

/// The game on one graph.
pub struct ConnectionGame {
    graph: Neighbours,
    /// If the graph is planar with an edge between the terminals.
    pub faces: Option<Vec<Face>>,
}

impl ConnectionGame {
    /// None for any other game, for one with an option, and on a graph that is too large.
    pub fn of(arena: &Arena, state: &State, budget: &mut Budget) -> Result<Option<Self>, Stop> {
        let Targets::Graph { graph, goal: Goal::Connection } = &arena.targets else {
            return Ok(None);
        };
        let is_plain = arena.rules == Rules::plain(Convention::MakerBreaker);
        if !is_plain
            || !state.is_unrestricted()
            || !(2..=MOST_VERTICES).contains(&graph.vertex_count())
        {
            return Ok(None);
        }
        let graph = simple(graph);
        Ok(Some(Self { faces: planar::faces(&graph, budget)?, graph }))
    }

    pub fn judge(&self, state: &State, judge: &mut Judge) -> Result<Judgement, Stop> {
        on_board!(self, state, board => {
            let mut win = Connection::solve(judge, board.clone(), state.mover)?;
            win.first = win.first.filter(|_| win.winner == state.mover);
            // Who wins without a move wins with any.
            let best = win.first.or(win.zone.first()).filter(|_| win.winner == state.mover);
            let argument = argument::explain(board, win, judge.budget)?;
            Ok(Judgement::won_by(win.winner, argument).with_best(best.map(Move::Take)))
        })
    }

    /// The cells that the winner needs, ascending.
    pub fn zone(&self, state: &State, judge: &mut Judge) -> Result<Vec<Vertex>, Stop> {
        on_board!(self, state, board => Ok(Connection::solve(judge, board, state.mover)?.zone.iter().collect()))
    }

    /// Every free cell, the likeliest move first.
    pub fn natural_cells(&self, state: &State, budget: &mut Budget) -> Result<Vec<Vertex>, Stop> {
        on_board!(self, state, mut board => {
            let mut surveyor = Surveyor::default();
            board.fill_in(&Side::BOTH, &mut surveyor.killers);
            let mut cells = Vec::new();
            if board.winner().is_none() {
                let survey = surveyor.survey(&board, state.mover, budget)?;
                cells.extend(survey.moves.iter().map(|guess| guess.vertex));
            }
            let listed = VertexSet::<W>::from_iter(cells.iter().copied());
            cells.extend((board.free - listed).iter());
            // The terminals, which count for nothing, come last.
            let rest = Vec::from_iter(state.free_vertices().filter(|&cell| !board.free.contains(cell)));
            cells.extend(rest.into_iter().rev());
            Ok(cells)
        })
    }

    /// For a proof that `hero` wins.
    pub fn shortcut(
        &self,
        state: &State,
        hero: Side,
        budget: &mut Budget,
    ) -> Result<Option<Shortcut>, Stop> {
        on_board!(self, state, board => shortcut::find(&board, hero, state.mover, budget))
    }
}
