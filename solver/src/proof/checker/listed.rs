//! A position as lists of sets. It forgets who owns what, so many positions are one.

use super::family::Family;
use super::{Checked, require};
use crate::board::{Hypergraph, Side, Vertex};
use crate::budget::{Budget, Stop};
use crate::proof::Claim;
use crate::proof::cell_set::CellSet;
use crate::rules::{Convention, DRAW, Move, Rules, State, Targets, Value, cells_of, win_for};
use crate::structure::minimal_edges::minimal_edges;

const CLIENT: Side = Side::First;
const WAITER: Side = Side::Second;

type Sets = Vec<Vec<Vertex>>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Listed {
    pub hero: Side,
    pub rules: Rules,
    /// Who moves, and with what time and offer. It has no cells.
    pub clock: State,
    /// One, or two in a race.
    pub families: Vec<Family>,
    /// Whether a race is decided by blocking a family, as in domination, or else by filling a set.
    pub is_race_to_block: bool,
    pub draw_suffices: bool,
    /// In a scoring game, the points that the hero must still gain on the opponent.
    pub needed: Value,
    /// In an avoiding game, the free cells that lie in no set.
    pub spare: usize,
    /// The cells of sets that hold a token.
    pub tokens: CellSet,
    /// Whether the claim is met, once that is settled.
    pub outcome: Option<bool>,
}

impl Listed {
    /// Whether a list loses nothing of this state. Only the cells in no set tell how long a side can stall.
    pub fn is_exact(rules: &Rules, state: &State) -> bool {
        let hurried = state.hurried_side();
        state.first_moves.is_empty()
            && (hurried.is_none() || !rules.convention.has_waiter())
            && (hurried != Some(Side::Second) || rules.tokens.is_none())
    }

    /// The game is not over. None if the goal has too many sets.
    pub fn new(claim: &Claim, state: &State, budget: &mut Budget) -> Result<Option<Self>, Stop> {
        let (rules, hero) = (claim.arena.rules, claim.hero);
        let mut owners = state.owners.clone();
        state.tokens.iter().for_each(|&cell| owners[cell] = None);
        let mut families = Vec::new();
        for side in Side::BOTH.into_iter().filter(|&side| rules.convention.counts_edges_of(side)) {
            let Some((filler, sets)) = sets_of(claim, state, side, budget)? else {
                return Ok(None);
            };
            let is_open = |set: &&Vec<_>| set.iter().all(|&c| owners[c] != Some(filler.other()));
            let lacking = |set: &Vec<Vertex>| {
                Vec::from_iter(set.iter().copied().filter(|&cell| owners[cell].is_none()))
            };
            let fits = |set: &Vec<_>| rules.tokens.is_none_or(|tokens| set.len() <= tokens);
            let rests = sets.iter().filter(is_open).map(lacking).filter(fits);
            let rests = Hypergraph::new(owners.len(), rests);
            let is_counted = rules.convention.is_scoring();
            let kept = match rests.edges().position(<[_]>::is_empty) {
                _ if is_counted => rests.edge_ids().collect(),
                Some(filled) => vec![filled],
                None => minimal_edges(&rests, budget)?,
            };
            families.push(Family {
                filler,
                is_wanted: (filler == hero) != rules.convention.is_avoiding(),
                is_counted,
                sets: kept.iter().map(|&set| rests.edge(set).iter().copied().collect()).collect(),
            });
        }
        let hurried = claim.start.hurried_side();
        let mut listed = Self {
            hero,
            rules,
            clock: State { owners: Vec::new(), tokens: Vec::new(), ..state.clone() },
            is_race_to_block: families.len() == 2 && families[0].filler != Side::First,
            families,
            draw_suffices: hurried.map_or(claim.is_met_by(DRAW), |side| side != hero),
            needed: if rules.convention.is_scoring() { claim.value * win_for(hero) } else { 0 },
            spare: 0,
            tokens: state.tokens.iter().copied().collect(),
            outcome: None,
        };
        listed.settle(state.free_vertices().count());
        Ok(Some(listed))
    }

