//! Dominator wins if the graph falls into tiles, in each of which he dominates while moving second. Most are
//! the edges of a maximum matching. Round each vertex that it misses, a tile grows by those edges.
//!
//! Source: Duchêne, Gledel, Parreau and Renault, *Maker-Breaker domination game*, on unions and added edges.

use crate::board::{Side, Vertex};
use crate::budget::Stop;
use crate::games::domination::Remainder;
use crate::games::domination::maker_breaker::{DOMINATOR, STALLER, fallback, winner};
use crate::games::engine::Engine;
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::structure::graphs::blossom::covering_matching;

const LARGEST_TILE: usize = 40;
const STEPS_PER_TILE: usize = 20_000_000;

/// It declines where one tile would be all there is.
pub fn decide(
    remainder: &Remainder,
    _: Side,
    judge: &mut Judge,
) -> Result<Option<Judgement>, Stop> {
    let Remainder { neighbours, is_free, is_needy, .. } = remainder;
    let mut pairs = covering_matching(neighbours, is_free, is_needy, judge.budget)?;
    let mut partners = Vec::from_iter(remainder.vertices().map(Some));
    pairs.iter().for_each(|&[a, b]| (partners[a], partners[b]) = (Some(b), Some(a)));
    let mut groups = Vec::new();
    for vertex in remainder.needy() {
        if partners[vertex] == Some(vertex) {
            let grown = judge.within_steps(STEPS_PER_TILE, |judge| {
                grow(remainder, vertex, &mut partners, judge)
            })?;
            let Some(tile) = grown.flatten() else { return Ok(None) };
            groups.push(tile);
        }
    }
    pairs.retain(|&[a, _]| partners[a].is_some());
    let text = "Dominator answers each paired vertex with its partner, and a move in an outlined \
                part in that part, which he dominates from within.";
    let figure = Figure { groups, ..Figure::of_pairs(pairs) };
    Ok(Some(Judgement::won_by(DOMINATOR, Argument::new("tiles", text).showing(figure))))
}

/// A vertex in no pair is its own partner, and one in a tile has none.
fn grow(
    remainder: &Remainder,
    centre: Vertex,
    partners: &mut [Option<Vertex>],
    judge: &mut Judge,
) -> Result<Option<Vec<Vertex>>, Stop> {
    let (mut tile, mut next) = (Vec::new(), Some(centre));
    while let Some(vertex) = next.filter(|_| tile.len() < LARGEST_TILE.min(partners.len() - 1)) {
        tile.push(vertex);
        tile.extend(partners[vertex].filter(|&partner| partner != vertex));
        tile.iter().for_each(|&member| partners[member] = None);
        let mut members = tile.clone();
        members.sort_unstable();
        let (found, _) =
            fallback::judge(&remainder.induced(&members), STALLER, &mut judge.analyst())?;
        if winner(&found) == DOMINATOR {
            return Ok(Some(members));
        }
        let mut around = tile.iter().flat_map(|&member| remainder.links(member));
        next = around.find(|&near| partners[near].is_some());
    }
    Ok(None)
}
