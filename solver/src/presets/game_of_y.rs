//! The game of Y: Maker wants a connected group that touches all three sides of a triangle.

use super::{EdgeStyle, Sketch, grids};

/// The edges are the minimal such groups. Every set of cells is tried, so `side` is small.
pub fn triangle(side: usize) -> Sketch {
    let mut sketch = Sketch::new(EdgeStyle::Potatoes);
    for (x, y) in (0..side).flat_map(|y| (0..=y).map(move |x| (x, y))) {
        let place = [1.5 * (x as f64 - y as f64 / 2.0), 1.3 * y as f64];
        sketch.vertex(format!("{}{}", grids::letters(x), y + 1), place);
    }
    let cells = sketch.places.len();
    let table = Vec::from_iter((0..1 << cells).map(|set| wins(set, side)));
    for set in (0..table.len()).filter(|&set| table[set]) {
        let members = (0..cells).filter(|cell| set >> cell & 1 == 1);
        if members.clone().all(|cell| !table[set ^ 1 << cell]) {
            sketch.edge(members);
        }
    }
    sketch
}

/// Schensted's reduction: the majorities of the small upright triangles form a smaller board, with the same winner.
fn wins(set: usize, side: usize) -> bool {
    let row = |y: usize| set >> (y * (y + 1) / 2) & ((2 << y) - 1);
    let majorities = (1..side).map(|y| {
        let [top, left, right] = [row(y - 1), row(y), row(y) >> 1];
        (top & (left | right) | left & right) << (y * (y - 1) / 2)
    });
    if side == 1 { set == 1 } else { wins(majorities.sum(), side - 1) }
}
