//! Depth-first search over the places of Maker's tokens, cut short by the ordinary game.
//!
//! A token on no live edge is as good as one in the hand. Passing never helps Maker, so it does no harm
//! that she must move. Her wins come with the vertices of the edges that they use. Alpha-beta keeps no such
//! zones, so this search is its own.

use super::{Finding, Game};
use crate::board::{Side, Vertex, VertexSet, with_width};
use crate::budget::{Budget, Stop};
use crate::games::engine::{Engine, KeyTag, Standing, Tables, Win};
use crate::games::maker_breaker::search::MakerBreaker;
use crate::games::maker_breaker::search::workspace::Workspace;
use crate::games::maker_breaker::{Analyst, BREAKER, MAKER, Turns};
use crate::games::{Argument, Judge, Judgement};
use crate::search::edges::{Edges, after_blocker, after_filler};
use crate::search::{Key, Numbering};
use crate::sorting::OrderBy;

const TAG: u64 = KeyTag::Tokens.number();
/// Wins in up to so many turns are looked for first.
const SHORT_WIN: usize = 3;

/// Maker moves, and no edge is longer than she has tokens.
pub fn solve(game: &Game, judge: &mut Judge) -> Result<Finding, Stop> {
    let numbering = Numbering::of(&[&game.part]);
    with_width!(numbering.width(), W => {
        let (edges, placed) = (numbering.edges(&game.part), numbering.set(game.placed.iter().copied()));
        let mut engine = Tokens::<W>::new(game.tokens, judge.analyst());
        let win = engine.maker_to_move(edges, placed, game.turns)?;
        let on_board = |set: VertexSet<W>| set.iter().map(|bit| numbering.vertex(bit)).collect::<Vec<_>>();
        let best = win.and_then(|win| game.step_to(numbering.vertex(win.first), &on_board(win.kept)));
        Finding {
            judgement: judgement(if win.is_some() { MAKER } else { BREAKER }).with_best(best),
            zone: win.map_or(Vec::new(), |win| on_board(win.zone)),
        }
    })
    .ok_or(Stop::Size)
}

pub(super) fn judgement(winner: Side) -> Judgement {
    let text = match winner {
        MAKER => "Exhaustive search finds a win for [Maker] with these tokens.",
        BREAKER => "Exhaustive search finds no win for [Maker] with these tokens.",
    };
    Judgement::won_by(winner, Argument::new("search", text))
}

#[derive(Clone, Copy)]
struct Plan<const W: usize> {
    zone: VertexSet<W>,
    first: Vertex,
    /// The tokens that must stay where they are for the first move.
    kept: VertexSet<W>,
}

struct Tokens<'a, 'b, const W: usize> {
    tokens: usize,
    /// Zones fit Maker-Breaker's table, so this search keeps its results there.
    analyst: Analyst<'a, 'b>,
    workspace: Workspace<W>,
    branchings: u64,
}

impl<'b, const W: usize> Engine<'b> for Tokens<'_, 'b, W> {
    fn resources(&mut self) -> (&mut Tables, &mut Budget<'b>) {
        (self.analyst.memory, self.analyst.budget)
    }
}

impl<'a, 'b, const W: usize> Tokens<'a, 'b, W> {
    fn new(tokens: usize, analyst: Analyst<'a, 'b>) -> Self {
        analyst.memory.size_zones(analyst.budget);
        Self { tokens, analyst, workspace: Workspace::default(), branchings: 0 }
    }

    fn maker_to_move(
        &mut self,
        mut edges: Edges<W>,
        mut placed: VertexSet<W>,
        turns: Turns,
    ) -> Result<Option<Plan<W>>, Stop> {
        self.analyst.budget.visit(edges.len() * W)?;
        edges.retain(|&edge| (edge - placed).len() <= turns.0);
        self.strip_leaves(&mut edges, placed)?;
        let vertices = VertexSet::union_of(&edges);
        placed &= vertices;
        if let Some(&zone) = edges.iter().find(|&&edge| (edge - placed).len() == 1) {
            return Ok((zone - placed).first().map(|first| Plan { zone, first, kept: zone }));
        }
        // The ordinary game may pass over a short win for a long one, which takes more tokens.
        for few in (2..=SHORT_WIN).map(Turns).filter(|&few| few < turns) {
            let win = self.frozen(&edges, placed, few)?;
            if let Some(plan) = self.affordable(&edges, placed, win, few) {
                return Ok(Some(plan));
            }
        }
        let win @ Win { winner: MAKER, first, .. } = self.frozen(&edges, placed, turns)? else {
            return Ok(None);
        };
        if let Some(plan) = self.affordable(&edges, placed, win, turns) {
            return Ok(Some(plan));
        }
        // If one reply kills every edge through a vertex, taking it gains nothing.
        self.workspace.profile.measure(&edges);
        let mut moves = Vec::new();
        let lifts: Vec<_> = match placed.len() < self.tokens {
            true => vec![placed],
            false => placed.iter().map(|token| placed.without(token)).collect(),
        };
        for kept in lifts {
            let is_useful =
                |&vertex: &Vertex| self.workspace.profile.companions(vertex).is_subset(&kept);
            moves.extend((vertices - placed).iter().filter(is_useful).map(|vertex| (vertex, kept)));
        }
        moves.order_by_cached_key(|&(vertex, kept)| {
            (Some(vertex) != first, std::cmp::Reverse(weight(&edges, kept.with(vertex), None)))
        });
        for (first, kept) in moves {
            if let Some(zone) = self.breaker_to_move(&edges, kept.with(first), turns.less_one())? {
                return Ok(Some(Plan { zone, first, kept }));
            }
        }
        Ok(None)
    }

