//! The part of the strategy tree that is open. It knows nothing of any one game.

use hyperboard::api::Ending;
use hyperboard::board::{Position, Side, Vertex};
use hyperboard::strategy::{Branch, Step};

use super::answers::{Want, failure};
use super::highlight::{Highlight, Ring};
use super::scene::Setting;

/// Nodes open by themselves for as long as the tree stays within this many rows.
const ROWS_OPEN_AT_FIRST: usize = 11;

/// Up to this many replies show the winner's answer as soon as they appear.
const MAX_PEEKS: usize = 20;

/// What a node does unless the user opens or closes it.
#[derive(Clone, Copy, PartialEq)]
enum Eagerness {
    Opens,
    /// It shows the one move or the ending that follows.
    Peeks,
    Waits,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Sequel {
    Closed,
    Loading,
    Failed(String),
    End(Ending),
    Children(Vec<usize>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub parent: Option<usize>,
    /// Who moved, and the moves that this node stands for. The root has none.
    pub turn: Option<(Side, Branch<Vertex>)>,
    /// The moves that lead here, with the first of each branch.
    pub path: Vec<Vertex>,
    pub sequel: Sequel,
    /// Whether the moves on the board lead through it.
    pub is_on_line: bool,
}

impl Node {
    pub fn children(&self) -> &[usize] {
        if let Sequel::Children(children) = &self.sequel { children } else { &[] }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    /// The root first, and parents before their children.
    pub nodes: Vec<Node>,
    /// The last node that the moves on the board lead through.
    pub selected: usize,
}

#[derive(Clone, Copy, Debug)]
pub enum Direction {
    Back,
    Forward,
    Up,
    Down,
}

/// The branches from a position, or how the tree ends there.
fn branches(
    setting: &Setting,
    position: &Position,
    mover: Side,
) -> Result<Vec<Branch<Vertex>>, Sequel> {
    let answer = setting.reader.get(position, mover, Want::Strategy).ok_or(Sequel::Loading)?;
    let step = answer
        .strategy
        .clone()
        .ok_or_else(|| Sequel::Failed(failure(answer).unwrap_or_default()))?;
    match step.map(|name| setting.reader.vertex(&name), |ending| ending) {
        Step::End(ending) => Err(Sequel::End(ending)),
        Step::Move(vertex) => Ok(vec![Branch { vertices: vec![vertex], is_rest: false }]),
        Step::Replies(branches) => Ok(branches),
    }
}

impl Outline {
    pub fn of(setting: &Setting) -> Self {
        let root = Node {
            parent: None,
            turn: None,
            path: Vec::new(),
            sequel: Sequel::Closed,
            is_on_line: true,
        };
        let mut outline = Self { nodes: vec![root], selected: 0 };
        let mut eagerness = vec![Eagerness::Opens];
        let (mut index, mut rows) = (0, 1);
        while let Some(node) = outline.nodes.get(index).cloned() {
            let next_move = setting.played().get(node.path.len()).filter(|_| node.is_on_line);
            let choice = next_move.map(|_| true).or(setting.study.opened.get(&node.path).copied());
            if choice.unwrap_or(eagerness[index] != Eagerness::Waits || node.is_on_line) {
                let (position, mover) = outline.position_at(setting, index);
                outline.nodes[index].sequel = match branches(setting, &position, mover) {
                    Err(sequel) => sequel,
                    Ok(branches) => {
                        let fits = eagerness[index] == Eagerness::Opens
                            && rows + branches.len() - 1 <= ROWS_OPEN_AT_FIRST;
                        rows += if fits { branches.len() - 1 } else { 0 };
                        if fits || branches.len() == 1 || choice.unwrap_or(node.is_on_line) {
                            let passed_on = match branches.len() {
                                _ if fits => Eagerness::Opens,
                                2..=MAX_PEEKS => Eagerness::Peeks,
                                _ => Eagerness::Waits,
                            };
                            eagerness.extend(branches.iter().map(|_| passed_on));
                            outline.add_children(index, mover, branches, next_move)
                        } else {
                            Sequel::Closed
                        }
                    }
                };
            }
            index += 1;
        }
        outline
    }

    fn add_children(
        &mut self,
        parent: usize,
        mover: Side,
        branches: Vec<Branch<Vertex>>,
        next_move: Option<&Vertex>,
    ) -> Sequel {
        let first = self.nodes.len();
        for branch in branches {
            let is_on_line = next_move.is_some_and(|vertex| branch.vertices.contains(vertex));
            if is_on_line {
                self.selected = self.nodes.len();
            }
            let path = [&self.nodes[parent].path, &branch.vertices[..1]].concat();
            self.nodes.push(Node {
                parent: Some(parent),
                turn: Some((mover, branch)),
                path,
                sequel: Sequel::Closed,
                is_on_line,
            });
        }
        Sequel::Children((first..self.nodes.len()).collect())
    }

    /// With every vertex of each branch on the way taken.
    fn position_at<'a>(&self, setting: &Setting<'a>, index: usize) -> (Position<'a>, Side) {
        let ancestry =
            std::iter::successors(Some(&self.nodes[index]), |node| Some(&self.nodes[node.parent?]));
        let turns = ancestry.filter_map(|node| node.turn.as_ref());
        let position = turns.fold(setting.after(&[]).0, |position, (side, branch)| {
            position.giving(*side, &branch.vertices)
        });
        (position, setting.document.mover(self.nodes[index].path.len()))
    }

    /// What to mark for the previewed node, or for the selected one if the board shows just that.
    pub fn highlight(&self, setting: &Setting) -> Option<Highlight> {
        let node = match &setting.study.preview {
            Some(path) => self.nodes.iter().find(|node| node.path == *path)?,
            None => Some(&self.nodes[self.selected])
                .filter(|node| node.path.len() == setting.played().len())?,
        };
        let mut highlight = Highlight::default();
        match (&node.sequel, node.children()) {
            (Sequel::End(ending), _) => {
                highlight = Highlight::of(&setting.reader.reason(&ending.reason))
            }
            (_, &[only])
                if setting.analysis.winner(setting.document.first)
                    == self.nodes[only].turn.as_ref().map(|turn| turn.0) =>
            {
                highlight.ring(Ring::Key, self.nodes[only].path.last().copied());
            }
            _ => {}
        }
        let shown = setting.study.preview.as_deref().unwrap_or(setting.played()).last();
        let alike = node
            .turn
            .iter()
            .flat_map(|(_, branch)| &branch.vertices)
            .filter(|&vertex| Some(vertex) != shown);
        highlight.ring(Ring::Aside, alike.copied());
        Some(highlight)
    }

    /// A whole game through the selected node: down the first branches, and on from where the tree ends.
    pub fn tour(&self, setting: &Setting) -> Option<Vec<Vertex>> {
        let (mut position, mut mover) = self.position_at(setting, self.selected);
        let mut moves = self.nodes[self.selected].path.clone();
        loop {
            let first = match branches(setting, &position, mover) {
                Ok(branches) => branches.into_iter().next()?,
                Err(Sequel::End(_)) => break,
                Err(_) => return None,
            };
            moves.push(first.vertices[0]);
            (position, mover) = (position.giving(mover, &first.vertices), mover.other());
        }
        let line =
            setting.reader.get(&setting.after(&moves).0, mover, Want::Line)?.line.as_ref()?;
        Some([moves, setting.reader.vertices(line)].concat())
    }

    /// The node that an arrow key leads to. Up and down go to the nearest branching.
    pub fn neighbour(&self, direction: Direction) -> Option<&Node> {
        let node = self.nodes.get(self.selected)?;
        let sibling = |index: usize| {
            let siblings = self.nodes[self.nodes[index].parent?].children();
            let wanted = if let Direction::Up = direction { index - 1 } else { index + 1 };
            siblings.contains(&wanted).then_some(wanted)
        };
        let index = match direction {
            Direction::Back => node.parent,
            Direction::Forward => node.children().first().copied(),
            Direction::Up | Direction::Down => {
                std::iter::successors(Some(self.selected), |&index| self.nodes[index].parent)
                    .find_map(sibling)
            }
        };
        Some(&self.nodes[index?])
    }
}
