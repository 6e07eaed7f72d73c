//! The cuts of the search, one at a time, as a proof needs them.

use super::board::{Board, TERMINALS};
use super::derivation::Derived;
use super::survey::Surveyor;
use crate::board::{Side, Vertex, VertexSet};
use crate::budget::{Budget, Stop};

pub enum Shortcut {
    /// The hero can do without these cells.
    Spare(Vec<Vertex>),
    /// Pairs that the hero has captured.
    Captured(Vec<[Vertex; 2]>),
    /// The last of these joins the hero's terminals.
    Linked(Vec<Derived>),
}

pub fn find<const W: usize>(
    board: &Board<W>,
    hero: Side,
    mover: Side,
    budget: &mut Budget,
) -> Result<Option<Shortcut>, Stop> {
    let Surveyor { mut links, mut killers } = Surveyor::<W>::default();
    let spare =
        |cells: VertexSet<W>| (!cells.is_empty()).then(|| Shortcut::Spare(cells.iter().collect()));
    let mut rest = board.clone();
    rest.fill_in(&[hero.other()], &mut killers);
    if rest.free != board.free {
        return Ok(spare(board.free - rest.free));
    }
    let pairs = board.captures(hero, &killers);
    if !pairs.is_empty() {
        return Ok(Some(Shortcut::Captured(pairs)));
    }
    let Some(network) = board.network(hero) else { return Ok(None) };
    links.find(network, board.free, budget)?;
    if let Some(&carrier) = links.between(TERMINALS).first() {
        let mut list = Vec::new();
        links.derive(TERMINALS, carrier, &mut list);
        return Ok(Some(Shortcut::Linked(list)));
    }
    let threat = links.threats(TERMINALS).min_by_key(VertexSet::len).filter(|_| mover == hero);
    Ok(threat.and_then(|carrier| spare(board.free - carrier)))
}
