//! The page's state. It changes only through [`Action`]s.

mod action;
pub mod gesture;
mod history;
pub mod keys;
mod state;
mod view;

pub use action::{Action, Burst, Tool};
pub use state::{SPEEDS, State};
pub use view::framing;
