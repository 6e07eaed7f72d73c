//! The small picture of a position on a card of the tree. Its origin is the card's centre.

use hyperboard::board::{Side, Vertex};
use hyperboard::presets::EdgeStyle;
use hyperboard::rules::Move;

use super::Node;
use crate::document::{Document, Tiling, is_even};
use crate::geometry::{Point, Rect, Trace, line};

/// The side of a square picture, and what its card adds to that. Tiles need no room for stones beyond them.
const SIDE: f64 = 58.0;
const MARGINS: Point = Point::new(22.0, 30.0);
const TILES_MARGINS: Point = Point::new(14.0, 23.0);
/// The title lies across the card's lower border.
const RISE: Point = Point::new(0.0, 4.5);
const WIDEST: f64 = 5.0;
/// With more, the edges would be a blot, and the stones too small to see.
const MOST_EDGES: usize = 60;
const MOST_CELLS: usize = 400;

/// What the pictures of one board share.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Backdrop {
    pub size: Point,
    /// What lies under every position.
    pub ground: Vec<Part>,
    /// Of a stone.
    radius: f64,
    cells: Vec<Point>,
    tiling: Option<Tiling>,
    /// Each edge's strokes, with the cells that it needs.
    edges: Vec<(Vec<[Point; 2]>, Vec<Vertex>)>,
    /// Whose full edges count, if the edges are the winning sets.
    fillers: Vec<Side>,
    is_played_on_edges: bool,
}

// No coordinate is ever NaN. With this, the cards' `Rc`s of one backdrop compare without reading it.
impl Eq for Backdrop {}

/// All that is drawn in one way, as a single path, so that a tree of many cards stays light.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub role: Role,
    pub side: Option<Side>,
    pub trace: Trace,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The live edges, the graph, or the borders of the tiles.
    Edges,
    /// The edges of the hero's reason.
    Explained,
    /// A side's rim or chain in Hex, and the edges that are its own or one move from that.
    Claimed,
    Pairs,
    /// The move just made, and the others of its branch.
    Latest,
    Alike,
    Free,
    Stones,
}

impl Part {
    fn strokes(role: Role, side: Option<Side>, strokes: Vec<[Point; 2]>) -> Option<Self> {
        (!strokes.is_empty()).then_some(Self { role, side, trace: Trace::Segments(strokes) })
    }

    fn spots(role: Role, side: Option<Side>, centres: Vec<Point>, radius: f64) -> Option<Self> {
        let are_square = role == Role::Stones && side == Some(Side::Second);
        let radius = if are_square { 0.9 * radius } else { radius };
        let is_empty = centres.is_empty();
        (!is_empty).then_some(Self {
            role,
            side,
            trace: Trace::Spots { centres, radius, are_square },
        })
    }
}

impl Backdrop {
    pub fn of(document: &Document) -> Self {
        let (vertices, cells) = (document.places(), document.cell_places());
        let tiling = document.tiling();
        let borders = tiling.as_ref().map(|tiling| tiling.borders(&vertices));
        let (bounds, margins) = match &borders {
            Some(borders) => (Rect::around(borders.as_flattened().iter().copied()), TILES_MARGINS),
            None => (Rect::around(vertices.iter().chain(&cells).copied()), MARGINS),
        };
        let bounds = bounds.at_least(Point::new(1.0, 1.0));
        let aspect = (bounds.size().x / bounds.size().y).clamp(1.0, WIDEST);
        let size = Point::new(aspect, 1.0) * (SIDE / aspect.powf(0.35)) + MARGINS;
        if cells.len() > MOST_CELLS {
            return Self { size, ..Self::default() };
        }
        let room = size - margins;
        let scale = (room.x / bounds.size().x).min(room.y / bounds.size().y);
        let shrunk = |at: Point| (at - bounds.centre()) * scale - RISE;
        let all_shrunk = |strokes: Vec<[Point; 2]>| {
            Vec::from_iter(strokes.into_iter().map(|ends| ends.map(shrunk)))
        };
        let rims = Side::BOTH.map(|side| {
            let rim = tiling.as_ref()?.rim(&vertices, side);
            Part::strokes(Role::Claimed, Some(side), all_shrunk(rim))
        });
        let borders = Part::strokes(Role::Edges, None, all_shrunk(borders.unwrap_or_default()));

        let (is_played_on_edges, convention) =
            (document.is_played_on_edges(), document.convention());
        let has_lines =
            document.edges.len() <= MOST_EDGES && document.edge_style() == EdgeStyle::Lines;
        let edges = document.edges.iter().enumerate().map(|(number, edge)| {
            let ends = document.members(number);
            let strokes = match () {
                () if is_played_on_edges => ends.iter().map(|&end| [cells[number], end]).collect(),
                () if tiling.is_some() && is_even(&ends) => vec![[ends[0], ends[ends.len() - 1]]],
                () if tiling.is_some() => strokes(&ends, &[], true),
                () => strokes(&ends, &vertices, has_lines),
            };
            let needs = if is_played_on_edges { vec![number] } else { edge.vertices.clone() };
            (all_shrunk(strokes), needs)
        });
        let edges = edges.collect();
        let cells = Vec::from_iter(cells.into_iter().map(shrunk));
        let tiling = tiling.map(|tiling| Tiling { pitch: tiling.pitch * scale, ..tiling });
        let gaps = (1..cells.len()).map(|cell| cells[cell].clearance(&cells[..cell]));
        let counts = |&side: &Side| document.goal.is_none() && convention.counts_edges_of(side);
        Self {
            size,
            ground: borders.into_iter().chain(rims.into_iter().flatten()).collect(),
            radius: match &tiling {
                Some(tiling) => 0.32 * tiling.pitch,
                None => (0.42 * gaps.fold(f64::INFINITY, f64::min)).clamp(1.8, 5.5),
            },
            fillers: Side::BOTH.into_iter().filter(counts).collect(),
            cells,
            tiling,
            edges,
            is_played_on_edges,
        }
    }

