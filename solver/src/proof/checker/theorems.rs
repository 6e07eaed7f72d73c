//! The published theorems that a step may cite, each with a plain test of its hypothesis.

use std::fmt;

use super::family::Family;
use super::listed::Listed;
use super::position::is_making;
use crate::board::Side;
use crate::budget::{Budget, Stop};
use crate::proof::cell_set::CellSet;
use crate::rules::Convention;

/// Weights are counted in units of 2⁻⁶⁰, and rounded against the hero.
const ONE: i128 = 1 << 60;
/// With a bias they are in floating point, whose errors stay far below this.
const MARGIN: f64 = 1e-7;

/// A published theorem that a proof relies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Theorem {
    /// Erdős and Selfridge's potential, for a side that blocks.
    ErdosSelfridge,
    /// Beck's potentials: for a side that fills, and with a bias.
    Beck,
    /// Lu's potential, for Avoider.
    Lu,
    /// Strategy stealing, in a race.
    StrategyStealing,
    /// Avoider's win on a union of boards.
    AvoidersUnion,
    /// Three rounds decide Maker-Breaker on rank 3.
    RankThree,
    /// Maker-Maker domination on paths and cycles.
    DominationOnPaths,
    /// Incidence on paths.
    IncidenceOnPaths,
    /// Two disjoint spanning trees win for Maker.
    Lehman,
    /// Galliot's bound on the threats of one turn, by j-degrees.
    Degrees,
    /// In the plane, a cut is a curve through the faces.
    PlanarDuality,
}

impl fmt::Display for Theorem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::ErdosSelfridge => "Erdős and Selfridge's potential criterion",
            Self::Beck => "Beck's potential criteria",
            Self::Lu => "Lu's potential criterion for Avoider",
            Self::StrategyStealing => "strategy stealing (Hales and Jewett)",
            Self::AvoidersUnion => "the outcome of a union (Galliot, Gledel and Parreau)",
            Self::RankThree => "three rounds decide rank 3 (Galliot, Gravier and Sivignon)",
            Self::DominationOnPaths => {
                "Maker-Maker domination on paths and cycles (Duchêne et al.)"
            }
            Self::IncidenceOnPaths => "Incidence on paths (Bagan et al.)",
            Self::Degrees => "Galliot's criterion by j-degrees",
            Self::PlanarDuality => {
                "cuts in a planar graph (Euler's formula and Jordan's curve theorem)"
            }
            Self::Lehman => "Lehman's theorem on two spanning trees",
        })
    }
}

fn half_to_the(size: usize) -> i128 {
    (ONE >> size.min(60)).max(1)
}

impl Listed {
    /// The criterion that shows the claim, if one does.
    pub fn by_potential(&self, budget: &mut Budget) -> Result<Option<Theorem>, Stop> {
        let is_ordered = self.clock.order.is_some();
        if self.is_race() || is_ordered || self.is_hurried() || self.rules.tokens.is_some() {
            return Ok(None);
        }
        let is_client = self.convention().has_waiter() && self.hero == Side::First;
        if is_client || self.alternates() && is_making(&self.rules) {
            let fills = self.families.iter().any(|family| family.is_wanted);
            let theorem = if fills { Theorem::Beck } else { Theorem::ErdosSelfridge };
            return Ok(self.is_greed_enough(budget)?.then_some(theorem));
        }
        let Some(Family { sets, .. }) = self.defended() else { return Ok(None) };
        let [own, other] = [self.hero, self.hero.other()].map(|side| self.rules.bias_of(side));
        Ok(if self.alternates() {
            let is_last = (self.free_count() % 2 == 1) == (self.clock.mover == self.hero);
            let sum: i128 = sets.iter().map(|set| half_to_the(set.len())).sum();
            (sum < ONE >> u8::from(is_last)).then_some(Theorem::Lu)
        } else if is_making(&self.rules) && self.clock.mover != self.hero {
            let base = (1.0 + own as f64).powf(1.0 / other as f64);
            let (mut sum, mut weights) = (0.0, vec![0.0; self.live().end()]);
            for set in sets {
                let weight = base.powf(-(set.len() as f64));
                sum += weight;
                set.iter().for_each(|cell| weights[cell] += weight);
            }
            let growth = base.powf((other - self.clock.taken) as f64) - 1.0;
            let heaviest = weights.into_iter().fold(0.0, f64::max);
            (sum + growth * heaviest < 1.0 - MARGIN).then_some(Theorem::Beck)
        } else {
            None
        })
    }

