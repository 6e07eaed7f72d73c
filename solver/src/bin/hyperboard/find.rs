//! `hyperboard find`.

use std::cell::Cell;
use std::io::{self, Write};

use clap::Args;
use hyperboard::Request;
use hyperboard::api::{self, Condition, Find, Progress, Status};
use indicatif::{HumanCount, ProgressBar};

use crate::arguments::amount;
use crate::report;

#[derive(Args)]
pub struct Wish {
    /// The most vertices that the board may have, up to 32
    #[arg(long, value_name = "N")]
    vertices: usize,
    /// An outcome that it must have: a side, draw or a score, as in maker-breaker=breaker. The first side starts,
    /// unless another is named, as in maker-breaker:breaker=maker
    #[arg(long = "where", value_name = "GAME=OUTCOME", required = true, value_delimiter = ',')]
    conditions: Vec<Condition>,
    /// The most vertices in an edge
    #[arg(long, value_name = "K")]
    rank: Option<usize>,
    /// All edges have one size: K, or the rank, or else any
    #[arg(long, value_name = "K")]
    uniform: Option<Option<usize>>,
    /// Two edges share one vertex at most
    #[arg(long)]
    linear: bool,
    /// For the random search, which joins in once the boards are too many to go through
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Seconds for the whole search [default: 60]
    #[arg(long, value_name = "S", value_parser = amount)]
    timeout: Option<f64>,
    /// Megabytes for the search [default: 256]
    #[arg(long, value_name = "MB", value_parser = amount)]
    memory: Option<f64>,
    /// Print the whole answer as JSON on one line
    #[arg(long)]
    json: bool,
}

impl Wish {
    fn request(&self) -> io::Result<Request> {
        let size = self.uniform.flatten();
        if let Some((size, rank)) = size.zip(self.rank).filter(|(size, rank)| size > rank) {
            return Err(io::Error::other(format!(
                "edges of {size} vertices exceed the rank {rank}"
            )));
        }
        let (mut find, mut request) = (Find::default(), Request::default());
        (find.vertices, find.conditions) = (self.vertices, self.conditions.clone());
        (find.rank, find.uniform) = (size.or(self.rank), self.uniform.is_some());
        (find.linear, find.seed) = (self.linear, self.seed);
        (request.find, request.timeout, request.memory) = (Some(find), self.timeout, self.memory);
        Ok(request)
    }
}

pub fn run(wish: &Wish) -> io::Result<Status> {
    let (spinner, ruled_out) = (ProgressBar::new_spinner(), Cell::new(0));
    let mut on_progress = |Progress { positions, seconds }| {
        let (too_few, positions) = (ruled_out.get(), HumanCount(positions));
        spinner.set_message(format!(
            "none with up to {too_few} vertices; {positions} positions, {seconds:.0} s"
        ));
    };
    let answer = api::find(&wish.request()?, &mut on_progress, &mut |count| ruled_out.set(count));
    spinner.finish_and_clear();
    if wish.json {
        report::json(&mut io::stdout(), &answer)?;
        return Ok(answer.status);
    }
    if let Some(board) = answer.found.and_then(|found| found.request) {
        writeln!(io::stdout(), "{}", serde_json::to_string(&board)?)?;
    }
    answer.explanation.iter().for_each(|sentence| report::note(sentence));
    answer.error.iter().for_each(|cause| report::complain(cause));
    Ok(answer.status)
}