    /// From the back, to be drawn over the ground.
    pub fn miniature(&self, node: &Node) -> Vec<Part> {
        if self.cells.is_empty() {
            return Vec::new();
        }
        let Node { state, members, pairing, side: mover, .. } = node;
        let (latest, radius) = (node.path.last().copied(), self.radius);
        let is_open = |pair: &&[Vertex; 2]| pair.iter().any(|&cell| state.owners[cell].is_none());
        let pairs = pairing.iter().filter(is_open).map(|pair| pair.map(|cell| self.cells[cell]));
        let mut parts = vec![Part::strokes(Role::Pairs, None, pairs.collect())];
        parts.extend(self.edges_at(node));
        for at in latest.iter().flat_map(Move::vertices).map(|&cell| self.cells[cell]) {
            parts.push(match &self.tiling {
                Some(tiling) => {
                    let corners = tiling.corners().into_iter().map(|corner| at + corner).collect();
                    Some(Part { role: Role::Latest, side: *mover, trace: Trace::Polygon(corners) })
                }
                None => Part::spots(Role::Latest, *mover, vec![at], radius + 3.4),
            });
        }
        let owned = |owner: Option<Side>| {
            // A tile shows that it is free, and a Hex board's rim stands for the ends.
            let is_drawn = |&cell: &Vertex| match &self.tiling {
                Some(tiling) => owner.is_some() && tiling.has_tile(cell),
                None => !self.is_played_on_edges,
            };
            let cells = (0..self.cells.len()).filter(|&cell| state.owners[cell] == owner);
            cells.filter(is_drawn).map(|cell| self.cells[cell]).collect()
        };
        let others = members.iter().filter(|&&step| Some(step) != latest);
        let alike = others.filter_map(Move::taken).map(|&cell| self.cells[cell]).collect();
        parts.push(Part::spots(Role::Free, None, owned(None), 0.62 * radius));
        parts.push(Part::spots(Role::Alike, *mover, alike, (0.62 * radius).min(3.4)));
        let stones = |side| Part::spots(Role::Stones, Some(side), owned(Some(side)), radius);
        parts.into_iter().chain(Side::BOTH.map(stones)).flatten().collect()
    }

    fn edges_at(&self, Node { state, explained, .. }: &Node) -> [Option<Part>; 4] {
        let shows_live = self.tiling.is_none() && self.edges.len() <= MOST_EDGES;
        let (mut live, mut reason) = (Vec::new(), Vec::new());
        let mut claimed = Side::BOTH.map(|side| {
            let chain = |tiling: &Tiling| tiling.chain(&self.cells, &state.owners, side);
            self.tiling.as_ref().and_then(chain).unwrap_or_default()
        });
        for (edge, (strokes, needs)) in self.edges.iter().enumerate() {
            let count = |owner| needs.iter().filter(|&&cell| state.owners[cell] == owner).count();
            let is_open = |&&side: &&Side| count(Some(side.other())) == 0;
            let is_near = |&&side: &&Side| count(None) <= 1 && count(Some(side)) > 0;
            let owner = match self.is_played_on_edges {
                true => state.owners[needs[0]],
                false => self.fillers.iter().filter(is_open).find(is_near).copied(),
            };
            let is_live = self.fillers.is_empty() || self.fillers.iter().any(|side| is_open(&side));
            match owner {
                Some(side) => claimed[side as usize].extend(strokes),
                None if explained.contains(&edge) => reason.extend(strokes),
                None if is_live && shows_live => live.extend(strokes),
                None => {}
            }
        }
        let [first, second] = claimed;
        [
            Part::strokes(Role::Edges, None, live),
            Part::strokes(Role::Explained, None, reason),
            Part::strokes(Role::Claimed, Some(Side::First), first),
            Part::strokes(Role::Claimed, Some(Side::Second), second),
        ]
    }
}

/// An edge in straight strokes: along its line, or else as a claw.
fn strokes(members: &[Point], vertices: &[Point], is_line: bool) -> Vec<[Point; 2]> {
    let strangers = || Vec::from_iter(vertices.iter().copied().filter(|at| !members.contains(at)));
    let points = match (is_line && members.len() > 2).then(|| line::trace(members, &strangers())) {
        Some(Trace::Through(points)) => points,
        Some(Trace::Segments(segments)) => return segments,
        Some(Trace::Circle { centre, radius }) => {
            (0..=24).map(|step| centre + Point::heading(f64::from(step) / 24.0) * radius).collect()
        }
        _ => return members.iter().map(|&member| [Point::mean(members), member]).collect(),
    };
    points.windows(2).map(|two| [two[0], two[1]]).collect()
}
