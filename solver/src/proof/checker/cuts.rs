//! The steps that turn a listed position into simpler ones, with no move.

use std::collections::{HashMap, HashSet};

use super::family::Family;
use super::listed::Listed;
use super::position::is_making;
use super::{Checked, require};
use crate::board::{Side, Vertex};
use crate::budget::Budget;
use crate::proof::cell_set::CellSet;
use crate::rules::Move;

impl Listed {
    /// The family, if all that the hero has to do is to keep its sets from being filled, in any time.
    pub fn defended(&self) -> Option<&Family> {
        let is_simple = !self.is_hurried() && self.rules.tokens.is_none();
        self.sole_family().filter(|family| !family.is_wanted && is_simple)
    }

    /// Whether the hero can answer each cell that the opponent takes with its partner.
    pub fn can_answer(&self) -> bool {
        let opponent = self.hero.other();
        let mut runs = self.clock.order.iter().flat_map(|order| order.windows(2));
        let takes_one = self.rules.bias_of(opponent) == 1 && runs.all(|two| two != [opponent; 2]);
        self.alternates() || is_making(&self.rules) && self.rules.tokens.is_none() && takes_one
    }

    /// In a race the hero gives up winning, and against tokens lets each stay for good.
    pub fn defend(&mut self, budget: &mut Budget) -> Checked {
        let free = self.free_count();
        if self.rules.tokens.take().is_some() {
            require(self.hero == Side::Second, "Maker cannot choose to keep her tokens")?;
            for cell in std::mem::take(&mut self.tokens).iter() {
                self.give(Side::First, cell, budget)?;
            }
        } else if self.families.len() == 2 {
            require(self.draw_suffices && !self.families[0].is_counted, "the hero needs a win")?;
            self.families.retain(|family| family.is_wanted == self.is_race_to_block);
        }
        self.settle(free);
        Ok(())
    }

    /// How many more cells the side with the deadline gets, if it fills the hero's one family.
    pub fn reach(&self) -> Option<usize> {
        let filler = self.defended().filter(|_| is_making(&self.rules))?.filler;
        if let Some(order) = &self.clock.order {
            return Some(order.iter().filter(|&&side| side == filler).count());
        }
        let spent = if self.clock.mover == filler { self.clock.taken } else { 0 };
        let picks = self.clock.deadline?.turns.saturating_mul(self.rules.bias_of(filler));
        Some(picks.saturating_sub(spent))
    }

    pub fn drop_out_of_reach(&mut self) -> Checked {
        let reach = self.reach().ok_or("the opponent is not short of time")?;
        self.families[0].sets.retain(|set| set.len() <= reach);
        self.settle(0);
        Ok(())
    }

    pub fn trim(&mut self, parts: &[Vec<Vertex>], budget: &mut Budget) -> Checked {
        require(
            self.defended().is_some() && is_making(&self.rules),
            "the hero does not just block",
        )?;
        let parts =
            Vec::from_iter(parts.iter().map(|part| CellSet::from_iter(part.iter().copied())));
        let mut trimmed = Vec::new();
        for set in std::mem::take(&mut self.families[0].sets) {
            budget.spend(parts.len())?;
            trimmed.push(parts.iter().find(|part| part.is_subset(&set)).cloned().unwrap_or(set));
        }
        self.families[0].add_all(trimmed, budget)?;
        self.settle(0);
        Ok(())
    }

    /// Whether it matters only who gets which cells in the end, and the hero can split any pair.
    pub fn allows_deals(&self) -> bool {
        !self.is_race() && !self.is_hurried() && self.can_answer() && self.clock.order.is_none()
    }

