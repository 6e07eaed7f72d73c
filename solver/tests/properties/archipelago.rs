//! Archipelagos against a search of all paths.

use hyperboard::structure::archipelago::{Archipelago, Growth, Terrain};
use proptest::prelude::*;

use crate::boards::boards;
use crate::for_all;
use crate::minimax::mask;

/// Whether `next` prolongs `path`, whose first entry is the root alone, as a (k−2)-linear simple path.
fn prolongs(path: &[u32], next: u32) -> bool {
    let (last, earlier) = path.split_last().unwrap();
    (1..=next.count_ones() - 2).contains(&(last & next).count_ones())
        && earlier.iter().all(|edge| edge & next == 0)
}

fn for_each_path(edges: &[u32], path: &mut Vec<u32>, visit: &mut impl FnMut(&[u32])) {
    visit(path);
    for &edge in edges {
        if prolongs(path, edge) {
            path.push(edge);
            for_each_path(edges, path, visit);
            path.pop();
        }
    }
}

#[test]
fn reaches_what_paths_reach_and_gives_those_paths() {
    let uniform = prop_oneof![
        boards(5..=20, &[3], 3..=9),
        boards(6..=12, &[3], 8..=14),
        boards(6..=12, &[4], 3..=9),
        boards(6..=11, &[5], 3..=9),
    ];
    for_all(6000, uniform, |board| {
        let edges: Vec<_> = board.edges.iter().map(|edge| mask(edge)).collect();
        let mut reachable = 0;
        for_each_path(&edges, &mut vec![1], &mut |path| reachable |= path[path.len() - 1]);

        let graph = board.graph();
        let mut archipelago = Archipelago::new(&graph);
        archipelago.grow(0);
        assert_eq!(mask(archipelago.reached()), reachable);
        for &vertex in &archipelago.reached()[1..] {
            let mut path = vec![1];
            for edge in archipelago.path_to(vertex).unwrap() {
                assert!(path.iter().all(|earlier| earlier >> vertex & 1 == 0));
                assert!(prolongs(&path, edges[edge]));
                path.push(edges[edge]);
            }
            assert_eq!(path[path.len() - 1] >> vertex & 1, 1);
        }
    });
}

#[test]
fn closes_exactly_when_a_cycle_has_the_root_as_a_joint() {
    for_all(4000, boards(5..=16, &[3], 3..=9), |board| {
        let edges: Vec<_> = board.edges.iter().map(|edge| mask(edge)).collect();
        let closes = |path: &[u32], edge: u32| {
            let (last, between) = path[1..].split_last().unwrap_or((&0, &[]));
            edge & 1 == 1
                && (edge & last & !1).count_ones() == 1
                && between.iter().all(|e| e & edge & !1 == 0)
        };
        let mut has_cycle = false;
        for_each_path(&edges, &mut vec![1], &mut |path| {
            has_cycle |= edges.iter().any(|&e| closes(path, e))
        });

        let open = vec![Terrain::Open; board.vertices];
        match Archipelago::new(&board.graph()).grow_until_closed(0, &open) {
            Growth::Closed(cycle) => {
                let path: Vec<_> =
                    [1].into_iter().chain(cycle.iter().map(|&edge| edges[edge])).collect();
                assert!((1..cycle.len()).all(|length| prolongs(&path[..length], path[length])));
                assert!(closes(&path[..cycle.len()], path[cycle.len()]));
            }
            growth => assert!(growth == Growth::Complete && !has_cycle),
        }
    });
}
