//! Harary's animal tic-tac-toe: Maker wants a copy of a polyomino, turned or flipped.

use super::family::{PresetError, check_size};
use super::{EdgeStyle, Sketch, grids};

/// With rows split by `/`: the eleven that Maker is known to get on a large board, and the square, which she does not.
pub const ANIMALS: [&str; 12] = [
    "o", "oo", "ooo", "oo/o", "ooo/o", "ooo/.o", "oo/.oo", "oooo", "oooo/o", "oooo/.o", "ooo/..oo",
    "oo/oo",
];
pub const SNAKY: &str = "oooo/...oo";

pub fn copies(animal: &str, side: usize) -> Result<Sketch, PresetError> {
    check_size(&[side, side, 8, animal.len()])?;
    let rows = animal.split('/').enumerate();
    let mut cells =
        Vec::from_iter(rows.flat_map(|(y, row)| row.match_indices('o').map(move |(x, _)| [x, y])));
    let mut poses = std::collections::BTreeSet::new();
    // Two reflections in turn give all eight symmetries of the square.
    for step in 0..8 {
        let width = cells.iter().map(|cell| cell[0]).max().unwrap_or(0);
        cells.iter_mut().for_each(|cell| {
            *cell = if step % 2 == 0 { [cell[1], cell[0]] } else { [width - cell[0], cell[1]] }
        });
        cells.sort_unstable();
        poses.insert(cells.clone());
    }
    let mut sketch = Sketch { style: EdgeStyle::Potatoes, ..grids::cells(side, side, 1.25) };
    for (pose, corner) in
        poses.iter().flat_map(|pose| (0..side * side).map(move |corner| (pose, corner)))
    {
        let placed = pose.iter().map(|[x, y]| [x + corner % side, y + corner / side]);
        if placed.clone().flatten().all(|coordinate| coordinate < side) {
            sketch.edge(placed.map(|[x, y]| y * side + x));
        }
    }
    Ok(sketch)
}
