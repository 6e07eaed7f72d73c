//! `hyperboard shrink`.

use std::io::{self, Write};
use std::mem::{replace, take};

use hyperboard::Request;
use hyperboard::api::{Ask, Core, Game, Status, Wording};

use crate::arguments::Options;
use crate::solve::solve_with_spinner;
use crate::{input, report};

pub fn run(options: &Options) -> io::Result<Status> {
    let mut request = input::request(options).map_err(io::Error::other)?;
    if request.rules() == Game::Coins {
        return Err(io::Error::other("a coin puzzle has no edges to take away"));
    }
    // What else was asked is meant for the smaller board.
    let asks = replace(&mut request.ask, vec![Ask::Core]);
    let details = (request.root.take(), take(&mut request.ends), request.proof_version.take());
    let answer = solve_with_spinner(&request);
    let (Some(core), Some(value)) = (&answer.core, answer.value(request.rules())) else {
        let unknown = answer.limit.map(|limit| format!("The winner is unknown: {limit}."));
        unknown.iter().for_each(|sentence| report::note(sentence));
        answer.error.iter().for_each(|cause| report::complain(cause));
        return Ok(answer.status);
    };
    let mut smaller = Request::clone(&core.request);
    smaller.ask = asks;
    (smaller.root, smaller.ends, smaller.proof_version) = details;
    writeln!(io::stdout(), "{}", serde_json::to_string(&smaller)?)?;
    let verdict = Wording::of(&request).sentence(value);
    let remark = match answer.limit {
        Some(limit) => format!("{} More may be spare, but {limit}.", size(core)),
        None if core.edges.is_empty() => {
            "That needs no edge at all: the core is the empty board.".to_owned()
        }
        None => format!("{} The loss of any one more would change that.", size(core)),
    };
    report::note(&format!("{verdict} {remark}"));
    Ok(answer.status)
}

fn size(core: &Core) -> String {
    match core.edges.len() {
        1 => "One edge is enough.".to_owned(),
        count => format!("{count} edges are enough."),
    }
}
