//! A long path of free, needy vertices of degree 2 matters only by its parity. If it ends in a leaf that
//! is dominated already, not even that matters. Linear time.

use super::Shrunk;
use crate::board::{Side, Vertex};
use crate::games::Judge;
use crate::games::domination::Remainder;

/// A path is shortened to this many vertices, or one more.
const SHORTEST: usize = 7;

pub fn shorten(remainder: &mut Remainder, _: Side, _: &mut Judge) -> Shrunk {
    let is_plain = |v: Vertex| {
        remainder.is_free[v] && remainder.is_needy[v] && remainder.neighbours[v].len() == 2
    };
    let mut is_unvisited: Vec<_> = remainder.vertices().map(is_plain).collect();
    let is_dominated_leaf: Vec<_> = remainder
        .vertices()
        .map(|vertex| !remainder.is_needy[vertex] && remainder.links(vertex).count() == 1)
        .collect();
    let mut shortened = Vec::new();
    for start in remainder.vertices() {
        if !std::mem::take(&mut is_unvisited[start]) {
            continue;
        }
        let mut walk = walk_through(remainder, start, &mut is_unvisited);
        if is_dominated_leaf[walk[0]] {
            walk.reverse();
        }
        let inner = walk.len() - 2;
        let surplus = match is_dominated_leaf[walk[inner + 1]] {
            true => inner - 1,
            false => inner.saturating_sub(SHORTEST) / 2 * 2,
        };
        if surplus > 0 {
            let cut = &walk[1..surplus + 3];
            let [before, after] = [cut[0], cut[surplus + 1]];
            for (end, old, new) in [(before, cut[1], after), (after, cut[surplus], before)] {
                remainder.neighbours[end].retain(|&other| other != old);
                remainder.neighbours[end].push(new);
            }
            cut[1..=surplus].iter().for_each(|&vertex| remainder.remove(vertex));
            shortened.push(walk[1..=inner].to_vec());
        }
    }
    Ok(shortened)
}

/// The path through `start`, with the vertex beyond each end. On a cycle, `start` is both of those.
fn walk_through(remainder: &Remainder, start: Vertex, is_unvisited: &mut [bool]) -> Vec<Vertex> {
    let mut walk = vec![start];
    for &first in &remainder.neighbours[start] {
        walk.reverse();
        let (mut previous, mut vertex) = (start, first);
        while std::mem::take(&mut is_unvisited[vertex]) {
            walk.push(vertex);
            let around = &remainder.neighbours[vertex];
            (previous, vertex) = (vertex, around[usize::from(around[0] == previous)]);
        }
        walk.push(vertex);
        if vertex == start {
            break;
        }
    }
    walk
}
