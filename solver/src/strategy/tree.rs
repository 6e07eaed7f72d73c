//! The strategy tree of any game, a node at a time. The *hero* is the side whose strategy it is.
//!
//! Every move comes from [`Judge`]. What merely makes a tree neater (the fastest win, symmetry, the answer to
//! each reply) gets an allowance of work, and is left out when that is spent.

use std::borrow::Cow;

use super::{Fold, Node};
use crate::board::{Side, Vertex};
use crate::budget::Stop;
use crate::games::maker_breaker::{BREAKER, Reason, move_to_pairing};
use crate::games::{Figure, Judge, listing, natural_moves};
use crate::rules::{Arena, Deadline, Move, State, Targets, Value, win_for};

/// Elementary steps, besides half as many as the request has taken so far.
const ALLOWANCE: usize = 3_000_000;
/// Enough to see a win in a move or two, so that no game ends foolishly.
const LEAST_FOR_HURRY: usize = 200_000;

pub struct Tree<'a, 'j, 'b> {
    pub(super) judge: &'a mut Judge<'j, 'b>,
    pub(super) arena: &'a Arena,
    /// The same with its winning sets listed, where they can be.
    pub(super) listed: Cow<'a, Arena>,
    pub(super) hero: Side,
    pub(super) is_hurried: bool,
    pub(super) allowance: usize,
}

/// The move to show in a position.
pub(super) struct Choice {
    pub step: Option<Move>,
    pub value: Value,
    pub label: Option<String>,
    pub fastest: Option<Deadline>,
    pub pairing: Vec<[Vertex; 2]>,
}

impl<'a, 'j, 'b> Tree<'a, 'j, 'b> {
    /// For `start` and the positions after it. With `is_hurried`, a win is the fastest whatever that costs.
    pub fn new(
        judge: &'a mut Judge<'j, 'b>,
        arena: &'a Arena,
        start: &State,
        hero: Side,
        is_hurried: bool,
    ) -> Result<Self, Stop> {
        let earned = (judge.budget.steps() / 2).try_into().unwrap_or(usize::MAX);
        let allowance = ALLOWANCE.saturating_add(earned);
        let sets = match &arena.targets {
            Targets::Graph { graph, goal } if !goal.is_domination() => judge
                .attempt(&mut { allowance }, |judge| {
                    listing(arena, graph, goal, start, judge.budget)
                })?,
            _ => None,
        };
        let listed = sets.flatten().map(|sets| Arena::on_shared_edges(arena.rules, sets));
        let listed = listed.map_or(Cow::Borrowed(arena), Cow::Owned);
        Ok(Self { judge, arena, listed, hero, is_hurried, allowance })
    }

    /// The hero keeps to `pairing`, which an earlier node gave, for as long as that gives nothing away.
    pub fn node(&mut self, state: &State, pairing: &[[Vertex; 2]]) -> Result<Node, Stop> {
        let Choice { step, label, pairing, .. } = self.choose(state, pairing)?;
        let mut node = Node { label, pairing, symmetries: Vec::new(), folds: Vec::new() };
        match step {
            Some(step) if state.mover == self.hero => node.folds.push(Fold::of(vec![step])),
            Some(reply) => self.fold_replies(state, reply, &mut node)?,
            None => {}
        }
        Ok(node)
    }

    /// The game that takes the first branch each time.
    pub fn main_line(&mut self, start: &State, pairing: &[[Vertex; 2]]) -> Result<Vec<Move>, Stop> {
        let (mut state, mut line) = (start.clone(), Vec::new());
        let mut choice = self.choose(&state, pairing)?;
        while let Some(step) = choice.step {
            state.play(&self.arena.rules, step);
            line.push(step);
            choice = self.choose(&state, &choice.pairing)?;
        }
        Ok(line)
    }

    /// The same tree, on the budget of an [attempt](Judge::attempt) that is taken from the allowance.
    pub(super) fn attempt<T>(
        &mut self,
        work: impl FnOnce(&mut Tree) -> Result<T, Stop>,
    ) -> Result<Option<T>, Stop> {
        let Self { arena, hero, is_hurried, allowance, .. } = *self;
        let listed = Cow::Borrowed(&*self.listed);
        self.judge.attempt(&mut self.allowance, |judge| {
            work(&mut Tree { judge, arena, listed, hero, is_hurried, allowance })
        })
    }

