//! Time and move counts of the coin constructions, with the moves set against N³ for N coins.

use std::time::{Duration, Instant};

use hyperboard::{Request, presets, solve};

fn main() {
    println!("{:<24}{:>7}{:>9}{:>9}{:>10}  method", "puzzle", "coins", "moves", "moves/N³", "ms");
    let mut missed = false;
    for (side, target) in [(15, 500), (30, 500), (60, 5000)] {
        let square = format!("{side}x{side}");
        let families = [
            format!("random-coins:{square}:1"),
            format!("shrink:{square}"),
            format!("sweep:{side}"),
            format!("worst-case:{side}"),
        ];
        for name in families {
            let puzzle = presets::puzzle(&name).expect("a gallery name").puzzle;
            let request = Request::for_coins(
                puzzle.grid(),
                puzzle.start().to_vec(),
                puzzle.target().to_vec(),
            );
            let started = Instant::now();
            let answer = solve(&request);
            let time = started.elapsed();
            let is_late = time > Duration::from_millis(target) || answer.solvable.is_none();
            missed |= is_late;
            let (coins, moves) =
                (puzzle.start().len(), answer.moves.map_or(0, |moves| moves.len()));
            println!(
                "{name:<24}{coins:>7}{moves:>9}{:>9.3}{:>10.1}  {}{}",
                moves as f64 / coins.pow(3) as f64,
                time.as_secs_f64() * 1e3,
                answer.method.unwrap_or_default(),
                if is_late { "  MISSED ITS TARGET" } else { "" },
            );
        }
    }
    std::process::exit(missed.into());
}
