//! What can happen.

use hyperboard::board::{NamedBoard, Side, Vertex};

use crate::document::{Document, Edit, Item};
use crate::geometry::Point;

/// What a click or a lasso does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Draw,
    Select,
    Give(Side),
    Erase,
    Pan,
}

/// Edits of one kind in a row, which are undone as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Burst {
    Drag,
    Nudge,
    Typing,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Open(Document),
    Edit(Edit),
    EditInBurst(Burst, Edit),
    EndBurst,
    /// The text pane's board.
    Type(NamedBoard),
    AddVertexInView,
    Undo,
    Redo,

    Toggle(Item),
    Select(Vec<Item>),
    /// Selects the item, and moves the focus to its name.
    StartRenaming(Item),
    SetTool(Tool),

    Pan(Point),
    /// About a point of the board, or the middle of the view. Above 1 zooms in.
    Zoom(f64, Option<Point>),
    Fit,

    SetFirst(Side),
    /// Plays these moves from the start.
    Watch(Vec<Vertex>),
    /// Pauses with so many moves on the board.
    Seek(usize),
    TogglePlaying,
    /// The next move, while playing.
    Tick,
    SetSpeed(f64),
    ClearMoves,

    Notify(Option<String>),
}
