//! The name under which a position is remembered.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use crate::board::VertexSet;
use crate::random::mix;

/// A 128-bit hash of a position. Among 2⁴⁰ positions, two share a key with probability about 2⁻⁴⁹.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key([u64; 2]);

impl Key {
    /// The order of the edges does not matter. `question` keeps different questions about them apart.
    pub fn of<const W: usize>(edges: &[VertexSet<W>], question: u64) -> Self {
        Self([0x243f_6a88_85a3_08d3, 0x1319_8a2e_0370_7344].map(|seed| {
            let start = mix(mix(seed).wrapping_add(question));
            edges.iter().fold(start, |sum, edge| sum.wrapping_add(edge.hash(seed)))
        }))
    }

    /// For sets whose order matters.
    pub(crate) fn of_row<const W: usize>(sets: &[VertexSet<W>], question: u64) -> Self {
        Self(Self::of::<W>(&[], question).0.map(|seed| sets.iter().fold(seed, |h, s| s.hash(h))))
    }

    /// Slower, but for any question that can be hashed.
    pub fn of_whole(question: &impl Hash) -> Self {
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        Self([0_u8, 1].map(|seed| hasher.hash_one((seed, question))))
    }

    /// A key for two families of edges, in this order.
    pub fn beside(self, other: Self) -> Self {
        Self([0, 1].map(|word| mix(self.0[word]).wrapping_add(other.0[word])))
    }

    /// A key for the move `number` from this position.
    pub fn after(self, number: usize) -> Self {
        Self(self.0.map(|word| mix(word.wrapping_add(mix((number as u64).wrapping_add(1))))))
    }

    /// Three independent parts of the key: for a table's bucket, for its tag, and for any smaller array.
    pub fn address(self) -> usize {
        self.0[0] as usize
    }

    pub fn tag(self) -> u8 {
        self.0[1] as u8
    }

    pub fn spread(self) -> usize {
        (self.0[1] >> 32) as usize
    }
}
