//! Looks for a theorem about a whole position, on a graph.

use super::{Proved, Prover, cells_in_play};
use crate::board::Side;
use crate::games::edge_games::few_matchings;
use crate::proof::Rule;
use crate::proof::checker::{
    Checked, Position, game_for, has_few_crossings, has_few_matchings, has_two_forests,
    has_two_trees, value_on_path_or_cycle,
};
use crate::rules::{Goal, State};
use crate::structure::graphs::matchings::narrow_order;

/// On fewer cells a proof is short without a theorem, and so trusts less.
const THEOREMS_FROM: usize = 16;

impl Prover<'_, '_, '_> {
    #[inline(never)]
    pub(super) fn by_graph(
        &mut self,
        position: &Position,
        state: &State,
    ) -> Checked<Option<Proved>> {
        if state.owners.len() < THEOREMS_FROM {
            return Ok(None);
        }
        let claim = self.claim;
        let is_for = |goal| game_for(&goal, claim, state);
        let rule = if value_on_path_or_cycle(claim.arena, state).is_some() {
            Rule::PathOrCycle {}
        } else if is_for(Goal::SpanningTree).or(is_for(Goal::EDGE_CONNECTION)).is_some() {
            let figure = self.judge.judge(claim.arena, state)?.argument.figure;
            let trees = [figure.edges.clone(), figure.other_edges];
            if has_two_trees(claim, state, &trees) {
                Rule::TwoTrees { trees }
            } else if has_two_forests(claim, state, &trees) {
                Rule::TwoForests { forests: trees }
            } else if has_few_crossings(claim, state, &figure.edges) {
                Rule::FewCrossings { cells: figure.edges }
            } else {
                // The winner's move completes the figure.
                return self.by_moves(position).map(Some);
            }
        } else if let Some(graph) = is_for(Goal::PerfectMatching)
            && few_matchings::decide(graph, state, self.judge.budget)?.is_some()
        {
            let cells = narrow_order(graph, |edge| state.owners[edge] != Some(Side::Second));
            if !has_few_matchings(claim, state, &cells, self.judge.budget)? {
                // Maker can add less than the checker allows for.
                return self.by_moves(position).map(Some);
            }
            Rule::FewMatchings { cells }
        } else {
            return self.by_connection(position, state);
        };
        Ok(Some(self.write(rule, cells_in_play(position))))
    }
}
