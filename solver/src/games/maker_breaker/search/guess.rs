//! First guesses at the work that each move needs.

use std::cmp::Reverse;

use super::workspace::Workspace;
use crate::board::{Side, Vertex, VertexSet};
use crate::games::engine::{Branching, Guess};
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::search::arithmetic::{greater, rough_exp};
use crate::search::{ProofNumbers, refill};
use crate::structure::potential::Potential;

const LOPSIDED_FROM: f32 = 2.5;
const PRESSED_FROM: f32 = 4.0;
/// Zones let one of Maker's wins refute several of Breaker's replies.
const REPLY_SHARE: f32 = 0.3;

/// Whether the board is large and so rich in edges that Maker should win by one threat after another.
pub fn is_pressed<const W: usize>(edges: &[VertexSet<W>]) -> bool {
    W > 1 && Potential::of_edges(edges.iter().map(VertexSet::len)).to_f32() >= PRESSED_FROM
}

/// The undominated moves. The workspace's profile has measured `edges`.
pub fn moves<const W: usize>(
    edges: &[VertexSet<W>],
    workspace: &mut Workspace<W>,
    mover: Side,
) -> Branching<W> {
    let Workspace { profile, vertices, .. } = workspace;
    profile.list_undominated(vertices);
    let weight = |vertex| profile.weight(vertex).to_f32();
    let total = Potential::of_edges(edges.iter().map(VertexSet::len)).to_f32();
    let heaviest = weight(vertices[0]);
    let threats =
        edges.iter().filter(|edge| edge.has_exactly(2)).fold(VertexSet::EMPTY, |all, &e| all | e);
    if is_pressed(edges) {
        return pressing_moves(edges, threats, workspace, mover);
    }
    // With a potential this high most good moves win, so Maker keeps to the first few.
    let lead = if mover == MAKER { (total - LOPSIDED_FROM).clamp(0.0, 3.0) } else { 0.0 };
    // Fitted to boards of rank 4 to 6. A high potential favours Maker, a light move is unlikely to
    // be the one that wins, and a threat leaves Breaker one reply instead of many.
    let guess = |(rank, &vertex): (usize, &Vertex)| {
        let lightness = 1.0 - weight(vertex) / heaviest;
        let doubt = rough_exp(8.0 * lightness + lead * rank.min(8) as f32);
        let (left, for_maker, for_breaker) = match mover {
            MAKER => (
                total + weight(vertex) - heaviest,
                if threats.contains(vertex) { (1.0 + lead) * doubt } else { 8.0 * doubt },
                1.0,
            ),
            BREAKER => (total - weight(vertex), 1.0, doubt),
        };
        let left = left.clamp(0.03, 1000.0);
        let numbers = ProofNumbers::new(MAKER, for_maker / left, for_breaker * left.powi(4));
        Guess { vertex, numbers, was_tried: false }
    };
    let mut moves = workspace.moves.lease();
    refill(&mut moves, vertices.iter().enumerate().map(guess));
    Branching::among(moves, profile, mover, if mover == BREAKER { REPLY_SHARE } else { 1.0 })
}

/// Maker keeps to her best move until it has proved hard. The workspace lists the undominated vertices.
fn pressing_moves<const W: usize>(
    edges: &[VertexSet<W>],
    threats: VertexSet<W>,
    workspace: &mut Workspace<W>,
    mover: Side,
) -> Branching<W> {
    let Workspace { profile, vertices, moves, .. } = workspace;
    // Fitted to five in a row, where a short edge counts for more than the potential says.
    let mut gains = vec![f32::MIN_POSITIVE; profile.vertices().end()];
    for edge in edges {
        let gain = 3_f32.powi(-(edge.len() as i32));
        edge.iter().for_each(|vertex| gains[vertex] += gain);
    }
    // Her wins by threats alone are found at the leaves, so what she needs is a good quiet move.
    let last = if mover == MAKER { threats } else { VertexSet::EMPTY };
    vertices.sort_unstable_by_key(|&v| (last.contains(v), Reverse(gains[v].to_bits()), v));
    let guess = |(rank, &vertex): (usize, &Vertex)| {
        let lightness = greater(1.0 - gains[vertex] / gains[vertices[0]], 0.0);
        let doubt = rough_exp(6.0 * lightness + 2.0 * rank.min(8) as f32);
        let numbers = match mover {
            MAKER if last.contains(vertex) => ProofNumbers::new(MAKER, 240.0, 1.0),
            MAKER => ProofNumbers::new(MAKER, 8.0 * doubt, 1.0),
            BREAKER => ProofNumbers::new(MAKER, 4.0, 100.0 * doubt),
        };
        Guess { vertex, numbers, was_tried: false }
    };
    let mut moves = moves.lease();
    refill(&mut moves, vertices.iter().enumerate().map(guess));
    Branching::among(moves, profile, mover, 1.0)
}
