//! Single boards from the literature, and games on numbers.

use super::family::{PresetError, check_size};
use super::{EdgeStyle, Sketch, seeded};
use crate::sketch::around;

/// Each letter is a vertex, `a` at the first place, and each word an edge.
pub fn lettered(style: EdgeStyle, places: &[[f64; 2]], edges: &str) -> Sketch {
    let mut sketch = Sketch::new(style);
    for (letter, &place) in ('a'..).zip(places) {
        sketch.vertex(letter, place);
    }
    for edge in edges.split(' ') {
        sketch.edge(edge.bytes().map(|letter| usize::from(letter - b'a')));
    }
    sketch
}

/// Six places round the origin, at `even` and `odd` distances in turn.
fn hexagon(even: f64, odd: f64) -> Vec<[f64; 2]> {
    let radius = |corner: u8| if corner.is_multiple_of(2) { even } else { odd };
    (0..6).map(|corner| around([0.0, 0.0], radius(corner), f64::from(corner) / 6.0)).collect()
}

pub fn fano() -> Sketch {
    let places = [hexagon(2.8, 1.4), vec![[0.0, 0.0]]].concat();
    lettered(EdgeStyle::Lines, &places, "abc cde efa agd cgf egb bdf")
}

pub fn prism() -> Sketch {
    lettered(EdgeStyle::Potatoes, &hexagon(2.8, 1.4), "abc cde efa bdf")
}

pub fn three_rounds() -> Sketch {
    // Halves of a unit, a to m.
    let x = [-2, 2, 4, 6, -6, -1, 1, 9, -3, -2, 9, 8, 7];
    let y = [5, 3, -1, 3, -1, 1, -3, -5, -1, -5, 5, -3, 1];
    let places: Vec<_> =
        x.into_iter().zip(y).map(|(x, y)| [x, y].map(|half| f64::from(half) / 2.0)).collect();
    lettered(EdgeStyle::Claws, &places, "bcd abg cgh aei fgi egj adk hkl clm")
}

pub fn shared_witness() -> Sketch {
    let places = [[0.0, 0.9], [0.0, -2.2], [-2.2, -0.4], [2.2, -0.4], [-2.0, 2.6], [2.0, 2.6]];
    lettered(EdgeStyle::Claws, &places, "abc abd ace adf")
}

pub fn irregular_path() -> Sketch {
    let places =
        [[0.0, 0.0], [-4.0, -1.2], [1.0, 2.6], [2.2, -1.6], [2.8, 0.8], [0.0, -2.4], [-2.2, -1.2]];
    lettered(EdgeStyle::Claws, &places, "bg de adf afg ace")
}

/// The triples x + y = z of different numbers from 1 to `top`.
pub fn sums(top: usize) -> Sketch {
    let mut sketch = seeded::numbered(top);
    for z in 3..=top {
        for x in 1..z.div_ceil(2) {
            sketch.edge([x - 1, z - x - 1, z - 1]);
        }
    }
    sketch
}

/// Van der Waerden's game: the arithmetic progressions of so many `terms` among the numbers from 1 to `top`.
pub fn progressions(top: usize, terms: usize) -> Result<Sketch, PresetError> {
    check_size(&[top, top])?;
    let mut sketch = seeded::numbered(top);
    for step in 1..top {
        for first in 0..top.saturating_sub(step * (terms - 1)) {
            sketch.edge((0..terms).map(|term| first + term * step));
        }
    }
    Ok(sketch)
}
