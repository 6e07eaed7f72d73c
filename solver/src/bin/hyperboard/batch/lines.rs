//! What becomes of each line of a batch.

use std::collections::BTreeMap;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use hyperboard::api::{Census, Status};
use hyperboard::formats::{MAX_BYTES, graph6};
use hyperboard::{Answer, Request};

use super::outcome;
use crate::arguments::{Batch, Options};
use crate::input;

/// How often each outcome came up.
pub type Tally = BTreeMap<String, u64>;

/// The result of some lines.
pub struct Digest {
    pub output: Vec<u8>,
    /// Errors that the output leaves out.
    pub complaints: Vec<String>,
    pub tally: Tally,
    pub worst: Status,
}

pub struct LineSolver<'a> {
    options: &'a Options,
    census: Census,
    prints_answers: bool,
    /// The outcome to keep, spelt as in a tally.
    pub only: Option<String>,
}

/// graph6 for 60 vertices starts with a brace too, but has neither quotes nor spaces.
pub fn is_request(line: &[u8]) -> bool {
    matches!(
        line.trim_ascii(),
        [b'{'] | [b'{', b'}'] | [b'{', b'"' | b' ' | b'\t' | b'\r' | b'\n', ..]
    )
}

/// None if the line is too long. That is judged first, so that what is left of it cannot pass for the whole.
fn trimmed(line: &[u8]) -> Option<&[u8]> {
    (line.len() <= MAX_BYTES).then(|| line.trim_ascii())
}

impl<'a> LineSolver<'a> {
    pub fn new(options: &'a Options, batch: &Batch) -> io::Result<Self> {
        let question = options.applied_to(Request::default());
        // Incidence graphs name no game, so theirs is known.
        let mut rules = question.clone();
        rules.game = rules.game.or(options.incidence.map(|_| question.rules()));
        let only = batch.only.as_ref().map(|name| outcome::named(name, &rules)).transpose()?;
        Ok(Self {
            options,
            census: Census::new(question),
            prints_answers: !batch.tally && only.is_none(),
            only,
        })
    }

    pub fn digest(&self, lines: &[u8], first_number: usize) -> Digest {
        let mut digest = Digest {
            output: Vec::new(),
            complaints: Vec::new(),
            tally: Tally::new(),
            worst: Status::Solved,
        };
        for (number, as_read) in (first_number..).zip(lines.split(|&byte| byte == b'\n')) {
            let line = trimmed(as_read);
            if line.is_some_and(<[u8]>::is_empty) {
                continue;
            }
            let quick = line
                .filter(|_| !self.prints_answers && self.options.incidence.is_none())
                .and_then(|line| self.census.quick_winner(line));
            let outcome = quick.unwrap_or_else(|| {
                // A fault on one line must not end its thread, for which the lines after it would wait.
                let answer = catch_unwind(AssertUnwindSafe(|| self.answer(line, number)))
                    .unwrap_or_else(|_| {
                        Answer::error("the solver failed on this line, which is a bug")
                    });
                digest.worst = digest.worst.max(answer.status);
                if self.prints_answers {
                    crate::report::json(&mut digest.output, &answer)
                        .expect("an answer has no map keys");
                } else {
                    digest.complaints.extend(
                        answer.error.as_ref().map(|cause| format!("line {number}: {cause}")),
                    );
                }
                outcome::of(&answer)
            });
            if self.only.as_ref() == Some(&outcome) {
                digest.output.extend(line.unwrap_or(as_read).iter().chain(b"\n"));
            }
            *digest.tally.entry(outcome).or_default() += 1;
        }
        digest
    }

    fn answer(&self, line: Option<&[u8]>, number: usize) -> Answer {
        let Some(line) = line else {
            return Answer::error(input::too_large("the line", MAX_BYTES));
        };
        let is_graph = || self.options.has_goal() || graph6::read(line).is_ok();
        match (input::text(line, number), self.options.incidence) {
            (Ok(text), Some(vertices)) if !is_request(line) => {
                self.census.answer_for_incidence_graph(text, vertices)
            }
            (Ok(text), None) if !is_request(line) && is_graph() => self.census.answer(text),
            (Ok(text), _) => Request::from_json(text).map_or_else(Answer::error, |request| {
                hyperboard::solve(&self.options.applied_to(request))
            }),
            (Err(error), _) => Answer::error(error),
        }
    }
}
