//! Checks a proof in one pass over its steps. It searches nothing, and uses none of the solver's engines.

mod bias;
mod connectivity;
mod cuts;
mod family;
mod links;
mod listed;
mod matchings;
mod paths;
mod position;
mod rank_three;
mod replies;
#[cfg(test)]
mod tests;
mod theorems;

use std::collections::{BTreeMap, BTreeSet};

pub(super) use connectivity::{game_for, has_few_crossings, has_two_forests, has_two_trees};
pub(super) use family::Family;
use links::Network;
pub(super) use listed::Listed;
pub(super) use matchings::has_few_matchings;
pub(super) use paths::value_on_path_or_cycle;
pub(super) use position::{Position, is_making};
pub(super) use replies::{Answered, Companions, Symmetry};
pub use theorems::Theorem;

use super::cell_set::CellSet;
use super::{Case, Claim, Rule, Step};
use crate::board::{Side, Vertex};
use crate::budget::{Budget, Stop};
use crate::rules::{State, win_for};

/// Why the checker got no further than a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    Flawed(&'static str),
    /// The step may be right.
    Stopped(Stop),
}

impl From<Stop> for Fault {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<&'static str> for Fault {
    fn from(flaw: &'static str) -> Self {
        Self::Flawed(flaw)
    }
}

pub(super) type Checked<T = ()> = Result<T, Fault>;

fn require(holds: bool, flaw: &'static str) -> Checked {
    if holds { Ok(()) } else { Err(flaw.into()) }
}

/// Succeeds only if the steps from `root` on show the claim, and gives the theorems that they cite.
/// A fault comes with its step. The steps name no cell that is not on the board.
pub fn check(
    claim: &Claim,
    steps: &[Step],
    root: usize,
    budget: &mut Budget,
) -> Result<BTreeSet<Theorem>, (usize, Fault)> {
    let (waiting, trusted, breakers) = Default::default();
    let mut checker =
        Checker { claim, steps, budget, waiting, bytes: 0, trusted, breakers, at: root };
    let mut run = || {
        checker.reach(root, Position::Whole(claim.start.clone()))?;
        while let Some((index, position)) = checker.waiting.pop_first() {
            (checker.at, checker.bytes) = (index, checker.bytes - position.bytes());
            checker.check_step(position)?;
        }
        Ok(())
    };
    run().map_err(|fault| (checker.at, fault)).map(|()| checker.trusted)
}

struct Checker<'a, 'b> {
    claim: &'a Claim<'a>,
    steps: &'a [Step],
    budget: &'a mut Budget<'b>,
    /// The steps that have been reached and not yet checked, and what their positions hold.
    waiting: BTreeMap<usize, Position>,
    bytes: usize,
    trusted: BTreeSet<Theorem>,
    /// Breaker's graph in a game for a connection, once a step has shown the faces.
    breakers: Option<Network>,
    at: usize,
}

impl Checker<'_, '_> {
    fn is_met(&mut self, position: &Position) -> Checked<bool> {
        let outcome = position.outcome(self.claim, self.budget)?;
        require(outcome != Some(false), "the result is worse than claimed")?;
        Ok(outcome.is_some())
    }

    /// As every step leads to later ones only, no proof goes in a circle.
    fn go_on(&mut self, next: Option<usize>, position: Position) -> Checked {
        let Some(next) = next else {
            return require(self.is_met(&position)?, "the game is not over");
        };
        require(next > self.at, "it leads back to an earlier step, or to itself")?;
        self.reach(next, position)
    }

    fn reach(&mut self, index: usize, mut position: Position) -> Checked {
        self.budget.visit(position.bytes() / 16)?;
        if self.is_met(&position)? {
            return Ok(());
        }
        let from = std::mem::replace(&mut self.at, index);
        let step = self.steps.get(index).ok_or("it is missing")?;
        if let Some(zone) = &step.zone {
            self.budget.spend(zone.len())?;
            position.narrow(&zone.iter().copied().collect(), self.claim, self.budget)?;
        }
        if !self.is_met(&position)? {
            if step.is_ending() {
                self.check_step(position)?;
            } else {
                self.wait(index, position.sorted())?;
            }
        }
        self.at = from;
        Ok(())
    }

