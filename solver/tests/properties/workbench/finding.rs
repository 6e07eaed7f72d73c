use hyperboard::api::{Condition, Find, Found};
use hyperboard::board::Side;
use hyperboard::rules::{Convention, Rules, State, Value};
use hyperboard::{Request, solve};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{answer, numbers};
use crate::boards::{Board, boards};
use crate::conventions::plain::Plain;
use crate::for_all;

type Question = (Convention, Side);

fn value(board: &Board, (convention, starter): Question) -> Value {
    let rules = Rules::plain(convention);
    let start = State::new(&rules, vec![None; board.vertices], starter);
    Plain::new(rules, board.vertices, &board.edges).value(&start)
}

fn questions(games: &'static [Convention]) -> impl Strategy<Value = Vec<Question>> {
    vec((select(games), select(&Side::BOTH[..])), 1..5)
}

fn has_shape(board: &Board, find: &Find) -> bool {
    let edges = &board.edges;
    let size = find.rank.or(edges.first().map(Vec::len));
    let fits_earlier = |(index, edge): (usize, &Vec<usize>)| {
        edges[..index].iter().all(|other| {
            let shared = edge.iter().filter(|vertex| other.contains(vertex)).count();
            other != edge && (!find.linear || shared <= 1)
        })
    };
    board.vertices <= find.vertices
        && edges.iter().all(|edge| (1..=find.rank.unwrap_or(usize::MAX)).contains(&edge.len()))
        && (!find.uniform || edges.iter().all(|edge| Some(edge.len()) == size))
        && edges.iter().enumerate().all(fits_earlier)
}

/// The board that is found for these outcomes, once minimax has confirmed them.
fn found(mut find: Find, wanted: &[(Question, Value)], megabytes: f64) -> (Option<Board>, bool) {
    let condition =
        |&((game, starter), value): &(Question, Value)| Condition::new(game, starter, value);
    find.conditions = wanted.iter().map(condition).collect();
    let mut request = Request::default();
    (request.find, request.memory) = (Some(find.clone()), Some(megabytes));
    // By way of its text, which so has to hold every condition.
    let request = Request::from_json(&serde_json::to_string(&request).unwrap()).unwrap();
    if solve(&request).error.is_some_and(|cause| cause.starts_with("no board has")) {
        return (None, false);
    }
    let Found { request, is_smallest, ruled_out, .. } = answer(request, &[]).found.unwrap();
    let Some(request) = request else {
        assert_eq!(ruled_out, find.vertices);
        return (None, false);
    };
    let from_zero = |edge: &Vec<_>| numbers(edge).into_iter().map(|number| number - 1).collect();
    let edges = request.edges.iter().flatten().map(from_zero).collect();
    let board = Board { vertices: request.vertices.len(), edges };
    assert!(has_shape(&board, &find) && board.vertices > ruled_out, "{board:?}");
    wanted
        .iter()
        .for_each(|&(question, wish)| assert_eq!(value(&board, question), wish, "{board:?}"));
    (Some(board), is_smallest)
}

fn size(board: &Board) -> (usize, usize) {
    (board.vertices, board.edges.len())
}

fn shape(vertices: usize, rank: Option<usize>, [uniform, linear]: [bool; 2]) -> Find {
    let mut find = Find::default();
    (find.vertices, find.rank, find.uniform, find.linear) = (vertices, rank, uniform, linear);
    find
}

#[test]
fn the_outcomes_of_any_board_lead_to_one_that_is_no_larger() {
    let inputs = (boards(3..=5, &[1, 2, 2, 3, 3, 3, 4], 2..=12), questions(&Convention::ALL));
    for_all(
        300,
        (inputs, any::<[bool; 3]>()),
        |((mut board, questions), [ranked, uniform, linear])| {
            board.edges.sort();
            board.edges.dedup();
            let rank = ranked.then(|| board.graph().rank().max(1));
            let narrow =
                Some(shape(5, rank, [uniform, linear])).filter(|find| has_shape(&board, find));
            let wanted =
                Vec::from_iter(questions.iter().map(|&asked| (asked, value(&board, asked))));
            let (smaller, is_smallest) =
                found(narrow.unwrap_or(shape(5, rank, [false; 2])), &wanted, 256.0);
            assert!(size(&smaller.unwrap()) <= size(&board) || !is_smallest);
        },
    );
}

#[test]
fn any_conditions_get_the_smallest_board_or_have_none() {
    let every_board = (1..=3).flat_map(|vertices| {
        let members = move |set: usize| Vec::from_iter((0..vertices).filter(|v| set >> v & 1 == 1));
        (0..1 << ((1 << vertices) - 1)).map(move |family: usize| {
            let sets = (1..1 << vertices).filter(|set| family >> (set - 1) & 1 == 1);
            Board { vertices, edges: sets.map(members).collect() }
        })
    });
    let every_board = Vec::from_iter(every_board);
    let shapes = (proptest::option::of(1..=3_usize), any::<[bool; 2]>());
    let inputs = (questions(&Convention::ALL), vec(-1..=2_i64, 4), shapes);
    for_all(400, inputs, |(questions, values, (rank, flags))| {
        let possible = |((game, starter), value): (Question, Value)| match game.sole_filler() {
            _ if game.is_scoring() => ((game, starter), value),
            Some(_) => ((game, starter), if value > 0 { 1 } else { -1 }),
            None => ((game, starter), value.signum()),
        };
        let wanted = Vec::from_iter(questions.into_iter().zip(values).map(possible));
        let find = shape(3, rank, flags);
        let will_do = |board: &&Board| {
            has_shape(board, &find)
                && wanted.iter().all(|&(asked, wish)| value(board, asked) == wish)
        };
        let smallest = every_board.iter().filter(will_do).map(size).min();
        assert_eq!(found(find, &wanted, 256.0).0.as_ref().map(size), smallest);
    });
}

/// With no memory for the enumeration, it is the walk that finds the board.
#[test]
fn the_random_walk_finds_boards_with_their_outcomes_and_shape() {
    for_all(20, (any::<u64>(), any::<bool>()), |(seed, linear)| {
        let mut find = shape(9, Some(3), [true, linear]);
        find.seed = seed;
        let wanted = [
            ((Convention::MakerBreaker, Side::First), 1),
            ((Convention::MakerBreaker, Side::Second), -1),
        ];
        let (board, is_smallest) = found(find.clone(), &wanted, 0.001);
        assert!(!is_smallest);
        assert_eq!(board.unwrap().edges, found(find, &wanted, 0.001).0.unwrap().edges);
    });
}
