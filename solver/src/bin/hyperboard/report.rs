//! Answers on the terminal.

use std::io::{self, Write};

use hyperboard::board::Name;
use hyperboard::{Answer, Request};

pub fn json(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    writeln!(out, "{}", serde_json::to_string(answer)?)
}

pub fn complain(cause: &str) {
    eprintln!("error: {}", printable(cause));
}

pub fn sentences(request: &Request, answer: &Answer) -> io::Result<()> {
    if let Some(cause) = &answer.error {
        complain(cause);
        return Ok(());
    }
    let side = |name: Option<&str>| name.and_then(|name| request.rules().side_named(name).ok());
    let title = |side| request.rules().side_title(side);
    let mover = title(side(request.to_move.as_deref()).unwrap_or_default());
    let winner = side(answer.winner.as_deref()).map(title);
    let unknown = if winner.is_some() { "The rest is unknown" } else { "Unknown" };
    let moves = answer.moves.iter().flatten().map(|[from, to]| format!("{from:?} to {to:?}"));
    let lines = [
        winner.map(|winner| format!("{winner} wins, with {mover} to move.")),
        (answer.solvable == Some(false)).then(|| "Impossible.".to_owned()),
        answer.explanation.clone(),
        answer.rounds.map(|rounds| format!("Fewest turns for Maker: {rounds}")),
        answer.distance.map(|turns| format!("Fewest turns for the winner: {turns}")),
        answer.best_move.as_ref().map(|name| format!("Best move: {name}")),
        answer.winning_moves.as_deref().map(|moves| format!("Winning moves: {}", list(moves))),
        answer
            .some_winning_moves
            .as_deref()
            .map(|moves| format!("Winning moves so far: {}", list(moves))),
        answer.line.as_deref().map(|moves| format!("A best game: {}", list(moves))),
        // A coin puzzle's explanation says what ran out.
        answer.limit.filter(|_| answer.unmet.is_none()).map(|limit| format!("{unknown}: {limit}.")),
    ];
    lines
        .into_iter()
        .flatten()
        .chain(moves)
        .try_for_each(|line| writeln!(io::stdout(), "{}", printable(&line)))
}

fn list(names: &[Name]) -> String {
    if names.is_empty() {
        return "none".to_owned();
    }
    names.iter().map(Name::to_string).collect::<Vec<_>>().join(", ")
}

/// A name must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_control() { c.escape_default().to_string() } else { c.into() })
        .collect()
}
