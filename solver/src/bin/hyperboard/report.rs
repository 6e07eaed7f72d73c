//! Answers on the terminal.

use std::io::{self, Write};

use hyperboard::api::{Ask, Status, Wording};
use hyperboard::board::Side;
use hyperboard::{Answer, Request};

use crate::structure_report::{self, list};

pub fn json(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    writeln!(out, "{}", serde_json::to_string(answer)?)
}

pub fn complain(cause: &str) {
    eprintln!("error: {}", printable(cause));
}

pub fn note(sentence: &str) {
    eprintln!("note: {}", printable(sentence));
}

pub fn sentences(request: &Request, answer: &Answer) -> io::Result<()> {
    if let Some(cause) = &answer.error {
        complain(cause);
        return Ok(());
    }
    if answer.proof.is_some() || answer.certificate.is_some() || answer.strategy.is_some() {
        note("A strategy or a proof is shown only with --json. See also `hyperboard prove`.");
    }
    let wording = Wording::of(request);
    let [first, second] = Side::BOTH.map(|side| wording.side(side));
    let value = answer.value(request.rules());
    let unknown = if value.is_some() { "The rest is unknown" } else { "Unknown" };
    let good = if answer.score.is_some() { "Best moves" } else { "Winning moves" };
    let parameter = |ask, label: &str, number: Option<usize>| {
        let is_known =
            number.is_some() || answer.status == Status::Solved && request.ask.contains(&ask);
        is_known.then(|| {
            format!("{label}: {}", number.map_or("none".to_owned(), |number| number.to_string()))
        })
    };
    let lines = [
        value.map(|value| wording.sentence(value)),
        (answer.solvable == Some(false)).then(|| "Impossible.".to_owned()),
        answer.explanation.clone(),
        answer
            .bounds
            .filter(|_| value.is_none())
            .map(|[least, most]| format!("The score is between {least} and {most}.")),
        answer.outcome.as_ref().map(|class| format!("Outcome class: {class}")),
        answer.scores.map(|[one, other]| {
            format!("Score when {first} starts: {one}; when {second} starts: {other}")
        }),
        parameter(Ask::Rounds, &format!("Fewest turns for {first}"), answer.rounds),
        answer.distance.map(|turns| format!("Fewest turns for the winner: {turns}")),
        parameter(Ask::Tokens, "Fewest tokens", answer.tokens),
        parameter(Ask::ThresholdBias, "Threshold bias", answer.threshold_bias),
        answer.difference.map(|difference| match difference {
            [0, 0] => "The two positions are equivalent.".to_owned(),
            [one, other] => format!(
                "The two positions are not equivalent: their difference scores {one} or {other}."
            ),
        }),
        answer.best_move.as_ref().map(|step| format!("Best move: {step}")),
        answer.winning_moves.as_deref().map(|moves| format!("{good}: {}", list(moves))),
        answer.some_winning_moves.as_deref().map(|moves| format!("{good} so far: {}", list(moves))),
        answer.line.as_deref().map(|moves| format!("A best game: {}", list(moves))),
        // A coin puzzle's explanation says what ran out.
        answer.limit.filter(|_| answer.unmet.is_none()).map(|limit| format!("{unknown}: {limit}.")),
    ];
    let parts = answer
        .parts
        .iter()
        .flatten()
        .map(|part| format!("Part with {}: scores {:?}", part.vertices[0], part.scores));
    let moves = answer.moves.iter().flatten().map(|[from, to]| format!("{from:?} to {to:?}"));
    lines
        .into_iter()
        .flatten()
        .chain(structure_report::lines(answer))
        .chain(parts)
        .chain(moves)
        .try_for_each(|line| writeln!(io::stdout(), "{}", printable(&line)))
}

/// A name must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_control() { c.escape_default().to_string() } else { c.into() })
        .collect()
}
