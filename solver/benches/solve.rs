//! Time, positions and peak memory of whole solves, from JSON request to answer, on one thread.
//!
//! `cargo bench --bench solve` runs the boards below. Files named after `--` are run instead; each line
//! is a request, or an object with `name` and `request`.

use std::time::{Duration, Instant};

use hyperboard::random::Random;
use hyperboard::{Answer, Request, solve};
use peak_alloc::PeakAlloc;
use serde_json::{Value, json};

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

const RUNS: usize = 3;

struct Case {
    name: String,
    request: String,
    target: Option<Duration>,
}

fn case(name: &str, request: &Value, target_seconds: Option<f64>) -> Case {
    Case {
        name: name.to_owned(),
        request: request.to_string(),
        target: target_seconds.map(Duration::from_secs_f64),
    }
}

fn answer(request: &str) -> Answer {
    Request::from_json(request).map_or_else(Answer::error, |request| solve(&request))
}

/// Random triples, each kept if Breaker still wins: the hardest kind of board for the three-round test.
fn saturated(vertices: usize) -> Value {
    let mut random = Random::new(1);
    let mut edges = Vec::new();
    for _ in 0..2 * vertices {
        edges.push(random.subset(3, vertices));
        if answer(&json!({"edges": edges}).to_string()).winner.as_deref() != Some("breaker") {
            edges.pop();
        }
    }
    json!({"edges": edges})
}

fn built_in() -> Vec<Case> {
    let preset = |name, target| case(name, &json!({"preset": name}), target);
    let rounds = |name, target| {
        case(&format!("{name}, rounds"), &json!({"preset": name, "ask": ["rounds"]}), target)
    };
    vec![
        case("rank 3, saturated, 150 vertices", &saturated(150), Some(1.0)),
        case("rank 3, saturated, 300 vertices", &saturated(300), None),
        rounds("nunchaku:5000", Some(0.2)),
        preset("hyperforest:5000:1:1", Some(0.2)),
        preset("hyperforest:5000:1:2", Some(0.2)),
        rounds("forcing-path:4:32", None),
        preset("grid:6x6:5", None),
        preset("grid:7x7:5", None),
        preset("grid:7x4:4", None),
        preset("grid:8x4:4", None),
        preset("grid:32x32:4", None),
    ]
}

fn from_file(path: &str) -> Vec<Case> {
    let lines = std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let parse = |line| {
        let value: Value =
            serde_json::from_str(line).unwrap_or_else(|error| panic!("{path}: {error}"));
        case(value["name"].as_str().unwrap_or(path), value.get("request").unwrap_or(&value), None)
    };
    lines.lines().map(parse).collect()
}

fn main() {
    let files: Vec<_> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let cases = if files.is_empty() {
        built_in()
    } else {
        files.iter().flat_map(|path| from_file(path)).collect()
    };
    println!(
        "{:<34}{:>9}{:>10}{:>11}{:>9}  method",
        "board", "winner", "ms", "positions", "peak MB"
    );
    let mut missed = false;
    for Case { name, request, target } in cases {
        ALLOCATOR.reset_peak_usage();
        let before = ALLOCATOR.current_usage();
        let timed = |_| {
            let started = Instant::now();
            let answer = answer(&request);
            (started.elapsed(), answer)
        };
        let mut runs: Vec<_> = (0..RUNS).map(timed).collect();
        runs.sort_by_key(|&(time, _)| time);
        let (time, answer) = runs.swap_remove(RUNS / 2);
        let is_late = target.is_some_and(|target| time > target);
        missed |= is_late;
        println!(
            "{name:<34}{:>9}{:>10.1}{:>11}{:>9.1}  {}{}",
            answer.winner.as_deref().unwrap_or("-"),
            time.as_secs_f64() * 1e3,
            answer.positions.unwrap_or(0),
            (ALLOCATOR.peak_usage() - before) as f64 / 1e6,
            answer.method.or(answer.error).unwrap_or_default(),
            if is_late { "  MISSED ITS TARGET" } else { "" },
        );
    }
    std::process::exit(missed.into());
}
