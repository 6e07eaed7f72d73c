//! The game on a document's board: its rules, what the players claim, and the positions that its moves lead to.

use std::time::Duration;

use hyperboard::Request;
use hyperboard::api::has_kernel;
use hyperboard::board::{EdgeId, Graph, Side, Vertex};
use hyperboard::budget::Budget;
use hyperboard::presets::Setup;
use hyperboard::rules::{Arena, Convention, Finish, Goal, Move, Rules, State};
use hyperboard::sorting::OrderBy;
use serde::{Deserialize, Serialize};

use super::Lens;
use super::item::Item;
use super::{Document, DrawnEdge};
use crate::geometry::{Point, stones};

/// The most for a bias, a number of tokens or of turns.
pub const MAX_OPTION: usize = 1000;

/// Each is kept while a game has no use for it, and comes back with one that has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    pub bias: [usize; 2],
    pub monotone: bool,
    pub within: Option<usize>,
    pub tokens: Option<usize>,
    /// Whether the tokens count beside a bias. Stored drawings may have both, and mean the bias alone.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub biased_tokens: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self::of(&Setup::default())
    }
}

impl Options {
    pub fn of(Setup { rules, within, .. }: &Setup) -> Self {
        Self {
            bias: rules.bias,
            monotone: rules.is_monotone,
            within: *within,
            tokens: rules.tokens,
            biased_tokens: rules.tokens.is_some() && rules.bias != [1, 1],
        }
    }

    /// With a change to the options as they are shown.
    pub fn changed(mut self, change: impl FnOnce(&mut Self)) -> Self {
        self.tokens = self.tokens.filter(|_| self.bias == [1, 1] || self.biased_tokens);
        change(&mut self);
        Self { biased_tokens: self.tokens.is_some() && self.bias != [1, 1], ..self }
    }

    pub fn are_default(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn are_in_range(&self) -> bool {
        let mut counts = self.bias.into_iter().chain(self.tokens);
        counts.all(|count| (1..=MAX_OPTION).contains(&count)) && self.within <= Some(MAX_OPTION)
    }
}

/// What a `.pg` file may add to the rules. Any change to the board or the game drops it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Script {
    /// Whose each stone is. The first side must win before they run out.
    pub order: Option<Vec<Side>>,
    /// The only cells that the first move may take. Empty allows all.
    pub first_moves: Vec<Vertex>,
}

impl Script {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }
}

/// For what is worked out on the page's own thread.
pub fn brief_budget() -> Budget<'static> {
    Budget::new(Duration::from_millis(100), 0)
}

impl Document {
    pub fn convention(&self) -> Convention {
        self.game.convention().unwrap_or_default()
    }

    /// With the options that apply to the game.
    pub fn setup(&self) -> Setup {
        let (convention, Options { bias, monotone, within, tokens, biased_tokens }) =
            (self.convention(), self.options);
        let rules = Rules {
            convention,
            bias: if convention.allows_bias() { bias } else { [1, 1] },
            is_monotone: monotone && convention == Convention::AvoiderEnforcer,
            tokens: tokens.filter(|_| {
                convention == Convention::MakerBreaker && (bias == [1, 1] || biased_tokens)
            }),
        };
        Setup {
            rules,
            starter: self.first,
            within: within.filter(|_| !convention.is_scoring()),
            goal: self.goal.clone(),
            order: self.script.order.clone(),
            first_moves: self.script.first_moves.clone(),
        }
    }

    /// About the board without its moves, whoever starts.
    pub fn question(&self) -> Request {
        Request::for_setup(&self.named_board(), &Setup { starter: Side::First, ..self.setup() })
    }

    pub fn is_plain_maker_breaker(&self) -> bool {
        !self.is_coins() && Setup { starter: Side::First, ..self.setup() } == Setup::default()
    }

    /// At least one. In a scoring game, the reason is the position as a sum.
    pub fn lenses(&self) -> Vec<Lens> {
        let (setup, is_plain) = (self.setup(), self.is_plain_maker_breaker());
        let is_offered = |lens: &Lens| match lens {
            Lens::Core => true,
            Lens::Kernel => has_kernel(&setup),
            Lens::Reason => is_plain || setup.rules.convention.is_scoring(),
            _ => is_plain,
        };
        Lens::ALL.into_iter().filter(is_offered).collect()
    }

    pub fn arena(&self) -> Arena {
        let rules = self.setup().rules;
        match self.goal.clone().and_then(|goal| Some((Graph::of(self.hypergraph())?, goal))) {
            Some((graph, goal)) => Arena::on_graph(rules, graph, goal),
            None => Arena::on_edges(
                rules,
                self.hypergraph(),
                self.edges.iter().map(|edge| edge.side).collect(),
            ),
        }
    }

