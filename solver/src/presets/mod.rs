//! The gallery: families of boards, each with its parameters and a layout.
//!
//! ```
//! let sketch = hyperboard::presets::build("grid:4x3:3")?;
//! assert_eq!(sketch.board.edges().len(), 14);
//! # Ok::<(), hyperboard::presets::PresetError>(())
//! ```

mod catalogue;
mod chains;
mod classics;
mod family;
mod grids;
mod seeded;
mod sketch;

pub use catalogue::CATALOGUE;
pub use family::{Family, Parameter, PresetError};
pub use sketch::{EdgeStyle, Sketch};

/// Builds a preset such as `nunchaku:8`. Parameters left off the end take their defaults.
pub fn build(name: &str) -> Result<Sketch, PresetError> {
    let (family, values) = parse(name)?;
    family.build(&values)
}

/// A preset's family, and the value of each of its parameters.
pub fn parse(name: &str) -> Result<(&'static Family, Vec<usize>), PresetError> {
    let (family, values) = name.split_once(':').unwrap_or((name, ""));
    let family = CATALOGUE
        .iter()
        .find(|known| known.name == family)
        .ok_or_else(|| PresetError::Unknown(family.to_owned()))?;
    Ok((family, family.parse(values)?))
}
