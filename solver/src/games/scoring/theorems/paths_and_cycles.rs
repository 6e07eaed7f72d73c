//! A union of paths and cycles is equivalent to a number and at most seven vertices. Linear time.
//!
//! Source: Bagan et al., *Incidence, a scoring positional game on graphs*, extended in `worth`.

use rustc_hash::FxHashMap;

use crate::board::{Side, Vertex};
use crate::budget::Stop;
use crate::games::scoring::strands::{Strand, total_worth};
use crate::games::scoring::worth::Worth;
use crate::games::scoring::{Residual, name, search};
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::{Move, Value};
use crate::structure::components::components;

pub fn decide(game: &Residual, mover: Side, judge: &mut Judge) -> Result<Option<Judgement>, Stop> {
    let strand = |edges: &Vec<_>| Strand::of(game, edges);
    let Some(strands) = components(&game.graph).iter().map(strand).collect::<Option<Vec<_>>>()
    else {
        return Ok(None);
    };
    let worth = total_worth(&strands);
    let (further, _) = search::solve(&worth.stand_in(0), mover, judge)?;
    let best = move_scoring(further, &strands, worth, mover, judge)?;
    let text = format!(
        "On paths and cycles, five [vertices] in a row are worth one point and short pieces cancel, which leaves {} to start on a handful of [vertices].",
        name(mover)
    );
    let groups = strands.into_iter().map(|strand| strand.vertices).collect();
    let argument =
        Argument::new("paths-and-cycles", text).showing(Figure { groups, ..Figure::default() });
    Ok(Some(Judgement::new(game.banked + further, argument).with_best(best.map(Move::Take))))
}

fn move_scoring(
    score: Value,
    strands: &[Strand],
    total: Worth,
    mover: Side,
    judge: &mut Judge,
) -> Result<Option<Vertex>, Stop> {
    let mut remainders = FxHashMap::default();
    for strand in strands {
        judge.budget.spend(strand.vertices.len())?;
        let others = total + strand.worth() * -1;
        for (index, &vertex) in strand.vertices.iter().enumerate() {
            let (points, remainder) = (others + strand.worth_after(mover, index)).split();
            let further = match remainders.get(&remainder) {
                Some(&known) => known,
                None => search::solve(&remainder.stand_in(0), mover.other(), judge)?.0,
            };
            if points + further == score {
                return Ok(Some(vertex));
            }
            remainders.insert(remainder, further);
        }
    }
    Ok(None)
}
