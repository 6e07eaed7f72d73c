//! `hyperboard batch`: lines are solved side by side, and answered in order as soon as possible.

use std::io::{self, BufRead};
use std::num::NonZeroUsize;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Mutex, PoisonError};
use std::thread;

use hyperboard::api::Status;
use hyperboard::{Answer, Request};
use indicatif::{HumanCount, ProgressBar};

use crate::arguments::Options;
use crate::{input, report};

/// How far the reading may run ahead of the oldest unanswered line.
const LINES_AHEAD: usize = 1024;

struct Job {
    number: usize,
    line: Vec<u8>,
    answer: SyncSender<Answer>,
}

type Pending = io::Result<Receiver<Answer>>;

pub fn run(options: &Options, jobs: Option<NonZeroUsize>) -> io::Result<Status> {
    let lines = input::open(options.file.as_deref())?;
    let threads = jobs.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let (to_solve, unsolved) = sync_channel(threads.min(LINES_AHEAD));
    let (to_print, unprinted) = sync_channel(LINES_AHEAD);
    let unsolved = Mutex::new(unsolved);
    thread::scope(|scope| {
        for _ in 0..threads.min(LINES_AHEAD) {
            thread::Builder::new().spawn_scoped(scope, || solve_jobs(&unsolved, options))?;
        }
        scope.spawn(move || read_jobs(lines, &to_solve, &to_print));
        print_answers(unprinted)
    })
}

fn read_jobs(lines: impl BufRead, to_solve: &SyncSender<Job>, to_print: &SyncSender<Pending>) {
    for (number, line) in (1..).zip(lines.split(b'\n')) {
        let line = match line {
            Ok(line) if line.trim_ascii().is_empty() => continue,
            Ok(line) => line,
            Err(error) => return drop(to_print.send(Err(error))),
        };
        let (answer, pending) = sync_channel(1);
        if to_print.send(Ok(pending)).is_err()
            || to_solve.send(Job { number, line, answer }).is_err()
        {
            return;
        }
    }
}

fn solve_jobs(unsolved: &Mutex<Receiver<Job>>, options: &Options) {
    let next = || unsolved.lock().unwrap_or_else(PoisonError::into_inner).recv();
    while let Ok(job) = next() {
        let answer = match input::text(&job.line, job.number).map(Request::from_json) {
            Ok(Ok(request)) => hyperboard::solve(&options.applied_to(request)),
            Ok(Err(error)) => Answer::error(error),
            Err(error) => Answer::error(error),
        };
        // Nobody listens once the output is closed.
        let _ = job.answer.send(answer);
    }
}

fn print_answers(unprinted: Receiver<Pending>) -> io::Result<Status> {
    // On a terminal the answers themselves show progress.
    let watching = io::IsTerminal::is_terminal(&io::stdout());
    let spinner = if watching { ProgressBar::hidden() } else { ProgressBar::new_spinner() };
    let mut worst = Status::Solved;
    for (count, pending) in (1..).zip(unprinted) {
        let answer = pending?.recv().map_err(io::Error::other)?;
        report::json(&mut io::stdout(), &answer)?;
        worst = worst.max(answer.status);
        spinner.set_message(format!("{} answered", HumanCount(count)));
    }
    spinner.finish_and_clear();
    Ok(worst)
}
