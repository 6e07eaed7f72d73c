//! What alpha-beta knows about Avoider-Avoider. A position is each side's live edges and the parity of the free vertices.
//!
//! A vertex in no live edge is as good a move as any, so two of them cancel, and an odd one is a pass.

use super::name;
use crate::board::{Position, Side, SubBoard, Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::search::mildest;
use crate::games::avoider_enforcer::theorems::potential::is_safe;
use crate::games::avoider_enforcer::{AVOIDER, ENFORCER};
use crate::games::engine::{AlphaBeta, Engine, Found, KeyTag, Moves, Probe, Tables};
use crate::games::{Argument, Judge, Judgement};
use crate::rules::{DRAW, Move, Value, win_for};
use crate::search::edges::{Edges, after_blocker, after_filler};
use crate::search::{Key, Numbering, refill};
use crate::structure::minimal_edges::minimal_edges;
use crate::structure::pairing::{Effort, Pairings};
use crate::structure::potential::Potential;
use crate::structure::profile::Profile;

const TAG: u64 = KeyTag::AvoiderAvoider.number();
/// The values that the mover may aim for.
const HOLD: Value = 0;
const WIN: Value = 1;
const PAIRING_EFFORT: Effort = Effort { breadth: 2, work: 400 };

/// Nobody has filled an edge.
pub fn solve(position: &Position, mover: Side, judge: &mut Judge) -> Result<Judgement, Stop> {
    let mut live_edges = |side| -> Result<_, Stop> {
        let residual = SubBoard::residual(position, side);
        Ok(residual.select(&minimal_edges(&residual.graph, judge.budget)?))
    };
    let sides = [live_edges(mover)?, live_edges(mover.other())?];
    let mut live = [&sides[0].vertex_origins[..], &sides[1].vertex_origins].concat();
    live.sort_unstable();
    live.dedup();
    let is_odd = position.free_vertices().count() % 2 == 1;

    judge.size_table();
    let (value, best) = with_width!(live.len(), W => solve_in::<W>(&sides, is_odd, judge))
        .unwrap_or(Err(Stop::Size))?;
    let idle = position.free_vertices().find(|vertex| live.binary_search(vertex).is_err());
    let loser = if value > 0 { mover.other() } else { mover };
    let text = match value {
        DRAW => "Search shows that neither side has to fill [an edge].".to_owned(),
        _ => format!("Search shows that {} can be made to fill [an edge] first.", name(loser)),
    };
    Ok(Judgement::new(value * win_for(mover), Argument::new("search", text))
        .with_best(idle.or(best).map(Move::Take)))
}

/// A move that wins, or else holds a draw, if search names one. The mover's edges come first, and every
/// free vertex is in an edge.
pub(crate) fn move_to(
    [own, other]: [Edges<1>; 2],
    must_win: bool,
    judge: &mut Judge,
) -> Result<Option<Vertex>, Stop> {
    judge.size_table();
    let is_odd = (VertexSet::union_of(&own) | VertexSet::union_of(&other)).len() % 2 == 1;
    let mut search =
        AvoiderAvoider { judge, profile: Profile::default(), pairings: Pairings::default() };
    let aim = if must_win { WIN } else { HOLD };
    Ok(search.test(&mut Node { own, other, is_odd }, aim)?.best_vertex())
}

/// The mover's value. The move counts only if every free vertex is live.
fn solve_in<const W: usize>(
    sides: &[SubBoard; 2],
    is_odd: bool,
    judge: &mut Judge,
) -> Result<(Value, Option<Vertex>), Stop> {
    let numbering = Numbering::of(&sides.each_ref());
    let [own, other] = sides.each_ref().map(|side| numbering.edges::<W>(side));
    let mut search =
        AvoiderAvoider { judge, profile: Profile::default(), pairings: Pairings::default() };
    let node = Node { own, other, is_odd };
    let hold = search.with_any_pass(node.clone(), HOLD)?;
    if hold.bound < HOLD {
        return Ok((-WIN, None));
    }
    let win = search.with_any_pass(node, WIN)?;
    let (value, found) = if win.bound >= WIN { (WIN, win) } else { (HOLD, hold) };
    Ok((value, found.best_vertex().map(|bit| numbering.vertex(bit))))
}

/// The mover counts as the first side, so that a position shares its entry with its mirror image.
#[derive(Clone)]
struct Node<const W: usize> {
    /// What the mover must not fill.
    own: Edges<W>,
    other: Edges<W>,
    /// Whether the mover is last.
    is_odd: bool,
}

impl<const W: usize> Node<W> {
    #[inline(never)]
    fn has_pass(&self) -> bool {
        let live = VertexSet::union_of(&self.own) | VertexSet::union_of(&self.other);
        (live.len() % 2 == 1) != self.is_odd
    }
}

struct AvoiderAvoider<'j, 'a, 'b, const W: usize> {
    judge: &'j mut Judge<'a, 'b>,
    profile: Profile<W>,
    pairings: Pairings,
}

