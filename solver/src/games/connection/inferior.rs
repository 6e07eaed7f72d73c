//! Cells that need no thought. A cell is *dead* if its owner makes no difference, and a side has *captured*
//! two cells if it can kill either by taking the other.
//!
//! Sources: Björnsson, Hayward, Johanson and van Rijswijck, *Dead cell analysis in Hex and the Shannon
//! game*; Steane, *Threat, support and dead edges in the Shannon game*.

use super::board::{Board, Network, TERMINALS};
use crate::board::{Side, Vertex, VertexSet};

/// For each side and each cell, the cells by taking which that side kills it.
pub type Killers<const W: usize> = [Vec<VertexSet<W>>; 2];

impl<const W: usize> Network<W> {
    /// The cells that make the neighbours of `cell` a clique: when contracted, and when deleted.
    /// None if they are one already.
    fn killers(&self, cell: Vertex) -> Option<[VertexSet<W>; 2]> {
        let (around, mut killers) = (self.near[cell], None::<[VertexSet<W>; 2]>);
        for one in around.iter() {
            let strangers = (around - self.near[one]).without(one);
            if strangers.is_empty() {
                continue;
            }
            let cover = if strangers.len() == 1 { strangers } else { VertexSet::EMPTY };
            let [joining, cutting] = [self.near[one].with(one), cover.with(one)];
            killers = Some(killers.map_or([joining, cutting], |[a, b]| [a & joining, b & cutting]));
        }
        killers
    }
}

impl<const W: usize> Board<W> {
    /// Writes the killers of the living cells, and returns the dead.
    pub fn find_killers(&self, killers: &mut Killers<W>) -> VertexSet<W> {
        for of_side in killers.iter_mut() {
            of_side.clear();
            of_side.resize(self.free.end(), VertexSet::EMPTY);
        }
        let mut dead = VertexSet::EMPTY;
        for (side, network) in self.networks() {
            TERMINALS.into_iter().for_each(|end| dead |= self.free - network.reach(end));
            for cell in (self.free - dead).iter() {
                let Some([joining, cutting]) = network.killers(cell) else {
                    dead = dead.with(cell);
                    continue;
                };
                killers[side as usize][cell] |= joining.without(cell) & self.free;
                killers[side.other() as usize][cell] |= cutting & self.free;
            }
        }
        dead
    }

    /// Disjoint pairs that `side` has captured. No cell is dead.
    pub fn captures(&self, side: Side, killers: &Killers<W>) -> Vec<[Vertex; 2]> {
        let (killers, mut unpaired, mut pairs) = (&killers[side as usize], self.free, Vec::new());
        while let Some(cell) = unpaired.first() {
            unpaired = unpaired.without(cell);
            let partner = (killers[cell] & unpaired).iter().find(|&k| killers[k].contains(cell));
            if let Some(partner) = partner {
                unpaired = unpaired.without(partner);
                pairs.push([cell, partner]);
            }
        }
        pairs
    }

    /// Discards the dead cells and gives the `captors` what they have captured, for as long as there are
    /// any. That keeps the winner, whoever is to move. Returns each side's pairs.
    pub fn fill_in(&mut self, captors: &[Side], killers: &mut Killers<W>) -> [Vec<[Vertex; 2]>; 2] {
        let mut captured = [Vec::new(), Vec::new()];
        while self.winner().is_none() {
            let dead = self.find_killers(killers);
            if !dead.is_empty() {
                dead.iter().for_each(|cell| self.discard(cell));
                continue;
            }
            let mut found = captors.iter().map(|&side| (side, self.captures(side, killers)));
            let Some((side, pairs)) = found.find(|(_, pairs)| !pairs.is_empty()) else { break };
            pairs.as_flattened().iter().for_each(|&cell| self.take(side, cell));
            captured[side as usize].extend(pairs);
        }
        captured
    }

    /// What is left of a winner's `zone` once the loser has the other cells, and all that they capture or kill.
    pub fn shrunk(
        &self,
        zone: VertexSet<W>,
        loser: Side,
        killers: &mut Killers<W>,
    ) -> VertexSet<W> {
        let mut rest = self.clone();
        (self.free - zone).iter().for_each(|cell| rest.take(loser, cell));
        rest.fill_in(&[loser], killers);
        rest.free
    }
}
