//! The steps for a hero who blocks with several cells a turn.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, I.1.36 and I.2.39.

use std::collections::{BTreeMap, HashMap};

use super::listed::Listed;
use super::position::is_making;
use super::{Checked, require};
use crate::board::Vertex;
use crate::budget::{Budget, Stop};
use crate::proof::cell_set::CellSet;

impl Listed {
    /// The hero's bias and the opponent's, if the hero only has to block, with no order and in any time.
    pub fn biases_in_defence(&self) -> Option<[usize; 2]> {
        let blocks = self.sole_family().is_some_and(|family| !family.is_wanted);
        let applies =
            blocks && is_making(&self.rules) && !self.is_hurried() && self.clock.order.is_none();
        applies.then(|| [self.hero, self.hero.other()].map(|side| self.rules.bias_of(side)))
    }

    /// The picks that the mover has left in this turn.
    pub fn picks_left(&self) -> usize {
        self.rules.bias_of(self.clock.mover) - self.clock.taken
    }

    pub fn check_partners(
        &self,
        taken: &[Vertex],
        pairs: &[[Vertex; 2]],
        budget: &mut Budget,
    ) -> Checked {
        let biases =
            self.biases_in_defence().filter(|&[_, other]| other == 1 && self.defended().is_some());
        let [bias, _] = biases.ok_or("in this position partners show nothing")?;
        let picks = if self.clock.mover == self.hero { self.picks_left() } else { 0 };
        require(taken.len() <= picks, "the hero cannot take so many cells now")?;
        let mut partners = HashMap::<_, Vec<_>>::new();
        for [a, b] in pairs.iter().flat_map(|&[a, b]| [[a, b], [b, a]]) {
            require(a != b, "a cell is paired with itself")?;
            partners.entry(a).or_default().push(b);
        }
        require(partners.values().all(|all| all.len() <= bias), "a cell has too many partners")?;
        let taken = CellSet::from_iter(taken.iter().copied());
        for set in self.sets().filter(|set| !set.meets(&taken)) {
            let near = Vec::from_iter(set.iter().filter_map(|cell| partners.get(&cell)).flatten());
            budget.spend(1 + near.len())?;
            require(near.into_iter().any(|&cell| set.contains(cell)), "a set holds no pair")?;
        }
        Ok(())
    }

    /// Whether the hero can block each set as soon as one turn could fill it.
    pub fn has_few_threats(&self, budget: &mut Budget) -> Result<bool, Stop> {
        let Some([own, other]) = self.biases_in_defence() else { return Ok(false) };
        let is_heros_turn = self.clock.mover == self.hero;
        let lacks = self.sets().map(|set| set.len() - set.within(&self.tokens).len());
        let urgent = Vec::from_iter(lacks.filter(|&lack| lack <= other));
        let (left, held) = (self.picks_left(), self.most_held([own, other]));
        let spare = match is_heros_turn {
            true if urgent.len() <= left => own,
            false if urgent.len() <= own && urgent.iter().all(|&lack| lack > left) => {
                (own - urgent.len()) / left
            }
            _ => return Ok(false),
        };
        // For each cell, the other cells of the sets through it, by how many cells make them threats.
        let mut through = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
        for set in self.sets().filter(|set| set.len() > other && set.len() - other <= held) {
            budget.spend(set.len())?;
            for cell in set.iter() {
                through.entry(cell).or_default().entry(set.len() - other).or_default().push(set);
            }
        }
        let most = spare.min(own / other);
        for (cell, classes) in through {
            let mut threats = 0;
            for (needed, sets) in classes {
                let (mut least, mut ways) = (sets.len(), 1_usize);
                for count in 1..needed.min(4) {
                    ways = ways.saturating_mul(held - count) / count;
                    if ways >= least || ways > most {
                        break;
                    }
                    let shared =
                        most_sharing(&sets, &CellSet::default().with(cell), count, budget)?;
                    least = least.min(ways.saturating_mul(shared));
                }
                threats += least;
            }
            if threats > most {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The most live cells that the opponent has at the end of a turn which is not her last.
    fn most_held(&self, [own, other]: [usize; 2]) -> usize {
        if let Some(tokens) = self.rules.tokens {
            return tokens;
        }
        let (mut free, mut held) = (self.live().len(), 0);
        let (mut is_hers, mut picks) = (self.clock.mover != self.hero, self.picks_left());
        while free > 0 {
            held += if is_hers { picks.min(free) } else { 0 };
            free = free.saturating_sub(picks);
            (is_hers, picks) = (!is_hers, if is_hers { own } else { other });
        }
        held.min(self.reach().unwrap_or(held)).saturating_sub(1)
    }
}

/// The most of `sets` that share `count` cells besides those in `common`.
fn most_sharing(
    sets: &[&CellSet],
    common: &CellSet,
    count: usize,
    budget: &mut Budget,
) -> Result<usize, Stop> {
    if count == 0 || sets.len() == 1 {
        return Ok(sets.len());
    }
    let mut most = 0;
    for cell in CellSet::union(sets.iter().copied()).iter().filter(|&cell| !common.contains(cell)) {
        budget.spend(sets.len())?;
        let through = Vec::from_iter(sets.iter().copied().filter(|set| set.contains(cell)));
        if through.len() > most {
            most = most.max(most_sharing(&through, &common.with(cell), count - 1, budget)?);
        }
    }
    Ok(most)
}
