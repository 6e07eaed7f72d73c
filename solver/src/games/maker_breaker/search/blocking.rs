//! Breaker's race: can he have a vertex in every edge within so many turns of his own?

use crate::board::{Position, Side, SubBoard, Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::games::engine::{AlphaBeta, Engine, Found, KeyTag, Moves, Probe, Tables};
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::rules::Value;
use crate::search::Key;
use crate::search::edges::{Edges, after_blocker, after_filler, first_component};
use crate::sorting::OrderBy;
use crate::structure::minimal_edges::minimal_edges;
use crate::structure::packing::disjoint_sets;
use crate::structure::profile::Profile;

/// On more vertices, a component's own count of turns may cost more than the question about the whole.
const SMALL_COMPONENT: usize = 24;

/// The winner is Maker if she keeps an edge alive, even one she never fills.
#[derive(Clone, Copy, Debug)]
pub struct Race {
    pub winner: Side,
    /// When the side to move wins. None when any move will do.
    pub winning_move: Option<Vertex>,
}

/// Maker has no full edge in `position`.
pub fn race(
    position: &Position,
    mover: Side,
    turns: usize,
    memory: &mut Tables,
    budget: &mut Budget,
) -> Result<Race, Stop> {
    let residual = SubBoard::residual(position, MAKER);
    let board = residual.select(&minimal_edges(&residual.graph, budget)?);
    // Breaker can use no more, and a vast count would run into another question's number.
    let turns = turns.min(board.graph.vertex_count());
    memory.size_bounds(budget);
    let found = with_width!(board.graph.vertex_count(), W => {
        let edges = board.graph.edges().map(|edge| edge.iter().copied().collect()).collect();
        Blocking::<W> { memory, budget, profile: Profile::default() }.decide(Node { edges, mover, turns })?
    })
    .ok_or(Stop::Size)?;
    Ok(Race {
        winner: found.winner(),
        winning_move: found.best_vertex().map(|vertex| board.vertex_origins[vertex]),
    })
}

struct Node<const W: usize> {
    edges: Edges<W>,
    mover: Side,
    turns: usize,
}

struct Blocking<'a, 'b, const W: usize> {
    memory: &'a mut Tables,
    budget: &'a mut Budget<'b>,
    profile: Profile<W>,
}

impl<'b, const W: usize> Engine<'b> for Blocking<'_, 'b, W> {
    fn resources(&mut self) -> (&mut Tables, &mut Budget<'b>) {
        (self.memory, self.budget)
    }
}

impl<'b, const W: usize> AlphaBeta<'b, W> for Blocking<'_, 'b, W> {
    type Node = Node<W>;

    fn size(&self, node: &Node<W>) -> usize {
        node.edges.len()
    }

    fn mover(&self, node: &Node<W>) -> Side {
        node.mover
    }

    fn leaf(
        &mut self,
        Node { edges, mover, turns }: &mut Node<W>,
        _: Value,
    ) -> Result<Option<Found>, Stop> {
        edges.order_by_key(VertexSet::len);
        Ok(match edges.first() {
            None => Some(Found::won_by(BREAKER)),
            Some(threat) if *mover == MAKER && threat.len() == 1 => {
                Some(Found::won_by(MAKER).taking(threat.first()))
            }
            // Breaker needs a turn for each.
            _ => (disjoint_sets(edges, usize::MAX).count() > *turns).then(|| Found::won_by(MAKER)),
        })
    }

    fn key(&self, node: &Node<W>) -> Key {
        Key::of(
            &node.edges,
            KeyTag::BreakersRace.number() + 2 * node.turns as u64 + node.mover as u64,
        )
    }

    fn families(&self, node: &Node<W>) -> Vec<Edges<W>> {
        vec![node.edges.clone()]
    }

    fn expand(&mut self, node: &mut Node<W>, probe: Probe) -> Result<Found, Stop> {
        let Node { ref edges, mover, turns } = *node;
        if let Some(found) = self.by_components(node)? {
            return Ok(found);
        }
        self.profile.measure(edges);
        let moves = if edges[0].len() == 1 {
            edges[0].iter().collect()
        } else {
            self.profile.undominated()
        };
        self.branch(node, probe, Moves::of(mover, moves), |search, vertex, _| {
            let (edges, turns) = match mover {
                MAKER => (after_filler(edges, vertex), turns),
                BREAKER => (after_blocker(edges, vertex), turns - 1),
            };
            Ok(Some(search.decide(Node { edges, mover: mover.other(), turns })?.bound))
        })
    }
}

impl<const W: usize> Blocking<'_, '_, W> {
    /// Either side can follow the other from component to component. So Breaker needs no more turns than if
    /// Maker began each, and no fewer than if he did, but for the one that the mover begins.
    ///
    /// Source: Gledel, Iršič and Klavžar, *Maker-Breaker domination number*.
    #[inline(never)]
    fn by_components(&mut self, node: &Node<W>) -> Result<Option<Found>, Stop> {
        let (component, mover) = (first_component(&node.edges), node.mover);
        let (one, other): (Edges<W>, Edges<W>) =
            node.edges.iter().partition(|e| e.meets(&component));
        if other.is_empty() {
            return Ok(None);
        }
        let (small, large) = if one.len() <= other.len() { (one, other) } else { (other, one) };
        if VertexSet::union_of(&small).len() > SMALL_COMPONENT {
            return Ok(None);
        }
        let needs =
            [self.needs(&small, MAKER, node.turns)?, self.needs(&small, BREAKER, node.turns)?];
        // The first movers in the small part and in the large one, under which a side's win holds for the whole.
        let waiter = mover.other();
        let cases = [(waiter, [mover, mover]), (mover, [mover, waiter]), (mover, [waiter, mover])];
        for (side, [in_small, in_large]) in cases {
            let (turns, small_best) = needs[in_small as usize];
            let found = match node.turns.checked_sub(turns) {
                Some(turns) => {
                    self.decide(Node { edges: large.clone(), mover: in_large, turns })?
                }
                None if in_small == mover || side == waiter => Found::won_by(MAKER),
                None => continue,
            };
            if found.winner() == side {
                let best = if in_small == mover { small_best } else { found.best_vertex() };
                return Ok(Some(Found::won_by(side).taking(best.filter(|_| side == mover))));
            }
        }
        Ok(None)
    }

    /// The turns that Breaker needs, or one more than `most`, with the mover's best move.
    fn needs(
        &mut self,
        edges: &Edges<W>,
        mover: Side,
        most: usize,
    ) -> Result<(usize, Option<Vertex>), Stop> {
        let mut delay = None;
        for turns in 0..=most {
            let found = self.decide(Node { edges: edges.clone(), mover, turns })?;
            if found.winner() == BREAKER {
                return Ok((turns, if mover == MAKER { delay } else { found.best_vertex() }));
            }
            delay = found.best_vertex();
        }
        Ok((most + 1, delay))
    }
}
