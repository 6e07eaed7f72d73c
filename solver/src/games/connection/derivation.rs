//! How a link follows from the rules. The finder does not keep that, so it is worked out from its lists.

use super::board::terminals;
use super::links::Links;
use crate::board::{Vertex, VertexSet};

/// A link that follows from earlier ones in a list.
#[derive(Clone, Debug)]
pub struct Derived {
    pub ends: [Vertex; 2],
    /// Pairs of links that meet in a point between the ends. Adjacent ends need none.
    pub ways: Vec<[usize; 2]>,
    pub carrier: Vec<Vertex>,
}

/// Two links, by the point where they meet and their carriers, and all the cells that they need.
type Way<const W: usize> = (Vertex, [VertexSet<W>; 2], VertexSet<W>);

impl<const W: usize> Links<W> {
    /// Adds a link within the `carrier` of a known one to `list`, and returns its place there.
    pub fn derive(
        &self,
        ends: [Vertex; 2],
        carrier: VertexSet<W>,
        list: &mut Vec<Derived>,
    ) -> usize {
        let ends @ [a, b] = [ends[0].min(ends[1]), ends[0].max(ends[1])];
        let serves = |known: &Derived| {
            known.ends == ends && known.carrier.iter().all(|&cell| carrier.contains(cell))
        };
        if let Some(known) = list.iter().position(serves) {
            return known;
        }
        let (mut ways, mut used) = (Vec::new(), VertexSet::<W>::EMPTY);
        for (middle, [one, other], _) in self.ways_to_use(ends, carrier) {
            let way = [self.derive([a, middle], one, list), self.derive([middle, b], other, list)];
            used |= way.iter().flat_map(|&part| &list[part].carrier).copied().collect();
            used |= self.free & VertexSet::single(middle);
            ways.push(way);
        }
        list.push(Derived { ends, ways, carrier: used.iter().collect() });
        list.len() - 1
    }

    /// One way through a chain, or else threats that have no cell in common.
    fn ways_to_use(&self, ends @ [a, b]: [Vertex; 2], carrier: VertexSet<W>) -> Vec<Way<W>> {
        let (mut threats, mut common) = (Vec::new(), carrier);
        if self.adjacent[a].contains(b) {
            return threats;
        }
        let middles = ((self.points - self.free) | carrier).without(a).without(b);
        for middle in (middles - terminals()).iter() {
            let halves = |end| self.between([end, middle]).iter().filter(|c| c.is_subset(&carrier));
            for (&one, &other) in halves(a).flat_map(|one| halves(b).map(move |other| (one, other)))
            {
                if one.meets(&other) {
                    continue;
                }
                let way = (middle, [one, other], (one | other).with(middle));
                if !self.free.contains(middle) {
                    return vec![way];
                }
                threats.push(way);
            }
        }
        debug_assert!(!threats.is_empty(), "no link between {ends:?} was found");
        threats.sort_unstable_by_key(|(middle, _, cells)| (cells.len(), *middle));
        threats.retain(|&(.., cells)| {
            let narrows = !common.is_subset(&cells);
            common &= cells;
            narrows
        });
        threats
    }
}
