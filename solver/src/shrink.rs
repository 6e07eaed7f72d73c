//! Takes edges away for as long as some fact about a board survives, until each one left is needed.
//!
//! Edges go in runs that double after a success and halve after a failure. A sub-board that is hard to judge
//! is put off, since it will mostly be smaller and easier by the time its turn comes again.

use rustc_hash::FxHashSet;

use crate::board::EdgeId;
use crate::budget::Stop;
use crate::games::Judge;

/// The elementary steps that a sub-board gets at first, beside those for its size.
const LEAST_EFFORT: usize = 100_000;
const EFFORT_PER_EDGE: usize = 500;
/// Each round multiplies the effort by this. The last has no limit of its own.
const EFFORT_GROWTH: usize = 8;
const LIMITED_ROUNDS: u32 = 3;

/// Whether the fact holds with only these edges.
pub type Survives<'a> = dyn Fn(&[EdgeId], &mut Judge) -> Result<bool, Stop> + 'a;

/// The fact holds on `edges`, now and after a stop. Those that come first are the first to be tried without.
///
/// With `is_monotone`, an edge that a board needs is needed by its sub-boards too, and is not tried again.
pub fn minimise(
    edges: &mut Vec<EdgeId>,
    is_monotone: bool,
    survives: &Survives,
    judge: &mut Judge,
) -> Result<(), Stop> {
    let mut needed = FxHashSet::default();
    let least = LEAST_EFFORT + EFFORT_PER_EDGE * edges.len();
    let limits = (0..LIMITED_ROUNDS).map(|round| least.saturating_mul(EFFORT_GROWTH.pow(round)));
    for effort in limits.map(Some).chain([None]) {
        let mut test = |rest: &[EdgeId]| match effort {
            Some(mut steps) => judge.attempt(&mut steps, |judge| survives(rest, judge)),
            None => survives(rest, judge).map(Some),
        };
        while sweep(edges, &mut needed, &mut test)? && !is_monotone {
            needed.clear();
        }
    }
    Ok(())
}

/// Tries without each edge that is not known to be needed, and says whether any went.
fn sweep(
    edges: &mut Vec<EdgeId>,
    needed: &mut FxHashSet<EdgeId>,
    test: &mut impl FnMut(&[EdgeId]) -> Result<Option<bool>, Stop>,
) -> Result<bool, Stop> {
    let untried = Vec::from_iter(edges.iter().copied().filter(|edge| !needed.contains(edge)));
    let (mut untried, mut length, count) = (&untried[..], untried.len(), edges.len());
    while !untried.is_empty() {
        let (run, later) = untried.split_at(length.min(untried.len()));
        let gone = FxHashSet::from_iter(run);
        let rest = Vec::from_iter(edges.iter().copied().filter(|edge| !gone.contains(edge)));
        match (test(&rest)?, run) {
            (Some(true), _) => (*edges, untried, length) = (rest, later, 2 * run.len()),
            (Some(false), &[edge]) => {
                needed.insert(edge);
                untried = later;
            }
            (None, [_]) => untried = later,
            _ => length = run.len() / 2,
        }
    }
    Ok(edges.len() < count)
}
