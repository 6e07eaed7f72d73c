//! Theorems, then twins and the theorems again, then components, then search.

use rustc_hash::FxHashMap;

use super::Term;
use super::sum_bounds::is_bulk;
use super::sums::{self, Sum};
use super::theorems::THEOREMS;
use super::{Residual, kernel, name, search, twins};
use crate::board::MAX_SET_CAPACITY;
use crate::board::Side;
use crate::budget::Stop;
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::Move;
use crate::rules::Value;
use crate::structure::components::components;

/// A part with no more vertices is quick to score, and makes for a plainer reason than search.
const ALWAYS_SCORED: usize = 12;

pub fn decide(game: &Residual, mover: Side, judge: &mut Judge) -> Result<Judgement, Stop> {
    if let Some(judgement) = by_theorem(game, mover, judge)? {
        return Ok(judgement);
    }
    let (rest, pairs) = twins::deal(game, judge.budget)?;
    let Some(&[first_twin, _]) = pairs.first() else { return by_parts(game, mover, judge) };
    let mut judgement = match by_theorem(&rest, mover, judge)? {
        Some(judgement) => judgement,
        None => by_parts(&rest, mover, judge)?,
    };
    let argument = &mut judgement.argument;
    argument.text.insert_str(0, "[Alice] and [Bob] split each pair of twins. ");
    argument.figure.pairs = pairs;
    if rest.links().next().is_none() {
        argument.method = "twins";
    }
    if rest.terms.is_empty() {
        judgement.best = Some(Move::Take(first_twin));
    }
    Ok(judgement)
}

fn by_theorem(game: &Residual, mover: Side, judge: &mut Judge) -> Result<Option<Judgement>, Stop> {
    judge.budget.spend(game.graph.incidence_count())?;
    if game.terms.is_empty() {
        let argument = Argument::new("rules", "No further move can change the score.");
        return Ok(Some(Judgement::new(game.banked, argument)));
    }
    THEOREMS.iter().find_map(|theorem| theorem(game, mover, judge).transpose()).transpose()
}

fn by_parts(game: &Residual, mover: Side, judge: &mut Judge) -> Result<Judgement, Stop> {
    if components(&game.graph).len() == 1 {
        return by_search(game, mover, judge);
    }
    let mut sum = Sum::of(game);
    let bounds = sum.bank_numbers(judge)?.map(|scores| sums::bounds(&scores, mover));
    if let Some([further, _]) = bounds.filter(|[lower, upper]| lower == upper) {
        let text = format!(
            "The parts' scores add up: {} starts where it matters, and each move is then answered in its own part.",
            name(mover)
        );
        let figure = Figure { groups: sum.groups, ..Figure::default() };
        return Ok(Judgement::new(
            sum.banked + further,
            Argument::new("sum", text).showing(figure),
        ));
    }
    let judgement = by_search(&sum.joined(), mover, judge)?;
    let is_real = |step: &Move| matches!(step, Move::Take(v) if game.origins.contains(v));
    let best = judgement.best.filter(is_real);
    Ok(judgement.with_best(best))
}

fn by_search(game: &Residual, mover: Side, judge: &mut Judge) -> Result<Judgement, Stop> {
    let (value, best) = search::solve(&kernel::narrowed(game, mover), mover, judge)?;
    let text =
        "A search of every line that matters shows that neither [Alice] nor [Bob] can do better.";
    Ok(Judgement::new(value, Argument::new("search", text)).with_best(best.map(Move::Take)))
}

/// Solves each shape once.
#[derive(Default)]
pub(super) struct Scorer(FxHashMap<Vec<Term>, [Value; 2]>);

impl Scorer {
    /// With the first side and with the second starting.
    pub fn scores(&mut self, game: &Residual, judge: &mut Judge) -> Result<[Value; 2], Stop> {
        judge.budget.spend(game.graph.incidence_count())?;
        let shape = game.shape();
        if let Some(further) = self.0.get(&shape) {
            return Ok(further.map(|score| game.banked + score));
        }
        let mut score = |mover| decide(game, mover, judge).map(|found| found.value);
        let scores = [score(Side::First)?, score(Side::Second)?];
        self.0.insert(shape, scores.map(|score| score - game.banked));
        Ok(scores)
    }
}

impl Sum {
    /// Banks the summands that score the same whoever starts. Returns the others' scores, unless
    /// one is better left to a search of the whole.
    pub fn bank_numbers(&mut self, judge: &mut Judge) -> Result<Option<Vec<[Value; 2]>>, Stop> {
        let terms = self.summands.iter().map(|game| game.terms.len()).sum();
        let vertices: usize = self.summands.iter().map(|game| game.origins.len()).sum();
        let (mut scorer, mut others) = (Scorer::default(), Vec::new());
        for summand in std::mem::take(&mut self.summands) {
            let is_costly = summand.origins.len() > ALWAYS_SCORED && vertices <= MAX_SET_CAPACITY;
            let is_skipped = is_costly && is_bulk(summand.terms.len(), terms);
            match (!is_skipped).then(|| scorer.scores(&summand, judge)).transpose()? {
                Some([first, second]) if first == second => self.banked += first,
                scores => {
                    others.push(scores);
                    self.summands.push(summand);
                }
            }
        }
        Ok(others.into_iter().collect())
    }
}
