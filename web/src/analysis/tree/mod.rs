//! The strategy tree: which part of it is open, and how that is drawn. It knows nothing of any one game.

mod diagram;
mod miniature;
mod outline;
mod tidy;
mod walk;

pub use diagram::{Card, Diagram, LINK};
pub use miniature::{Backdrop, Part, Role};
pub use outline::{Direction, Node, Outline, Sequel};
