//! Boards that the solver has made: a core, and one that was found.

use std::collections::HashSet;

use hyperboard::Request;
use hyperboard::board::{EdgeId, Name, Vertex};

use super::{Document, Edit, Item, Script};

impl Document {
    /// With only these edges, and the vertices of `request`, which is about them. All stays where it is drawn.
    pub fn sub_board(&self, edges: &[EdgeId], request: &Request) -> Self {
        let edges = HashSet::<&EdgeId>::from_iter(edges);
        let others = (0..self.edges.len()).filter(|edge| !edges.contains(edge)).map(Item::Edge);
        let vertices = self.vertices_outside(request).map(Item::Vertex);
        let whole = self.without_deck();
        let part = whole.edited(Edit::Delete(vertices.chain(others).collect())).unwrap_or(whole);
        let setup = request.setup().unwrap_or_default();
        Self {
            title: if self.title.is_empty() {
                "A core".to_owned()
            } else {
                format!("{}, a core", self.title)
            },
            script: Script { order: setup.order, first_moves: setup.first_moves },
            slide: Default::default(),
            ..part
        }
    }

    pub fn vertices_outside(&self, request: &Request) -> impl Iterator<Item = Vertex> {
        let named = HashSet::<String>::from_iter(request.vertices.iter().map(Name::to_string));
        (0..self.vertices.len()).filter(move |&vertex| !named.contains(&self.vertices[vertex].name))
    }

    pub fn found(request: &Request) -> Option<Self> {
        let document = Self::from_sketch(request.sketch().ok()?);
        Some(Self { title: "A found board".to_owned(), style: None, ..document })
    }
}
