//! The replies in a position, folded: first by symmetry, and then by the hero's answer.

use rustc_hash::FxHashSet;

use super::tree::{Choice, Tree};
use super::{Fold, Node};
use crate::board::Vertex;
use crate::budget::Stop;
use crate::games::connection::ConnectionGame;
use crate::games::maker_breaker::{MAKER, Turns};
use crate::games::{Group, check_list_of_moves, find_symmetries, natural_moves};
use crate::rules::{Move, State, Value, win_for};
use crate::sorting::OrderBy;

const STEPS_FOR_SYMMETRY: usize = 20_000_000;

/// The hero's answer to some reply.
#[derive(Clone)]
struct Answer {
    step: Move,
    value: Value,
    label: Option<String>,
    /// In plain Maker-Breaker and for a connection: all that the strategy needs, ascending. It serves any reply elsewhere too.
    zone: Option<Vec<Vertex>>,
}

impl Answer {
    fn serves(&self, reply: Move) -> bool {
        let misses =
            |zone: &Vec<_>| reply.vertices().iter().all(|v| zone.binary_search(v).is_err());
        reply != self.step && self.zone.as_ref().is_some_and(misses)
    }
}

impl Tree<'_, '_, '_> {
    pub(super) fn fold_replies(
        &mut self,
        state: &State,
        first: Move,
        node: &mut Node,
    ) -> Result<(), Stop> {
        let mut replies = vec![first];
        for reply in natural_moves(self.arena, state, self.judge.budget)?.filter(|&r| r != first) {
            replies.push(reply);
            check_list_of_moves(replies.len(), state, self.judge.budget)?;
        }
        if !node.pairing.is_empty() {
            node.folds.push(Fold::of(replies));
            return Ok(());
        }
        self.judge.attempt(&mut { STEPS_FOR_SYMMETRY }, |judge| {
            find_symmetries(&self.listed, state, &mut node.symmetries, judge.budget)
        })?;
        let group = Group::of(&node.symmetries);
        let (mut kinds, mut seen) = (Vec::new(), FxHashSet::default());
        for reply in replies {
            if !seen.contains(&reply) {
                let orbit = group.orbit([reply], self.judge.budget)?;
                let kind = Vec::from_iter(orbit.into_iter().map(|([member], _)| member));
                seen.extend(kind.iter().copied());
                kinds.push(kind);
            }
        }
        // Just two orbits, such as corners and sides, read better as two cases, unless both lose at once.
        let may_join = !matches!(&kinds[..], [one, other] if one.len() > 1 && other.len() > 1);
        let has_zones = self.listed.plain_maker_breaker_at(state).is_some()
            || !self.is_hurried
                && ConnectionGame::of(self.arena, state, self.judge.budget)?.is_some();
        let shares_answers = may_join && has_zones;
        let passed = State { mover: self.hero, ..state.clone() };
        let to_pass = if shares_answers { self.answer(&passed, true)? } else { None };
        let (mut known, mut values) = (Vec::<Answer>::new(), Vec::new());
        for kind in &kinds {
            let served = |answer: &Answer| {
                Some((*kind.iter().find(|&&reply| answer.serves(reply))?, answer.clone()))
            };
            let as_pass = to_pass.as_ref().and_then(served);
            let is_rest = as_pass.is_some();
            let shared = as_pass.or_else(|| known.iter().find_map(served));
            let (mut reply, answer) = match shared.filter(|_| kind[0] != first) {
                Some((reply, answer)) => (reply, Some(answer)),
                None => {
                    let own =
                        self.answer(&state.after(&self.arena.rules, kind[0]), shares_answers)?;
                    known.extend(own.clone());
                    (kind[0], own)
                }
            };
            let mut home = None;
            if let Some(answer) = &answer {
                let mut turns = group.orbit([reply, answer.step], self.judge.budget)?;
                let end =
                    state.after(&self.arena.rules, reply).after(&self.arena.rules, answer.step);
                if !may_join && self.arena.finish(&end, self.judge.budget)?.is_none() {
                    turns.clear();
                }
                home = node.folds.iter().zip(&values).position(|(fold, &value)| {
                    let fit = turns.iter().find(|([_, step], _)| fold.answer == Some(*step));
                    let fit = fit.filter(|_| value == Some(answer.value));
                    fit.inspect(|([member, _], _)| reply = *member).is_some()
                });
            }
            let home = home.unwrap_or_else(|| {
                values.push(answer.as_ref().map(|answer| answer.value));
                let (answer, label) = answer.map(|answer| (answer.step, answer.label)).unzip();
                node.folds.push(Fold {
                    answer,
                    label: label.flatten(),
                    is_rest,
                    ..Fold::of(Vec::new())
                });
                node.folds.len() - 1
            });
            let fold = &mut node.folds[home];
            let offset = fold.moves.len();
            fold.is_rest &= is_rest;
            for ([member], image) in group.orbit([reply], self.judge.budget)? {
                fold.moves.push(member);
                fold.images.push(image.map(|[source, symmetry]| [offset + source, symmetry]));
            }
        }
        node.folds[1..].order_by_key(|fold| (fold.is_rest, fold.moves.len()));
        Ok(())
    }

    /// None unless it is the hero's turn, the game goes on, and the allowance lasts.
    fn answer(&mut self, state: &State, with_zone: bool) -> Result<Option<Answer>, Stop> {
        if state.mover != self.hero || self.allowance == 0 {
            return Ok(None);
        }
        let Some(Choice { step: Some(step), value, label, fastest, .. }) =
            self.attempt(|tree| tree.choose(state, &[]))?
        else {
            return Ok(None);
        };
        let zone = self.attempt(|tree| {
            let after = state.after(&tree.arena.rules, step);
            if !with_zone || value != win_for(tree.hero) {
                return Ok(None);
            }
            let Some(board) = tree.listed.plain_maker_breaker_at(&after) else {
                let game = ConnectionGame::of(tree.arena, &after, tree.judge.budget)?;
                return game.map(|game| game.zone(&after, tree.judge)).transpose();
            };
            let due = fastest.filter(|due| due.side == MAKER);
            let turns = due.map_or(Turns::UNLIMITED, |due| Turns(due.turns).less_one());
            Ok(Some(tree.judge.analyst().verdict(&after.on(board), after.mover, turns)?.zone))
        })?;
        Ok(Some(Answer { step, value, label, zone: zone.flatten() }))
    }
}