    pub fn side_title(&self, side: Side) -> &'static str {
        self.convention().side_title(self.goal.as_ref(), side)
    }

    /// Whether the cells, which the players claim, are the edges. Otherwise they are the vertices.
    pub fn is_played_on_edges(&self) -> bool {
        self.goal.as_ref().is_some_and(Goal::is_played_on_edges)
    }

    /// Whether an edge can be given to a side: to own, or to count for that side only.
    pub fn has_sided_edges(&self) -> bool {
        self.is_played_on_edges() || self.goal.is_none() && self.convention().allows_own_edges()
    }

    pub fn cell_of(&self, item: Item) -> Option<Vertex> {
        match (item, self.is_played_on_edges()) {
            (Item::Vertex(cell), false) | (Item::Edge(cell), true) => Some(cell),
            _ => None,
        }
    }

    /// The second edge between two vertices is `a–b (2)`, as in the solver's sentences.
    pub fn cell_name(&self, cell: Vertex) -> String {
        if !self.is_played_on_edges() {
            return self.vertices[cell].name.clone();
        }
        let ends = &self.edges[cell].vertices;
        let is_parallel = |edge: &&DrawnEdge| edge.vertices.iter().all(|end| ends.contains(end));
        let name = Vec::from_iter(ends.iter().map(|&end| &*self.vertices[end].name)).join("–");
        match self.edges[..cell].iter().filter(is_parallel).count() {
            0 => name,
            earlier => format!("{name} ({})", earlier + 1),
        }
    }

    /// Each one's [`cell_name`](Self::cell_name), in linear time.
    pub fn cell_names(&self) -> Vec<String> {
        match self.is_played_on_edges().then(|| self.named_board().edge_names()).flatten() {
            Some(edges) => edges.iter().map(ToString::to_string).collect(),
            None => self.vertices.iter().map(|vertex| vertex.name.clone()).collect(),
        }
    }

    pub fn cell_places(&self) -> Vec<Point> {
        let places = self.places();
        match Graph::of(self.hypergraph()).filter(|_| self.is_played_on_edges()) {
            Some(graph) => stones::on_edges(&graph, &places),
            None => places,
        }
    }

    /// The edges in the order in which [`Document::question`] lists them.
    pub fn edges_as_asked(&self) -> Vec<EdgeId> {
        let mut order: Vec<_> = (0..self.edges.len()).collect();
        if self.has_sided_edges() && !self.is_played_on_edges() {
            order.order_by_key(|&edge| self.edges[edge].side.map(|side| side as usize));
        }
        order
    }

    /// The position before any move.
    pub fn start(&self) -> State {
        let owners = match self.is_played_on_edges() {
            true => self.edges.iter().map(|edge| edge.side).collect(),
            false => self.vertices.iter().map(|vertex| vertex.owner).collect(),
        };
        self.setup().start(owners)
    }

    /// `moves` are legal.
    pub fn after(&self, moves: &[Move]) -> State {
        let (mut state, rules) = (self.start(), self.setup().rules);
        moves.iter().for_each(|&step| state.play(&rules, step));
        state
    }

    pub fn played(&self) -> &[Move] {
        &self.moves[..self.shown.min(self.moves.len())]
    }

    pub fn now(&self) -> State {
        self.after(self.played())
    }

    /// Who made each of the moves shown.
    pub fn movers(&self) -> Vec<Side> {
        if self.is_coins() {
            return vec![Side::First; self.shown];
        }
        let (mut state, rules) = (self.start(), self.setup().rules);
        let mover = |&step| {
            let mover = state.mover;
            state.play(&rules, step);
            mover
        };
        self.played().iter().map(mover).collect()
    }

    /// How the moves shown have ended the game, if that can be seen at once.
    pub fn finish(&self) -> Option<Finish> {
        self.arena().finish(&self.now(), &mut brief_budget()).ok()?
    }

    pub fn is_game_over(&self) -> bool {
        if self.is_coins() {
            self.coins.after(self.shown).iter().eq(&self.coins.target)
        } else {
            self.finish().is_some()
        }
    }

    pub(super) fn has_fit_script(&self) -> bool {
        let (Script { order, first_moves }, start) = (&self.script, self.start());
        let is_ordered_fitly =
            order.is_none() || self.options.are_default() && start.mover == self.first;
        let are_free = first_moves.iter().all(|&cell| start.owners.get(cell) == Some(&None));
        self.script.is_blank() || self.convention().allows_order() && is_ordered_fitly && are_free
    }

    /// Whether these can be played from the start.
    pub fn allows(&self, moves: &[Move]) -> bool {
        let (mut state, rules) = (self.start(), self.setup().rules);
        moves
            .iter()
            .all(|&step| state.allows(&rules, step).then(|| state.play(&rules, step)).is_some())
    }
}
