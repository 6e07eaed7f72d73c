//! Proves a win in the game for a connection, on whole positions.

use std::rc::Rc;

use super::{Proved, Prover, cells_in_play};
use crate::games::connection::{ConnectionGame, Shortcut};
use crate::proof::cell_set::CellSet;
use crate::proof::checker::{Checked, Position};
use crate::proof::{Link, Rule};
use crate::rules::State;

impl Prover<'_, '_, '_> {
    #[inline(never)]
    pub(super) fn by_connection(
        &mut self,
        position: &Position,
        state: &State,
    ) -> Checked<Option<Proved>> {
        if let Some(game) = self.connection.clone() {
            return self.by_shortcut(&game, position, state).map(Some);
        }
        let Some(game) = ConnectionGame::of(self.claim.arena, state, self.judge.budget)? else {
            return Ok(None);
        };
        let game = self.connection.insert(Rc::new(game)).clone();
        let proved = self.by_shortcut(&game, position, state)?;
        // The faces hold only for the steps after them, so no other branch may share those.
        self.connection = None;
        self.known.clear();
        Ok(Some(match game.faces.clone() {
            Some(faces) => {
                self.write(Rule::Faces { faces, next: proved.step }, cells_in_play(position))
            }
            None => proved,
        }))
    }

    fn by_shortcut(
        &mut self,
        game: &ConnectionGame,
        position: &Position,
        state: &State,
    ) -> Checked<Proved> {
        let hero = self.claim.hero;
        let given = |cells: &[usize], side| {
            let mut state = state.clone();
            cells.iter().for_each(|&cell| state.owners[cell] = Some(side));
            Position::Whole(state)
        };
        Ok(match game.shortcut(state, hero, self.judge.budget)? {
            None => self.by_moves(position)?,
            Some(Shortcut::Spare(cells)) => {
                let proved = self.prove(&given(&cells, hero.other()))?;
                self.write_zone(&proved);
                proved
            }
            Some(Shortcut::Captured(pairs)) => {
                let Proved { step: next, zone } = self.prove(&given(pairs.as_flattened(), hero))?;
                let zone = CellSet::union([&zone, &pairs.as_flattened().iter().copied().collect()]);
                self.write(Rule::Capture { pairs, next }, zone)
            }
            Some(Shortcut::Linked(list)) => {
                let zone = list.iter().flat_map(|link| &link.carrier).copied().collect();
                let links = list.into_iter().map(|link| Link::new(link.ends, link.ways)).collect();
                self.write(Rule::Links { links }, zone)
            }
        })
    }
}
