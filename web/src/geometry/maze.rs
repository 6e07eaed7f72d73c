//! Corridors that join some points and keep away from others, found by shortest paths on a grid.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Point, Rect};

/// The grid is as fine as this many cells allow, but no finer than `LEAST_CELL`.
const MAX_CELLS: f64 = 5000.0;
const LEAST_CELL: f64 = 14.0;
/// Nearer than this to an obstacle, a step costs more.
const COMFORT: f64 = 52.0;

struct Grid {
    origin: Point,
    cell: f64,
    columns: usize,
    rows: usize,
}

impl Grid {
    fn node_at(&self, point: Point) -> usize {
        let Point { x, y } = ((point - self.origin) * (1.0 / self.cell)).rounded();
        (y as usize).min(self.rows - 1) * self.columns + (x as usize).min(self.columns - 1)
    }

    fn place(&self, node: usize) -> Point {
        self.origin
            + Point::new((node % self.columns) as f64, (node / self.columns) as f64) * self.cell
    }

    /// The nodes in the square of `reach` cells around `node`.
    fn around(&self, node: usize, reach: usize) -> impl Iterator<Item = usize> + use<> {
        let span = |at: usize, end: usize| at.saturating_sub(reach)..(at + reach + 1).min(end);
        let (columns, xs) = (self.columns, span(node % self.columns, self.columns));
        span(node / columns, self.rows).flat_map(move |y| xs.clone().map(move |x| y * columns + x))
    }
}

/// The segments of a tree inside `frame` that reaches every member. It grows by the nearest member each time.
pub fn corridors(members: &[Point], obstacles: &[Point], frame: Rect) -> Vec<[Point; 2]> {
    let cell = (frame.size().x * frame.size().y / MAX_CELLS).sqrt().max(LEAST_CELL);
    let [columns, rows] = [frame.size().x, frame.size().y].map(|side| (side / cell) as usize + 1);
    let grid = Grid { origin: frame.min, cell, columns, rows };
    let mut toll = vec![1.0; columns * rows];
    for &obstacle in obstacles {
        for node in grid.around(grid.node_at(obstacle), (COMFORT / cell) as usize + 1) {
            toll[node] +=
                60.0 * (1.0 - grid.place(node).distance(obstacle) / COMFORT).max(0.0).powi(2);
        }
    }

    let mut segments = Vec::new();
    let mut waiting = members.to_vec();
    // Each node's cost from the tree, and the node before it on the way.
    let mut ways = vec![(u32::MAX, None); toll.len()];
    let mut queue = BinaryHeap::from_iter(
        members.first().map(|&first| Reverse((0, grid.node_at(first), None))),
    );
    while let Some(Reverse((cost, node, before))) = queue.pop().filter(|_| !waiting.is_empty()) {
        if cost >= ways[node].0 {
            continue;
        }
        ways[node] = (cost, before);
        while let Some(index) = waiting.iter().position(|&member| grid.node_at(member) == node) {
            let branch: Vec<_> = std::iter::successors(Some(node), |&node| ways[node].1).collect();
            let places = branch.iter().map(|&node| grid.place(node));
            let corners = relaxed([waiting.swap_remove(index)].into_iter().chain(places).collect());
            segments.extend(corners.windows(2).map(|pair| [pair[0], pair[1]]));
            queue.extend(branch.into_iter().map(|node| Reverse((0, node, None))));
        }
        for next in grid.around(node, 1) {
            let further = cost + (grid.place(next).distance(grid.place(node)) * toll[next]) as u32;
            if further < ways[next].0 {
                queue.push(Reverse((further, next, Some(node))));
            }
        }
    }
    segments
}

/// Smooths away the grid's stairs.
fn relaxed(mut corners: Vec<Point>) -> Vec<Point> {
    for _ in 0..3 {
        for index in 1..corners.len() - 1 {
            corners[index] =
                corners[index].towards(corners[index - 1].towards(corners[index + 1], 0.5), 0.5);
        }
    }
    corners
}
