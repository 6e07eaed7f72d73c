//! A way between two points that goes round what is in between.

use super::Point;

const MAX_DEPTH: usize = 4;

/// The corners after `from`, ending with `to`. It keeps `clearance` from the obstacles where it can.
pub fn route(from: Point, to: Point, obstacles: &[Point], clearance: f64) -> Vec<Point> {
    let mut corners = Vec::new();
    extend(&mut corners, [from, to], obstacles, clearance, MAX_DEPTH);
    corners
}

fn extend(
    corners: &mut Vec<Point>,
    [from, to]: [Point; 2],
    obstacles: &[Point],
    clearance: f64,
    depth: usize,
) {
    let gap = |obstacle: &Point| obstacle.distance_to_segment([from, to]);
    let is_between = |&obstacle: &Point| {
        (obstacle - from).dot(to - from) > 0.0 && (obstacle - to).dot(from - to) > 0.0
    };
    let in_the_way =
        obstacles.iter().filter(|obstacle| gap(obstacle) < clearance && is_between(obstacle));
    let Some(&worst) = in_the_way.min_by(|a, b| gap(a).total_cmp(&gap(b))).filter(|_| depth > 0)
    else {
        return corners.push(to);
    };
    let aside = (to - from).unit().turned() * (1.25 * clearance);
    // Room counts first, and then a short way round.
    let merit =
        |corner: Point| 3.0 * corner.clearance(obstacles) - corner.distance_to_segment([from, to]);
    let corner = if merit(worst + aside) > merit(worst - aside) + 1e-6 {
        worst + aside
    } else {
        worst - aside
    };
    extend(corners, [from, corner], obstacles, clearance, depth - 1);
    extend(corners, [corner, to], obstacles, clearance, depth - 1);
}
