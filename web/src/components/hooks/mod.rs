//! What ties the state to the browser.

mod analysis;
mod navigation;
mod playback;
mod scene;
mod shortcuts;

pub use analysis::{Solving, use_analysis};
pub use navigation::use_navigation;
pub use playback::{use_opponent, use_playback};
pub use scene::use_scene;
pub use shortcuts::use_shortcuts;
