//! Sets that one side's cells fill and the other's block.

use crate::board::{Side, Vertex};
use crate::budget::{Budget, Stop};
use crate::proof::cell_set::CellSet;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Family {
    pub filler: Side,
    /// Whether the hero wants a set filled, or else every set blocked.
    pub is_wanted: bool,
    /// Whether each set is a point. Otherwise one is enough, and no set contains another.
    pub is_counted: bool,
    /// What each unblocked set still lacks.
    pub sets: Vec<CellSet>,
}

impl Family {
    pub fn give(&mut self, side: Side, cell: Vertex, budget: &mut Budget) -> Result<(), Stop> {
        if side != self.filler {
            self.sets.retain(|set| !set.contains(cell));
            return budget.spend(self.sets.len());
        }
        let shrunk = self.sets.extract_if(.., |set| set.contains(cell));
        let shrunk: Vec<_> = shrunk.map(|set| set.without(cell)).collect();
        budget.spend((1 + shrunk.len()) * self.sets.len())?;
        if !self.is_counted {
            self.sets.retain(|set| !shrunk.iter().any(|small| small.is_subset(set)));
        }
        self.sets.extend(shrunk);
        Ok(())
    }

    /// Settles each cell outside `zone` against the hero.
    pub fn narrow(&mut self, zone: &CellSet, budget: &mut Budget) -> Result<(), Stop> {
        budget.spend(self.sets.len())?;
        let cut = self.sets.extract_if(.., |set| !set.is_subset(zone));
        let cut: Vec<_> = cut.map(|set| set.within(zone)).collect();
        if self.is_wanted { Ok(()) } else { self.add_all(cut, budget) }
    }

    pub fn add_all(&mut self, mut sets: Vec<CellSet>, budget: &mut Budget) -> Result<(), Stop> {
        sets.sort_unstable_by_key(CellSet::len);
        for small in sets {
            if !self.is_counted {
                budget.spend(self.sets.len())?;
                if self.holds_subset_of(&small) {
                    continue;
                }
                self.sets.retain(|set| !small.is_subset(set));
            }
            self.sets.push(small);
        }
        Ok(())
    }

    pub fn holds_subset_of(&self, large: &CellSet) -> bool {
        self.sets.iter().any(|set| set.is_subset(large))
    }

    /// Whether a side that owns `strong` has filled all that it would have with `weak` in its place.
    pub fn can_replace(
        &self,
        strong: Vertex,
        weak: Vertex,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let only_through =
            |one, other| self.sets.iter().filter(move |s| s.contains(one) && !s.contains(other));
        let mut unmatched = Vec::from_iter(only_through(strong, weak));
        for set in only_through(weak, strong) {
            budget.spend(1 + unmatched.len())?;
            let image = set.without(weak).with(strong);
            // Points must be matched one by one.
            let Some(found) = unmatched.iter().position(|other| match self.is_counted {
                true => **other == image,
                false => other.is_subset(&image),
            }) else {
                return Ok(false);
            };
            if self.is_counted {
                unmatched.swap_remove(found);
            }
        }
        budget.spend(self.sets.len()).map(|()| true)
    }

    /// The cells that fill a set, if `side` is the filler, or else block every set.
    pub fn finishers(&self, side: Side) -> CellSet {
        if side == self.filler {
            return CellSet::union(self.sets.iter().filter(|set| set.len() == 1));
        }
        self.sets.iter().cloned().reduce(|common, set| common.within(&set)).unwrap_or_default()
    }

    pub fn is_preserved_by(&self, image: impl Fn(Vertex) -> Vertex) -> bool {
        let images = self.sets.iter().map(|set| set.iter().map(&image).collect());
        let mut lists = [self.sets.clone(), images.collect()];
        lists.iter_mut().for_each(|sets| sets.sort_unstable());
        lists[0] == lists[1]
    }
}
