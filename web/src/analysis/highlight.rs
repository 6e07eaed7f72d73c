//! What a reason marks on the board.

use std::collections::{HashMap, HashSet};

use hyperboard::Answer;
use hyperboard::board::{EdgeId, Name, Vertex};
use hyperboard::games::maker_breaker::Reason;

use crate::document::Document;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Highlight {
    pub edges: HashSet<EdgeId>,
    pub pairs: Vec<[Vertex; 2]>,
    /// The move that the reason starts with.
    pub key: Option<Vertex>,
}

/// Finds the document's vertices by the names in an answer about it.
pub fn vertex_finder(document: &Document) -> impl Fn(&Name) -> Option<Vertex> {
    let numbers: HashMap<_, _> =
        document.vertices.iter().zip(0..).map(|(v, number)| (&*v.name, number)).collect();
    move |name| numbers.get(name.to_string().as_str()).copied()
}

impl Highlight {
    pub fn of(answer: &Answer, document: &Document) -> Self {
        let find = vertex_finder(document);
        let mut highlight =
            Self { key: answer.winning_move.as_ref().and_then(&find), ..Self::default() };
        let mut pending = Vec::from_iter(&answer.reason);
        while let Some(reason) = pending.pop() {
            match reason {
                Reason::FullEdge { edge } | Reason::LastVertex { edge, .. } => {
                    highlight.edges.extend([edge])
                }
                Reason::Nunchaku { edges }
                | Reason::Necklace { edges }
                | Reason::ForcingSequence { edges, .. } => {
                    highlight.edges.extend(edges);
                }
                Reason::Pairing { pairs } => {
                    highlight
                        .pairs
                        .extend(pairs.iter().filter_map(|[a, b]| Some([find(a)?, find(b)?])));
                }
                Reason::Unstoppable { threats: parts } | Reason::Parts { parts } => {
                    pending.extend(parts)
                }
                Reason::Reply { then, .. } => pending.push(then),
                _ => {}
            }
        }
        highlight
    }
}
