//! What ties the state to the browser.

mod analysis;
mod files;
mod lag;
mod navigation;
mod playback;
mod scene;
mod shortcuts;
mod size;

pub use analysis::{Solving, use_analysis, use_workers};
pub use files::{use_copy_and_cut, use_drop_and_paste};
pub use lag::use_lag;
pub use navigation::{Navigation, use_navigation};
pub use playback::{use_opponent, use_playback, use_presented_game};
pub use scene::use_scene;
pub use shortcuts::use_shortcuts;
pub use size::use_size;
