//! Staller takes a leaf's neighbour, and Dominator must take the leaf. Linear time.
//!
//! Mid-game a leaf is one of a needy vertex's last two options, if the other dominates all that it does.
//! On Dominator's turn this holds only if Dominator has no better use for the neighbour.

use super::Shrunk;
use crate::board::{Side, Vertex};
use crate::games::Judge;
use crate::games::domination::Remainder;
use crate::games::domination::maker_breaker::STALLER;

struct Stripper<'a> {
    remainder: &'a mut Remainder,
    /// How many options each vertex has, and how many needy vertices it serves.
    options: Vec<usize>,
    loads: Vec<usize>,
    /// For each needy vertex, an option that serves no other.
    private: Vec<Option<Vertex>>,
    waiting: Vec<Vertex>,
}

pub fn strip(remainder: &mut Remainder, mover: Side, judge: &mut Judge) -> Shrunk {
    let mut stripper = Stripper {
        options: remainder.vertices().map(|vertex| remainder.options(vertex).count()).collect(),
        loads: remainder.vertices().map(|vertex| remainder.served_by(vertex).count()).collect(),
        private: vec![None; remainder.origins.len()],
        waiting: remainder.free().collect(),
        remainder,
    };
    let mut stripped = Vec::new();
    while let Some(leaf) = stripper.waiting.pop() {
        if !stripper.remainder.is_free[leaf] || !(1..=2).contains(&stripper.loads[leaf]) {
            continue;
        }
        judge.budget.spend(stripper.remainder.neighbours[leaf].len() + 1)?;
        let served: Vec<_> = stripper.remainder.served_by(leaf).collect();
        if let Some(partner) = stripper.partner(leaf, &served, mover) {
            stripper.pair_off([leaf, partner], &served);
            stripped.push(vec![leaf, partner]);
        }
    }
    Ok(stripped)
}

impl Stripper<'_> {
    fn partner(&mut self, leaf: Vertex, served: &[Vertex], mover: Side) -> Option<Vertex> {
        let remainder = &*self.remainder;
        if let [needy] = *served {
            let twin = self.private[needy].replace(leaf);
            if let Some(twin) = twin.filter(|&twin| twin != leaf && remainder.is_free[twin]) {
                return Some(twin);
            }
        }
        let needy = *served.iter().find(|&&needy| self.options[needy] == 2)?;
        let partner = remainder.options(needy).find(|&option| option != leaf)?;
        let is_near =
            |v: &Vertex| *v == partner || remainder.neighbours[partner].binary_search(v).is_ok();
        // Any other option of the one further vertex would do as well for Dominator.
        let is_dispensable = || {
            self.loads[partner] <= served.len() + 1
                && remainder.served_by(partner).all(|needy| self.options[needy] > 1)
        };
        (served.iter().all(is_near) && (mover == STALLER || is_dispensable())).then_some(partner)
    }

    fn pair_off(&mut self, pair: [Vertex; 2], served: &[Vertex]) {
        for &needy in served {
            self.remainder.is_needy[needy] = false;
            for vertex in self.remainder.closed(needy) {
                self.loads[vertex] -= 1;
                self.waiting.push(vertex);
            }
        }
        for taken in pair {
            self.remainder.is_free[taken] = false;
            for vertex in self.remainder.closed(taken) {
                self.options[vertex] -= 1;
                if self.options[vertex] == 2 {
                    self.waiting.extend(self.remainder.options(vertex));
                }
            }
        }
    }
}