    /// Drops the edges through two free vertices that lie in just the same edges, as Breaker answers one with the other.
    fn strip_leaves(&mut self, edges: &mut Edges<W>, placed: VertexSet<W>) -> Result<(), Stop> {
        let profile = &mut self.workspace.profile;
        loop {
            self.analyst.budget.spend(edges.len() * W)?;
            profile.measure(edges);
            let has_twin = |&vertex: &Vertex| {
                (profile.companions(vertex) - placed)
                    .iter()
                    .any(|twin| profile.companions(twin).contains(vertex))
            };
            let paired: VertexSet<W> =
                (profile.vertices() - placed).iter().filter(has_twin).collect();
            if paired.is_empty() {
                return Ok(());
            }
            edges.retain(|edge| !edge.meets(&paired));
        }
    }

    /// Maker's win in the ordinary game, if she has a token for each turn that it can take.
    fn affordable(
        &self,
        edges: &[VertexSet<W>],
        placed: VertexSet<W>,
        win: Win<W>,
        turns: Turns,
    ) -> Option<Plan<W>> {
        let Win { winner: MAKER, zone, first: Some(first) } = win else { return None };
        let inside = edges.iter().filter(|&&edge| (edge - placed).is_subset(&zone));
        let used = inside.fold(VertexSet::EMPTY, |all, &edge| all | edge);
        let has_enough = (used & placed).len() + turns.0.min(zone.len().div_ceil(2)) <= self.tokens;
        has_enough.then_some(Plan { zone: used, first, kept: used })
    }

    /// The zone of Maker's win, if she has one.
    fn breaker_to_move(
        &mut self,
        edges: &[VertexSet<W>],
        placed: VertexSet<W>,
        turns: Turns,
    ) -> Result<Option<VertexSet<W>>, Stop> {
        self.analyst.budget.visit(edges.len() * W)?;
        let vertices = VertexSet::union_of(edges);
        let key = Key::of(edges, TAG).beside(Key::of(&[placed], TAG));
        let key = key.after(self.tokens.min(vertices.len())).after(turns.0.min(vertices.len()));
        if let Some(Standing::Won(Win { winner, zone, .. })) =
            self.analyst.memory.recall(key, vertices)
        {
            return Ok((winner == MAKER).then_some(zone));
        }
        let before = self.branchings;
        self.branchings += 1;
        let mut replies: Vec<_> = (vertices - placed).iter().collect();
        replies.order_by_cached_key(|&reply| weight(edges, placed, Some(reply)));
        let zone = self.holding(2 * size_of_val(edges), |search| {
            search.against_all(edges, placed, replies, turns)
        })?;
        let value =
            zone.map_or(Standing::won(BREAKER, vertices), |zone| Standing::won(MAKER, zone));
        self.analyst.memory.record(key, vertices, value, self.branchings - before);
        Ok(zone)
    }

    /// `replies` has Breaker's best first.
    fn against_all(
        &mut self,
        edges: &[VertexSet<W>],
        placed: VertexSet<W>,
        replies: Vec<Vertex>,
        turns: Turns,
    ) -> Result<Option<VertexSet<W>>, Stop> {
        // A reply that wins the ordinary game is far quicker to find than one that needs the limit.
        let mut open = VertexSet::union_of(edges);
        for &reply in &replies {
            if open.contains(reply) {
                match self.frozen(&after_blocker(edges, reply), placed, turns)? {
                    Win { winner: MAKER, zone, .. } => open &= zone,
                    _ => return Ok(None),
                }
            }
        }
        let (mut open, mut used) = (VertexSet::union_of(edges), VertexSet::EMPTY);
        for reply in replies {
            if open.contains(reply) {
                match self.maker_to_move(after_blocker(edges, reply), placed, turns)? {
                    Some(Plan { zone, .. }) => (open, used) = (open & zone, used | zone),
                    None => return Ok(None),
                }
            }
        }
        Ok(Some(used))
    }

    /// The ordinary game with Maker to move, in which the tokens stay where they are.
    fn frozen(
        &mut self,
        edges: &[VertexSet<W>],
        placed: VertexSet<W>,
        turns: Turns,
    ) -> Result<Win<W>, Stop> {
        self.analyst.budget.spend(edges.len() * placed.len())?;
        let rest = placed.iter().fold(edges.to_vec(), |rest, token| after_filler(&rest, token));
        MakerBreaker::new(&mut self.workspace, self.analyst.memory, self.analyst.budget)
            .solve(&rest, turns)
    }
}

/// A steep potential of the edges that `blocked` leaves, which puts threats first.
fn weight<const W: usize>(
    edges: &[VertexSet<W>],
    placed: VertexSet<W>,
    blocked: Option<Vertex>,
) -> u64 {
    let open = edges.iter().filter(|edge| blocked.is_none_or(|vertex| !edge.contains(vertex)));
    open.map(|&edge| 1 << 32usize.saturating_sub(2 * (edge - placed).len())).sum()
}
