//! Plain Maker-Breaker for a perfect matching: Erdős and Selfridge's potential, added up edge by edge.

use std::collections::{BTreeSet, HashMap};

use super::connectivity::game_for;
use crate::board::{EdgeId, Side};
use crate::budget::{Budget, Stop};
use crate::proof::Claim;
use crate::proof::cell_set::CellSet;
use crate::rules::{Goal, State};

/// With no more partial sums than this at a time, the test is polynomial.
const WIDEST: usize = 1 << 18;
/// Smaller sums are rounded up to this, so that none underflows.
const LEAST: f64 = 1e-100;

/// Whether Breaker is the hero, `order` has each edge that is not his once, and the potential is low enough.
pub fn has_few_matchings(
    claim: &Claim,
    state: &State,
    order: &[EdgeId],
    budget: &mut Budget,
) -> Result<bool, Stop> {
    let Some(graph) = game_for(&Goal::PerfectMatching, claim, state) else { return Ok(false) };
    let present = BTreeSet::from_iter(
        graph.edge_ids().filter(|&edge| state.owners[edge] != Some(Side::Second)),
    );
    let is_order = order.len() == present.len() && present == order.iter().copied().collect();
    if claim.hero != Side::Second || !is_order {
        return Ok(false);
    }
    let last = HashMap::<_, _>::from_iter(
        order.iter().flat_map(|&edge| graph.ends(edge).map(|end| (end, edge))),
    );
    // For each set of covered vertices that have edges still to come, the weight of the ways to cover them.
    let mut sums = HashMap::from([(CellSet::default(), 1.0)]);
    for &edge in order {
        let ([a, b], mut next) = (graph.ends(edge), HashMap::new());
        let weight = if state.owners[edge].is_none() { 0.5 } else { 1.0 };
        let closing = CellSet::from_iter([a, b].into_iter().filter(|end| last[end] == edge));
        let mut bytes = 0;
        for (covered, sum) in sums {
            budget.spend(16 + covered.len())?;
            let is_open = !covered.contains(a) && !covered.contains(b);
            let taken = is_open.then(|| (covered.with(a).with(b), sum * weight));
            for (after, sum) in taken.into_iter().chain([(covered, sum)]) {
                if closing.is_subset(&after) {
                    let rest = closing.iter().fold(after, |rest, end| rest.without(end));
                    bytes += rest.bytes();
                    *next.entry(rest).or_default() += LEAST.max(sum);
                }
            }
        }
        if next.len() > WIDEST {
            return Ok(false);
        }
        if bytes > budget.bytes() / 2 {
            return Err(Stop::Memory);
        }
        sums = next;
    }
    let bound = if state.mover == Side::Second { 1.0 } else { 0.5 };
    Ok(sums.values().sum::<f64>() < bound * (1.0 - 1e-7))
}
