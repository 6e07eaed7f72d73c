//! What is marked on the board.

use std::collections::{HashMap, HashSet};

use hyperboard::board::{EdgeId, Side, Vertex};
use hyperboard::games::Figure;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Explained,
    Inland,
    Crossing,
    Cut,
    /// The verdict changes without it.
    Critical,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ring {
    /// The move to make.
    Key,
    /// The vertex being looked at.
    Focus,
    /// A vertex with a minor part: a witness, or a reply like the one shown.
    Aside,
    /// One of the two that Waiter offers.
    Offered,
}

/// A tag on a vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub text: String,
    /// The same in words.
    pub meaning: String,
    /// Whose colour it has.
    pub side: Option<Side>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Highlight {
    pub edges: HashMap<EdgeId, Tone>,
    /// Whether the other edges recede.
    pub is_spotlight: bool,
    /// The vertices that recede.
    pub faded: HashSet<Vertex>,
    pub pairs: Vec<[Vertex; 2]>,
    pub virtual_edges: Vec<[Vertex; 2]>,
    pub islands: Vec<Vec<Vertex>>,
    pub rings: HashMap<Vertex, Ring>,
    pub notes: HashMap<Vertex, Note>,
}

impl Highlight {
    pub fn of(figure: Figure<Vertex>) -> Self {
        let Figure { edges, other_edges, pairs, groups, keys, tags } = figure;
        let note = |(cell, text): (Vertex, String)| {
            (cell, Note { meaning: text.clone(), text, side: None })
        };
        let mut highlight = Self {
            pairs,
            islands: groups,
            notes: tags.into_iter().map(note).collect(),
            ..Self::default()
        };
        highlight.edges.extend(other_edges.into_iter().map(|edge| (edge, Tone::Crossing)));
        highlight.islands.retain(|group| !group.is_empty());
        highlight.explain(&edges);
        highlight.ring(Ring::Key, keys);
        highlight
    }

    pub fn spotlight(edges: &[EdgeId]) -> Self {
        let mut highlight = Self { is_spotlight: true, ..Self::default() };
        highlight.explain(edges);
        highlight
    }

    pub fn explain(&mut self, edges: &[EdgeId]) {
        self.edges.extend(edges.iter().map(|&edge| (edge, Tone::Explained)));
    }

    pub fn ring(&mut self, ring: Ring, vertices: impl IntoIterator<Item = Vertex>) {
        self.rings.extend(vertices.into_iter().map(|vertex| (vertex, ring)));
    }
}
