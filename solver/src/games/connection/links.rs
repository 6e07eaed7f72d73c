//! Virtual connections between the *points* of one side's graph: its terminals, free cells and chains.
//!
//! A *link* joins two points even if the opponent moves first, by play within its *carrier*. Two links
//! with disjoint carriers that meet in a chain are a link, and if they meet in a free cell they are a
//! *threat* to take it. Threats whose carriers have no cell in common are a link.
//!
//! Sources: Anshelevich, *A hierarchical approach to computer Hex*; the way to combine threats is from
//! Pawlewicz, Hayward, Henderson and Arneson, *Stronger virtual connections in Hex*.

use std::collections::VecDeque;

use super::board::{Network, TERMINALS, terminals};
use crate::board::{Vertex, VertexSet};
use crate::budget::{Budget, Stop};
use crate::search::refill;

/// The most cells in a carrier, by how many of its ends are free cells, unless one is a terminal.
/// Larger ones cost more time than they save.
const LARGEST: [usize; 3] = [10, 6, 2];
/// For two points. The terminals keep any number of threats, since each may rule out moves.
const MOST_LINKS: usize = 15;
const MOST_THREATS: usize = 30;

/// What is known of two points. No carrier in a list contains another.
#[derive(Default)]
struct Pair<const W: usize> {
    links: Vec<VertexSet<W>>,
    /// The links that have been extended at both ends.
    extended: Vec<VertexSet<W>>,
    threats: Vec<VertexSet<W>>,
    /// Those that have not been combined yet.
    new_threats: Vec<VertexSet<W>>,
    /// The cells that some threat has done without.
    spared: VertexSet<W>,
    is_waiting: bool,
}

/// One finder is used again and again, to spare allocations.
#[derive(Default)]
pub struct Links<const W: usize> {
    pub(super) free: VertexSet<W>,
    /// A chain goes by one of its stones.
    pub(super) points: VertexSet<W>,
    pub(super) adjacent: Vec<VertexSet<W>>,
    /// For each point, those to which it has an extended link.
    pub(super) linked: Vec<VertexSet<W>>,
    pairs: Vec<Pair<W>>,
    used_pairs: Vec<usize>,
    to_extend: VecDeque<([Vertex; 2], VertexSet<W>)>,
    to_combine: VecDeque<[Vertex; 2]>,
    work: usize,
}

fn place([a, b]: [Vertex; 2]) -> usize {
    let (low, high) = (a.min(b), a.max(b));
    high * (high + 1) / 2 + low
}

impl<const W: usize> Links<W> {
    /// It stops at the first link between the terminals.
    pub fn find(
        &mut self,
        network: &Network<W>,
        free: VertexSet<W>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        self.begin(network, free);
        while self.between(TERMINALS).is_empty() {
            if let Some((ends @ [a, b], carrier)) = self.to_extend.pop_front() {
                if self.between(ends).contains(&carrier) {
                    self.extend(a, b, carrier);
                    self.extend(b, a, carrier);
                    add_minimal(&mut self.pairs[place(ends)].extended, carrier);
                    (self.linked[a], self.linked[b]) =
                        (self.linked[a].with(b), self.linked[b].with(a));
                }
            } else if let Some(ends) = self.to_combine.pop_front() {
                self.combine(ends, VertexSet::EMPTY, VertexSet::EMPTY);
                let Pair { threats, new_threats, is_waiting, .. } = &mut self.pairs[place(ends)];
                threats.append(new_threats);
                *is_waiting = false;
            } else {
                break;
            }
            budget.spend(std::mem::take(&mut self.work))?;
        }
        Ok(())
    }

    /// The carriers of the links.
    pub fn between(&self, ends: [Vertex; 2]) -> &[VertexSet<W>] {
        &self.pairs[place(ends)].links
    }

    /// The carriers of the threats, each with the cell to take.
    pub fn threats(&self, ends: [Vertex; 2]) -> impl Iterator<Item = VertexSet<W>> + Clone {
        let Pair { threats, new_threats, .. } = &self.pairs[place(ends)];
        threats.iter().chain(new_threats).copied()
    }

    fn begin(&mut self, network: &Network<W>, free: VertexSet<W>) {
        for used in self.used_pairs.drain(..) {
            let Pair { links, extended, threats, new_threats, spared, is_waiting } =
                &mut self.pairs[used];
            (*spared, *is_waiting) = (VertexSet::EMPTY, false);
            [links, extended, threats, new_threats].into_iter().for_each(Vec::clear);
        }
        let count = network.near.len();
        self.pairs.resize_with(place([0, count]), Pair::default);
        self.to_extend.clear();
        self.to_combine.clear();
        refill(&mut self.linked, std::iter::repeat_n(VertexSet::EMPTY, count));
        refill(&mut self.adjacent, network.near.iter().copied());
        (self.free, self.points) = (free, free | terminals());
        // A chain with two neighbours is no more than the edge between them.
        for &(chain, around) in network.chains.iter().filter(|(_, around)| around.len() > 2) {
            (self.adjacent[chain], self.points) = (around, self.points.with(chain));
            around.iter().for_each(|cell| self.adjacent[cell] = self.adjacent[cell].with(chain));
        }
        for point in self.points.iter() {
            for other in self.adjacent[point].iter().take_while(|&other| other < point) {
                self.add_link([other, point], VertexSet::EMPTY);
            }
        }
    }

