//! Graphs, with their layouts.

use std::f64::consts::TAU;

use crate::presets::family::check_size;
use crate::presets::{EdgeStyle, PresetError, Sketch, grids, seeded};
use crate::random::Random;
use crate::sketch::around;

const STEP: f64 = 1.5;
/// A longer path winds to and fro.
const PATH_ROW: usize = 9;

fn numbered(places: impl IntoIterator<Item = [f64; 2]>) -> Sketch {
    let mut sketch = Sketch::new(EdgeStyle::Lines);
    (1..)
        .zip(places)
        .for_each(|(number, place): (usize, _)| _ = sketch.vertex(number.to_string(), place));
    sketch
}

/// Neighbours on it are about `step` apart.
fn ring(count: usize, step: f64) -> impl Iterator<Item = [f64; 2]> {
    let radius = (count as f64 * step / TAU).max(step);
    (0..count).map(move |index| around([0.0, 0.0], radius, index as f64 / count as f64))
}

pub fn path(vertices: usize) -> Sketch {
    let width = PATH_ROW.max((2 * vertices).isqrt());
    let mut sketch = numbered((0..vertices).map(|index| {
        let (row, along) = (index / width, index % width);
        [if row % 2 == 0 { along } else { width - 1 - along }, row].map(|steps| steps as f64 * STEP)
    }));
    (1..vertices).for_each(|vertex| sketch.edge([vertex - 1, vertex]));
    sketch
}

pub fn cycle(vertices: usize) -> Sketch {
    let mut sketch = numbered(ring(vertices, STEP));
    (0..vertices).for_each(|vertex| sketch.edge([vertex, (vertex + 1) % vertices]));
    sketch
}

pub fn star(leaves: usize) -> Sketch {
    let mut sketch = numbered(ring(leaves, 1.9));
    let centre = sketch.vertex("0", [0.0, 0.0]);
    (0..leaves).for_each(|leaf| sketch.edge([centre, leaf]));
    sketch
}

pub fn tree(vertices: usize, seed: usize) -> Sketch {
    let mut sketch = Sketch { style: EdgeStyle::Lines, ..seeded::numbered(vertices) };
    let mut random = Random::new(seed as u64);
    // A parent from among the latest few makes long branches, and few vertices with two leaves.
    (1..vertices)
        .for_each(|vertex| sketch.edge([vertex - 1 - random.below(vertex.min(5)), vertex]));
    sketch
}

pub fn grid(columns: usize, rows: usize) -> Sketch {
    let mut sketch = grids::cells(columns, rows, 1.9);
    for cell in 0..columns * rows {
        let neighbours = [
            ((cell + 1) % columns > 0, cell + 1),
            (cell + columns < columns * rows, cell + columns),
        ];
        neighbours
            .into_iter()
            .filter(|&(exists, _)| exists)
            .for_each(|(_, near)| sketch.edge([cell, near]));
    }
    sketch
}

pub fn complete(vertices: usize) -> Result<Sketch, PresetError> {
    check_size(&[vertices, vertices])?;
    let mut sketch = numbered(ring(vertices, 3.2));
    (0..vertices).for_each(|low| (low + 1..vertices).for_each(|high| sketch.edge([low, high])));
    Ok(sketch)
}

pub fn bipartite(top: usize, bottom: usize) -> Result<Sketch, PresetError> {
    check_size(&[top, bottom, 2])?;
    let mut sketch = Sketch::new(EdgeStyle::Lines);
    for (letter, count, y) in [('a', top, 0.0), ('b', bottom, 5.0)] {
        (0..count).for_each(|index| {
            _ = sketch.vertex(
                format!("{letter}{}", index + 1),
                [2.6 * (index as f64 - count as f64 / 2.0), y],
            )
        });
    }
    (0..top).for_each(|a| (0..bottom).for_each(|b| sketch.edge([a, top + b])));
    Ok(sketch)
}

pub fn petersen() -> Sketch {
    let mut sketch = numbered(ring(5, 3.2).chain(ring(5, 1.55)));
    for corner in 0..5 {
        sketch.edge([corner, (corner + 1) % 5]);
        sketch.edge([corner, 5 + corner]);
        sketch.edge([5 + corner, 5 + (corner + 2) % 5]);
    }
    sketch
}

pub fn random(vertices: usize, edges: usize, seed: usize) -> Result<Sketch, PresetError> {
    Ok(Sketch { style: EdgeStyle::Lines, ..seeded::uniform(vertices, edges, 2, seed)? })
}

/// The two sides to be joined are the first two vertices, and Maker's.
pub fn hex(side: usize) -> Sketch {
    let place = |x: f64, y: f64| [STEP * (x + y / 2.0), STEP * y * 0.866];
    let mut sketch = Sketch::new(EdgeStyle::Lines);
    let (middle, reach) = ((side - 1) as f64 / 2.0, 0.7 + side as f64 / 4.0);
    let left = sketch.vertex("L", place(-reach - 0.25 * middle, middle * 1.5));
    let right = sketch.vertex("R", place(2.0 * middle + reach + 0.25 * middle, middle * 0.5));
    let mut cells = grids::cells(side, side, 1.0);
    cells.places.iter_mut().for_each(|at| *at = place(at[0], at[1]));
    sketch.add_beside(&cells, [0.0, 0.0]);
    let cell = |x: usize, y: usize| 2 + y * side + x;
    for (x, y) in (0..side).flat_map(|y| (0..side).map(move |x| (x, y))) {
        let below = y + 1 < side;
        let neighbours = [
            (x == 0).then_some(left),
            Some(if x + 1 < side { cell(x + 1, y) } else { right }),
            below.then(|| cell(x, y + 1)),
            (below && x > 0).then(|| cell(x - 1, y + 1)),
        ];
        neighbours.into_iter().flatten().for_each(|near| sketch.edge([cell(x, y), near]));
    }
    sketch.mark(left);
    sketch.mark(right);
    sketch
}

/// Triangles side by side, each with a pendant edge.
pub fn paws(count: usize) -> Sketch {
    let places = [[0.0, 0.0], [1.6, 0.0], [0.8, 1.4], [0.8, 3.0]];
    let mut sketch =
        numbered((0..count).flat_map(|paw| places.map(|[x, y]| [x + 3.2 * paw as f64, y])));
    for first in (0..count).map(|paw| 4 * paw) {
        [[0, 1], [0, 2], [1, 2], [2, 3]]
            .into_iter()
            .for_each(|ends| sketch.edge(ends.map(|end| first + end)));
    }
    sketch
}

/// It has `side` rows, each of as many edges. The first two vertices stand for the left and the right border.
pub fn bridg_it(side: usize) -> Sketch {
    let (inner, columns) = (grid(side - 1, side), side - 1);
    let (middle, reach) = (0.95 * columns as f64, 1.4 + 0.4 * side as f64);
    let mut sketch = Sketch::new(EdgeStyle::Lines);
    let left = sketch.vertex("L", [-reach, middle]);
    let right = sketch.vertex("R", [1.9 * (side as f64 - 2.0) + reach, middle]);
    sketch.add_beside(&inner, [0.0, 0.0]);
    if columns == 0 {
        sketch.edge([left, right]);
    }
    for first in (0..side).filter(|_| columns > 0).map(|row| 2 + row * columns) {
        sketch.edge([left, first]);
        sketch.edge([first + columns - 1, right]);
    }
    sketch
}
