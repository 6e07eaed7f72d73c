//! The boards for the other conventions.

use crate::board::{Side, Vertex};
use crate::presets::classics::{self, lettered};
use crate::presets::family::check_size;
use crate::presets::{EdgeStyle, PresetError, Sketch, chains, grids};
use crate::sketch::around;

pub fn rook_and_bishop(columns: usize, rows: usize, length: usize) -> Result<Sketch, PresetError> {
    let mut sketch = grids::in_a_row(columns, rows, length, false)?;
    for edge in 0..sketch.board.edges().len() {
        let cells = &sketch.board.edges()[edge].vertices;
        let [[x0, y0], [x1, y1]] =
            [cells[0], cells[cells.len() - 1]].map(|cell| sketch.places[cell]);
        sketch.board.set_edge_side(
            edge,
            Some(if x0 == x1 || y0 == y1 { Side::First } else { Side::Second }),
        );
    }
    Ok(sketch)
}

pub fn pseudo_star(triangles: usize, legs: usize) -> Sketch {
    let mut sketch = Sketch::new(EdgeStyle::Lines);
    let centre = sketch.vertex("c", [0.0, 0.0]);
    let spokes = (2 * triangles + legs) as f64;
    let radius = (spokes / 5.0).max(1.5);
    let mut spoke = 0.0;
    for arm in 0..triangles + legs {
        let is_triangle = arm < triangles;
        let inner =
            sketch.vertex(format!("a{}", arm + 1), around([0.0, 0.0], radius, spoke / spokes));
        spoke += if is_triangle { 2.0 } else { 1.0 };
        let place = around(
            [0.0, 0.0],
            if is_triangle { radius } else { radius + 1.3 },
            (spoke - 1.0) / spokes,
        );
        let outer = sketch.vertex(format!("b{}", arm + 1), place);
        sketch.edge([centre, inner]);
        sketch.edge([inner, outer]);
        if is_triangle {
            sketch.edge([centre, outer]);
        }
    }
    sketch
}

pub fn prism_and_cycle(length: usize) -> Sketch {
    let mut sketch = chains::cycle(length, false);
    let right = sketch.places.iter().map(|place| place[0]).fold(0.0, f64::max);
    let middle =
        sketch.places.iter().map(|place| place[1]).sum::<f64>() / sketch.places.len() as f64;
    sketch.add_beside(&classics::prism(), [right + 3.6, middle + 0.5]);
    sketch.style = EdgeStyle::Potatoes;
    sketch
}

pub fn false_twins() -> Sketch {
    let places = [[-2.2, 0.0], [2.2, 0.0], [0.0, -2.2], [0.0, 2.2], [0.0, 0.0]];
    lettered(EdgeStyle::Claws, &places, "ace bce ade bde")
}

pub fn boxes(count: usize, size: usize) -> Result<Sketch, PresetError> {
    check_size(&[count, size])?;
    let mut sketch = grids::cells(count, size, 1.0);
    sketch.places.iter_mut().for_each(|place| place[0] *= 1.5);
    (0..count).for_each(|column| sketch.edge((0..size).map(|row| row * count + column)));
    sketch.style = EdgeStyle::Potatoes;
    Ok(sketch)
}

/// A wheel. Its spokes pay anyone, and its rim pays each side along one half.
pub fn partisan() -> Sketch {
    const RIM: usize = 8;
    let mut sketch = Sketch::new(EdgeStyle::Lines);
    for (index, name) in ('a'..).take(RIM).enumerate() {
        sketch.vertex(name, around([0.0, 0.0], 2.2, index as f64 / RIM as f64));
    }
    let hub = sketch.vertex("o", [0.0, 0.0]);
    for index in 0..RIM {
        sketch.edge_for(
            if index < 5 { Side::First } else { Side::Second },
            [index, (index + 1) % RIM],
        );
    }
    [0, 2, 5, 6].into_iter().for_each(|spoke| sketch.edge([hub, spoke]));
    sketch
}

pub fn one_mine() -> Sketch {
    lettered(EdgeStyle::Potatoes, &[[0.0, 0.0], [1.6, 0.0], [3.2, 0.0]], "a")
}

/// Galliot's H(4, N): a nunchaku whose marks Maker must pay for with tokens, each bought by a threat in the d's.
pub fn token_hungry(size: usize) -> Sketch {
    let mut sketch = Sketch::new(EdgeStyle::Claws);
    let (length, step) = (2 * size, 1.7);
    let middle = step * size as f64;
    let joint_name = |index| match index {
        0 => "v".to_owned(),
        _ if index == length => "w".to_owned(),
        _ => format!("a{index}"),
    };
    let joints: Vec<_> = (0..=length)
        .map(|index| sketch.vertex(joint_name(index), [step * index as f64, 0.0]))
        .collect();
    let spread = |index: usize, count: usize, gap: f64| {
        middle + gap * (index as f64 - (count - 1) as f64 / 2.0)
    };
    // Each lies below the middle of the edges that hold it.
    let marks: Vec<_> = (0..size)
        .map(|index| {
            sketch.vertex(format!("c{}", index + 1), [spread(index, size, 1.1 * step), 1.6])
        })
        .collect();
    for index in 0..length {
        let outer = sketch.vertex(format!("b{}", index + 1), [step * (index as f64 + 0.5), -1.3]);
        sketch.edge([joints[index], joints[index + 1], outer, marks[index % size]]);
    }
    let fillers: Vec<Vertex> = (0..5)
        .map(|index| {
            sketch.vertex(format!("d{}", index + 1), [spread(index, 5, middle / 2.0), 4.6])
        })
        .collect();
    let bought = [&joints[..1], &marks, &joints[length..]].concat();
    for (index, &vertex) in bought.iter().enumerate() {
        let name = format!("{}′", sketch.board.names()[vertex]);
        let outwards = if 2 * index < size + 2 { -1.0 } else { 1.0 };
        let bar = sketch.vertex(name, [sketch.places[vertex][0] + 0.9 * outwards, 2.9]);
        for (one, other) in (0..5).flat_map(|other| (0..other).map(move |one| (one, other))) {
            sketch.edge([vertex, bar, fillers[one], fillers[other]]);
        }
    }
    sketch
}

pub fn extra_set(has_extra: bool) -> Sketch {
    let places = [[-1.1, -2.0], [1.1, -2.0], [0.0, 0.0], [-2.2, 1.2], [2.2, 1.2]];
    lettered(
        EdgeStyle::Claws,
        &places,
        if has_extra { "abc acd bce cde ab" } else { "abc acd bce cde" },
    )
}

pub fn client_beats_breaker() -> Sketch {
    let places =
        Vec::from_iter((0..6).map(|corner| around([0.0, 0.0], 3.0, f64::from(corner) / 6.0)));
    lettered(EdgeStyle::Claws, &places, "abc abd aef cde cdf bef ace")
}
