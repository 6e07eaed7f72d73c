use hyperboard::api::{Proof, Status, verify};
use hyperboard::board::{Name, Side};
use hyperboard::budget::Stop;
use hyperboard::rules::Move;
use hyperboard::{Request, Solver, presets};
use serde_json::json;

use crate::answer;

#[test]
fn a_bad_request_names_its_cause() {
    let table = r#"
        {"edges": [[1, 2]                                       | not valid JSON
        []                                                      | a request, which is an object
        {}                                                      | no board
        {"edges": [], "preset": "fano"}                         | two boards
        {"edges": [], "edges": []}                              | duplicate field `edges`
        {"edges": [], "colour": 1}                              | unknown field `colour`
        {"edges": [], "game": "chess"}                          | game: unknown variant `chess`
        {"edges": [], "ask": ["why"]}                           | ask[0]: unknown variant `why`
        {"edges": [[1, null]]}                                  | edges[0][1]: invalid type: null
        {"edges": [[18446744073709551615]]}                     | too large for a name
        {"edges": [], "to_move": "alice"}                       | no side "alice"
        {"edges": [], "timeout": -1}                            | `timeout` must be
        {"edges": [], "threads": 0}                             | `threads` must be at least 1
        {"edges": [[1]], "claimed": {"maker": ["1"]}}           | vertex "1" is not on the board
        {"edges": [[1]], "claimed": {"maker": [1], "breaker": [1]}} | both sides claim 1
        {"edges": [[1]], "claimed": {"maker": [1], "maker": []}} | "maker" is given twice
        {"game": "coins", "start": []}                          | needs either `start` and `target`
        {"start": [[0, 0], [0, 0]], "target": []}               | listed twice
        {"start": [[0, 0]], "target": []}                       | equally many coins
        {"start": [], "target": [], "to_move": "maker"}         | `to_move` has no meaning in Coins
        {"edges": [], "ask": ["shortest"]}                      | `ask: "shortest"` has no meaning in Maker-Breaker
        {"game": "maker-breaker", "preset": "pyramid"}          | is a coin puzzle
        {"edges": [], "bias": [1, 2, 3]}                        | bias: the list is too long
        {"target": []}                                          | needs either `start` and `target`
        {"preset": "swep", "ask": ["shortest"]}                 | no preset "swep"
        {"preset": "go"}                                        | no preset "go"
        {"preset": "grid:3x3:x"}                                | line must be a whole number
        {"preset": "fano:2"}                                    | too many parameters
        {"preset": "cube:9:10"}                                 | too large
        {"preset": "random:4:5:3"}                              | too few vertices"#;
    for (request, cause) in table.lines().filter_map(|row| row.split_once('|')) {
        let answer = answer(request);
        assert_eq!(answer.status, Status::Error, "{request}");
        assert!(answer.error.as_ref().unwrap().contains(cause.trim()), "{answer:?}");
    }
}

#[test]
fn each_reason_has_its_sentence() {
    let table = r#"
        {"edges": []}                                           | There is no edge for Maker to fill.
        {"edges": [[]], "to_move": "breaker"}                   | The board has an empty edge
        {"edges": [[1, 1]], "claimed": {"maker": [1]}}          | Maker already owns the edge {1}.
        {"edges": [[1]]}                                        | Maker takes 1 and fills the edge {1}.
        {"edges": [[1]], "to_move": "breaker"}                  | Breaker takes 1, and then he has a vertex in every edge.
        {"edges": [[1], [2]], "to_move": "breaker"}             | Maker has 2 ways to win
        {"preset": "nunchaku:2"}                                | Taking a2 threatens both edges
        {"preset": "necklace:6"}                                | Maker has a necklace of 6 edges: a ring through one of her vertices. Taking a4 splits it
        {"preset": "forcing-path:4:6"}                          | Maker makes 5 threats in a row, starting with a3
        {"preset": "two-cycles"}                                | Maker takes a1. Whatever Breaker replies
        {"preset": "three-rounds"}                              | within 3 rounds, starting with d
        {"preset": "cycle:5"}                                   | every live edge holds one of 5 pairs
        {"preset": "prism"}                                     | Breaker can prevent every nunchaku and necklace
        {"preset": "grid:5x5:4"}                                | Exhaustive search finds a win for Maker"#;
    for (request, sentence) in table.lines().filter_map(|row| row.split_once('|')) {
        let explanation = answer(request).explanation.unwrap();
        assert!(explanation.contains(sentence.trim()), "{explanation}");
    }
}

#[test]
fn names_come_back_as_given() {
    let answer = answer(r#"{"edges": [[1], ["1"]], "vertices": [-7], "ask": ["moves"]}"#);
    assert_eq!(
        answer.winning_moves.unwrap(),
        [Name::Number(-7), Name::Number(1), "1".into()].map(Move::Take)
    );
}

#[test]
fn out_of_budget_is_unknown_and_says_what_ran_out() {
    for (request, limit) in [
        (r#"{"preset": "grid:12x12:7", "timeout": 0}"#, Stop::Time),
        (r#"{"preset": "grid:12x12:7", "memory": 0.001}"#, Stop::Memory),
        (r#"{"preset": "grid:40x40:7"}"#, Stop::Size),
    ] {
        let answer = answer(request);
        assert_eq!(
            (answer.status, answer.limit, answer.winner),
            (Status::Unknown, Some(limit), None)
        );
    }
}

#[test]
fn an_unknown_answer_keeps_what_was_found() {
    let answer = answer(r#"{"preset": "grid:12x12:9", "ask": ["distance"], "timeout": 3}"#);
    assert_eq!(
        (answer.status, answer.winner.as_deref(), answer.distance),
        (Status::Unknown, Some("breaker"), None)
    );
}

#[test]
fn a_long_solve_reports_progress() {
    let request = Request::from_json(r#"{"preset": "grid:12x12:7", "timeout": 2}"#).unwrap();
    let mut reports = Vec::new();
    Solver::default().solve(&request, &mut |progress| reports.push(progress.positions));
    assert!(!reports.is_empty() && reports.is_sorted());
}

#[test]
fn search_takes_a_thousand_free_vertices() {
    let answer = answer(r#"{"preset": "grid:32x32:4", "timeout": 600}"#);
    assert_eq!(
        (answer.winner.as_deref(), answer.method.as_deref()),
        (Some("maker"), Some("search"))
    );
}

/// A forcing path with twins added to each edge, which no theorem sees through. Each deal takes a frame.
#[test]
fn a_deep_search_fits_a_threads_stack() {
    let mut edges = Vec::new();
    for index in 0..250 {
        let joints = (index..index + 3)
            .filter(|joint| (2..250).contains(joint))
            .map(|joint| format!("a{joint}"));
        for twin in ["c", "d"] {
            edges.push(
                joints
                    .clone()
                    .chain([format!("b{index}"), format!("{twin}{index}")])
                    .collect::<Vec<_>>(),
            );
        }
    }
    let answer = answer(&json!({"edges": edges, "timeout": 600}).to_string());
    assert_eq!(
        (answer.winner.as_deref(), answer.method.as_deref()),
        (Some("maker"), Some("search"))
    );
}

#[test]
fn one_solver_can_answer_about_many_boards() {
    let mut solver = Solver::default();
    for seed in 0..40 {
        let board = presets::board(&format!("random:16:22:4:{seed}")).unwrap().board;
        let request = Request::for_board(Default::default(), &board);
        assert_eq!(solver.solve(&request, &mut |_| {}).winner, hyperboard::solve(&request).winner);
    }
}

#[test]
fn a_proof_in_format_1_verifies_for_ever() {
    let proof = Proof::from_json(include_str!("tic-tac-toe.v1.proof.json")).unwrap();
    let request = Request::from_json(r#"{"preset": "tic-tac-toe"}"#).unwrap();
    assert_eq!(verify(&request, &proof), Ok((1, Side::First)));
}

#[test]
fn a_glance_says_what_a_solve_would_or_nothing() {
    let glance = |json: &str| hyperboard::api::glance(&Request::from_json(json).unwrap(), 400_000);
    for preset in
        ["prism", "mnk", "hurry", "partisan", "false-twins", "petersen", "pyramid", "teaser"]
    {
        let game = if preset == "pyramid" { r#", "game": "coins""# } else { "" };
        let json = format!(r#"{{"preset": "{preset}"{game}}}"#);
        assert_eq!(glance(&json), Some(answer(&json)), "{preset}");
    }
    assert_eq!([r#"{"preset": "grid:7x7:5"}"#, "{}"].map(glance), [None, None]);
}
