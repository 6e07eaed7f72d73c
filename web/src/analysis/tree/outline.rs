//! The part of the strategy tree that is open.

use std::cell::LazyCell;
use std::collections::HashMap;

use hyperboard::board::{EdgeId, Side, Vertex};
use hyperboard::rules::{Move, State, Value};

use super::walk::{Branch, Fork, Gap, Place, Walk};
use crate::analysis::highlight::{Highlight, Ring};
use crate::analysis::setting::Setting;
use crate::analysis::tactics::Tactic;

/// Nodes open by themselves while the tree has no more leaves and moves than this.
const LEAVES_AT_FIRST: usize = 8;
const DEPTH_AT_FIRST: usize = 12;
/// Beyond those leaves, a node that must be open shows only so many branches until it is asked for all.
const BRANCHES_IN_BRIEF: usize = 2;
const FIRST_BRANCHES_IN_BRIEF: usize = 5;
const MOST_EXPLAINED: usize = 32;
const MOST_CLOSED_AHEAD: usize = 5;

#[derive(Clone, Debug, PartialEq)]
pub enum Sequel {
    Closed,
    Loading,
    Failed(String),
    /// By the rules, with this value.
    Over(Value),
    /// This earlier node has the same position.
    Same(usize),
    /// The children, and how many more there are that are not shown.
    Open(Vec<usize>, usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    /// The number of moves before the root, and then of each branch. It stays when another member is chosen.
    pub id: Vec<usize>,
    pub parent: Option<usize>,
    /// Who moved. The root has none.
    pub side: Option<Side>,
    /// The moves that this node stands for.
    pub members: Vec<Move>,
    /// The moves from the start of the game, with one member of each node.
    pub path: Vec<Move>,
    pub state: State,
    /// The hero's reason from here on, and what the move does at once.
    pub label: Option<String>,
    pub tactic: Option<Tactic>,
    pub pairing: Vec<[Vertex; 2]>,
    /// The edges that the reason rests on, for the first nodes of a Maker-Breaker tree.
    pub explained: Vec<EdgeId>,
    pub sequel: Sequel,
    /// Whether the moves on the board lead through it.
    pub is_on_line: bool,
}

impl Node {
    pub fn children(&self) -> &[usize] {
        if let Sequel::Open(children, _) = &self.sequel { children } else { &[] }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    /// The root first, and parents before their children.
    pub nodes: Vec<Node>,
    /// The last node that the moves on the board lead through.
    pub selected: usize,
    /// Whose strategy it is, and whether the other side has one to show too.
    pub hero: Side,
    pub is_shared: bool,
    /// Of each node.
    places: Vec<Place>,
}

#[derive(Clone, Copy, Debug)]
pub enum Direction {
    Back,
    Forward,
    Up,
    Down,
}

impl Outline {
    pub fn of(setting: &Setting) -> Self {
        let walk = Walk::new(setting);
        let mut outline = Self { hero: walk.hero, is_shared: walk.is_shared, ..Self::default() };
        outline.add(
            setting,
            None,
            Branch { members: Vec::new(), place: walk.root.clone(), label: None },
            0,
        );
        // The nodes on the board's line are asked for before all others.
        let mut place = Some(walk.root.clone());
        while let Some(fork) = place
            .take()
            .filter(|at| setting.outcome(&at.state).is_none())
            .and_then(|at| walk.fork(&at).ok())
        {
            place = fork
                .branches
                .into_iter()
                .map(|branch| branch.place)
                .find(|next| setting.played().starts_with(&next.path));
        }
        // For each node, whether those above it opened by themselves.
        let mut unasked_above = vec![true];
        let (mut drawn, mut leaves) = (HashMap::new(), 1);
        let mut index = 0;
        while let Some(&is_unasked) = unasked_above.get(index) {
            let (node, place) = (&outline.nodes[index], outline.places[index].clone());
            let is_main = node.id[1..].iter().all(|&number| number == 0);
            let is_passed = node.is_on_line && setting.played().len() > node.path.len();
            let choice =
                setting.view_state.opened.get(&node.id).copied().filter(|&open| open || !is_passed);
            let is_heros = node.state.mover == walk.hero;
            let is_eager = is_unasked && node.id.len() <= DEPTH_AT_FIRST;
            let is_needed = choice.unwrap_or(
                node.is_on_line || is_eager && is_main || is_heros && node.side != Some(walk.hero),
            );
            let earlier = *drawn.entry(place.state.clone()).or_insert(index);
            outline.nodes[index].sequel = match setting.outcome(&place.state) {
                Some(value) => Sequel::Over(value),
                None if earlier != index && !node.is_on_line => Sequel::Same(earlier),
                None if !is_needed && (!is_eager || choice.is_some()) => Sequel::Closed,
                None => match walk.fork(&place) {
                    Err(Gap::Loading) => Sequel::Loading,
                    Err(Gap::Failed(cause)) => Sequel::Failed(cause),
                    Ok(Fork { label, branches }) => {
                        let count = branches.len();
                        let fits = is_eager && leaves + count <= LEAVES_AT_FIRST + 1;
                        let brief =
                            if leaves == 1 { FIRST_BRANCHES_IN_BRIEF } else { BRANCHES_IN_BRIEF };
                        // To hide a single branch would save no room.
                        let unasked = if fits || count <= brief + 1 { count } else { brief };
                        if is_eager && (fits || is_main) {
                            leaves += count.min(unasked + 1).saturating_sub(1);
                        }
                        let node = &mut outline.nodes[index];
                        node.label = node.label.take().or(label.filter(|_| is_heros || index == 0));
                        if let Some(branch) = branches.first() {
                            node.pairing = branch.place.pairing();
                        }
                        let first = outline.nodes.len();
                        for (number, branch) in
                            branches.into_iter().enumerate().filter(|_| fits || is_needed)
                        {
                            let is_played = setting.document.moves.starts_with(&branch.place.path);
                            if number < unasked || choice == Some(true) || is_played {
                                unasked_above.push(is_eager && (fits || is_main && number == 0));
                                outline.add(setting, Some(index), branch, number);
                            }
                        }
                        match Vec::from_iter(first..outline.nodes.len()) {
                            children if children.is_empty() => Sequel::Closed,
                            children => Sequel::Open(children.clone(), count - children.len()),
                        }
                    }
                },
            };
            index += 1;
        }
        for node in
            outline.nodes.iter_mut().take(MOST_EXPLAINED).filter(|node| node.pairing.is_empty())
        {
            let verdict = setting
                .document
                .is_plain_maker_breaker()
                .then(|| setting.verdict_after(&node.path));
            let figure = verdict.flatten().and_then(|verdict| verdict.figure.as_ref());
            node.explained = figure.map(|figure| figure.edges.clone()).unwrap_or_default();
        }
        outline
    }

