//! Checks a Maker-Breaker proof by the rules alone. It uses none of the solver's engines or theorems.
//!
//! It trusts two facts: an extra vertex never hurts its owner, so a branch may give the loser several
//! at once; and Erdős and Selfridge's theorem.

use super::ProofStep;
use crate::board::{Position, Side, Vertex};

const MAKER: Side = Side::First;
const BREAKER: Side = Side::Second;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("step {step}: {fault}")]
pub struct Flaw {
    pub step: usize,
    pub fault: &'static str,
}

type Checked<T = ()> = Result<T, &'static str>;

fn require(holds: bool, fault: &'static str) -> Checked {
    if holds { Ok(()) } else { Err(fault) }
}

/// Succeeds only if `steps` win for `winner` against every line.
pub fn check(
    start: &Position,
    mover: Side,
    winner: Side,
    steps: &[ProofStep<Vertex>],
) -> Result<(), Flaw> {
    // Each step is used once, so the work is linear in the proof.
    let mut unused: Vec<_> = steps.iter().map(Some).collect();
    let mut pending = vec![(0, std::rc::Rc::new(start.clone()), [].as_slice(), mover)];
    while let Some((index, before, taken, mover)) = pending.pop() {
        let flaw = |fault| Flaw { step: index, fault };
        let step = unused
            .get_mut(index)
            .and_then(Option::take)
            .ok_or(flaw("it is missing, or is used twice"))?;
        let position = std::rc::Rc::new(take(&before, mover.other(), taken).map_err(flaw)?);
        let children = check_step(&position, mover, winner, step).map_err(flaw)?;
        pending.extend(
            children
                .into_iter()
                .map(|(next, taken)| (next, position.clone(), taken, mover.other())),
        );
    }
    Ok(())
}

/// The steps that follow, each with what the mover takes on the way there.
fn check_step<'a>(
    position: &Position,
    mover: Side,
    winner: Side,
    step: &'a ProofStep<Vertex>,
) -> Checked<Vec<(usize, &'a [Vertex])>> {
    match (step, winner) {
        (ProofStep::Move { vertex, next }, _) => {
            require(mover == winner, "it is not the winner's turn")?;
            return Ok(vec![(*next, std::slice::from_ref(vertex))]);
        }
        (ProofStep::Replies { branches }, _) => {
            require(mover != winner, "it is not the loser's turn")?;
            require(!branches.is_empty(), "it has no branch")?;
            let all: Vec<_> =
                branches.iter().flat_map(|branch| &branch.vertices).copied().collect();
            require(
                take(position, mover, &all)?.free_vertices().next().is_none(),
                "a reply is not answered",
            )?;
            return Ok(branches
                .iter()
                .map(|branch| (branch.next, branch.vertices.as_slice()))
                .collect());
        }
        (ProofStep::Fill, MAKER) => fills(position, mover),
        (ProofStep::Forcing { moves }, MAKER) => forces(position, mover, moves),
        (ProofStep::Pairing { pairs }, BREAKER) => is_paired(position, pairs),
        (ProofStep::Potential, BREAKER) => has_low_potential(position),
        _ => Err("this ending wins for the other side"),
    }?;
    Ok(Vec::new())
}

fn take<'a>(position: &Position<'a>, side: Side, vertices: &[Vertex]) -> Checked<Position<'a>> {
    require(
        vertices.iter().all(|&v| v < position.board().vertex_count()),
        "a vertex is not on the board",
    )?;
    let after = position.giving(side, vertices);
    let newly_taken = position.free_vertices().count() - after.free_vertices().count();
    require(newly_taken == vertices.len(), "a vertex is taken twice")?;
    Ok(after)
}

fn fills(position: &Position, mover: Side) -> Checked {
    let needed = if mover == MAKER { 1 } else { 2 };
    let wins = position.edge_filled_by(MAKER).is_some() || position.threats(MAKER).len() >= needed;
    require(wins, "Maker cannot fill an edge at once")
}

fn forces(position: &Position, mover: Side, moves: &[[Vertex; 2]]) -> Checked {
    require(mover == MAKER, "it is not Maker's turn")?;
    let end = moves.iter().try_fold(position.clone(), |position, &[threat, reply]| {
        let threatened = take(&position, MAKER, &[threat])?;
        require(threatened.threats(MAKER).contains(&reply), "a reply is not forced")?;
        take(&threatened, BREAKER, &[reply])
    })?;
    fills(&end, MAKER)
}

fn is_paired(position: &Position, pairs: &[[Vertex; 2]]) -> Checked {
    take(position, BREAKER, pairs.as_flattened())?;
    let mut partners = vec![None; position.board().vertex_count()];
    pairs.iter().for_each(|&[a, b]| partners[a] = Some(b));
    let holds_pair = |edge: &[Vertex]| {
        edge.iter().filter_map(|&a| partners[a]).any(|b| edge.binary_search(&b).is_ok())
    };
    require(
        position.edges_open_to(MAKER).all(|edge| holds_pair(position.board().edge(edge))),
        "a live edge holds no pair",
    )
}

fn has_low_potential(position: &Position) -> Checked {
    // In units of 2⁻⁶⁴, rounded up.
    let weight = |edge| 1_u128 << 64_usize.saturating_sub(position.free_vertices_of(edge).count());
    require(
        position.edges_open_to(MAKER).map(weight).sum::<u128>() < 1 << 63,
        "the potential is not below ½",
    )
}
