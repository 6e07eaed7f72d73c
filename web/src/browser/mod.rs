//! The parts of the browser that the page uses besides the DOM.

pub mod address;
pub mod device;
pub mod download;
pub mod draft;
pub mod drawings;
pub mod files;
pub mod host;
pub mod navigator;
pub mod pool;
pub mod raster;
pub mod rehearsal;
pub mod theme;
pub mod visits;
pub mod worker;

/// None where the browser blocks it.
fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}
