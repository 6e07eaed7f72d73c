//! What can be typed.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use hyperboard::Request;
use hyperboard::api::{Ask, Game};
use hyperboard::board::Name;
use hyperboard::formats::{Form, Format};
use hyperboard::presets::Setup;
use hyperboard::rules::Goal;
use serde::de::{DeserializeOwned, IntoDeserializer, value};

use crate::find::Wish;

const EXAMPLES: &str = "\
Examples:
  hyperboard solve --preset tic-tac-toe --ask moves
  echo '{a,b} {b,c}' | hyperboard solve --game avoider-enforcer
  hyperboard prove board.txt > proof.json && hyperboard verify board.txt proof.json
  hyperboard shrink --preset tic-tac-toe | hyperboard convert --to link
  hyperboard find --vertices 6 --where maker-breaker=breaker --where client-waiter=client
  geng -c 7 | hyperboard batch --goal dominating-set --tally";

/// Solves positional games exactly.
///
/// Exit status: 0 when all was solved, 1 when something is unknown, 2 on an error.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Solve one board: a JSON request, a list, table or matrix of edges, pasted sets, a graph file or coin pictures
    Solve(Options),
    /// Solve one JSON request, graph6 or sparse6 graph per line, and print one JSON answer per line, in order
    Batch {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        batch: Batch,
    },
    /// Print as a request a sub-board with the same winner, which the loss of any one more edge would change
    Shrink(Options),
    /// Print as a request a small board with given outcomes
    Find(Wish),
    /// Print a proof of the verdict as JSON, in format 2
    Prove(Options),
    /// Print the winner's whole strategy as JSON, in proof format 1
    Strategy(Options),
    /// Check a proof against a board, with none of the solver's engines
    #[command(
        override_usage = "hyperboard verify [OPTIONS] FILE PROOF\n       hyperboard verify [OPTIONS] --preset NAME PROOF"
    )]
    Verify {
        #[command(flatten)]
        options: Options,
        /// What `hyperboard prove` or `strategy` printed, or the page downloaded
        proof: Option<PathBuf>,
    },
    /// Print a board in another format
    Convert {
        #[command(flatten)]
        options: Options,
        /// hif, pg, hmetis, text, graph6, or link for what follows the page's address
        #[arg(long, value_name = "FORMAT", value_parser = target)]
        to: Target,
    },
    /// Print a preset, or the board that a construction makes of a formula, as a JSON request
    Generate {
        /// Such as sim, or qbf-avoider; see `hyperboard presets`
        name: String,
        /// What a construction is built from, or - for standard input [default: its example]
        source: Option<String>,
    },
    /// List the presets and their parameters
    Presets,
}

#[derive(Clone, Copy)]
pub enum Target {
    File(Format),
    Link,
}

#[derive(Args)]
#[group(skip)]
pub struct Batch {
    /// Lines solved at once [default: the number of cores]
    #[arg(long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Print only how often each outcome came up
    #[arg(long, conflicts_with = "only")]
    pub tally: bool,
    /// Print only the lines with this outcome: a side, draw, a score, in-time, late, solvable, impossible,
    /// an outcome class, unknown or error
    #[arg(long, value_name = "OUTCOME", allow_negative_numbers = true)]
    pub only: Option<String>,
}

/// Each option replaces the request's field of the same name.
#[derive(Args)]
pub struct Options {
    /// The input, such as a file with one edge per line [default: standard input]
    pub file: Option<PathBuf>,
    /// How to read the input, such as text, hmetis or adjacency-list [default: by its content]
    #[arg(long, value_name = "FORMAT", long_help = forms())]
    pub from: Option<Form>,
    /// Read graph6 as a bipartite incidence graph whose first N vertices are the board's, as genbg writes it
    #[arg(long, value_name = "N", conflicts_with_all = ["from", "preset"])]
    pub incidence: Option<usize>,
    /// A board from the gallery, such as nunchaku:8 or grid:7x7:5
    #[arg(long, value_name = "NAME")]
    pub preset: Option<String>,
    /// The rules: maker-breaker, maker-maker, avoider-enforcer, avoider-avoider, client-waiter, waiter-client,
    /// scoring-maker-breaker, scoring-maker-maker or coins [default: by the input]
    #[arg(long, value_parser = named::<Game>)]
    game: Option<Game>,
    /// What wins on a graph: dominating-set, total-dominating-set, edge, connection, perfect-matching,
    /// edge-connection, spanning-tree, hamiltonian-cycle, clique:K, path:K, star:L or pattern:0-1,1-2,…
    #[arg(long)]
    goal: Option<Goal>,
    /// Vertices per turn for the first side and the second
    #[arg(long, value_name = "P:Q", value_parser = bias)]
    bias: Option<[usize; 2]>,
    /// Avoider-Enforcer: a side may take more than its bias
    #[arg(long)]
    monotone: bool,
    /// Ask whether the first side wins in so many turns
    #[arg(long, value_name = "K")]
    within: Option<usize>,
    /// Maker-Breaker: Maker has only so many tokens, and may move them
    #[arg(long, value_name = "N")]
    tokens: Option<usize>,
    /// Who moves first [default: the game's first side]
    #[arg(long, value_name = "SIDE")]
    to_move: Option<String>,
    /// What else to find: moves, rounds, distance, best-move, line, outcome, tokens, threshold-bias,
    /// parts, core, critical-edges, archipelago, kernel; for coins, shortest
    #[arg(long, value_delimiter = ',', value_parser = named::<Ask>)]
    ask: Vec<Ask>,
    /// The vertex that an archipelago grows from [default: the first]
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    root: Option<String>,
    /// Seconds for each request [default: 60]
    #[arg(long, value_name = "S", value_parser = amount)]
    timeout: Option<f64>,
    /// Megabytes for each search [default: 256]
    #[arg(long, value_name = "MB", value_parser = amount)]
    memory: Option<f64>,
    /// Threads for each search [default: the number of cores, or 1 in a batch]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// With solve, print the answer as JSON on one line
    #[arg(long)]
    pub json: bool,
}

