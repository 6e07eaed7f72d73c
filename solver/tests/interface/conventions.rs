//! Requests for every convention, option and goal.

use hyperboard::api::{Ask, Game, Proof, Status, verify};
use hyperboard::presets::{CONVENTIONS, GRAPHS};
use hyperboard::{Request, solve};
use serde_json::{Value, json};

use crate::answer;

/// Each row is a request, `=>`, and the fields that its answer must have.
fn check_table(table: &str) {
    for (request, expected) in table.trim().lines().map(|row| row.split_once("=>").unwrap()) {
        let found = json!(answer(request));
        assert_eq!(found["status"], "solved", "{request}: {found}");
        for (field, value) in serde_json::from_str::<Value>(expected).unwrap().as_object().unwrap()
        {
            assert_eq!(&found[field], value, "{field} of {request}");
        }
    }
}

#[test]
fn tic_tac_toe_has_its_known_outcomes() {
    check_table(
        r#"
        {"preset": "tic-tac-toe", "ask": ["outcome", "tokens", "threshold-bias"]} => {"outcome": "starter", "tokens": 3, "threshold_bias": 2}
        {"preset": "tic-tac-toe", "game": "maker-maker", "ask": ["moves"]} => {"winner": "draw", "winning_moves": []}
        {"preset": "tic-tac-toe", "game": "avoider-avoider"} => {"winner": "draw"}
        {"preset": "tic-tac-toe", "game": "avoider-enforcer", "ask": ["outcome"]} => {"winner": "enforcer", "outcome": "second-to-last"}
        {"preset": "tic-tac-toe", "game": "client-waiter"} => {"winner": "client"}
        {"preset": "tic-tac-toe", "game": "waiter-client"} => {"winner": "client"}
        {"preset": "tic-tac-toe", "within": 3} => {"in_time": false, "winner": null}
        {"preset": "tic-tac-toe", "within": 4} => {"in_time": true, "winner": "maker"}"#,
    );
}

#[test]
fn presets_do_what_their_summaries_say() {
    check_table(
        r#"
        {"preset": "mnk"} => {"winner": "alice"}
        {"preset": "pseudo-star", "ask": ["outcome"]} => {"outcome": "second-to-last"}
        {"preset": "prism-and-cycle", "ask": ["outcome"]} => {"outcome": "avoider"}
        {"preset": "sim"} => {"winner": "bob"}
        {"preset": "false-twins"} => {"winner": "waiter"}
        {"preset": "false-twins", "offer": ["a", "b"]} => {"winner": "client"}
        {"preset": "knockout:3"} => {"winner": "waiter"}
        {"preset": "bias-paradox:1"} => {"winner": "enforcer"}
        {"preset": "bias-paradox:2"} => {"winner": "avoider"}
        {"preset": "bias-paradox:3"} => {"winner": "enforcer"}
        {"preset": "hurry:8:4"} => {"in_time": true}
        {"preset": "hurry:9:4"} => {"in_time": false}
        {"preset": "token-run"} => {"winner": "maker"}
        {"preset": "h4:2", "ask": ["tokens"]} => {"winner": "maker", "tokens": 4}
        {"preset": "h4:2", "tokens": 3} => {"winner": "breaker"}
        {"preset": "path-graph:7", "ask": ["outcome"]} => {"outcome": "starter"}
        {"preset": "path-graph:8", "to_move": "staller", "ask": ["distance"]} => {"winner": "maker", "distance": 4}
        {"preset": "cycle-graph:10"} => {"winner": "draw"}
        {"preset": "hex:3", "ask": ["outcome", "rounds"]} => {"outcome": "starter", "rounds": 3}
        {"preset": "petersen", "ask": ["outcome"]} => {"scores": [4, 3]}"#,
    );
}

#[test]
fn a_position_can_be_in_the_middle_of_a_turn() {
    check_table(
        r#"
        {"edges": [[1, 2]], "bias": [2, 1]} => {"winner": "maker"}
        {"edges": [[1, 2]], "bias": [2, 1], "taken": 1} => {"winner": "breaker"}
        {"edges": [[1, 2, 4], [3]], "game": "client-waiter", "offer": [3, 1], "ask": ["moves"]} => {"winning_moves": [3]}
        {"edges": [[1, 2], [3, 4]], "vertices": [5], "game": "client-waiter", "ask": ["best-move"]} => {"best_move": {"offer": [1, 2]}}
        {"edges": [[1, 2], [3]], "tokens": 1, "claimed": {"maker": [1]}, "placed": [1], "ask": ["moves"]} => {"winning_moves": [{"shift": [1, 3]}]}
        {"edges": [[1]], "game": "avoider-enforcer", "monotone": true, "taken": 1, "ask": ["moves"]} => {"winning_moves": [{"stop": []}]}"#,
    );
}

#[test]
fn graphs_and_sided_edges_are_taken_in_every_form() {
    check_table(
        r#"
        {"graph": "Bg", "goal": "dominating-set", "to_move": "staller", "ask": ["moves"]} => {"winning_moves": [1]}
        {"graph": ">>sparse6<<:An", "goal": "spanning-tree", "ask": ["moves"]} => {"winning_moves": [[0, 1]]}
        {"graph": {"edges": [["a", "b"], ["b", "c"], ["c", "a"]]}, "goal": "spanning-tree", "claimed": {"breaker": [["a", "c"]]}} => {"winner": "breaker"}
        {"edges": [[1, 2], [1, 2]], "goal": "edge", "game": "scoring-maker-breaker", "claimed": {"maker": [1]}} => {"score": 2}
        {"game": "maker-maker", "edges_for": {"alice": [[1, 2]], "bob": [[3], [4]]}} => {"winner": "bob"}
        {"preset": "path-graph:2000", "goal": "path:3", "within": 2} => {"in_time": true}
        {"preset": "grid:40x40:4", "within": 4} => {"in_time": false}
        {"preset": "complete:12", "to_move": "breaker"} => {"winner": "maker", "method": "two-spanning-trees"}"#,
    );
}