    /// Joins a link from `end` to `middle` with each that goes on from there.
    fn extend(&mut self, end: Vertex, middle: Vertex, carrier: VertexSet<W>) {
        if TERMINALS.contains(&middle) {
            return;
        }
        let (is_threat, taken) = (self.free.contains(middle), carrier.with(end));
        let first_part = if is_threat { carrier.with(middle) } else { carrier };
        let mut others = self.linked[middle] - taken - self.adjacent[end];
        if self.free.contains(end) && first_part.len() > LARGEST[2] {
            others = others - self.free;
        }
        for other in others.iter() {
            let from = place([middle, other]);
            let loose =
                usize::from(self.free.contains(end)) + usize::from(self.free.contains(other));
            let most = if end.min(other) < TERMINALS.len() { usize::MAX } else { LARGEST[loose] };
            self.work += self.pairs[from].extended.len();
            for index in 0..self.pairs[from].extended.len() {
                let second_part = self.pairs[from].extended[index];
                let both = first_part | second_part;
                if second_part.meets(&taken) || both.len() > most {
                    continue;
                }
                if is_threat {
                    self.add_threat([end, other], both)
                } else {
                    self.add_link([end, other], both)
                }
            }
        }
    }

    fn pair_mut(&mut self, ends: [Vertex; 2]) -> &mut Pair<W> {
        let pair = &mut self.pairs[place(ends)];
        let known = pair.links.len() + pair.threats.len() + pair.new_threats.len();
        self.used_pairs.extend((known == 0).then_some(place(ends)));
        self.work += known;
        pair
    }

    fn add_link(&mut self, ends: [Vertex; 2], carrier: VertexSet<W>) {
        let Pair { links, threats, new_threats, .. } = self.pair_mut(ends);
        if has_subset(links, carrier) {
            return;
        }
        links.retain(|known| !carrier.is_subset(known));
        if links.len() < MOST_LINKS {
            links.push(carrier);
            threats.retain(|known| !carrier.is_subset(known));
            new_threats.retain(|known| !carrier.is_subset(known));
            self.to_extend.push_back((ends, carrier));
        }
    }

    fn add_threat(&mut self, ends: [Vertex; 2], carrier: VertexSet<W>) {
        let most = if place(ends) == place(TERMINALS) { usize::MAX } else { MOST_THREATS };
        let free = self.free;
        let Pair { links, threats, new_threats, spared, is_waiting, .. } = self.pair_mut(ends);
        if has_subset(links, carrier)
            || has_subset(threats, carrier)
            || has_subset(new_threats, carrier)
        {
            return;
        }
        threats.retain(|known| !carrier.is_subset(known));
        new_threats.retain(|known| !carrier.is_subset(known));
        if threats.len() + new_threats.len() < most {
            new_threats.push(carrier);
            *spared |= free - carrier;
            if *spared == free && !std::mem::replace(is_waiting, true) {
                self.to_combine.push_back(ends);
            }
        }
    }

    /// Finds links that avoid some cells and contain no known link. Each `spent` cell has been avoided in
    /// an earlier branch.
    fn combine(&mut self, ends: [Vertex; 2], avoided: VertexSet<W>, mut spent: VertexSet<W>) {
        let Pair { threats, new_threats, links, .. } = &self.pairs[place(ends)];
        self.work += threats.len() + new_threats.len();
        let is_usable = |carrier: &VertexSet<W>| !carrier.meets(&avoided);
        let in_all_new = new_threats.iter().copied().filter(is_usable).reduce(|a, b| a & b);
        let Some(in_all_new) = in_all_new else { return };
        if !threats.iter().copied().filter(is_usable).fold(in_all_new, |a, b| a & b).is_empty() {
            return;
        }
        if !links.iter().any(is_usable)
            && let Some((carrier, _)) = cover(self.threats(ends).filter(is_usable))
        {
            self.add_link(ends, carrier);
        }
        spent |= in_all_new;
        loop {
            let links = self.between(ends).iter().copied().filter(is_usable);
            let to_avoid = links.map(|carrier| carrier - spent).min_by_key(VertexSet::len);
            let Some(cell) = to_avoid.and_then(|cells| cells.first()) else { return };
            spent = spent.with(cell);
            self.combine(ends, avoided.with(cell), spent);
        }
    }
}

/// The union of a few of these carriers, and the cells that those have in common, as all the carriers do.
pub fn cover<const W: usize>(
    carriers: impl Iterator<Item = VertexSet<W>> + Clone,
) -> Option<(VertexSet<W>, VertexSet<W>)> {
    let least = carriers.clone().min_by_key(VertexSet::len)?;
    let (mut union, mut common) = (least, least);
    let cost = |carrier: &VertexSet<W>, union, common| {
        64 * (*carrier - union).len() / VertexSet::len(&(common - *carrier))
    };
    while let Some(next) = carriers
        .clone()
        .filter(|carrier| !common.is_subset(carrier))
        .min_by_key(|carrier| cost(carrier, union, common))
    {
        (union, common) = (union | next, common & next);
    }
    Some((union, common))
}

fn has_subset<const W: usize>(list: &[VertexSet<W>], carrier: VertexSet<W>) -> bool {
    list.iter().any(|known| known.is_subset(&carrier))
}

fn add_minimal<const W: usize>(list: &mut Vec<VertexSet<W>>, carrier: VertexSet<W>) {
    list.retain(|known| !carrier.is_subset(known));
    list.push(carrier);
}
