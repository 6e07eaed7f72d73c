//! A tidy tree, after Reingold and Tilford: subtrees lie as close as their outlines allow, and a parent
//! midway between its first child and its last, or level with the first where that saves rows.

use crate::geometry::Point;

const MOST_STACKED: usize = 3;
/// How far a parent lies from its first child towards its last.
const MIDWAY: f64 = 0.5;
const LEVEL: f64 = 0.0;

/// Each node's column and row. The tree grows to the right, but the moves before its first branching go
/// down the first column, and a tree with none winds to and fro, with about `aspect` columns for each row.
pub fn folded(children: &[Vec<usize>], aspect: f64) -> Vec<Point> {
    let only_child =
        |&node: &usize| if let [only] = children[node][..] { Some(only) } else { None };
    let trunk = Vec::from_iter(std::iter::successors(Some(0), only_child));
    let [midway, level] = [MIDWAY, LEVEL].map(|share| places(children, share));
    let height = |rows: &[f64]| rows.iter().copied().fold(0.0, f64::max);
    // Midway, a long main line climbs like a staircase.
    let is_level = height(&level) + 1.0 <= height(&midway);
    let rows = if is_level { level } else { midway };
    let mut points = Vec::from_iter(rows.into_iter().map(|row| Point::new(0.0, row)));
    if trunk.len() == children.len() {
        let rows = (trunk.len() as f64 / aspect).sqrt().round().max(1.0);
        let columns = trunk.len().div_ceil(rows as usize);
        for (number, &node) in trunk.iter().enumerate() {
            let (row, along) = (number / columns, number % columns);
            let column = if row % 2 == 0 { along } else { columns - 1 - along };
            points[node] = Point::new(column as f64, row as f64);
        }
        return points;
    }
    let stacked = &trunk[..trunk.len().min(MOST_STACKED)];
    let top = if is_level { 0.0 } else { points[0].y - (stacked.len() - 1) as f64 };
    stacked.iter().zip(0..).for_each(|(&node, below)| points[node].y = top + f64::from(below));
    for (node, children) in children.iter().enumerate() {
        for &child in children.iter().filter(|child| !stacked.contains(child)) {
            points[child].x = points[node].x + 1.0;
        }
    }
    points
}

/// Each node's place across its level, from 0 and at least 1 apart. Parents come before their children.
fn places(children: &[Vec<usize>], share: f64) -> Vec<f64> {
    let mut places = vec![0.0; children.len()];
    // For each level of a subtree, its least and greatest place beside the subtree's root.
    let mut contours: Vec<Vec<[f64; 2]>> = vec![Vec::new(); children.len()];
    for (node, children) in children.iter().enumerate().rev() {
        let mut joint: Vec<[f64; 2]> = Vec::new();
        for &child in children {
            let contour = std::mem::take(&mut contours[child]);
            let clearances = joint.iter().zip(&contour).map(|(old, new)| old[1] + 1.0 - new[0]);
            places[child] = clearances.fold(0.0, f64::max);
            for (level, span) in contour.into_iter().enumerate() {
                let span = span.map(|end| end + places[child]);
                match joint.get_mut(level) {
                    Some(old) => old[1] = span[1],
                    None => joint.push(span),
                }
            }
        }
        let middle = children.last().map_or(0.0, |&last| places[last] * share);
        children.iter().for_each(|&child| places[child] -= middle);
        let below = joint.into_iter().map(|span| span.map(|end| end - middle));
        contours[node] = [[0.0; 2]].into_iter().chain(below).collect();
    }
    if let Some(whole) = contours.first() {
        places[0] = whole.iter().map(|span| -span[0]).fold(0.0, f64::max);
    }
    for (node, children) in children.iter().enumerate() {
        children.iter().for_each(|&child| places[child] += places[node]);
    }
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_leaf_tucks_in_beside_a_wide_subtree() {
        let children = [vec![1, 2], vec![3, 4, 5], vec![], vec![], vec![], vec![]];
        assert_eq!(places(&children, MIDWAY), [1.5, 1.0, 2.0, 0.0, 1.0, 2.0]);
    }

    #[test]
    fn a_single_line_winds_and_a_trunk_is_stacked() {
        let at = |children: &[Vec<usize>]| {
            Vec::from_iter(folded(children, 1.0).into_iter().map(<[f64; 2]>::from))
        };
        assert_eq!(
            at(&[vec![1], vec![2], vec![3], vec![]]),
            [[0., 0.], [1., 0.], [1., 1.], [0., 1.]]
        );
        assert_eq!(
            at(&[vec![1], vec![2, 3], vec![], vec![]]),
            [[0., -0.5], [0., 0.5], [1., 0.], [1., 1.]]
        );
    }

    #[test]
    fn a_long_main_line_runs_straight() {
        let children = [&[1, 2][..], &[3, 4], &[], &[5, 6], &[], &[], &[]].map(<[_]>::to_vec);
        let rows = Vec::from_iter(folded(&children, 1.0).iter().map(|at| at.y));
        assert_eq!(rows, [0.0, 0.0, 1.0, 0.0, 1.0, 0.0, 1.0]);
    }

    #[test]
    fn subtrees_keep_apart_on_every_level() {
        let children = [vec![1, 2], vec![3, 4], vec![5, 6], vec![], vec![], vec![], vec![]];
        assert_eq!(places(&children, MIDWAY), [1.5, 0.5, 2.5, 0.0, 1.0, 2.0, 3.0]);
    }
}
