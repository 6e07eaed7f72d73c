//! The Structure tab's ways of looking at the position shown.
//!
//! The reason, the core and the kernel come from the workers. The others are quick enough to run on the page's own
//! thread, within a budget, as the pointer moves.

mod archipelago;
mod core;
mod dangers;
mod defence;
mod hot_path;
mod kernel;
mod reason;

use std::rc::Rc;

use hyperboard::board::EdgeId;
use hyperboard::rules::Move;
use hyperboard::structure::line_graph::Link;

use super::highlight::Highlight;
use super::setting::Setting;
use crate::document::{Document, brief_budget};
use crate::editor::Lens;

const TOO_MUCH: &str = "There is too much here to look through at once.";

/// A game that shows a point, and the lens to see it through.
#[derive(Clone, Debug, PartialEq)]
pub struct Demonstration {
    pub label: &'static str,
    pub moves: Vec<Move>,
    pub lens: Lens,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LineGraph {
    pub nodes: Vec<EdgeId>,
    pub links: Vec<Link>,
    pub path: Vec<EdgeId>,
}

/// What the panel says and shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sight {
    pub text: String,
    pub demonstrations: Vec<Demonstration>,
    /// Small copies of the board, each with a title.
    pub figures: Vec<(String, Highlight)>,
    pub line_graph: Option<LineGraph>,
    /// The steps in which the archipelago grows, or the kernel is reached.
    pub growth: usize,
    pub growth_caption: Option<String>,
    /// The core as a board of its own, unless it is all or nothing.
    pub core: Option<Rc<Document>>,
}

impl Sight {
    fn saying(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

/// With no highlight, the board keeps the one for its reason.
type Seen = (Sight, Option<Highlight>);

pub fn look(setting: &Setting) -> Seen {
    match setting.view_state.lens_on(setting.document) {
        Lens::Reason => reason::look(setting),
        Lens::Dangers => dangers::look(setting),
        Lens::SafeReplies => defence::safe_replies(setting),
        Lens::Potential => defence::potential(setting),
        Lens::HotPath => hot_path::look(setting),
        Lens::Archipelago => archipelago::look(setting),
        Lens::Core => core::look(setting),
        Lens::Kernel => kernel::look(setting),
    }
}