    fn wait(&mut self, index: usize, position: Position) -> Checked {
        if let Some(earlier) = self.waiting.get(&index) {
            return require(*earlier == position, "it is reached in two different positions");
        }
        self.bytes += position.bytes();
        self.waiting.insert(index, position);
        if self.bytes > self.budget.bytes() / 2 { Err(Stop::Memory.into()) } else { Ok(()) }
    }

    fn check_step(&mut self, position: Position) -> Checked {
        let is_heros_turn = position.clock().mover == self.claim.hero;
        match (&self.steps[self.at].rule, position) {
            (&Rule::Play { play, next }, position) => {
                require(is_heros_turn, "it is not the hero's turn")?;
                let after = position.after(play.ordered(), self.claim, self.budget)?;
                self.go_on(next, after)
            }
            (Rule::Replies { cases, passes, symmetries }, position) => {
                require(!is_heros_turn, "it is not the opponent's turn")?;
                self.check_replies(&position, cases, passes, symmetries)
            }
            (&Rule::Narrow { next }, position) => self.go_on(next, position),
            (&Rule::List { next }, Position::Whole(state)) => {
                let listed = self.list(state)?;
                self.go_on(next, Position::Listed(listed))
            }
            (Rule::PathOrCycle {}, Position::Whole(state)) => {
                let known = value_on_path_or_cycle(self.claim.arena, &state);
                let (value, theorem) = known.ok_or("no theorem on paths or cycles applies")?;
                self.trusted.insert(theorem);
                require(self.claim.is_met_by(value), "the result is worse than claimed")
            }
            (Rule::TwoTrees { trees }, Position::Whole(state)) => {
                self.trusted.insert(Theorem::Lehman);
                require(has_two_trees(self.claim, &state, trees), "Maker has no such two trees")
            }
            (Rule::TwoForests { forests }, Position::Whole(state)) => {
                self.trusted.insert(Theorem::Lehman);
                require(
                    has_two_forests(self.claim, &state, forests),
                    "Breaker has no such two forests",
                )
            }
            (Rule::FewMatchings { cells }, Position::Whole(state)) => {
                self.trusted.insert(Theorem::ErdosSelfridge);
                let are_few = has_few_matchings(self.claim, &state, cells, self.budget)?;
                require(are_few, "the count of matchings does not decide")
            }
            (Rule::FewCrossings { cells }, Position::Whole(state)) => {
                require(has_few_crossings(self.claim, &state, cells), "Maker may join the parts")
            }
            (
                rule @ (Rule::Faces { .. } | Rule::Capture { .. } | Rule::Links { .. }),
                Position::Whole(state),
            ) => self.check_connection(rule, state),
            (rule, Position::Listed(listed)) => self.check_cut(rule, listed),
            _ => Err("the sets have not been listed".into()),
        }
    }

    fn check_connection(&mut self, rule: &Rule, mut state: State) -> Checked {
        let (claim, makers) = (self.claim, Network::makers(self.claim, &state)?);
        self.budget.spend(makers.size())?;
        let next = match rule {
            Rule::Faces { faces, next } => {
                self.breakers = Some(Network::breakers(claim, &state, faces)?);
                self.trusted.insert(Theorem::PlanarDuality);
                next
            }
            Rule::Capture { pairs, next } => {
                let networks = Vec::from_iter([&makers].into_iter().chain(&self.breakers));
                links::capture(pairs, claim.hero, &networks, &mut state, self.budget)?;
                next
            }
            Rule::Links { links } => {
                let network =
                    if claim.hero == Side::First { Some(&makers) } else { self.breakers.as_ref() };
                return network.ok_or("no step has shown the faces")?.check_links(
                    links,
                    &state,
                    self.budget,
                );
            }
            _ => return Err("the sets have not been listed".into()),
        };
        self.go_on(*next, Position::Whole(state))
    }

    fn list(&mut self, mut state: State) -> Checked<Listed> {
        let (rules, opponent) = (&self.claim.arena.rules, self.claim.hero.other());
        let is_possible = self.claim.is_met_by(win_for(self.claim.hero));
        require(is_possible || rules.convention.is_scoring(), "the claim is more than a win")?;
        // What binds the opponent alone may be forgotten.
        if state.mover == opponent {
            state.first_moves.clear();
        }
        if !Listed::is_exact(rules, &state) {
            state.deadline.take_if(|deadline| deadline.side == opponent);
        }
        require(Listed::is_exact(rules, &state), "this position cannot be listed")?;
        Ok(Listed::new(self.claim, &state, self.budget)?.ok_or(Stop::Sets)?)
    }