    /// Whether the hero is no better off with `own` than with `other`.
    pub fn is_no_better(&self, [own, other]: [Vertex; 2], budget: &mut Budget) -> Checked<bool> {
        let (strong, weak) =
            if self.convention().is_avoiding() { (own, other) } else { (other, own) };
        for family in &self.families {
            if !family.can_replace(strong, weak, budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether Client, who fills, wins at once unless Waiter offers these two together.
    pub fn must_be_offered(&self, pair: [Vertex; 2]) -> bool {
        let set = CellSet::from_iter(pair);
        let is_clients = |family: &&Family| family.filler == self.hero && self.hero == Side::First;
        self.convention().has_waiter()
            && self.clock.offer.is_none()
            && self.sole_family().filter(is_clients).is_some_and(|f| f.sets.contains(&set))
    }

    pub fn deal(&mut self, pair @ [own, other]: [Vertex; 2], budget: &mut Budget) -> Checked {
        require(own != other, "a cell is paired with itself")?;
        if !self.must_be_offered(pair) {
            require(self.allows_deals(), "in this game cells cannot be dealt out")?;
            require(self.is_no_better(pair, budget)?, "a pair is dealt in the hero's favour")?;
        }
        let free = self.free_count();
        if self.convention().is_avoiding() {
            let live = self.live();
            require(live.contains(own) && live.contains(other), "a cell is in no set")?;
        }
        self.give(self.hero, own, budget)?;
        self.give(self.hero.other(), other, budget)?;
        self.settle(free.saturating_sub(2));
        Ok(())
    }

    pub fn allows_pairing(&self) -> bool {
        // Waiter splits a pair by offering it.
        let offers = self.convention().has_waiter() && self.clock.mover == Side::Second;
        self.defended().is_some() && (self.can_answer() || offers && self.hero == Side::Second)
    }

    /// Whether a round spent on a pair leaves the rest of the game as it is.
    pub fn allows_partial_pairing(&self) -> bool {
        let counts_spares = self.convention().is_avoiding() && self.clock.deadline.is_some();
        self.allows_pairing() && self.clock.order.is_none() && !counts_spares
    }

    pub fn pair(&mut self, pairs: &[[Vertex; 2]], budget: &mut Budget) -> Checked {
        require(self.allows_pairing(), "in this position a pairing shows nothing")?;
        let partners: HashMap<_, _> = pairs.iter().flat_map(|&[a, b]| [(a, b), (b, a)]).collect();
        require(partners.len() == 2 * pairs.len(), "a cell is in two pairs")?;
        budget.spend(partners.len() + self.sets().count())?;
        let (free, sets) = (self.free_count(), &mut self.families[0].sets);
        sets.retain(|set| !set.iter().filter_map(|c| partners.get(&c)).any(|&p| set.contains(p)));
        let is_clear =
            sets.iter().flat_map(CellSet::iter).all(|cell| !partners.contains_key(&cell));
        require(is_clear, "a set meets a pair and holds none")?;
        let is_whole = sets.is_empty();
        require(is_whole || self.allows_partial_pairing(), "a set holds no pair")?;
        // The pairs' cells are spare now.
        self.settle(free);
        Ok(())
    }

    pub fn allows_only_move(&self) -> bool {
        self.defended().is_some()
            && is_making(&self.rules)
            && self.alternates()
            && self.clock.mover != self.hero
    }

    /// The opponent takes `cell`. After any other move the hero would, and would pair off the `triples`.
    pub fn force(&mut self, cell: Vertex, triples: &[[Vertex; 3]], budget: &mut Budget) -> Checked {
        require(self.allows_only_move(), "in this position no move can be forced")?;
        let (mut seen, mut by_middle) = (HashSet::new(), HashMap::new());
        for &triple @ [joint, middle, last] in triples {
            seen.insert(joint);
            require(seen.insert(middle) && seen.insert(last), "the triples are no hyperforest")?;
            by_middle.insert(middle, triple);
        }
        budget.spend(seen.len() + self.sets().count())?;
        let holds_one = |set: &CellSet| {
            let mut near = set.iter().filter_map(|cell| by_middle.get(&cell));
            set.contains(cell) || near.any(|triple| triple.iter().all(|&cell| set.contains(cell)))
        };
        require(self.sets().all(holds_one), "a set holds neither the cell nor a triple")?;
        self.play(Move::Take(cell), budget)
    }

    pub fn allows_split(&self) -> bool {
        let can_follow = match self.convention() {
            avoiding if avoiding.is_avoiding() => {
                self.alternates() && self.clock.deadline.is_none()
            }
            waiter if waiter.has_waiter() => self.allows_pairing(),
            _ => self.clock.mover != self.hero && self.allows_deals(),
        };
        can_follow && self.defended().is_some()
    }

    /// The sets that meet `zone`, of a position with so many free cells.
    /// In an avoiding game the hero moves last on every part but the first.
    pub fn part(&self, zone: &CellSet, is_first: bool, free: usize) -> Checked<Self> {
        let mut part = self.clone();
        part.families[0].sets.retain(|set| set.meets(zone));
        require(part.sets().all(|set| set.is_subset(zone)), "a set lies partly in a part")?;
        let is_opponent_last = is_first && (free % 2 == 1) != (self.clock.mover == self.hero);
        let cells = part.live().len();
        if self.convention().is_avoiding() {
            let last = if is_opponent_last { self.hero.other() } else { self.hero };
            part.clock.mover = if cells % 2 == 1 { last } else { last.other() };
        }
        part.settle(cells);
        Ok(part)
    }

    /// The hero takes `cells` in turn and then finishes, and each of the opponent's moves is forced.
    pub fn follow_threats(&mut self, cells: &[Vertex], budget: &mut Budget) -> Checked {
        require(self.has_threats(), "this game has no threats")?;
        let mut cells = cells.iter().copied();
        while self.outcome.is_none() {
            let cell = if self.clock.mover == self.hero {
                let cell = cells.next().or_else(|| self.finishers(self.hero).iter().next());
                cell.ok_or("the threats lead to nothing")?
            } else {
                let Some(block) = self.forced().ok_or("a reply is not forced")? else {
                    return Ok(());
                };
                block
            };
            self.play(Move::Take(cell), budget)?;
        }
        require(self.outcome == Some(true), "the threats end in a loss")
    }
}
