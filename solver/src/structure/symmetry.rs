//! Vertices that a symmetry of one or more families of edges maps onto each other.
//!
//! Colour refinement numbers the vertices, starting from each in turn. Two starts that give the same edges
//! are symmetric. Ties are broken without backtracking, so a symmetry may be missed.

use std::rc::Rc;

use crate::board::{Vertex, VertexSet};
use crate::budget::{Budget, Stop};
use crate::random::mix;
#[doc(hidden)]
pub use crate::released::TriedMoves;
use crate::search::{Key, refill};

/// Beyond this many ties, numbering costs more than it is likely to save.
const MOST_TIES: usize = 8;
/// [`RecentOrbits`] holds no more than one byte in so many of the budget.
const RECENT_SHARE: usize = 128;
const MOST_RECENT: usize = 1024;

/// The orbits of the group that the symmetries found generate, each named by its least vertex. So the
/// symmetry that maps a move to one like it also maps any set into that set's closure.
pub struct Orbits(Vec<Vertex>);

impl Orbits {
    pub fn of<const W: usize>(
        families: &[&[VertexSet<W>]],
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        Self::with_generators(families, budget, None)
    }

    /// Adds each symmetry that it finds to `generators`, as the image of each vertex.
    pub(crate) fn with_generators<const W: usize>(
        families: &[&[VertexSet<W>]],
        budget: &mut Budget,
        mut generators: Option<&mut Vec<Vec<u16>>>,
    ) -> Result<Self, Stop> {
        let all = families.iter().fold(VertexSet::EMPTY, |all, f| all | VertexSet::union_of(f));
        let mut colouring = Colouring::new(families, all);
        colouring.refine(budget)?;
        let stable = colouring.colours.clone();
        let mut orbits = Self((0..all.end()).collect());
        let mut seen: Vec<(Key, Vec<Vertex>)> = Vec::new();
        for vertex in all.iter() {
            let may_join = |v: Vertex| stable[v] == stable[vertex] && orbits.leader(v) != vertex;
            if orbits.leader(vertex) != vertex || !all.iter().any(may_join) {
                continue;
            }
            colouring.colours.copy_from_slice(&stable);
            let Some(key) = colouring.number_from(vertex, budget)? else { continue };
            let order = colouring.order.iter().map(|&(_, vertex)| vertex);
            let Some((_, image)) = seen.iter().find(|(known, _)| *known == key) else {
                seen.push((key, order.collect()));
                continue;
            };
            order.clone().zip(image).for_each(|(a, &b)| orbits.join(a, b));
            if let Some(generators) = &mut generators {
                let mut symmetry = Vec::from_iter(0..all.end() as u16);
                order.zip(image).for_each(|(a, &b)| symmetry[a] = b as u16);
                generators.push(symmetry);
            }
        }
        Ok(orbits)
    }

    pub fn leader(&self, vertex: Vertex) -> Vertex {
        self.0[vertex]
    }

    fn join(&mut self, a: Vertex, b: Vertex) {
        let (least, other) = (self.0[a].min(self.0[b]), self.0[a].max(self.0[b]));
        if least != other {
            self.0.iter_mut().filter(|leader| **leader == other).for_each(|leader| *leader = least);
        }
    }

    /// Every vertex that is like one of `set`.
    pub fn closure<const W: usize>(&self, set: VertexSet<W>) -> VertexSet<W> {
        let leaders: VertexSet<W> = set.iter().filter_map(|v| self.0.get(v).copied()).collect();
        (0..self.0.len()).filter(|&vertex| leaders.contains(self.0[vertex])).collect()
    }
}

/// The vertices in an order that seldom depends on their numbers, and how many such orders there seem to be.
pub(crate) fn canonical_order<const W: usize>(
    families: &[&[VertexSet<W>]],
    budget: &mut Budget,
) -> Result<(Vec<Vertex>, u64), Stop> {
    let all = families.iter().fold(VertexSet::EMPTY, |all, f| all | VertexSet::union_of(f));
    let (mut colouring, mut orders) = (Colouring::new(families, all), 1_u64);
    colouring.refine(budget)?;
    for _ in 0..MOST_TIES {
        let mut classes = colouring.order.chunk_by(|one, other| one.0 == other.0);
        let Some(tie @ &[(colour, vertex), ..]) = classes.find(|class| class.len() > 1) else {
            break;
        };
        orders = orders.saturating_mul(tie.len() as u64);
        colouring.colours[vertex] = mix(!colour);
        colouring.refine(budget)?;
    }
    Ok((colouring.order.into_iter().map(|(_, vertex)| vertex).collect(), orders))
}

