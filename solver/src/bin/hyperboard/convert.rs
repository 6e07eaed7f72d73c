//! `hyperboard convert`.

use std::io::{self, Write};

use hyperboard::api::{RequestError, Status};
use hyperboard::formats::{self, Content, Export, Format, Import};

use crate::arguments::{Options, Target};
use crate::input::{self, Fallible};
use crate::report;

pub fn run(options: &Options, target: Target) -> io::Result<Status> {
    let export = match target {
        Target::File(format) => converted(options, format),
        Target::Link => linked(options),
    };
    let export = export.map_err(io::Error::other)?;
    export.notes.iter().for_each(|note| report::note(note));
    io::stdout().write_all(export.text.as_bytes())?;
    Ok(Status::Solved)
}

fn linked(options: &Options) -> Fallible<Export> {
    let import = input::import(options, false)?;
    let mut notes = Vec::new();
    if let Some(Import { content: Content::Board(sketch), is_graph, .. }) = &import {
        if *is_graph && !options.has_goal() {
            return Err(RequestError::NoGoal.into());
        }
        let has_labels = sketch.board.edges().iter().any(|edge| edge.label.is_some());
        notes.extend(has_labels.then(|| "A link cannot hold the edges' labels.".to_owned()));
    }
    let request = input::request_for(import.map(|import| import.content), options)?;
    Ok(Export { text: request.link()? + "\n", notes })
}

fn converted(options: &Options, format: Format) -> Fallible<Export> {
    let (board, setup) = match input::import(options, false)?.map(|import| import.content) {
        // A request has no labels and reorders the edges, so it only checks the options here.
        Some(Content::Board(sketch)) => {
            let board = sketch.board.clone();
            (board, input::request_for(Some(Content::Board(sketch)), options)?.setup()?)
        }
        content => {
            let sketch = input::request_for(content, options)?.sketch()?;
            (sketch.board, sketch.setup)
        }
    };
    Ok(formats::export(&board, &setup, format)?)
}