    pub(super) fn choose(
        &mut self,
        state: &State,
        pairing: &[[Vertex; 2]],
    ) -> Result<Choice, Stop> {
        let arena = self.arena;
        let (judgement, witness) = self.judge.explain(arena, state)?;
        let reason = witness.map(|witness| witness.reason);
        let (value, argument) = (judgement.value, &judgement.argument);
        let is_visible = argument.is_self_evident || argument.figure != Figure::default();
        let label = match &reason {
            Some(Reason::Nunchaku { edges } | Reason::Necklace { edges }) if edges.len() == 2 => {
                None
            }
            Some(chain @ (Reason::Nunchaku { edges } | Reason::Necklace { edges })) => {
                Some(format!("{} of {}", chain.label(), edges.len()))
            }
            Some(Reason::Unstoppable { .. }) => None,
            _ => is_visible.then(|| judgement.label(reason.as_ref())),
        };
        let mut choice = Choice { step: None, value, label, fastest: None, pairing: Vec::new() };
        if arena.finish(state, self.judge.budget)?.is_some() {
            return Ok(choice);
        }
        if value == win_for(self.hero) && !arena.rules.convention.is_scoring() {
            let own = if argument.is_self_evident { &argument.figure.pairs[..] } else { &[] };
            for pairs in [pairing, own] {
                if let Some(step) = self.by_pairing(state, pairs)? {
                    let (label, pairing) = (Some("pairing".to_owned()), pairs.to_vec());
                    return Ok(Choice { step: Some(step), label, pairing, ..choice });
                }
            }
        }
        if let Some(board) = self.listed.plain_maker_breaker_at(state)
            && value == win_for(BREAKER)
        {
            // His fastest win is costly to find, and would hide a pairing.
            let found = match state.mover {
                BREAKER => move_to_pairing(&state.on(board), self.judge.budget)?,
                _ => None,
            };
            choice.step = found.map(|(vertex, _)| Move::Take(vertex));
        } else if self.is_hurried {
            choice.fastest = self.judge.fastest_win(arena, state)?;
        } else {
            let share = self.allowance / 2;
            let mut left = share.max(LEAST_FOR_HURRY);
            let found = self.judge.attempt(&mut left, |judge| {
                let fastest = judge.fastest_win(arena, state)?;
                Ok((fastest, judge.best_move(arena, state, fastest)?))
            })?;
            self.allowance -= share.saturating_sub(left);
            (choice.fastest, choice.step) = found.unwrap_or_default();
        }
        if choice.step.is_none() {
            choice.step = self.judge.best_move(arena, state, choice.fastest)?;
        }
        Ok(choice)
    }

    /// In a game that the hero wins: the partner of the opponent's stone, or else a move into a whole pair.
    fn by_pairing(&mut self, state: &State, pairs: &[[Vertex; 2]]) -> Result<Option<Move>, Stop> {
        if pairs.is_empty() {
            return Ok(None);
        }
        let (arena, hero) = (self.arena, self.hero);
        let mut partners = vec![None; state.owners.len()];
        pairs.iter().for_each(|&[a, b]| (partners[a], partners[b]) = (Some(b), Some(a)));
        let moves = Vec::from_iter(
            natural_moves(arena, state, self.judge.budget)?.take(state.owners.len()),
        );
        let with_partner = |owner| {
            let fits = |step: &&Move| {
                step.taken()
                    .and_then(|&cell| partners[cell])
                    .is_some_and(|cell| state.owners[cell] == owner)
            };
            moves.iter().find(fits).copied()
        };
        let offer = pairs
            .iter()
            .map(|&[a, b]| Move::offer(a, b))
            .find(|&offer| state.allows(&arena.rules, offer));
        let (answer, opening) = (with_partner(Some(hero.other())), with_partner(None));
        if state.mover != hero {
            return Ok(opening.or(moves.first().copied()));
        }
        // The pairs may come from a request, so the move is judged like any other.
        for step in [offer, answer, opening].into_iter().flatten() {
            if self.judge.judge(arena, &state.after(&arena.rules, step))?.value == win_for(hero) {
                return Ok(Some(step));
            }
        }
        Ok(None)
    }
}
