//! Archipelagos against a search of all paths.

use hyperboard::structure::archipelago::{Archipelago, Growth, Terrain};
use hyperboard::structure::chart::{Charting, EdgeKind};
use hyperboard::structure::line_graph::line_graph;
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

pub fn for_each_path(edges: &[u32], path: &mut Vec<u32>, visit: &mut impl FnMut(&[u32])) {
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

#[test]
fn a_chart_shows_the_entries_that_no_path_separates() {
    let mixed_ranks = prop_oneof![
        boards(5..=14, &[2, 3, 3, 3], 3..=9),
        boards(6..=9, &[3, 4, 4, 4], 3..=9),
        boards(6..=9, &[4, 5, 5], 3..=9)
    ];
    for_all(3000, mixed_ranks, |board| {
        let (graph, all) = (board.graph(), Vec::from_iter(0..board.edges.len()));
        let charting = Charting::new(&graph, all.clone());
        // Bits from 16 on fill up the short edges.
        let padded = |(index, edge): (usize, &Vec<usize>)| {
            mask(edge) | u32::from(edge.len() < charting.k) << (16 + index)
        };
        let edges: Vec<_> = board.edges.iter().enumerate().map(padded).collect();
        let mut unions = Vec::new();
        for_each_path(&edges, &mut vec![1], &mut |path| {
            unions.push(path.iter().fold(0, |all, edge| all | edge))
        });
        let reachable = unions.iter().fold(0, |all, union| all | union);

        let chart = charting.chart(0, usize::MAX);
        assert_eq!(
            chart.islands.iter().map(|island| mask(&island.vertices)).sum::<u32>(),
            reachable & 0xffff
        );
        for entry in chart.islands.iter().map(|island| mask(&island.entry)) {
            assert!(unions.iter().all(|union| union & entry == 0 || union & entry == entry));
        }
        for (edge, kind) in chart.kinds {
            let reached = edges[edge] & reachable;
            assert_eq!(kind == EdgeKind::Exterior, reached == 0);
            assert_eq!(kind == EdgeKind::Cut, reached != 0 && reached != edges[edge]);
        }

        let links = line_graph(&graph, &all, charting.k);
        for path in (1..board.vertices).filter_map(|vertex| charting.path(0, vertex)) {
            let induced: Vec<_> =
                links.iter().filter(|link| link.edges.iter().all(|e| path.contains(e))).collect();
            assert!(
                induced.len() + 1 == path.len() && induced.iter().all(|link| !link.is_forbidden)
            );
        }
    });
}