    /// A move shifts the mean result of random play by its cell's *swing*. The hero takes the greatest,
    /// and loses in a round only what that adds to the swing of the reply.
    fn is_greed_enough(&self, budget: &mut Budget) -> Result<bool, Stop> {
        let (mut sure, mut swings) = (0, vec![0; self.live().end()]);
        for Family { is_wanted, sets, .. } in &self.families {
            for set in sets {
                sure += if *is_wanted { ONE >> set.len().min(61) } else { -half_to_the(set.len()) };
                set.iter().for_each(|cell| swings[cell] += half_to_the(set.len()));
            }
        }
        if self.has_fixed_swings() {
            swings.sort_unstable();
            let lead: i128 = swings
                .rchunks(2)
                .map(|two| if let [less, more] = two { more - less } else { two[0] })
                .sum();
            sure += if self.clock.mover == self.hero { lead } else { -lead };
            return Ok(sure >= ONE * i128::from(self.needed));
        }
        if self.alternates() && self.clock.mover != self.hero {
            sure -= swings.iter().max().unwrap_or(&0);
        }
        let needed = self.sole_family().map_or(self.needed, |family| family.is_wanted.into());
        let too_little = ONE * i128::from(needed - 1);
        if let Some(own) = self.families.iter().find(|f| f.is_wanted).filter(|_| sure > too_little)
        {
            sure -= ONE / 8 * overlap(own, swings.len(), budget)? as i128;
        }
        Ok(sure > too_little)
    }

    /// Whether no move changes another's swing in a scoring game, so that both sides take the greatest in turn.
    fn has_fixed_swings(&self) -> bool {
        self.convention().is_scoring()
            && self.sets().all(|set| set.len() <= 2)
            && self.is_shared(|set| set.len() == 2)
    }

    /// Whether those of the sets that pass the test are as often wanted as unwanted.
    fn is_shared(&self, test: fn(&CellSet) -> bool) -> bool {
        let [wanted, unwanted] = [true, false].map(|is_wanted| {
            let families = self.families.iter().filter(|family| family.is_wanted == is_wanted);
            let mut sets =
                Vec::from_iter(families.flat_map(|family| &family.sets).filter(|set| test(set)));
            sets.sort_unstable();
            sets
        });
        wanted == unwanted
    }

    /// Whether the hero has every chance that the opponent has, and is to move in a race or can afford not to be.
    pub fn can_steal(&self, budget: &mut Budget) -> Result<bool, Stop> {
        let [one, other] = &self.families[..] else { return Ok(false) };
        let (wanted, unwanted) = if one.is_wanted { (one, other) } else { (other, one) };
        let is_ahead = self.clock.mover == self.hero
            && self.clock.taken == 0
            && self.rules.bias_of(self.hero) >= self.rules.bias_of(self.hero.other());
        if one.is_counted {
            // Moving second costs at most half of what one cell can change.
            let mut degrees = vec![0; self.live().end()];
            for set in &wanted.sets {
                set.iter().for_each(|cell| degrees[cell] += if set.len() == 1 { 2 } else { 1 });
            }
            let cost = if is_ahead { 0 } else { degrees.into_iter().max().unwrap_or(0) / 2 };
            return Ok(self.needed + cost <= 0 && self.is_shared(|_| true));
        }
        let is_race = self.convention() == Convention::MakerMaker && self.clock.order.is_none();
        if !is_race || !is_ahead || !self.draw_suffices {
            return Ok(false);
        }
        let mut sorted = Vec::from_iter(&wanted.sets);
        sorted.sort_unstable();
        for set in unwanted.sets.iter().filter(|set| sorted.binary_search(set).is_err()) {
            budget.spend(sorted.len())?;
            if !wanted.holds_subset_of(set) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The sum, over the cells, of the most sets that the cell shares with any one other.
fn overlap(family: &Family, cells: usize, budget: &mut Budget) -> Result<usize, Stop> {
    let mut through = vec![Vec::new(); cells];
    family.sets.iter().for_each(|set| set.iter().for_each(|cell| through[cell].push(set)));
    let mut total = 0;
    let mut shared = vec![(usize::MAX, 0); cells];
    for (cell, sets) in through.iter().enumerate() {
        let mut most = 0;
        for other in sets.iter().flat_map(|set| set.iter()).filter(|&other| other != cell) {
            budget.spend(1)?;
            shared[other] = (cell, if shared[other].0 == cell { shared[other].1 + 1 } else { 1 });
            most = most.max(shared[other].1);
        }
        total += most;
    }
    Ok(total)
}
