//! Looks for a theorem about a whole position, on a graph.

use super::{Proved, Prover, cells_in_play};
use crate::proof::Rule;
use crate::proof::checker::{
    Checked, Position, connectivity_game, has_few_crossings, has_two_trees, value_on_path_or_cycle,
};
use crate::rules::State;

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
        let rule = if value_on_path_or_cycle(self.claim.arena, state).is_some() {
            Rule::PathOrCycle {}
        } else if connectivity_game(self.claim, state).is_some() {
            let figure = self.judge.judge(self.claim.arena, state)?.argument.figure;
            let trees = [figure.edges.clone(), figure.other_edges];
            if has_two_trees(self.claim, state, &trees) {
                Rule::TwoTrees { trees }
            } else if has_few_crossings(self.claim, state, &figure.edges) {
                Rule::FewCrossings { cells: figure.edges }
            } else {
                // Maker's move completes her second tree.
                return self.by_moves(position).map(Some);
            }
        } else {
            return self.by_connection(position, state);
        };
        Ok(Some(self.write(rule, cells_in_play(position))))
    }
}
