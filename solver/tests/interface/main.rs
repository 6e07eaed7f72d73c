//! The solver as its users meet it: requests, presets, text and the command line.

#[cfg(feature = "cli")]
mod command_line;
mod conventions;
mod limits;
mod multigraphs;
mod presets;
mod proofs;
mod published;
mod requests;
mod text;
mod trees;
mod typings;
#[cfg(feature = "cli")]
mod workbench;

use hyperboard::{Answer, Request, solve};

fn answer(request: &str) -> Answer {
    Request::from_json(request).map_or_else(Answer::error, |request| solve(&request))
}
