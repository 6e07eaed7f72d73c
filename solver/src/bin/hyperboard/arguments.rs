//! What can be typed.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use hyperboard::Request;
use hyperboard::api::{Ask, Game};
use serde::de::{DeserializeOwned, IntoDeserializer, value};

/// Solves positional games exactly.
///
/// Exit status: 0 when all was solved, 1 when something is unknown, 2 on an error.
#[derive(Parser)]
#[command(version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Solve one board: a JSON request, or text with one edge per line
    Solve(Options),
    /// Solve one JSON request per line, and print one JSON answer per line, in order
    Batch {
        #[command(flatten)]
        options: Options,
        /// Requests solved at once [default: the number of cores]
        #[arg(long, value_name = "N")]
        jobs: Option<NonZeroUsize>,
    },
    /// Print the winner's whole strategy as JSON
    Strategy(Options),
    /// Check a strategy against a board, by the rules alone
    #[command(
        override_usage = "hyperboard verify [OPTIONS] FILE PROOF\n       hyperboard verify [OPTIONS] --preset NAME PROOF"
    )]
    Verify {
        #[command(flatten)]
        options: Options,
        /// What `hyperboard strategy` printed, or the page downloaded
        proof: Option<PathBuf>,
    },
    /// List the presets and their parameters
    Presets,
}

/// Each option replaces the request's field of the same name.
#[derive(Args)]
pub struct Options {
    /// The input, or - for standard input
    pub file: Option<PathBuf>,
    /// A board from the gallery, such as nunchaku:8 or grid:7x7:5
    #[arg(long, value_name = "NAME")]
    pub preset: Option<String>,
    /// The rules: maker-breaker or coins [default: by the input]
    #[arg(long, value_parser = named::<Game>)]
    game: Option<Game>,
    /// Who moves first [default: maker]
    #[arg(long, value_name = "SIDE")]
    to_move: Option<String>,
    /// What else to find: moves, rounds, distance, best-move, line; for coins, shortest
    #[arg(long, value_delimiter = ',', value_parser = named::<Ask>)]
    ask: Vec<Ask>,
    /// Seconds for each request [default: 60]
    #[arg(long, value_name = "S")]
    timeout: Option<f64>,
    /// Megabytes for each search [default: 256]
    #[arg(long, value_name = "MB")]
    memory: Option<f64>,
    /// Print the answer as JSON on one line
    #[arg(long)]
    pub json: bool,
}

impl Options {
    pub fn applied_to(&self, mut request: Request) -> Request {
        request.preset = self.preset.clone().or(request.preset);
        request.game = self.game.or(request.game);
        request.to_move = self.to_move.clone().or(request.to_move);
        request.timeout = self.timeout.or(request.timeout);
        request.memory = self.memory.or(request.memory);
        if !self.ask.is_empty() {
            request.ask.clone_from(&self.ask);
        }
        request
    }
}

/// Reads a value by the name it has in a request.
fn named<T: DeserializeOwned>(name: &str) -> Result<T, value::Error> {
    T::deserialize(name.into_deserializer())
}
