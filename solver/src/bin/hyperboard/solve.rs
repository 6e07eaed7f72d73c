//! `hyperboard solve`.

use std::io::{self, Read};

use hyperboard::api::{Game, Status};
use hyperboard::formats::text;
use hyperboard::{Answer, Request, Solver};
use indicatif::{HumanCount, ProgressBar};

use crate::arguments::Options;
use crate::{input, report};

pub fn run(options: &Options) -> io::Result<Status> {
    let request = read_request(options).map(|request| options.applied_to(request));
    let answer = request.as_ref().map_or_else(Answer::error, solve_with_spinner);
    if options.json {
        report::json(&mut io::stdout(), &answer)?;
    } else {
        report::sentences(&request.unwrap_or_default(), &answer)?;
    }
    Ok(answer.status)
}

fn read_request(options: &Options) -> Result<Request, Box<dyn std::error::Error>> {
    if options.preset.is_some() && options.file.is_none() {
        return Ok(Request::default());
    }
    let mut bytes = Vec::new();
    input::open(options.file.as_deref())?.read_to_end(&mut bytes)?;
    let content = input::text(&bytes, 1)?;
    if is_json_object(content) {
        return Ok(Request::from_json(content)?);
    }
    Ok(Request::for_board(Game::default(), &text::read(content)?))
}

/// Typed sets start with a brace too, but have no colon after their first name.
fn is_json_object(content: &str) -> bool {
    let Some(inside) = content.trim_start().strip_prefix('{') else { return false };
    inside
        .split([',', '}'])
        .next()
        .is_some_and(|first| first.contains(':') && !is_one_string(first))
}

fn is_one_string(text: &str) -> bool {
    serde_json::from_str::<String>(text).is_ok()
}

/// The spinner shows only on a terminal.
fn solve_with_spinner(request: &Request) -> Answer {
    let spinner = ProgressBar::new_spinner();
    let answer = Solver::default().solve(request, &mut |progress| {
        spinner.set_message(format!(
            "{} positions, {:.0} s",
            HumanCount(progress.positions),
            progress.seconds
        ));
    });
    spinner.finish_and_clear();
    answer
}
