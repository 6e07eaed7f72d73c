//! Reduce the board, split it, try the theorems, deal out twins, and search what is left.

use std::ops::ControlFlow::{self, Break, Continue};

use super::theorems::{graphs, pairing};
use super::union::{Union, avoider_on_all};
use super::{AVOIDER, ENFORCER, twins};
use crate::board::{Side, SubBoard, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::all_parts::preceded_by;
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::win_for;
use crate::structure::components::components;
use crate::structure::leaves::strip_leaves;
use crate::structure::minimal_edges::minimal_edges;

/// A board that has been through everything but search.
pub struct Pipeline {
    reductions: Reductions,
    rest: ControlFlow<Judgement, Union>,
}

/// What was settled before the board that is left. All is numbered as the whole board is.
struct Reductions {
    /// Who is last on what is left.
    last: Side,
    /// The vertex of a 1-edge, which goes to Enforcer.
    spared: Option<Vertex>,
    twins: Vec<[Vertex; 2]>,
    /// Avoider's wins, as the last player, on edges that were set aside.
    held: Vec<Judgement>,
}

impl Pipeline {
    pub fn run(mut board: SubBoard, last: Side, budget: &mut Budget) -> Result<Self, Stop> {
        let mut reductions = Reductions { last, spared: None, twins: Vec::new(), held: Vec::new() };
        let rest = loop {
            budget.visit(board.graph.incidence_count())?;
            if let Some(edge) = board.graph.edges().position(<[_]>::is_empty) {
                let full = Argument::new("rules", "[Avoider] owns a whole [edge].");
                let full = Judgement::won_by(ENFORCER, full.showing(Figure::of_edges([edge])));
                break Break(full.lifted_from(&board));
            }
            board = board.select(&minimal_edges(&board.graph, budget)?);
            if let Some(loss) = reductions.remove_one_edge(&mut board) {
                break Break(loss.lifted_from(&board));
            }
            let union = match by_theorems(&board, reductions.last, budget)? {
                Continue(union) => union,
                decided => break decided,
            };
            board = union.suspects_within(&board);
            let pairs = twins::find(&board.graph, budget)?;
            if pairs.is_empty() {
                break Continue(union);
            }
            reductions.held.extend(union.held);
            reductions.twins.extend(pairs.iter().map(|pair| pair.map(|v| board.vertex_origins[v])));
            board = twins::deal(&board, &pairs);
        };
        Ok(Self { reductions, rest })
    }

    pub fn without_search(self) -> Option<Judgement> {
        Some(self.reductions.explain(self.rest.break_value()?))
    }

    /// Its `best` is a move for the winner, whoever is to move.
    pub fn finish(self, judge: &mut Judge) -> Result<Judgement, Stop> {
        Ok(self.reductions.explain(match self.rest {
            Break(judgement) => judgement,
            Continue(union) => union.search(judge)?,
        }))
    }
}

fn by_theorems(
    board: &SubBoard,
    last: Side,
    budget: &mut Budget,
) -> Result<ControlFlow<Judgement, Union>, Stop> {
    // The theorem on graphs needs no split, and so can show a 2P3 that spans two components.
    let on_graphs = if last == AVOIDER { graphs::avoider_last } else { graphs::enforcer_last };
    if let Some(judgement) = on_graphs(&board.graph, budget)? {
        return Ok(Break(judgement.lifted_from(board)));
    }
    let stripped = strip_leaves(&board.graph, &Vec::from_iter(board.graph.edge_ids()));
    let leaves =
        (!stripped.pairs.is_empty()).then(|| pairing::win(stripped.pairs).lifted_from(board));
    let core = board.select(&stripped.core);
    let parts = components(&core.graph).iter().map(|edges| core.select(edges)).collect();
    Union::new(parts, leaves, last).apply_theorems(budget)
}

impl Reductions {
    /// The side that is not last can leave any one vertex to the other. Gives Enforcer's win, if that is one.
    fn remove_one_edge(&mut self, board: &mut SubBoard) -> Option<Judgement> {
        let graph = &board.graph;
        let (singles, others): (Vec<_>, Vec<_>) =
            graph.edge_ids().partition(|&edge| graph.edge(edge).len() == 1);
        let (text, edges) = match (&singles[..], self.last) {
            ([], _) => return None,
            (_, AVOIDER) => (
                "[Enforcer] never takes #, so [Avoider], moving last, must fill [an edge].",
                &singles[..1],
            ),
            (&[single], ENFORCER) => {
                self.spared = Some(board.vertex_origins[graph.edge(single)[0]]);
                self.last = AVOIDER;
                *board = board.select(&others);
                return None;
            }
            _ => (
                "Both # and # fill [an edge], and [Enforcer] can leave one to [Avoider].",
                &singles[..2],
            ),
        };
        let keys = graph.vertices_of(edges);
        let figure = Figure { keys: keys.clone(), ..Figure::of_edges(edges.to_vec()) };
        Some(Judgement::won_by(
            ENFORCER,
            Argument::new("one-edge", text).naming(keys).showing(figure),
        ))
    }

    fn explain(mut self, mut judgement: Judgement) -> Judgement {
        if judgement.value == win_for(AVOIDER) {
            // What is left may be no edge at all, which must not speak for the pairs set aside.
            let depth = if judgement.argument.is_self_evident { 0 } else { self.held.len() };
            self.held.insert(depth, judgement);
            judgement = avoider_on_all(self.held);
        }
        if let Some(spared) = self.spared {
            let step = "[Avoider] has to leave # to [Enforcer], and so is last on the rest.";
            judgement.argument = preceded_by(step, &[spared], judgement.argument);
            judgement.argument.figure.keys.push(spared);
        }
        if !self.twins.is_empty() {
            let step = "Each side gets one of each outlined pair of twins.";
            judgement.argument = preceded_by(step, &[], judgement.argument);
            judgement.argument.figure.groups.extend(self.twins.into_iter().map(Vec::from));
        }
        judgement
    }
}
