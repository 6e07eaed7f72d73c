//! Breaker's race against tokens: can he block every edge within so many turns?
//!
//! Maker may win this by delay alone, and here it can hurt her that she must move. So edges of any length
//! count, as do the vertices in no edge, and no move is dropped as dominated.

use super::{Game, pipeline};
use crate::board::{Side, Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::games::engine::{AlphaBeta, Engine, Found, KeyTag, Moves, Probe, Tables};
use crate::games::maker_breaker::search::blocking;
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::games::{Argument, Figure, Judge, Judgement};
use crate::rules::{Move, State, Value, win_for};
use crate::search::edges::{Edges, after_blocker};
use crate::search::{Key, Numbering};
use crate::sorting::OrderBy;
use crate::structure::packing::{disjoint_edges, disjoint_sets};

const TAG: u64 = KeyTag::TokenRace.number();

pub(super) fn judge(
    game: &Game,
    state: &State,
    turns: usize,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    let graph = &game.part.graph;
    let apart = disjoint_edges(graph, usize::MAX);
    if apart.len() > turns {
        let text = "[Breaker] gets too few [vertices] in time to block these disjoint [edge]s.";
        let argument = Argument::new("disjoint-edges", text).showing(Figure::of_edges(apart));
        return Ok(Judgement::won_by(MAKER, argument).lifted_from(&game.part));
    }
    let mut untimed = pipeline::decide(&game.within_reach(), state.mover, judge)?;
    if untimed.value == win_for(MAKER) {
        return Ok(untimed);
    }
    // Breaker can play in a live edge every turn, which a pairing alone does not show.
    if turns >= graph.edge_count().min(graph.vertex_count()) {
        untimed.argument.is_self_evident = false;
        return Ok(untimed);
    }
    let analyst = judge.analyst();
    let race = blocking::race(&game.frozen(), state.mover, turns, analyst.memory, analyst.budget)?;
    if race.winner == BREAKER {
        let text =
            "[Breaker] blocks every [edge] in time, even if [Maker] never runs out of tokens.";
        return Ok(Judgement::won_by(BREAKER, Argument::new("ordinary-game", text))
            .with_best(race.winning_move.map(Move::Take))
            .lifted_from(&game.part));
    }
    search(game, state, turns, judge)
}

pub fn search(
    game: &Game,
    state: &State,
    turns: usize,
    judge: &mut Judge,
) -> Result<Judgement, Stop> {
    let numbering = Numbering::of(&[&game.part]);
    judge.size_table();
    let winner = with_width!(numbering.width(), W => {
        let node = Node::<W> {
            edges: numbering.edges(&game.part),
            placed: numbering.set(game.placed.iter().copied()),
            on_board: game.placed.len(),
            free: state.free_vertices().count(),
            mover: state.mover,
            turns,
        };
        TokenRace { judge, tokens: game.tokens }.decide(node)?.winner()
    })
    .ok_or(Stop::Size)?;
    let text = match winner {
        MAKER => "Exhaustive search finds no way for [Breaker] to block every [edge] in time.",
        BREAKER => "Exhaustive search finds a way for [Breaker] to block every [edge] in time.",
    };
    Ok(Judgement::won_by(winner, Argument::new("search", text)))
}

/// Vertices in no live edge are all alike, so they are only counted.
struct Node<const W: usize> {
    edges: Edges<W>,
    placed: VertexSet<W>,
    /// Maker's tokens and the free vertices, in a live edge or not.
    on_board: usize,
    free: usize,
    mover: Side,
    turns: usize,
}

struct TokenRace<'j, 'a, 'b, const W: usize> {
    judge: &'j mut Judge<'a, 'b>,
    tokens: usize,
}

impl<'b, const W: usize> Engine<'b> for TokenRace<'_, '_, 'b, W> {
    fn resources(&mut self) -> (&mut Tables, &mut Budget<'b>) {
        self.judge.resources()
    }
}

impl<'b, const W: usize> AlphaBeta<'b, W> for TokenRace<'_, '_, 'b, W> {
    type Node = Node<W>;

    fn size(&self, node: &Node<W>) -> usize {
        node.edges.len()
    }

    fn mover(&self, node: &Node<W>) -> Side {
        node.mover
    }

    fn leaf(&mut self, node: &mut Node<W>, _: Value) -> Result<Option<Found>, Stop> {
        if node.edges.is_empty() {
            return Ok(Some(Found::won_by(BREAKER)));
        }
        node.placed &= VertexSet::union_of(&node.edges);
        let is_full = node.edges.iter().any(|edge| edge.is_subset(&node.placed));
        Ok((is_full || disjoint_sets(&node.edges, usize::MAX).count() > node.turns)
            .then(|| Found::won_by(MAKER)))
    }

    fn key(&self, node: &Node<W>) -> Key {
        let key =
            Key::of(&node.edges, TAG + node.mover as u64).beside(Key::of(&[node.placed], TAG));
        [self.tokens, node.on_board, node.free, node.turns].into_iter().fold(key, Key::after)
    }

    fn families(&self, node: &Node<W>) -> Vec<Edges<W>> {
        vec![node.edges.clone(), vec![node.placed]]
    }

    fn expand(&mut self, node: &mut Node<W>, probe: Probe) -> Result<Found, Stop> {
        let mut targets = choices(VertexSet::union_of(&node.edges) - node.placed, node.free);
        let degree = |vertex| node.edges.iter().filter(|edge| edge.contains(vertex)).count();
        targets.order_by_cached_key(|target| std::cmp::Reverse(target.map(degree)));
        self.branch(node, probe, Moves::of(node.mover, targets), |search, target, _| {
            for next in node.after(target, search.tokens) {
                if search.decide(next)?.winner() == node.mover {
                    return Ok(Some(win_for(node.mover)));
                }
            }
            Ok(Some(-win_for(node.mover)))
        })
    }
}

impl<const W: usize> Node<W> {
    /// Every way for the mover to take `target`.
    fn after(&self, target: Option<Vertex>, tokens: usize) -> impl Iterator<Item = Self> {
        // The outer None is a new vertex, and Some(source) a token that moves.
        let mut sources = vec![None];
        if self.mover == MAKER {
            sources.truncate(usize::from(self.on_board < tokens));
            sources.extend(choices(self.placed, self.on_board).into_iter().map(Some));
        }
        sources.into_iter().map(move |source| {
            let is_new = usize::from(source.is_none());
            let mut next = Self { edges: self.edges.clone(), mover: self.mover.other(), ..*self };
            next.free -= is_new;
            if self.mover == MAKER {
                next.placed = (self.placed - source.flatten().into_iter().collect())
                    | target.into_iter().collect();
                next.on_board += is_new;
            } else {
                next.turns -= 1;
                if let Some(vertex) = target {
                    next.edges = after_blocker(&self.edges, vertex);
                }
            }
            next
        })
    }
}

/// The vertices of `live`, and None for any other of the `count` that there are in all.
fn choices<const W: usize>(live: VertexSet<W>, count: usize) -> Vec<Option<Vertex>> {
    live.iter().map(Some).chain((live.len() < count).then_some(None)).collect()
}