    pub fn convention(&self) -> Convention {
        self.rules.convention
    }

    pub fn sets(&self) -> impl Iterator<Item = &CellSet> + Clone {
        self.families.iter().flat_map(|family| &family.sets)
    }

    /// The cells that lie in a set.
    pub fn live(&self) -> CellSet {
        CellSet::union(self.sets())
    }

    /// It counts only in an avoiding game.
    pub fn free_count(&self) -> usize {
        if self.convention().is_avoiding() { self.live().len() + self.spare } else { 0 }
    }

    /// The family, if there is no race and no score.
    pub fn sole_family(&self) -> Option<&Family> {
        self.families.first().filter(|first| self.families.len() == 1 && !first.is_counted)
    }

    pub fn is_race(&self) -> bool {
        self.families.len() == 2 && !self.convention().is_scoring()
    }

    /// Whether the sides take one cell each, in turn.
    pub fn alternates(&self) -> bool {
        self.rules.is_plain() && self.clock.order.is_none() && !self.convention().has_waiter()
    }

    pub fn is_hurried(&self) -> bool {
        self.clock.hurried_side() == Some(self.hero)
    }

    /// Whether the mover has tokens, and has them all on live cells.
    pub fn must_shift(&self) -> bool {
        self.clock.mover == Side::First && self.rules.tokens == Some(self.tokens.len())
    }

    /// A cell in no set stands for any such cell, and outside the avoiding games for a pass.
    pub fn play(&mut self, play: Move, budget: &mut Budget) -> Checked {
        let (mover, free) = (self.clock.mover, self.free_count());
        let has_tokens = mover == Side::First && self.rules.tokens.is_some();
        let is_waiter_game = self.convention().has_waiter();
        let allowed = |holds| require(holds, "the move is not allowed");
        match play {
            Move::Offer([a, b]) => {
                let live = self.live();
                allowed(is_waiter_game && mover == WAITER && a != b)?;
                allowed(live.contains(a) && live.contains(b))?;
                (self.clock.offer, self.clock.mover) = (Some([a.min(b), a.max(b)]), CLIENT);
                return Ok(());
            }
            Move::Take(kept) if is_waiter_game => {
                let offered =
                    self.clock.offer.take().map_or_else(|| self.live(), CellSet::from_iter);
                allowed(mover == CLIENT && offered.contains(kept))?;
                for cell in offered.iter() {
                    self.give(if cell == kept { CLIENT } else { WAITER }, cell, budget)?;
                }
            }
            Move::Take(cell) | Move::Shift([_, cell]) if has_tokens => {
                allowed(!self.tokens.contains(cell))?;
                if let Move::Shift([from, _]) = play {
                    self.tokens = self.tokens.without(from);
                }
                allowed(!self.must_shift())?;
                self.tokens = self.tokens.with(cell);
                pass(&mut self.clock, &self.rules);
            }
            Move::Take(cell) => {
                allowed(!self.tokens.contains(cell))?;
                if self.convention().is_avoiding() {
                    allowed(self.spare > 0 || self.live().contains(cell))?;
                }
                self.give(mover, cell, budget)?;
                pass(&mut self.clock, &self.rules);
            }
            Move::Stop(_) => {
                allowed(self.clock.allows(&self.rules, play))?;
                self.clock.play(&self.rules, play);
            }
            Move::Shift(_) => allowed(false)?,
        }
        self.settle(free.saturating_sub(usize::from(play != Move::STOP)));
        Ok(())
    }

    /// [`Self::settle`] must follow.
    pub fn give(&mut self, side: Side, cell: Vertex, budget: &mut Budget) -> Result<(), Stop> {
        self.families.iter_mut().try_for_each(|family| family.give(side, cell, budget))
    }

    pub fn narrow(&mut self, zone: &CellSet, budget: &mut Budget) -> Result<(), Stop> {
        let free = self.free_count();
        self.families.iter_mut().try_for_each(|family| family.narrow(zone, budget))?;
        self.settle(free);
        Ok(())
    }

