//! Erdős and Selfridge's criterion for perfect matchings, from any position. The potential is counted with no list
//! of the matchings, in time that is exponential only in the graph's width.
//!
//! Source: Oijid, *Complexity of positional games on graphs*, 3.3 and 3.4.

use crate::board::{EdgeId, Graph};
use crate::budget::{Budget, Stop};
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::games::{Argument, Judgement};
use crate::rules::{Move, State};
use crate::structure::graphs::matchings::{Sweep, narrow_order};

/// Just below 1, by far more than the errors of rounding.
const BOUND: f64 = 1.0 - 1e-6;
/// Where any move would do, finding the heaviest is worth so many bytes.
const FOR_A_NATURAL_MOVE: usize = 1 << 24;

/// The game is not over.
pub fn decide(
    graph: &Graph,
    state: &State,
    budget: &mut Budget,
) -> Result<Option<Judgement>, Stop> {
    budget.spend(8 * graph.edge_count())?;
    let is_free = |edge: EdgeId| state.owners[edge].is_none();
    let order = narrow_order(graph, |edge| state.owners[edge] != Some(BREAKER));
    let sweep = Sweep::new(graph, &order, |edge| if is_free(edge) { 0.5 } else { 1.0 });
    let Some(sweep) = sweep else { return Ok(None) };
    let Some((potential, bytes)) = sweep.total(budget)?.filter(|total| total.0 < BOUND) else {
        return Ok(None);
    };
    // One edge of Maker's at most doubles it.
    let is_safe = 2.0 * potential < BOUND;
    let wants_shares = !is_safe || state.mover == BREAKER && bytes < FOR_A_NATURAL_MOVE;
    let shares =
        if wants_shares && bytes < budget.bytes() / 2 { sweep.shares(budget)? } else { Vec::new() };
    let free = order.iter().copied().zip(shares).filter(|&(edge, _)| is_free(edge));
    let heaviest = free.max_by(|one, other| one.1.total_cmp(&other.1));
    let holds =
        heaviest.is_some_and(|(_, share)| state.mover == BREAKER || potential + share < BOUND);
    if !is_safe && !holds {
        return Ok(None);
    }
    let best = heaviest.map(|(edge, _)| edge).or(state.free_vertices().next());
    // Rounded down, so that it never reads as 1 itself.
    let amount = match (potential * 1e3).floor() / 1e3 {
        0.0 => "under 0.001".to_owned(),
        rounded => rounded.to_string(),
    };
    let text = format!(
        "There are so few perfect matchings that their Erdős–Selfridge potential is {amount}. Breaker takes the heaviest edge each time, and it never reaches 1."
    );
    let best = best.filter(|_| state.mover != MAKER).map(Move::Take);
    Ok(Some(Judgement::won_by(BREAKER, Argument::new("few-matchings", text)).with_best(best)))
}
