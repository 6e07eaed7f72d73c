//! Checks that a reason is what it says it is.

use hyperboard::board::{Position, Vertex};
use hyperboard::games::maker_breaker::{BREAKER, MAKER, Reason};

fn free(position: &Position, edge: usize) -> Vec<Vertex> {
    let board = position.board();
    assert!(
        board.edge(edge).iter().all(|&v| position.owner(v) != Some(BREAKER)),
        "edge {edge} is dead"
    );
    position.free_vertices_of(edge).collect()
}

pub fn assert_nunchaku(position: &Position, edges: &[usize]) {
    let free: Vec<_> = edges.iter().map(|&edge| free(position, edge)).collect();
    for (i, edge) in free.iter().enumerate() {
        let ends = usize::from(i == 0) + usize::from(i + 1 == free.len());
        assert_eq!(edge.len(), 3 - ends, "{free:?} is no nunchaku");
        for (j, other) in free.iter().enumerate().skip(i + 1) {
            let shared = edge.iter().filter(|vertex| other.contains(vertex)).count();
            assert_eq!(shared, usize::from(j == i + 1), "{free:?} is no nunchaku");
        }
    }
}

fn take<'a>(
    position: &Position<'a>,
    side: hyperboard::board::Side,
    vertex: Vertex,
) -> Position<'a> {
    assert_eq!(position.owner(vertex), None);
    position.after(side, vertex)
}

pub fn assert_holds(position: &Position, reason: &Reason<Vertex>) {
    let live: Vec<_> = position.edges_open_to(MAKER).collect();
    match reason {
        Reason::FullEdge { edge } => assert_eq!(free(position, *edge), [0; 0]),
        Reason::LastVertex { edge, vertex } => assert_eq!(free(position, *edge), [*vertex]),
        Reason::Nunchaku { edges } | Reason::Necklace { edges } => assert_nunchaku(position, edges),
        Reason::ForcingSequence { edges, moves, last } => {
            let mut position = position.clone();
            for (&edge, &[threat, reply]) in edges.iter().zip(moves) {
                position = take(&position, MAKER, threat);
                assert_eq!(free(&position, edge), [reply]);
                position = take(&position, BREAKER, reply);
            }
            assert_eq!(free(&position, edges[moves.len()]), [*last]);
        }
        Reason::ThreeRounds { rounds, line, edges } => {
            assert!(*rounds == line.len() && *rounds <= 3);
            let end = line.iter().fold(position.clone(), |position, &(attack, reply)| {
                let position = take(&position, MAKER, attack);
                reply.map_or(position.clone(), |reply| take(&position, BREAKER, reply))
            });
            assert_nunchaku(&end, edges);
        }
        Reason::NoLiveEdge => assert_eq!(live, [0; 0]),
        Reason::Pairing { pairs } => {
            pairs.iter().flatten().fold(position.clone(), |position, &v| take(&position, MAKER, v));
            for edge in live {
                let edge = free(position, edge);
                assert!(
                    pairs.iter().any(|pair| pair.iter().all(|v| edge.contains(v))),
                    "{edge:?} has no pair"
                );
            }
        }
        Reason::Potential { sum, edges } => {
            let weight = |&edge: &usize| 0.5_f64.powi(free(position, edge).len() as i32);
            assert!(*sum < 0.5 && *sum == edges.iter().map(weight).sum::<f64>());
        }
        Reason::Reply { vertex, then } => assert_holds(&take(position, BREAKER, *vertex), then),
        Reason::Unstoppable { threats } => {
            threats.iter().for_each(|threat| assert_holds(position, threat))
        }
        Reason::ThreeRoundsHeld { edges } => {
            assert!(edges.iter().all(|&e| free(position, e).len() <= 3))
        }
        Reason::Parts { .. } | Reason::TooSlow | Reason::Search => {}
    }
}
