//! What it takes to shrink each board of the gallery, and to find a few boards.

use std::process::ExitCode;
use std::time::Instant;

use hyperboard::api::Status;
use hyperboard::{Answer, Request, presets, solve};
use serde_json::{Value, json};

const SHRINK_SECONDS: f64 = 1.0;
const FIND_SECONDS: f64 = 20.0;

/// Prints a row, and says whether the request was answered in time.
fn measure(
    name: &str,
    mut request: Value,
    target: f64,
    result: fn(&Answer) -> Option<String>,
) -> bool {
    request["timeout"] = (2.0 * FIND_SECONDS).into();
    let request = Request::from_json(&request.to_string()).expect("a request");
    let started = Instant::now();
    let answer = solve(&request);
    let seconds = started.elapsed().as_secs_f64();
    let is_in_time = answer.status == Status::Solved && seconds <= target;
    let remark = if is_in_time { "" } else { "  MISSED ITS TARGET" };
    let result = result(&answer).unwrap_or_default();
    println!("{name:<28}{:>10.1} ms  {result}{remark}", seconds * 1e3);
    is_in_time
}

fn main() -> ExitCode {
    let mut are_in_time = true;
    for family in presets::families().filter(|family| !family.is_puzzle()) {
        let request = json!({"preset": family.name, "ask": ["core"]});
        are_in_time &= measure(family.name, request, SHRINK_SECONDS, |answer| {
            Some(format!("a core of {} edges", answer.core.as_ref()?.edges.len()))
        });
    }
    let against_beck = ["maker-breaker=breaker", "client-waiter=client"];
    for (name, find) in [
        ("Breaker and Client", json!({"vertices": 6, "where": against_beck})),
        (
            "the same, of rank 4",
            json!({"vertices": 10, "rank": 4, "uniform": true, "where": against_beck}),
        ),
    ] {
        let request = json!({"find": find});
        are_in_time &= measure(name, request, FIND_SECONDS, |answer| answer.explanation.clone());
    }
    ExitCode::from(u8::from(!are_in_time))
}
