//! What a speaker adds to a board to make it a slide.

use hyperboard::board::Vertex;
use serde::{Deserialize, Serialize};

/// What the Structure tab draws on the board.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Lens {
    #[default]
    Reason,
    Dangers,
    SafeReplies,
    Potential,
    HotPath,
    Archipelago,
    Core,
    Kernel,
}

impl Lens {
    pub const ALL: [Self; 8] = [
        Lens::Reason,
        Lens::Dangers,
        Lens::SafeReplies,
        Lens::Potential,
        Lens::HotPath,
        Lens::Archipelago,
        Lens::Kernel,
        Lens::Core,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Lens::Reason => "Reason",
            Lens::Dangers => "Dangers",
            Lens::SafeReplies => "Safe replies",
            Lens::Potential => "Potential",
            Lens::HotPath => "Hot path",
            Lens::Archipelago => "Archipelago",
            Lens::Core => "Core",
            Lens::Kernel => "Kernel",
        }
    }

    pub fn looks_at_a_vertex(self) -> bool {
        matches!(self, Lens::Dangers | Lens::SafeReplies | Lens::Archipelago)
    }
}

/// What a slide shows.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum SlideView {
    #[default]
    Board,
    /// The board with its strategy tree.
    Tree,
    /// `at` is the vertex that the lens is held on, and for an archipelago the end of a path.
    Lens {
        lens: Lens,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        at: Vec<Vertex>,
    },
    Compare,
    /// The title and the caption alone.
    Text,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Slide {
    pub view: SlideView,
    /// The speaker's own words. It may have several lines.
    pub caption: String,
    /// Whether the verdict, and the marks that give it away, wait for a click.
    pub hides_verdict: bool,
}

impl Slide {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }
}
