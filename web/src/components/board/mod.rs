//! The board in SVG.

mod canvas;
mod edge;
mod picture;
mod vertex;

pub(super) use canvas::Canvas;
pub use picture::Thumbnail;