    /// Brings it to its normal form after a change, which has left so many free cells.
    pub fn settle(&mut self, free: usize) {
        let by_sets = if self.convention().is_scoring() { self.bank() } else { self.end_race() };
        let late = self.clock.hurried_side().filter(|_| self.clock.is_out_of_time(&self.rules));
        self.outcome = by_sets.or(late.map(|side| side != self.hero));
        if self.convention().is_avoiding() {
            self.spare = free - self.live().len();
            // Who answers one spare cell with another loses nothing but time.
            if self.alternates() && self.clock.deadline.is_none() {
                self.spare %= 2;
            }
        } else if self.convention().has_waiter() && self.clock.offer.is_none() {
            self.clock.mover = if self.live().len() == 1 { CLIENT } else { WAITER };
        } else if self.rules.tokens.is_some() {
            self.tokens = self.tokens.within(&self.live());
        }
    }

    fn bank(&mut self) -> Option<bool> {
        let mut at_stake = [0, 0];
        for family in &mut self.families {
            let filled = family.sets.extract_if(.., |set| set.is_empty()).count() as Value;
            self.needed -= if family.is_wanted { filled } else { -filled };
            at_stake[usize::from(family.is_wanted)] = family.sets.len() as Value;
        }
        let [to_lose, to_gain] = at_stake;
        if self.needed <= -to_lose { Some(true) } else { (self.needed > to_gain).then_some(false) }
    }

    /// Drops a family that is out of the race.
    fn end_race(&mut self) -> Option<bool> {
        let is_filled = |family: &Family| {
            let is_filled = family.holds_subset_of(&self.tokens);
            (is_filled || family.sets.is_empty()).then_some(is_filled)
        };
        let ends = self.families.iter().enumerate().filter_map(|(index, family)| {
            let is_filled = is_filled(family)?;
            let is_drawn_out = self.families.len() == 2 && is_filled == self.is_race_to_block;
            Some((
                is_drawn_out,
                !self.decides(family, is_filled),
                is_filled == family.is_wanted,
                index,
            ))
        });
        let (_, goes_on, is_good, index) = ends.min()?;
        if goes_on {
            self.families.remove(index);
        }
        (!goes_on).then_some(is_good)
    }

    /// Whether the claim is settled once `family` is filled, or else blocked.
    pub fn decides(&self, family: &Family, is_filled: bool) -> bool {
        self.families.len() == 1
            || is_filled != self.is_race_to_block
            || (is_filled == family.is_wanted) == self.draw_suffices
    }

    /// The same with its sets in order, so that equal positions compare equal.
    pub fn sorted(mut self) -> Self {
        self.families.iter_mut().for_each(|family| family.sets.sort_unstable());
        self
    }
}

/// The mover spends one pick, on a cell that is not on the board.
pub fn pass(state: &mut State, rules: &Rules) {
    state.owners.push(None);
    state.play(&Rules { tokens: None, ..*rules }, Move::Take(state.owners.len() - 1));
    state.owners.pop();
}

/// The sets that tell whether `side` has a winning set, with the side that fills them. One dominates by
/// blocking every neighbourhood.
fn sets_of(
    claim: &Claim,
    state: &State,
    side: Side,
    budget: &mut Budget,
) -> Result<Option<(Side, Sets)>, Stop> {
    let rules = claim.arena.rules;
    Ok(match &claim.arena.targets {
        Targets::Edges { board, sides } => {
            let own = board.edge_ids().filter(|&edge| sides[edge] != Some(side.other()));
            Some((side, own.map(|edge| board.edge(edge).to_vec()).collect()))
        }
        Targets::Graph { graph, goal } => match goal.neighbourhoods(graph) {
            Some(board) if !rules.convention.is_scoring() && rules.tokens.is_none() => {
                Some((side.other(), board.edges().map(<[_]>::to_vec).collect()))
            }
            _ => goal.sets_within(graph, &cells_of(state, side, true), budget)?.map(|s| (side, s)),
        },
    })
}