    fn add(&mut self, setting: &Setting, parent: Option<usize>, branch: Branch, number: usize) {
        let Branch { members, place, label } = branch;
        let (above, pairing) = (parent.map(|parent| &self.nodes[parent]), place.pairing());
        let is_on_line = setting.played().starts_with(&place.path);
        let node = Node {
            id: above.map_or(vec![place.path.len()], |above| [&above.id[..], &[number]].concat()),
            parent,
            side: above.map(|above| above.state.mover),
            tactic: above
                .zip(place.path.last())
                .and_then(|(above, &step)| Tactic::of(setting, &above.state, step, &pairing)),
            members,
            path: place.path.clone(),
            state: place.state.clone(),
            label,
            pairing,
            explained: Vec::new(),
            sequel: Sequel::Closed,
            is_on_line,
        };
        self.selected = if is_on_line { self.nodes.len() } else { self.selected };
        self.nodes.push(node);
        self.places.push(place);
    }

    /// Reads the answers that a key or a click would need next, so that the reader notes those that are missing.
    pub fn look_ahead(&self, setting: &Setting) {
        let by_key = [Direction::Forward, Direction::Down, Direction::Up]
            .into_iter()
            .filter_map(|direction| self.index_towards(direction));
        let closed =
            (0..self.nodes.len()).filter(|&index| self.nodes[index].sequel == Sequel::Closed);
        let walk = LazyCell::new(|| Walk::new(setting));
        for place in by_key.chain(closed.take(MOST_CLOSED_AHEAD)).map(|index| &self.places[index]) {
            setting.verdict_after(&place.path);
            if setting.outcome(&place.state).is_none() {
                walk.fork(place).ok();
            }
        }
    }

    pub fn is_loading(&self) -> bool {
        self.nodes.iter().any(|node| node.sequel == Sequel::Loading)
    }

    /// The previewed node, or the selected one if the board shows just that.
    pub fn shown(&self, setting: &Setting) -> Option<&Node> {
        match &setting.view_state.preview {
            Some(path) => self.nodes.iter().find(|node| node.path == *path),
            None => self.nodes.get(self.selected).filter(|node| node.path == setting.played()),
        }
    }

    /// Rings the other members of the node shown, and the hero's answer.
    pub fn mark(&self, node: &Node, highlight: &mut Highlight) {
        let others = node.members.iter().filter(|&step| Some(step) != node.path.last());
        highlight.ring(
            Ring::Aside,
            others
                .flat_map(|step| step.taken().map_or(step.vertices(), std::slice::from_ref))
                .copied(),
        );
        if let (&[only], true) = (node.children(), node.state.mover == self.hero) {
            highlight.rings.retain(|_, ring| *ring != Ring::Key);
            highlight.ring(Ring::Key, self.nodes[only].members[0].vertices().iter().copied());
        }
    }

    /// The moves through the selected node and down the first branches, as far as they are open.
    pub fn main_line(&self) -> Option<&Node> {
        let first_child = |node: &&Node| Some(&self.nodes[*node.children().first()?]);
        std::iter::successors(self.nodes.get(self.selected), first_child).last()
    }

    /// The moves to each leaf that is open, from the first to the last.
    pub fn lines(&self) -> Vec<Vec<Move>> {
        let (mut lines, mut pending) = (Vec::new(), Vec::from_iter(self.nodes.first()));
        while let Some(node) = pending.pop() {
            lines.extend(node.children().is_empty().then(|| node.path.clone()));
            pending.extend(node.children().iter().rev().map(|&child| &self.nodes[child]));
        }
        lines
    }

    /// The node that an arrow key leads to. Up and down go to the nearest branching.
    pub fn neighbour(&self, direction: Direction) -> Option<&Node> {
        Some(&self.nodes[self.index_towards(direction)?])
    }

    fn index_towards(&self, direction: Direction) -> Option<usize> {
        let node = self.nodes.get(self.selected)?;
        let sibling = |index: usize| {
            let siblings = self.nodes[self.nodes[index].parent?].children();
            let wanted = if let Direction::Up = direction { index - 1 } else { index + 1 };
            siblings.contains(&wanted).then_some(wanted)
        };
        match direction {
            Direction::Back => node.parent,
            Direction::Forward => node.children().first().copied(),
            Direction::Up | Direction::Down => {
                std::iter::successors(Some(self.selected), |&index| self.nodes[index].parent)
                    .find_map(sibling)
            }
        }
    }
}
