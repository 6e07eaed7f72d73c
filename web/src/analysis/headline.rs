//! The verdict in a few words.

use hyperboard::board::Side;

use super::Analysis;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Headline {
    /// Such as "Maker wins".
    pub title: String,
    /// Such as "moving first, in 4 turns".
    pub detail: String,
}

pub fn headline(analysis: &Analysis, starter: Side) -> Headline {
    let Some(winner) = analysis.winner(starter) else {
        let (title, detail) = match analysis.shortfall() {
            Some(cause) => ("Unknown", cause),
            None => ("Thinking…", String::new()),
        };
        return Headline { title: title.to_owned(), detail };
    };
    let when = match (analysis.winner(starter.other()) == Some(winner), winner == starter) {
        (true, _) => "whoever starts",
        (false, true) => "moving first",
        (false, false) => "moving second",
    };
    let detail = match analysis.rounds(starter) {
        None | Some(0) => when.to_owned(),
        Some(rounds) => format!("{when}, in {}", counted(rounds, "turn", "turns")),
    };
    Headline { title: format!("{} wins", analysis.question.rules().side_title(winner)), detail }
}

pub fn counted(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}