impl<'b, const W: usize> Engine<'b> for AvoiderAvoider<'_, '_, 'b, W> {
    fn resources(&mut self) -> (&mut Tables, &mut Budget<'b>) {
        self.judge.resources()
    }
}

impl<'b, const W: usize> AlphaBeta<'b, W> for AvoiderAvoider<'_, '_, 'b, W> {
    /// With no pass.
    type Node = Node<W>;

    fn size(&self, node: &Node<W>) -> usize {
        node.own.len() + node.other.len()
    }

    fn mover(&self, _: &Node<W>) -> Side {
        Side::First
    }

    /// A side that would win as Avoider does not lose.
    fn leaf(&mut self, node: &mut Node<W>, aim: Value) -> Result<Option<Found>, Stop> {
        let (edges, is_last) =
            if aim == HOLD { (&node.own, node.is_odd) } else { (&node.other, !node.is_odd) };
        let last = if is_last { AVOIDER } else { ENFORCER };
        Ok(is_safe(edges.iter().map(VertexSet::len), last).then(|| Found::bound(HOLD)))
    }

    fn key(&self, node: &Node<W>) -> Key {
        Key::of(&node.own, TAG).beside(Key::of(&node.other, TAG))
    }

    fn families(&self, node: &Node<W>) -> Vec<Edges<W>> {
        vec![node.own.clone(), node.other.clone()]
    }

    fn expand(&mut self, node: &mut Node<W>, probe: Probe) -> Result<Found, Stop> {
        let aim = probe.target;
        if self.has_pairing(if aim == HOLD { &node.own } else { &node.other }) {
            return Ok(Found::bound(HOLD));
        }
        let moves = Moves::of(Side::First, self.safe_moves(node, aim));
        self.branch(node, probe, moves, |search, vertex, _| {
            let (other, own) =
                (after_filler(&node.own, vertex), after_blocker(&node.other, vertex));
            Ok(Some(
                -search.with_any_pass(Node { own, other, is_odd: !node.is_odd }, WIN - aim)?.bound,
            ))
        })
    }
}

impl<const W: usize> AvoiderAvoider<'_, '_, '_, W> {
    /// Tests a position, after the mover's pass if there is one.
    fn with_any_pass(&mut self, mut node: Node<W>, aim: Value) -> Result<Found, Stop> {
        if !node.has_pass() {
            return self.test(&mut node, aim);
        }
        let mut passed = Node { own: node.other, other: node.own, is_odd: !node.is_odd };
        Ok(Found::bound(-self.test(&mut passed, WIN - aim)?.bound))
    }

    /// A side that keeps to a pairing fills no edge.
    #[inline(never)]
    fn has_pairing(&mut self, edges: &[VertexSet<W>]) -> bool {
        edges.len() <= VertexSet::union_of(edges).len()
            && self.pairings.find(edges, PAIRING_EFFORT).is_some()
    }

    /// Domination has to hold in both sides' edges. Kept out of line to spare the stack.
    #[inline(never)]
    fn safe_moves(&mut self, node: &Node<W>, aim: Value) -> Vec<Vertex> {
        self.profile.measure(&[&node.own[..], &node.other].concat());
        let singles = node.own.iter().filter(|edge| edge.len() == 1);
        let fatal = singles.fold(VertexSet::EMPTY, |fatal, &single| fatal | single);
        let mut moves = mildest(&self.profile);
        moves.retain(|&vertex| !fatal.contains(vertex));
        if aim == WIN {
            return moves;
        }
        // To a side that only wants to hold out, its own edges count four times.
        let harm = |vertex: Vertex| {
            let own = node.own.iter().filter(|edge| edge.contains(vertex)).map(VertexSet::len);
            self.profile.weight(vertex).to_f64() + 3.0 * Potential::of_edges(own).to_f64()
        };
        let mut ranked =
            Vec::from_iter(moves.iter().map(|&vertex| (harm(vertex).to_bits(), vertex)));
        ranked.sort_unstable();
        refill(&mut moves, ranked.into_iter().map(|(_, vertex)| vertex));
        moves
    }
}
