//! All boards up to isomorphism, by their number of vertices and then of edges.
//!
//! Each level is the one before with an edge added. A board that is too dense has no children.

use rustc_hash::FxHashSet;

use super::board::{Edge, Shape, SmallBoard};
use super::outcome::{Fit, Wanted};
use crate::budget::Stop;
use crate::games::Judge;

/// What a stored board takes beside its edges, with the slack of the set that holds it.
const BYTES_PER_BOARD: usize = 64;

pub enum Step {
    Tried,
    Found(SmallBoard),
    /// No board with so many vertices will do.
    RuledOut(usize),
    /// The next level does not fit in memory.
    OutOfRoom,
}

pub struct Enumeration<'a> {
    wanted: &'a Wanted,
    shape: Shape,
    vertices: usize,
    /// The boards of the last level that are still to get children, and those of the next.
    parents: Vec<Box<[Edge]>>,
    children: Vec<Box<[Edge]>>,
    /// The next level with the boards that are too dense.
    seen: FxHashSet<Box<[Edge]>>,
    /// The edge last tried on the last of `parents`.
    edge: Option<Edge>,
    has_tried_no_edges: bool,
}

impl<'a> Enumeration<'a> {
    pub fn new(wanted: &'a Wanted, shape: Shape) -> Self {
        Self::on(1, wanted, shape)
    }

    fn on(vertices: usize, wanted: &'a Wanted, shape: Shape) -> Self {
        Self {
            wanted,
            shape,
            vertices,
            parents: Vec::new(),
            children: Vec::new(),
            seen: FxHashSet::default(),
            edge: None,
            has_tried_no_edges: false,
        }
    }

    pub fn step(&mut self, judge: &mut Judge) -> Result<Step, Stop> {
        let Some(board) = self.next_board(judge)? else {
            *self = Self::on(self.vertices + 1, self.wanted, self.shape);
            return Ok(Step::RuledOut(self.vertices - 1));
        };
        let stored = self.parents.len() + self.children.len() + self.seen.len();
        if stored * (BYTES_PER_BOARD + size_of_val(&board.edges[..])) > judge.budget.bytes() / 4 {
            return Ok(Step::OutOfRoom);
        }
        match self.wanted.fit(&board, judge)? {
            Fit::Exact => return Ok(Step::Found(board)),
            Fit::Miss => self.children.push(board.edges.into()),
            Fit::TooDense => {}
        }
        Ok(Step::Tried)
    }

    fn next_board(&mut self, judge: &mut Judge) -> Result<Option<SmallBoard>, Stop> {
        let vertices = self.vertices;
        if !std::mem::replace(&mut self.has_tried_no_edges, true) {
            return Ok(Some(SmallBoard { vertices, edges: Vec::new() }));
        }
        loop {
            if self.parents.is_empty() {
                self.parents = std::mem::take(&mut self.children);
                self.seen.clear();
            }
            let Some(parent) = self.parents.last() else { return Ok(None) };
            self.edge = self.edge_after(self.edge);
            let Some(edge) = self.edge else {
                self.parents.pop();
                continue;
            };
            judge.budget.spend(parent.len() + 1)?;
            if self.shape.allows_beside(parent, edge) {
                judge.budget.spend(4 * vertices * (parent.len() + 1))?;
                let child = SmallBoard { vertices, edges: [parent, &[edge][..]].concat() };
                let child = child.relabelled();
                if !self.seen.contains(&child.edges[..]) {
                    self.seen.insert(child.edges[..].into());
                    return Ok(Some(child));
                }
            }
        }
    }

    /// The edges go by size, and within a size by value, which is Gosper's step.
    fn edge_after(&self, edge: Option<Edge>) -> Option<Edge> {
        let [least, greatest] = self.shape.sizes;
        let first_of = |size| (size <= greatest.min(self.vertices)).then(|| (1_u64 << size) - 1);
        let next = edge.map(u64::from).map_or(first_of(least), |edge| {
            let carried = edge + (1 << edge.trailing_zeros());
            let next = carried | (edge ^ carried) >> (2 + edge.trailing_zeros());
            if next >> self.vertices == 0 {
                Some(next)
            } else {
                first_of(edge.count_ones() as usize + 1)
            }
        });
        next.map(|edge| edge as Edge)
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::budget::Budget;
    use crate::games::Memory;

    fn count(vertices: usize, sizes: [usize; 2], is_clutter: bool) -> usize {
        let shape = Shape { vertices, sizes, is_uniform: false, is_linear: false, is_clutter };
        let budget = &mut Budget::new(Duration::MAX, 1 << 24);
        let (wanted, judge) =
            (Wanted::new(&[]), &mut Judge { memory: &mut Memory::default(), budget });
        let mut enumeration = Enumeration::on(vertices, &wanted, shape);
        let boards = std::iter::from_fn(|| {
            let board = enumeration.next_board(judge).unwrap()?;
            enumeration.children.push(board.edges.into());
            Some(())
        });
        boards.count()
    }

    /// The OEIS has these as A000088, A000665, A000612, and A003182 less the board with an empty edge.
    #[test]
    fn every_board_comes_up_and_few_come_twice() {
        for (found, classes) in [
            (count(6, [2, 2], true), 156),
            (count(6, [3, 3], true), 2136),
            (count(4, [1, 4], false), 1992),
            (count(5, [1, 5], true), 209),
        ] {
            assert!((classes..=classes + classes / 20).contains(&found), "{found} for {classes}");
        }
    }
}