/// Proof-number search comes back to a position many times, and its orbits cost more than all the rest.
#[derive(Default)]
pub struct RecentOrbits(Vec<Option<(Key, Rc<Orbits>)>>);

impl RecentOrbits {
    /// `key` stands for `families`.
    pub fn of<const W: usize>(
        &mut self,
        key: Key,
        families: &[&[VertexSet<W>]],
        budget: &mut Budget,
    ) -> Result<Rc<Orbits>, Stop> {
        if self.0.is_empty() {
            let slots =
                budget.bytes() / RECENT_SHARE / size_of::<Vertex>() / VertexSet::<W>::CAPACITY;
            self.0.resize(slots.clamp(1, MOST_RECENT), None);
        }
        let slot = key.spread() % self.0.len();
        if let Some((_, orbits)) = self.0[slot].as_ref().filter(|(known, _)| *known == key) {
            return Ok(orbits.clone());
        }
        let orbits = Rc::new(Orbits::of(families, budget)?);
        self.0[slot] = Some((key, orbits.clone()));
        Ok(orbits)
    }
}

struct Colouring<'a, const W: usize> {
    families: &'a [&'a [VertexSet<W>]],
    colours: Vec<u64>,
    /// The vertices with their colours, ascending by colour.
    order: Vec<(u64, Vertex)>,
    /// A word for each vertex, for the step in hand.
    notes: Vec<u64>,
    renumbered: Vec<VertexSet<W>>,
}

impl<'a, const W: usize> Colouring<'a, W> {
    fn new(families: &'a [&'a [VertexSet<W>]], vertices: VertexSet<W>) -> Self {
        let (colours, notes) = (vec![0; vertices.end()], vec![0; vertices.end()]);
        let order = vertices.iter().map(|vertex| (0, vertex)).collect();
        Self { families, colours, order, notes, renumbered: Vec::new() }
    }

    /// Breaks every tie, and gives a key for the edges and `start` when numbered in the resulting order.
    fn number_from(&mut self, start: Vertex, budget: &mut Budget) -> Result<Option<Key>, Stop> {
        let mut chosen = start;
        for _ in 0..MOST_TIES {
            self.colours[chosen] = mix(!self.colours[chosen]);
            self.refine(budget)?;
            match self.order.windows(2).find(|two| two[0].0 == two[1].0) {
                Some(tie) => chosen = tie[0].1,
                None => return Ok(Some(self.key(start))),
            }
        }
        Ok(None)
    }

    fn key(&mut self, start: Vertex) -> Key {
        let Self { notes: numbers, renumbered, .. } = self;
        (0..).zip(&self.order).for_each(|(number, &(_, vertex))| numbers[vertex] = number);
        let renumber = |edge: &VertexSet<W>| edge.iter().map(|v| numbers[v] as Vertex).collect();
        self.families.iter().fold(Key::of::<W>(&[], numbers[start]), |key, edges| {
            refill(renumbered, edges.iter().map(renumber));
            key.beside(Key::of(renumbered, 0))
        })
    }

    /// Mixes the colours of each vertex's edges into its own, until that tells no more vertices apart.
    fn refine(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        let edge_count: usize = self.families.iter().map(|edges| edges.len()).sum();
        let mut count = self.sort();
        while count < self.order.len() {
            budget.spend((edge_count + self.order.len()) * 8 * W)?;
            let Self { colours, notes: scrambled, .. } = self;
            self.order.iter().for_each(|&(colour, vertex)| scrambled[vertex] = mix(!colour));
            for (side, edges) in (1..).zip(self.families) {
                for edge in *edges {
                    let colour =
                        mix(edge.iter().fold(side, |sum, v| scrambled[v].wrapping_add(sum)));
                    edge.iter().for_each(|v| colours[v] = colours[v].wrapping_add(colour));
                }
            }
            if std::mem::replace(&mut count, self.sort()) >= count {
                break;
            }
        }
        Ok(())
    }

    /// Brings the order up to date, and counts the colours.
    fn sort(&mut self) -> usize {
        self.order.iter_mut().for_each(|(colour, vertex)| *colour = self.colours[*vertex]);
        self.order.sort_unstable();
        self.order.chunk_by(|one, other| one.0 == other.0).count()
    }
}
