//! Results from the literature, on the presets that show them.

use hyperboard::api::{Request, verify_json};
use hyperboard::presets;
use serde_json::Value;

use crate::answer;

/// Each row has a request, and some fields of its answer.
fn rows(table: &str) -> impl Iterator<Item = (Value, Value)> {
    let parsed = |text| serde_json::from_str(&format!("{{{text}}}")).unwrap();
    table.trim().lines().map(move |row| {
        row.split_once("=>").map(|(asked, said)| (parsed(asked), parsed(said))).unwrap()
    })
}

fn check(request: &Value, expected: &Value) -> Value {
    let found = serde_json::to_value(answer(&request.to_string())).unwrap();
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&found[field], value, "{request}");
    }
    found
}

#[test]
fn the_standard_examples_have_their_known_values() {
    let table = r#"
        "preset": "extra-set" => "winner": "alice"
        "preset": "extra-set:1" => "winner": "draw"
        "preset": "client-beats-breaker" => "winner": "client"
        "preset": "client-beats-breaker", "game": "maker-breaker" => "winner": "breaker"
        "preset": "paws" => "winner": "draw"
        "preset": "paws", "game": "maker-breaker" => "winner": "maker"
        "preset": "polyomino:7:3" => "winner": "maker"
        "preset": "polyomino:5:3" => "winner": "breaker"
        "preset": "polyomino:5:4" => "winner": "maker"
        "preset": "polyomino:12:6" => "winner": "breaker"
        "preset": "snaky:6" => "winner": "breaker"
        "preset": "y:4", "ask": ["outcome"] => "outcome": "starter"
        "preset": "affine-plane:4" => "winner": "maker"
        "preset": "affine-plane:5" => "winner": "breaker"
        "preset": "projective-plane:2" => "winner": "maker"
        "preset": "projective-plane:3" => "winner": "breaker"
        "preset": "progression:4:3" => "winner": "breaker"
        "preset": "progression:5:3" => "winner": "maker"
        "preset": "forcing-path:5:40", "ask": ["rounds", "tokens"] => "rounds": 40, "tokens": 5
        "preset": "bridg-it:1", "ask": ["outcome"] => "outcome": "starter""#;
    rows(table).for_each(|(request, expected)| _ = check(&request, &expected));
}

#[test]
fn a_verdict_by_a_criterion_has_a_short_proof_and_a_game_that_unfolds() {
    let table = r#"
        "preset": "sum:120", "bias": [1, 16] => "winner": "breaker", "method": "j-degrees"
        "preset": "q-pairing" => "winner": "breaker", "method": "q-pairing"
        "preset": "grid-graph:8x6", "goal": "perfect-matching" => "winner": "breaker", "method": "few-matchings"
        "preset": "forcing-path:4:30", "within": 29 => "in_time": false, "method": "only-moves"
        "preset": "bridg-it:6" => "winner": "maker", "method": "two-trees"
        "preset": "bridg-it:6", "to_move": "breaker" => "winner": "breaker", "method": "two-forests""#;
    for (mut request, expected) in rows(table) {
        let board = Request::from_json(&request.to_string()).unwrap();
        (request["proof_version"], request["unfold"]) = (2.into(), true.into());
        request["ask"] = ["strategy", "line"].as_slice().into();
        let found = check(&request, &expected);
        assert_eq!(found["status"], "solved", "{request}");
        assert!(found["proof"]["steps"].as_array().unwrap().len() < 100, "{request}");
        assert_eq!(verify_json(&board, &found["proof"].to_string()).err(), None);
    }
}

#[test]
fn two_points_of_a_plane_lie_on_one_line() {
    for (family, order) in ["affine-plane", "projective-plane"]
        .into_iter()
        .flat_map(|name| [2, 3, 4, 5, 7, 8, 9].map(|order| (name, order)))
    {
        let plane = presets::board(&format!("{family}:{order}")).unwrap().board.hypergraph();
        for (a, b) in plane.vertices().flat_map(|b| (0..b).map(move |a| (a, b))) {
            assert_eq!(
                plane.edges_at(a).iter().filter(|line| plane.edges_at(b).contains(line)).count(),
                1
            );
        }
    }
    assert!(presets::board("affine-plane:6").unwrap_err().to_string().contains("power of a prime"));
}

#[test]
fn the_animals_and_y_have_every_copy_once() {
    let sizes =
        ["polyomino:1:3", "polyomino:7:3", "polyomino:12:4", "snaky:6", "y:2", "bridg-it:5"];
    assert_eq!(
        sizes.map(|name| presets::board(name).unwrap().board.edges().len()),
        [9, 8, 9, 80, 3, 41]
    );
}
