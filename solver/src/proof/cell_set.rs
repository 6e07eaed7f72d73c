//! A set of cells on a board of any size. On a small board it is one word.

use std::rc::Rc;

use crate::board::Vertex;

const LOW: usize = u64::BITS as usize;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CellSet {
    /// A bit for each of the first cells.
    low: u64,
    /// The others, ascending, if there are any.
    high: Option<Rc<[Vertex]>>,
}

impl CellSet {
    pub fn of_pairs(pairs: &[[Vertex; 2]]) -> Self {
        pairs.as_flattened().iter().copied().collect()
    }

    fn high(&self) -> &[Vertex] {
        self.high.as_deref().unwrap_or_default()
    }

    pub fn len(&self) -> usize {
        self.low.count_ones() as usize + self.high().len()
    }

    pub fn is_empty(&self) -> bool {
        self.low == 0 && self.high.is_none()
    }

    pub fn contains(&self, cell: Vertex) -> bool {
        if cell < LOW {
            self.low >> cell & 1 == 1
        } else {
            self.high().binary_search(&cell).is_ok()
        }
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.low & !other.low == 0 && self.high().iter().all(|&cell| other.contains(cell))
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.low & other.low != 0 || self.high().iter().any(|&cell| other.contains(cell))
    }

    /// Ascending.
    pub fn iter(&self) -> impl Iterator<Item = Vertex> + '_ {
        let rests = std::iter::successors(Some(self.low), |bits| Some(bits & bits.wrapping_sub(1)));
        let low = rests.take_while(|&bits| bits != 0).map(|bits| bits.trailing_zeros() as usize);
        low.chain(self.high().iter().copied())
    }

    /// One more than the last cell, or 0.
    pub fn end(&self) -> Vertex {
        self.high().last().map_or(LOW - self.low.leading_zeros() as usize, |last| last + 1)
    }

    #[must_use]
    pub fn with(&self, cell: Vertex) -> Self {
        Self::union([self, &Self::from_iter([cell])])
    }

    #[must_use]
    pub fn without(&self, cell: Vertex) -> Self {
        match cell < LOW {
            true => Self { low: self.low & !(1 << cell), ..self.clone() },
            false => self.keeping(!0, |other| other != cell),
        }
    }

    #[must_use]
    pub fn within(&self, other: &Self) -> Self {
        self.keeping(other.low, |cell| other.contains(cell))
    }

    pub fn union<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        let (mut low, mut high) = (0, Vec::new());
        for set in sets {
            low |= set.low;
            high.extend(set.high());
        }
        Self::of_parts(low, high)
    }

    /// What it holds of the heap, at most.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(self.high())
    }

    fn keeping(&self, low: u64, is_kept: impl Fn(Vertex) -> bool) -> Self {
        let high = self.high().iter().copied().filter(|&cell| is_kept(cell));
        Self::of_parts(self.low & low, high.collect())
    }

    fn of_parts(low: u64, mut high: Vec<Vertex>) -> Self {
        high.sort_unstable();
        high.dedup();
        Self { low, high: (!high.is_empty()).then(|| high.into()) }
    }
}

impl FromIterator<Vertex> for CellSet {
    fn from_iter<I: IntoIterator<Item = Vertex>>(cells: I) -> Self {
        let (mut low, mut high) = (0, Vec::new());
        for cell in cells {
            if cell < LOW { low |= 1 << cell } else { high.push(cell) }
        }
        Self::of_parts(low, high)
    }
}
