//! An edge as one stroke through its vertices.

use super::route::route;
use super::{Point, SPACING, VERTEX_RADIUS, svg_path};

const CLEARANCE: f64 = VERTEX_RADIUS + 8.0;

pub fn path(members: &[Point], strangers: &[Point]) -> String {
    match *members {
        [only] => return svg_path::circle(only, VERTEX_RADIUS + 8.0),
        // As in the usual figure of the Fano plane.
        [a, b, c] if is_equilateral([a, b, c]) => {
            let (centre, radius) = (Point::mean(members), a.distance(Point::mean(members)));
            if strangers
                .iter()
                .all(|stranger| (stranger.distance(centre) - radius).abs() > CLEARANCE)
            {
                return svg_path::circle(centre, radius);
            }
        }
        _ => {}
    }
    let stops = in_order(members);
    let mut points = Vec::from_iter(stops.first().copied());
    for pair in stops.windows(2) {
        points.extend(route(pair[0], pair[1], strangers, CLEARANCE));
    }
    svg_path::smooth_through(&points)
}

/// Whether the stroke goes from neighbour to neighbour, as on a grid.
pub fn is_compact(members: &[Point]) -> bool {
    in_order(members).windows(2).all(|pair| pair[0].distance(pair[1]) < 1.85 * SPACING)
}

fn is_equilateral([a, b, c]: [Point; 3]) -> bool {
    [b.distance(c), c.distance(a)].iter().all(|side| (side / a.distance(b) - 1.0).abs() < 0.03)
}

/// From the outermost vertex, always on to the nearest.
fn in_order(members: &[Point]) -> Vec<Point> {
    let mut order = members.to_vec();
    let centre = Point::mean(members);
    for next in 0..order.len() {
        let cost = |i: usize| {
            if next == 0 { -order[i].distance(centre) } else { order[i].distance(order[next - 1]) }
        };
        let best = (next..order.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap_or(next);
        order.swap(next, best);
    }
    order
}
