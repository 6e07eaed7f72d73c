use hyperboard::api::Ask;
use hyperboard::board::{EdgeId, Name, Side, Vertex};
use hyperboard::rules::{Arena, Rules, State};

use super::{answer, number, numbers, request_for};
use crate::any_game::Match;
use crate::boards::{boards, with_owners};
use crate::for_all;
use crate::minimax::mask;

const ROOT: Vertex = 2;

/// Whether the edges are a (k−2)-linear path from the root.
fn is_path(edges: &[u32], k: usize) -> bool {
    edges.iter().enumerate().all(|(place, edge)| {
        let meets = |(earlier, other): (usize, &u32)| match (edge & other).count_ones() as usize {
            shared if earlier + 1 == place => (1..=k - 2).contains(&shared),
            shared => shared == 0,
        };
        (edge >> ROOT & 1 == 1) == (place == 0) && edges[..place].iter().enumerate().all(meets)
    })
}

/// All that some longer path reaches.
fn reach(path: &[u32], live: &[u32], k: usize) -> u32 {
    let longer = live.iter().map(|&edge| [path, &[edge]].concat()).filter(|path| is_path(path, k));
    longer.fold(1 << ROOT, |all, path| all | path[path.len() - 1] | reach(&path, live, k))
}

#[test]
fn an_archipelago_holds_what_paths_reach_and_gives_a_path_to_each() {
    for_all(300, with_owners(boards(5..=10, &[2, 3, 3, 3, 4], 3..=9)), |(board, owners)| {
        let is_live = |edge: &&Vec<Vertex>| edge.iter().all(|&v| owners[v] != Some(Side::Second));
        let live = Vec::from_iter(board.edges.iter().filter(is_live).map(|edge| mask(edge)));
        let arena = Arena::on_shared_edges(Rules::default(), board.graph());
        let state = State::new(&arena.rules, owners, Side::First);
        let mut request = request_for(&Match { arena, state });
        request.root = Some(Name::Number(ROOT as i64));
        let found = answer(request, &[Ask::Archipelago]).archipelago.unwrap();

        let reached = reach(&[], &live, found.k);
        let islands = found.islands.iter().map(|island| mask(&numbers(&island.vertices)));
        assert_eq!(islands.sum::<u32>(), reached);
        assert_eq!(found.paths.iter().map(|(end, _)| 1 << number(end)).sum::<u32>(), reached);
        for (end, path) in &found.paths {
            let path = Vec::from_iter(path.iter().map(|&edge: &EdgeId| mask(&board.edges[edge])));
            assert!(is_path(&path, found.k) && path.iter().all(|edge| live.contains(edge)));
            assert_eq!(path.last().unwrap_or(&(1 << ROOT)) >> number(end) & 1, 1);
        }
    });
}
