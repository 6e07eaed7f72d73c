//! The boundary of the region where a function is negative, by marching squares along that boundary only.

use super::Point;

const MAX_STEPS: usize = 20_000;

/// The first closed boundary to the right of `inside`, on a grid of `cell` units.
pub fn trace(field: impl Fn(Point) -> f64, inside: Point, cell: f64) -> Option<Vec<Point>> {
    // A grid node, in whole steps from `inside`, and the field's value there.
    let sample = |node: Point| (node, field(inside + node * cell));
    let right = Point::new(1.0, 0.0);
    let mut inner = Some(sample(Point::default())).filter(|&(_, value)| value < 0.0)?;
    let mut outer = sample(right);
    while outer.1 < 0.0 {
        (inner, outer) = (outer, sample(outer.0 + right));
    }
    let start = (inner.0, outer.0);
    let mut boundary = Vec::new();
    while boundary.len() < MAX_STEPS {
        boundary.push(inside + inner.0.towards(outer.0, inner.1 / (inner.1 - outer.1)) * cell);
        let ahead = (outer.0 - inner.0).turned();
        let (next_inner, next_outer) = (sample(inner.0 + ahead), sample(outer.0 + ahead));
        if next_inner.1 >= 0.0 {
            outer = next_inner;
        } else if next_outer.1 < 0.0 {
            inner = next_outer;
        } else {
            (inner, outer) = (next_inner, next_outer);
        }
        if (inner.0, outer.0) == start {
            return Some(boundary);
        }
    }
    None
}