#[test]
fn scoring_positions_add_up_and_compare() {
    check_table(
        r#"
        {"game": "scoring-maker-breaker", "edges": [[1, 2], [2, 3], [4, 5]], "ask": ["parts"]} => {"parts": [{"vertices": [1, 2, 3], "scores": [1, 0]}, {"vertices": [4, 5], "scores": [0, 0]}]}
        {"game": "scoring-maker-breaker", "goal": "edge", "preset": "path-graph:4", "versus": {"goal": "edge", "preset": "path-graph:3"}} => {"equivalent": true}
        {"game": "scoring-maker-breaker", "goal": "edge", "preset": "path-graph:8", "versus": {"edges": [[1, 2], [2, 3]]}} => {"equivalent": false, "difference": [1, 1]}"#,
    );
}

#[test]
fn options_that_do_not_combine_are_named() {
    let table = r#"
        "game": "client-waiter", "tokens": 2 => `tokens` has no meaning in Client-Waiter
        "game": "waiter-client", "bias": [2, 1] => `bias` has no meaning in Waiter-Client
        "game": "scoring-maker-maker", "within": 2 => `within` has no meaning in Scoring Maker-Maker
        "game": "maker-maker", "ask": ["tokens"] => "tokens"` has no meaning in Maker-Maker
        "monotone": true => `monotone` has no meaning in Maker-Breaker
        "edges_for": {"maker": [[1]]} => `edges_for` has no meaning in Maker-Breaker
        "game": "avoider-enforcer", "ask": ["threshold-bias"] => must come with `monotone`
        "bias": [0, 1] => at least one vertex
        "tokens": 0 => at least 1
        "taken": 1 => less than the bias
        "tokens": 1, "placed": [1] => Maker has claimed
        "game": "client-waiter", "offer": [1, 1] => two different free vertices
        "goal": "clique" => needs a size
        "goal": "chess" => there is no goal
        "goal": "pattern:0-0" => different edges
        "goal": "path:3", "claimed": {"maker": [1]} => 1 is not an edge of the graph
        "graph": "Bg" => two boards"#;
    let others = [
        (r#"{"graph": "Bg"}"#, "needs a `goal`"),
        (r#"{"graph": "B", "goal": "edge"}"#, "needs 1 characters"),
        (
            r#"{"graph": {"edges": [[1, 1]]}, "goal": "edge"}"#,
            "[1] does not have two different ends",
        ),
        (
            r#"{"edges": [[1, 2], [2, 1]], "goal": "path:3", "claimed": {"maker": [[[1, 2], 3]]}}"#,
            "[[1,2],3] is not an edge",
        ),
    ];
    let rows = table.trim().lines().map(|row| row.split_once(" => ").unwrap());
    let rows = rows.map(|(fields, cause)| (format!(r#"{{"edges": [[1, 2]], {fields}}}"#), cause));
    for (request, cause) in rows.chain(others.map(|(request, cause)| (request.to_owned(), cause))) {
        let error = answer(&request).error.unwrap_or_default();
        assert!(error.contains(cause), "{request}: {error}");
    }
}

#[test]
fn a_proof_in_any_game_survives_its_file_and_verifies() {
    let in_each_game = Game::ALL[..8].iter().map(|game| json!({"preset": "fano", "game": game}));
    let presets =
        ["boxes:2:3", "hurry:4:2", "token-run:4", "path-graph:8", "complete:4", "partisan"];
    for request in in_each_game.chain(presets.map(|name| json!({"preset": name}))) {
        let mut request = Request::from_json(&request.to_string()).unwrap();
        request.ask.push(Ask::Proof);
        let answer = solve(&request);
        let mut proof = Proof::from_json(&answer.proof.as_ref().unwrap().to_json()).unwrap();
        assert_eq!(
            verify(&request, &proof).ok().map(|(value, _)| value),
            answer.value(request.rules())
        );
        let other_side = [true, false].map(|is_first| {
            request.rules().side_name(hyperboard::board::Side::BOTH[usize::from(is_first)])
        });
        proof.score = proof.score.map(|score| score + 1);
        proof.winner =
            proof.winner.and_then(|winner| other_side.into_iter().find(|side| *side != winner));
        assert!(verify(&request, &proof).is_err(), "{request:?}");
    }
}

#[test]
fn every_preset_has_a_verdict_and_a_game() {
    for family in CONVENTIONS.iter().chain(GRAPHS) {
        let answer =
            answer(&json!({"preset": family.name, "ask": ["line"], "timeout": 600}).to_string());
        assert_eq!(
            (answer.status, answer.line.is_some_and(|line| !line.is_empty())),
            (Status::Solved, true),
            "{}",
            family.name
        );
    }
}

#[test]
fn a_score_is_explained_in_the_names_of_the_games_sides() {
    for (request, name) in [
        (r#"{"game": "scoring-maker-breaker", "edges": [[1]]}"#, "Maker"),
        (r#"{"game": "scoring-maker-maker", "edges_for": {"alice": [[1]]}}"#, "Alice"),
    ] {
        let explanation = answer(request).explanation.unwrap();
        assert!(explanation.contains(name), "{explanation}");
    }
}
