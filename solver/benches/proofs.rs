//! What a proof in format 2 costs, beside its verdict. Writing and checking may each take 20 times the solve, and 2 s.

use std::process::ExitCode;
use std::time::Instant;

use hyperboard::api::verify_json;
use hyperboard::{Request, solve};
use serde_json::json;

const BOARDS: [(&str, &str); 14] = [
    ("grid:7x7:5", "maker-breaker"),
    ("grid:7x4:4", "maker-breaker"),
    ("cube:4:3", "maker-breaker"),
    ("hex:7", "maker-breaker"),
    ("nunchaku:2000", "maker-breaker"),
    ("token-run", "maker-breaker"),
    ("grid:5x5:4", "maker-maker"),
    ("grid:6x6:4", "maker-maker"),
    ("grid:5x5:4", "avoider-enforcer"),
    ("sim", "avoider-avoider"),
    ("grid:5x4:4", "avoider-avoider"),
    ("grid:5x5:4", "client-waiter"),
    ("grid:5x5:4", "waiter-client"),
    ("grid:5x4:4", "scoring-maker-maker"),
];

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let started = Instant::now();
    (work(), started.elapsed().as_secs_f64())
}

fn main() -> ExitCode {
    println!(
        "| Preset | Game | Solve, ms | Write, ms | Check, ms | Steps | kB |\n|---|---|--:|--:|--:|--:|--:|"
    );
    let mut is_missed = false;
    for (preset, game) in BOARDS {
        let request = json!({"preset": preset, "game": game}).to_string();
        let mut request = Request::from_json(&request).expect("a request");
        let (_, solving) = timed(|| solve(&request));
        request.proof_version = Some(2);
        let ((steps, text), writing) = timed(|| {
            let certificate = solve(&request).certificate.expect("a proof");
            (certificate.steps.len(), certificate.to_json())
        });
        let (_, checking) = timed(|| verify_json(&request, &text).expect("a sound proof"));
        let [solve, write, check] = [solving, writing, checking].map(|seconds| seconds * 1000.0);
        let size = text.len().div_ceil(1000);
        println!(
            "| `{preset}` | {game} | {solve:.0} | {write:.0} | {check:.0} | {steps} | {size} |"
        );
        is_missed |= writing.max(checking) > 20.0 * solving + 2.0;
    }
    ExitCode::from(u8::from(is_missed))
}