    fn check_cut(&mut self, rule: &Rule, mut listed: Listed) -> Checked {
        let budget = &mut *self.budget;
        let next = match rule {
            Rule::Defend { next } => listed.defend(budget).map(|()| next)?,
            Rule::InReach { next } => listed.drop_out_of_reach().map(|()| next)?,
            Rule::Trim { sets, next } => listed.trim(sets, budget).map(|()| next)?,
            Rule::Pairing { pairs, next } => listed.pair(pairs, budget).map(|()| next)?,
            Rule::Deal { pairs, next } => {
                for &pair in pairs {
                    if listed.outcome.is_none() {
                        listed.deal(pair, budget)?;
                    }
                }
                next
            }
            Rule::OnlyMove { cell, triples, next } => {
                listed.force(*cell, triples, budget).map(|()| next)?
            }
            Rule::Partners { cells, pairs } => return listed.check_partners(cells, pairs, budget),
            Rule::FewThreats {} => {
                self.trusted.insert(Theorem::Degrees);
                return require(
                    listed.has_few_threats(budget)?,
                    "the opponent may have too many threats",
                );
            }
            Rule::Split { parts } => return self.check_split(listed, parts),
            Rule::Threats { cells } => return listed.follow_threats(cells, budget),
            Rule::Potential {} => {
                let theorem =
                    listed.by_potential(budget)?.ok_or("the potential does not decide")?;
                self.trusted.insert(theorem);
                return Ok(());
            }
            Rule::RankThree {} => {
                self.trusted.insert(Theorem::RankThree);
                return require(listed.holds_three_rounds(budget)?, "the test for rank 3 fails");
            }
            Rule::Steal {} => {
                self.trusted.insert(Theorem::StrategyStealing);
                return require(listed.can_steal(budget)?, "the hero cannot steal a strategy here");
            }
            _ => return Err("the sets are listed already".into()),
        };
        self.go_on(*next, Position::Listed(listed))
    }

    fn zone_of(&self, index: usize) -> Checked<CellSet> {
        let zone = self.steps.get(index).and_then(|step| step.zone.as_ref());
        Ok(zone.ok_or("it leads to a step that has no zone")?.iter().copied().collect())
    }

    fn check_split(&mut self, mut listed: Listed, parts: &[usize]) -> Checked {
        require(listed.allows_split(), "this position cannot be split")?;
        self.trusted.extend(listed.convention().is_avoiding().then_some(Theorem::AvoidersUnion));
        let free = listed.free_count();
        for (place, &next) in parts.iter().enumerate() {
            let zone = self.zone_of(next)?;
            self.budget.spend(listed.sets().count())?;
            self.go_on(Some(next), Position::Listed(listed.part(&zone, place == 0, free)?))?;
            listed.families[0].sets.retain(|set| !set.meets(&zone));
        }
        require(listed.sets().next().is_none(), "a set is in no part")
    }

    fn check_replies(
        &mut self,
        position: &Position,
        cases: &[Case],
        passes: &[usize],
        symmetries: &[Vec<Vec<Vertex>>],
    ) -> Checked {
        let (claim, mut answered) = (self.claim, Answered::default());
        for cycles in symmetries {
            let Position::Listed(listed) = position else {
                return Err("the sets have not been listed".into());
            };
            self.budget.spend(position.bytes())?;
            answered.symmetries.push(Symmetry::of(cycles, listed)?);
        }
        for Case { plays, next } in cases {
            for &play in plays {
                let after = position.after(play.ordered(), claim, self.budget)?;
                self.go_on(Some(*next), after)?;
            }
            answered.add(plays.iter().copied(), self.budget)?;
        }
        for &next in passes {
            let (zone, after) = (self.zone_of(next)?, position.after_pass(claim, self.budget)?);
            self.go_on(Some(next), after)?;
            answered.add(position.outside(&zone), self.budget)?;
        }
        position.check_cover(&answered, claim, self.budget)
    }
}