impl Options {
    pub fn has_goal(&self) -> bool {
        self.goal.is_some()
    }

    /// Whether the game is sure to be the same with parallel edges as without them.
    pub fn ignores_parallel_edges(&self) -> bool {
        let is_scoring = self.game.and_then(Game::convention).is_some_and(|game| game.is_scoring());
        !is_scoring && !self.goal.as_ref().is_some_and(Goal::is_played_on_edges)
    }

    /// The game and the goal decide how a board is put into a request, so they come first.
    pub fn choose_game(&self, setup: &mut Setup) {
        let named = self.game.and_then(Game::convention);
        setup.rules.convention = named.unwrap_or(setup.rules.convention);
        setup.goal = self.goal.clone().or(setup.goal.take());
    }

    pub fn applied_to(&self, mut request: Request) -> Request {
        request.preset = self.preset.clone().or(request.preset);
        request.game = self.game.or(request.game);
        request.goal = self.goal.clone().or(request.goal);
        request.bias = self.bias.or(request.bias);
        request.monotone = self.monotone.then_some(true).or(request.monotone);
        request.within = self.within.or(request.within);
        request.tokens = self.tokens.or(request.tokens);
        request.to_move = self.to_move.clone().or(request.to_move);
        request.timeout = self.timeout.or(request.timeout);
        request.memory = self.memory.or(request.memory);
        request.threads = self.threads.map(NonZeroUsize::get).or(request.threads);
        if !self.ask.is_empty() {
            request.ask.clone_from(&self.ask);
        }
        request.root = self.root.as_ref().map(|text| vertex(text, &request)).or(request.root);
        request
    }
}

/// The vertex that reads as `text`, be it a number or not. The graphs of a census have numbers, and come later.
fn vertex(text: &str, request: &Request) -> Name {
    let board = request.sketch().map(|sketch| sketch.board).unwrap_or_default();
    let known = board.names().iter().find(|name| name.to_string() == text).cloned();
    known.or(text.parse().ok().map(Name::Number)).unwrap_or(text.into())
}

/// Reads a value by the name it has in a request.
fn named<T: DeserializeOwned>(name: &str) -> Result<T, value::Error> {
    T::deserialize(name.into_deserializer())
}

fn forms() -> String {
    let row = |form: &Form| format!("\n  {:<18}{}", form.name(), form.description());
    let rows = String::from_iter(Form::ALL.iter().map(row));
    format!("How to read the input [default: by its content]\n{rows}")
}

pub fn amount(text: &str) -> Result<f64, &'static str> {
    text.parse().map_err(|_| "write a number without a unit")
}

fn bias(text: &str) -> Result<[usize; 2], &'static str> {
    let numbers = text
        .split_once(':')
        .and_then(|(first, second)| Some([first.parse().ok()?, second.parse().ok()?]));
    numbers.ok_or("write two whole numbers, as in 2:1")
}

/// By its name or its extension.
fn target(name: &str) -> Result<Target, &'static str> {
    if name.eq_ignore_ascii_case("link") {
        return Ok(Target::Link);
    }
    let is_named = |format: &Format| {
        let names = [format.title(), format.extension()];
        names.iter().any(|known| known.eq_ignore_ascii_case(name))
    };
    let format = Format::ALL.into_iter().find(is_named).map(Target::File);
    format.ok_or("the formats are hif, pg, hmetis, text, graph6 and link")
}
