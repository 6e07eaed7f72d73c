//! Proofs as files: both formats, and what is said of one that does not hold.

use hyperboard::api::{Stop, Theorem, VerifyError, verify_json};
use hyperboard::{Answer, Request};
use serde_json::{Value, json};

use crate::answer;
use crate::command_line::run;

fn request(json: &str) -> Request {
    Request::from_json(json).unwrap()
}

fn proof_of(preset: &str) -> String {
    let answer = answer(&format!(r#"{{"preset": "{preset}", "proof_version": 2}}"#));
    answer.certificate.unwrap().to_json()
}

#[test]
fn prove_writes_what_verify_accepts_and_the_theorems_are_listed() {
    let (status, proof) = run("prove --preset grid:3x3:3 --game maker-maker", "");
    assert!(status == 0 && proof.starts_with(r#"{"version":2,"#));
    let (status, output) = run("verify --preset grid:3x3:3 --game maker-maker -", &proof);
    assert!(status == 0 && output.starts_with("Verified: ") && output.contains("Draw"), "{output}");
    assert!(output.contains("\nTrusted theorem: strategy stealing"), "{output}");
}

#[test]
fn an_answer_has_one_field_for_either_format() {
    for (fields, version) in [(r#""ask": ["proof"]"#, 1), (r#""proof_version": 2"#, 2)] {
        let answer = answer(&format!(r#"{{"preset": "tic-tac-toe", {fields}}}"#));
        assert_eq!(
            [answer.proof.is_some(), answer.certificate.is_some()],
            [version == 1, version == 2]
        );
        let written = serde_json::to_value(&answer).unwrap();
        assert_eq!(written["proof"]["version"], version);
        assert_eq!(serde_json::from_value::<Answer>(written).unwrap(), answer);
    }
    let error = answer(r#"{"preset": "fano", "proof_version": 3}"#).error;
    assert_eq!(error.as_deref(), Some("`proof_version` must be 1 or 2"));
}

#[test]
fn a_proof_in_format_2_verifies_for_ever() {
    let mut kinds = std::collections::BTreeSet::new();
    for line in include_str!("proofs.v2.jsonl").lines() {
        let [board, proof]: [Value; 2] = serde_json::from_str(line).unwrap();
        assert_eq!(verify_json(&request(&board.to_string()), &proof.to_string()).err(), None);
        kinds
            .extend(proof["steps"].as_array().unwrap().iter().map(|step| step["kind"].to_string()));
    }
    assert_eq!(kinds.len(), 25);
}

#[test]
fn the_manuals_example_verifies() {
    let manual = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/proofs.md"));
    let manual = manual.unwrap();
    let example = manual.split_once("```json").unwrap().1.split_once("```").unwrap().0;
    let verified = verify_json(&request(r#"{"edges": [["a", "b"], ["b", "c"]]}"#), example);
    assert_eq!(verified.map(|verified| verified.value), Ok(1));
}

#[test]
fn a_proof_holds_however_the_board_is_listed() {
    let proof = answer(
        r#"{"game": "client-waiter", "edges": [[1,2,3], [3,4,5], [5,6,1], [2,4,6]], "proof_version": 2}"#,
    );
    let shuffled =
        request(r#"{"game": "client-waiter", "edges": [[6,4,2], [1,6,5], [5,4,3], [3,2,1]]}"#);
    assert_eq!(verify_json(&shuffled, &proof.certificate.unwrap().to_json()).err(), None);
}

#[test]
fn a_damaged_or_circular_proof_gets_a_sentence_that_names_the_step() {
    let board = request(r#"{"edges": [["a", "b"], ["b", "c"]]}"#);
    let refusal = |version, steps: Value| {
        let mut proof = json!({"version": version, "game": "maker-breaker", "to_move": "maker", "winner": "maker", "steps": steps});
        if version == 2 {
            proof["cells"] = json!(["a", "b", "c"]);
        }
        verify_json(&board, &proof.to_string()).unwrap_err().to_string()
    };
    let list = json!({"kind": "list", "next": 1});
    for (step, cause) in [
        (json!({"kind": "play", "play": 1, "next": 0}), "step 1: it leads back"),
        (json!({"kind": "narrow", "next": 1}), "step 1: it leads back"),
        (json!({"kind": "play", "play": 1, "next": 7}), "step 7: it is missing"),
        (json!({"kind": "play", "play": 9}), "step 1: a cell is not in `cells`"),
        (json!({"kind": "play", "play": 1}), "step 1: the game is not over"),
        (json!({"kind": "threats", "cells": [0]}), "step 1: a reply is not forced"),
        (json!({"kind": "pairing"}), "step 1: in this position a pairing shows nothing"),
        (json!({"kind": "guess"}), "step 1: unknown variant `guess`"),
        (json!({"kind": "steal", "from": 1}), "step 1: unknown field `from`"),
    ] {
        let said = refusal(2, json!([list, step]));
        assert!(said.contains(cause), "{said}");
    }
    let said = refusal(1, json!([{"kind": "move", "vertex": "b", "next": 0}]));
    assert!(said.contains("step 0: it leads back"), "{said}");
    let cut = verify_json(&request(r#"{"preset": "sim"}"#), &proof_of("sim")[..5000]).unwrap_err();
    assert!(cut.to_string().starts_with("the proof is malformed: step "), "{cut}");
}

#[test]
fn verify_keeps_to_its_time_and_memory() {
    let proof = proof_of("sim");
    let stop = |limit| verify_json(&request(&format!(r#"{{"preset": "sim", {limit}}}"#)), &proof);
    assert!(matches!(stop(r#""memory": 0.1"#), Err(VerifyError::Stopped(1.., Stop::Memory))));
    assert!(matches!(stop(r#""timeout": 0"#), Err(VerifyError::Stopped(_, Stop::Time))));
    let (status, output) = run("verify --preset sim --timeout 0 -", &proof);
    assert!(status == 1 && output.contains("the check stopped at step"), "{output}");
}

#[test]
fn five_in_a_row_has_a_short_proof() {
    let proof = proof_of("grid:7x7:5");
    let verified = verify_json(&request(r#"{"preset": "grid:7x7:5"}"#), &proof).unwrap();
    assert_eq!(
        (verified.value, Vec::from_iter(verified.theorems)),
        (-1, vec![Theorem::ErdosSelfridge])
    );
    assert!(proof.len() < 10_000_000);
}
