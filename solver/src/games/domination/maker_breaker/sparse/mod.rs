//! The solver for sparse graphs: two reductions and the forest theorem. The reductions and theorems that must
//! solve a part of the graph stand on it.

pub mod chains;
pub mod forest;
pub mod leaves;

use super::{DOMINATOR, STALLER, fallback, winner};
use crate::board::{Side, Vertex};
use crate::budget::Stop;
use crate::games::domination::Remainder;
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::Move;
use crate::sorting::OrderBy;

/// Up to so many free vertices, search picks Dominator's first move faster than trying them all.
const FEW: usize = 64;

/// The sets of vertices that a reduction has shrunk.
pub type Shrunk = Result<Vec<Vec<Vertex>>, Stop>;

pub struct Reduction {
    /// It follows the word "after".
    pub name: &'static str,
    /// It gets a compact remainder and the side to move. The remainder must be compacted afterwards.
    pub apply: fn(&mut Remainder, Side, &mut Judge) -> Shrunk,
}

pub const LEAVES: Reduction = Reduction { name: "stripping leaves", apply: leaves::strip };
pub const CHAINS: Reduction = Reduction { name: "shortening long paths", apply: chains::shorten };
pub const SPARSE: &[Reduction] = &[LEAVES, CHAINS];

pub struct Kernel {
    pub remainder: Remainder,
    /// The reductions that applied.
    pub names: Vec<&'static str>,
    /// What they shrank, numbered as the whole graph is.
    pub groups: Vec<Vec<Vertex>>,
}

/// The winner, by the reductions that solve no game of their own.
pub fn winner_of(remainder: &Remainder, mover: Side, judge: &mut Judge) -> Result<Side, Stop> {
    let kernel = shrink(remainder, mover, SPARSE, judge)?;
    Ok(winner(&solve(&kernel.remainder, mover, judge)?.0))
}

pub fn shrink(
    remainder: &Remainder,
    mover: Side,
    reductions: &[Reduction],
    judge: &mut Judge,
) -> Result<Kernel, Stop> {
    let mut kernel = Kernel { remainder: remainder.compact(), names: vec![], groups: vec![] };
    let mut idle = 0;
    for reduction in reductions.iter().cycle() {
        judge.budget.spend(kernel.remainder.size())?;
        let shrunk = (reduction.apply)(&mut kernel.remainder, mover, judge)?;
        if shrunk.is_empty() {
            idle += 1;
            if idle == reductions.len() {
                break;
            }
            continue;
        }
        idle = 0;
        let lift =
            |group: Vec<_>| group.iter().map(|&v: &Vertex| kernel.remainder.origins[v]).collect();
        kernel.groups.extend(shrunk.into_iter().map(lift));
        kernel.remainder = kernel.remainder.compact();
        if !kernel.names.contains(&reduction.name) {
            kernel.names.push(reduction.name);
        }
    }
    Ok(kernel)
}

/// With whether it took search.
pub fn solve(
    kernel: &Remainder,
    mover: Side,
    judge: &mut Judge,
) -> Result<(Judgement, bool), Stop> {
    if let Some(judgement) = forest::decide(kernel, mover, judge)? {
        return Ok((judgement, false));
    }
    let free = kernel.free().count();
    if mover == DOMINATOR && free > FEW {
        let after_pass = shrink(kernel, STALLER, SPARSE, judge)?.remainder;
        if 2 * after_pass.free().count() < free {
            return Ok((by_first_move(kernel, judge)?, false));
        }
    }
    fallback::judge(kernel, mover, &mut judge.analyst())
}

/// Most leaves can be stripped only on Staller's turn, so each first move gets a kernel of its own.
fn by_first_move(kernel: &Remainder, judge: &mut Judge) -> Result<Judgement, Stop> {
    let mut moves: Vec<_> = kernel.free().collect();
    moves.order_by_cached_key(|&vertex| std::cmp::Reverse(kernel.served_by(vertex).count()));
    let mut batches = vec![&moves[..]];
    while let Some(batch) = batches.pop() {
        let &[vertex] = batch else {
            if !fail_together(kernel, batch, judge)? {
                let (earlier, later) = batch.split_at(batch.len() / 2);
                batches.extend([later, earlier]);
            }
            continue;
        };
        if winner_of(&kernel.after(vertex), STALLER, judge)? == DOMINATOR {
            let text = "Dominator takes #, and wins what is left after stripping leaves.";
            let figure = Figure { keys: vec![vertex], ..Figure::default() };
            let argument = Argument::new("kernel", text).naming([vertex]).showing(figure);
            let best = Some(Move::Take(vertex));
            return Ok(Judgement::won_by(DOMINATOR, argument).with_best(best));
        }
    }
    let text =
        "Whichever vertex Dominator takes, Staller wins what is left after stripping leaves.";
    Ok(Judgement::won_by(STALLER, Argument::new("kernel", text)))
}

/// Whether Staller wins by stripping leaves even if Dominator gets all of `moves`.
fn fail_together(kernel: &Remainder, moves: &[Vertex], judge: &mut Judge) -> Result<bool, Stop> {
    judge.budget.spend(kernel.size())?;
    let mut rest = kernel.clone();
    moves.iter().for_each(|&vertex| rest.take(vertex));
    leaves::strip(&mut rest, STALLER, judge)?;
    Ok(rest.isolated().is_some() || !rest.traps().is_empty())
}
