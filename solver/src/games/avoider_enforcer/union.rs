//! The winner of a board from its components.
//!
//! Count a component 0 if Avoider wins it, 1 if the second-to-last side does, and 2 if Enforcer does.
//! Moving last, Avoider wins when the total is 0, and otherwise when it is at most 1.

use std::cmp::Reverse;
use std::ops::ControlFlow::{self, Break, Continue};

use super::theorems::{WITH_AVOIDER_LAST, WITH_ENFORCER_LAST, pairing};
use super::{AVOIDER, ENFORCER, search};
use crate::board::{Side, SubBoard};
use crate::budget::{Budget, Stop};
use crate::games::all_parts::on_all_parts;
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::win_for;
use crate::sorting::OrderBy;

pub struct Union {
    last: Side,
    /// Avoider's wins as the last player.
    pub held: Vec<Judgement>,
    /// A component that counts at least 1, and why.
    lost: Option<(SubBoard, Judgement)>,
    /// The components not yet known, the smallest at the end.
    open: Vec<SubBoard>,
}

impl Union {
    pub fn new(mut parts: Vec<SubBoard>, leaves: Option<Judgement>, last: Side) -> Self {
        parts.order_by_key(|part| Reverse(part.graph.vertex_count()));
        Self { last, held: Vec::from_iter(leaves), lost: None, open: parts }
    }

    pub fn apply_theorems(
        mut self,
        budget: &mut Budget,
    ) -> Result<ControlFlow<Judgement, Self>, Stop> {
        for theorem in WITH_AVOIDER_LAST {
            for part in std::mem::take(&mut self.open) {
                budget.spend(part.graph.incidence_count())?;
                let Some(judgement) = theorem(&part.graph, budget)? else {
                    self.open.push(part);
                    continue;
                };
                if let Some(win) = self.record(judgement.lifted_from(&part), part) {
                    return Ok(Break(win));
                }
            }
        }
        let mut deciding = None;
        for part in self.suspects().filter(|_| self.last == ENFORCER) {
            deciding = with_enforcer_last(part, budget)?
                .filter(|found| found.value == win_for(ENFORCER) || self.has_one_suspect());
            if deciding.is_some() {
                break;
            }
        }
        let is_decided = deciding.is_some() || self.suspects().next().is_none();
        Ok(if is_decided { Break(self.conclude(deciding)) } else { Continue(self) })
    }

    pub fn search(mut self, judge: &mut Judge) -> Result<Judgement, Stop> {
        while self.last == AVOIDER || !self.has_one_suspect() {
            let Some(part) = self.open.pop() else { break };
            if let Some(win) = self.record(search::solve(&part, AVOIDER, judge)?, part) {
                return Ok(win);
            }
        }
        let decide = |part| match with_enforcer_last(part, judge.budget)? {
            Some(judgement) => Ok(judgement),
            None => search::solve(part, ENFORCER, judge),
        };
        let deciding = self.suspects().next().map(decide).transpose()?;
        Ok(self.conclude(deciding))
    }

    /// All that may count more than 0 of `board`, whose components these are.
    pub fn suspects_within(&self, board: &SubBoard) -> SubBoard {
        let origins = self.suspects().flat_map(|part| &part.edge_origins);
        let mut edges: Vec<_> =
            origins.filter_map(|origin| board.edge_origins.binary_search(origin).ok()).collect();
        edges.sort_unstable();
        board.select(&edges)
    }

    /// The components that may count more than 0.
    fn suspects(&self) -> impl Iterator<Item = &SubBoard> {
        self.lost.iter().map(|(part, _)| part).chain(&self.open)
    }

    fn has_one_suspect(&self) -> bool {
        self.open.len() + usize::from(self.lost.is_some()) == 1
    }

    /// Takes in who wins `part` with Avoider last, and gives Enforcer's win on the whole if that follows.
    fn record(&mut self, judgement: Judgement, part: SubBoard) -> Option<Judgement> {
        if judgement.value == win_for(AVOIDER) {
            self.held.push(judgement);
            return None;
        }
        if self.last == AVOIDER {
            return Some(judgement);
        }
        let Some((_, earlier)) = self.lost.take() else {
            self.lost = Some((part, judgement));
            return None;
        };
        let text = "[Avoider], if last, would lose on either marked part. \
            The two are disjoint, so [Enforcer] wins whoever is last.";
        let other_edges = judgement.argument.figure.edges;
        let figure = Figure { other_edges, ..Figure::of_edges(earlier.argument.figure.edges) };
        let argument = Argument::new("union", text).showing(figure);
        Some(Judgement::won_by(ENFORCER, argument).with_best(earlier.best.or(judgement.best)))
    }

    /// `deciding` is Enforcer's win, or is about the one component that Avoider does not hold as last player.
    fn conclude(self, deciding: Option<Judgement>) -> Judgement {
        match deciding {
            Some(win) if win.value == win_for(ENFORCER) => win,
            _ => avoider_on_all(self.held.into_iter().chain(deciding).collect()),
        }
    }
}

/// Avoider's `wins` go from the plainest to the deepest.
pub fn avoider_on_all(mut wins: Vec<Judgement>) -> Judgement {
    let first = if wins.is_empty() { pairing::win(Vec::new()) } else { wins.remove(0) };
    on_all_parts(first, wins, "The other [edge]s cannot hurt [Avoider].")
}

fn with_enforcer_last(part: &SubBoard, budget: &mut Budget) -> Result<Option<Judgement>, Stop> {
    budget.spend(part.graph.incidence_count())?;
    for theorem in WITH_ENFORCER_LAST {
        if let Some(judgement) = theorem(&part.graph, budget)? {
            return Ok(Some(judgement.lifted_from(part)));
        }
    }
    Ok(None)
}
