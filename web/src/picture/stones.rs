//! The vertices, and the stones on them or on the edges.

use hyperboard::board::Side;
use hyperboard::presets::EdgeStyle;
use hyperboard::rules::Goal;

use super::context::{Context, Played};
use crate::analysis::highlight::{Note, Ring};
use crate::document::Item;
use crate::geometry::{Point, VERTEX_RADIUS};
use crate::typeset;

/// A longer name is written below the vertex, and cut short after the second number.
const LETTERS_INSIDE: f64 = 3.2;
const LETTERS_BELOW: usize = 18;
/// A stone with its ring is this wide.
const FOOTPRINT: f64 = 2.0 * VERTEX_RADIUS + 18.0;
/// With more cells, none is enlarged for a talk.
const MAX_ENLARGED: usize = 200;

/// An empty ring, the first side's red disc or the second's blue square.
#[derive(Clone, Debug, PartialEq)]
pub struct Stone {
    pub item: Item,
    pub name: String,
    pub at: Point,
    pub scale: f64,
    pub owner: Option<Side>,
    pub played: Option<Played>,
    pub ring: Option<Ring>,
    pub note: Option<Note>,
    pub is_token: bool,
    pub is_selected: bool,
    pub is_faded: bool,
    /// While it is free, its tile stands for it.
    pub is_on_tile: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NamePlace {
    Inside,
    Below,
}

impl Stone {
    fn free(item: Item, name: String, at: Point, context: &Context) -> Self {
        let is_selected = context.markup.selection.contains(&item);
        Self {
            item,
            name,
            at,
            scale: 1.0,
            owner: None,
            played: None,
            ring: None,
            note: None,
            is_token: false,
            is_selected,
            is_faded: false,
            is_on_tile: false,
        }
    }

    /// The name as it is written. The stone on an edge has none.
    pub fn label(&self) -> Option<(String, NamePlace)> {
        let Item::Vertex(_) = self.item else { return None };
        Some(match typeset::width_in_letters(&self.name) {
            ..=LETTERS_INSIDE => (self.name.clone(), NamePlace::Inside),
            width if width <= LETTERS_BELOW as f64 => (self.name.clone(), NamePlace::Below),
            _ => (self.name.chars().take(LETTERS_BELOW).chain(['…']).collect(), NamePlace::Below),
        })
    }

    /// The side that its note is in favour of, while it is free.
    pub fn leaning(&self) -> Option<Side> {
        self.note.as_ref()?.side.filter(|_| self.owner.is_none())
    }

    pub fn ring_style(&self) -> Option<&'static str> {
        self.ring.map(|ring| match ring {
            Ring::Key => "key",
            Ring::Focus => "focus",
            Ring::Aside => "aside",
            Ring::Offered => "offered",
        })
    }
}

pub(super) fn cells(context: &Context, played: Vec<Option<Played>>) -> Vec<Stone> {
    let Context { document, markup, state, tiling, cells, .. } = context;
    let (item, scale) =
        (if document.is_played_on_edges() { Item::Edge } else { Item::Vertex }, scale(context));
    let stone = |(cell, (name, played)): (usize, (String, Option<Played>))| {
        let end =
            end_note(context, cell).filter(|_| !document.is_played_on_edges() && tiling.is_none());
        let is_offered = state.offer.is_some_and(|offer| offer.contains(&cell));
        let is_on_tile = tiling.as_ref().map(|tiling| tiling.has_tile(cell));
        Stone {
            scale: if is_on_tile == Some(false) { 1.0 } else { scale },
            owner: state.owners[cell],
            played,
            ring: markup
                .highlight
                .rings
                .get(&cell)
                .copied()
                .or(is_offered.then_some(Ring::Offered)),
            note: markup.highlight.notes.get(&cell).cloned().or(end),
            is_faded: markup.highlight.faded.contains(&cell),
            is_token: state.tokens.contains(&cell),
            is_on_tile: is_on_tile == Some(true),
            ..Stone::free(item(cell), name, cells[cell], context)
        }
    };
    document.cell_names().into_iter().zip(played).enumerate().map(stone).collect()
}

pub(super) fn corners(context: &Context) -> Vec<Stone> {
    let vertices = context.document.vertices.iter().enumerate();
    vertices
        .filter(|_| context.document.is_played_on_edges())
        .map(|(index, vertex)| Stone {
            note: end_note(context, index),
            ..Stone::free(Item::Vertex(index), vertex.name.clone(), vertex.at, context)
        })
        .collect()
}

fn end_note(context: &Context, vertex: usize) -> Option<Note> {
    (vertex < 2 && context.document.goal.as_ref().is_some_and(Goal::has_ends)).then(|| Note {
        text: "end".to_owned(),
        meaning: "an end of the connection".to_owned(),
        side: None,
    })
}

fn scale(Context { document, markup, tiling, cells, .. }: &Context) -> f64 {
    let scale = match tiling {
        Some(tiling) => tiling.pitch / FOOTPRINT,
        None if markup.is_projected && cells.len() <= MAX_ENLARGED => {
            let gaps = (1..cells.len()).map(|cell| cells[cell].clearance(&cells[..cell]));
            // A stone must stay within its potatoes, and clear of the hubs.
            let most = if document.edge_style() == EdgeStyle::Potatoes { 1.25 } else { 1.4 };
            (gaps.fold(f64::INFINITY, f64::min) / FOOTPRINT).clamp(1.0, most)
        }
        None => 1.0,
    };
    (scale * 20.0).floor() / 20.0
}
