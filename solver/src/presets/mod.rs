//! The gallery: families of boards and of coin puzzles, each with its parameters and a layout.
//!
//! ```
//! let sketch = hyperboard::presets::board("grid:4x3:3")?;
//! assert_eq!(sketch.board.edges().len(), 14);
//! # Ok::<(), hyperboard::presets::PresetError>(())
//! ```

mod catalogue;
mod chains;
mod classics;
mod family;
mod grids;
mod puzzles;
mod seeded;
mod sketch;

pub use catalogue::BOARDS;
use family::Builder;
pub use family::{Family, Parameter, PresetError};
pub use puzzles::{CoinSketch, PUZZLES};
pub use sketch::{EdgeStyle, Sketch};

pub fn families() -> impl Iterator<Item = &'static Family> {
    BOARDS.iter().chain(PUZZLES)
}

/// Builds a preset such as `nunchaku:8`. Parameters left off the end take their defaults.
pub fn board(name: &str) -> Result<Sketch, PresetError> {
    match parse(name)? {
        (Family { builder: Builder::Board(build), .. }, values) => build(&values),
        _ => Err(PresetError::Impossible("this preset is a coin puzzle, not a hypergraph")),
    }
}

/// Builds a preset such as `sweep:9`.
pub fn puzzle(name: &str) -> Result<CoinSketch, PresetError> {
    match parse(name)? {
        (Family { builder: Builder::Puzzle(build), .. }, values) => Ok(build(&values)),
        _ => Err(PresetError::Impossible("this preset is a hypergraph, not a coin puzzle")),
    }
}

/// A preset's family, and the value of each of its parameters.
pub fn parse(name: &str) -> Result<(&'static Family, Vec<usize>), PresetError> {
    let (family, values) = name.split_once(':').unwrap_or((name, ""));
    let family = families()
        .find(|known| known.name == family)
        .ok_or_else(|| PresetError::Unknown(family.to_owned()))?;
    Ok((family, family.parse(values)?))
}
