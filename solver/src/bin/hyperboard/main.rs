//! The command line.

mod arguments;
mod batch;
mod convert;
mod find;
mod gallery;
mod input;
mod proofs;
mod report;
mod shrink;
mod solve;
mod structure_report;

use std::io;
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;
use hyperboard::api::Status;

fn main() -> ExitCode {
    let worst = match Arguments::parse().command {
        Command::Solve(options) => solve::run(&options),
        Command::Batch { options, batch } => batch::run(&options, &batch),
        Command::Shrink(options) => shrink::run(&options),
        Command::Find(wish) => find::run(&wish),
        Command::Prove(options) => proofs::write(&options, 2),
        Command::Strategy(options) => proofs::write(&options, 1),
        Command::Verify { options, proof } => proofs::check(options, proof),
        Command::Convert { options, to } => convert::run(&options, to),
        Command::Generate { name, source } => gallery::generate(&name, source),
        Command::Presets => gallery::list(),
    };
    match worst {
        Ok(Status::Solved) => ExitCode::SUCCESS,
        Ok(Status::Unknown) => ExitCode::from(1),
        Ok(Status::Error) => ExitCode::from(2),
        Err(error) => {
            // A reader such as `head` has seen all it wants.
            if error.kind() != io::ErrorKind::BrokenPipe {
                report::complain(&error.to_string());
            }
            ExitCode::from(2)
        }
    }
}
