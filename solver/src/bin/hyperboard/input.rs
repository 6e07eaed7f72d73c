//! Files and standard input, as text and as requests.

use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;
use hyperboard::Request;
use hyperboard::api::RequestError;
use hyperboard::formats::{self, Content, Form, Import, Reading};
use hyperboard::presets::{self, Sketch};
use hyperboard::rules::Goal;

use crate::arguments::Options;
use crate::report;

pub type Fallible<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

fn source(path: Option<&Path>) -> io::Result<Box<dyn Read + Send>> {
    let Some(path) = path.filter(|&path| path != Path::new("-")) else {
        if io::stdin().is_terminal() {
            report::note("Reading from the keyboard; end with Ctrl-D. See also --help.");
        }
        return Ok(Box::new(io::stdin()));
    };
    let file =
        if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { File::open(path) };
    let unopened = |error| {
        let preset = path.to_str().filter(|name| presets::family(name).is_ok());
        let hint = preset.map(|name| format!("; for the preset, write --preset {name}"));
        io::Error::other(format!("cannot open {path:?}: {error}{}", hint.unwrap_or_default()))
    };
    Ok(Box::new(file.map_err(unopened)?))
}

/// A stream of lines, unpacked if it is gzip. UTF-16 with a byte-order mark is converted, and other bytes pass for [`text`] to judge.
pub fn open(path: Option<&Path>) -> io::Result<impl BufRead + Send + use<>> {
    let mut source = BufReader::new(source(path)?);
    // No text begins with this control character, so the second byte need not be waited for.
    let is_packed = source.fill_buf()?.starts_with(b"\x1f");
    let bytes: Box<dyn Read + Send> =
        if is_packed { Box::new(Gunzip(MultiGzDecoder::new(source))) } else { Box::new(source) };
    let mut decoder = DecodeReaderBytesBuilder::new();
    Ok(BufReader::new(decoder.utf8_passthru(true).strip_bom(true).build(bytes)))
}

/// Its errors say that it is gzip that is at fault.
struct Gunzip<R>(MultiGzDecoder<R>);

impl<R: BufRead> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let explained = |error: io::Error| {
            io::Error::new(error.kind(), format!("the gzip is damaged or cut short: {error}"))
        };
        self.0.read(buffer).map_err(explained)
    }
}

/// `bytes` are line `number` of a stream.
pub fn text(bytes: &[u8], number: usize) -> Result<&str, String> {
    std::str::from_utf8(bytes)
        .map_err(|_| format!("line {number} is not UTF-8; save the file as UTF-8"))
}

/// One byte too many is enough for a refusal.
pub fn just_over<R: Read>(most_bytes: usize, source: R) -> io::Take<R> {
    source.take((most_bytes as u64).saturating_add(1))
}

pub fn too_large(what: &str, most_bytes: usize) -> String {
    format!("{what} is larger than {} MB, which is the limit", most_bytes / 1_000_000)
}

pub fn whole_text(path: Option<&Path>, most_bytes: usize) -> Fallible<String> {
    let text = text_just_over(path, most_bytes)?;
    if text.len() > most_bytes { Err(too_large("the file", most_bytes).into()) } else { Ok(text) }
}

/// The text of a file, or of a longer one a little more than `most_bytes`.
pub fn text_just_over(path: Option<&Path>, most_bytes: usize) -> Fallible<String> {
    let mut bytes = Vec::new();
    if just_over(most_bytes, source(path)?).read_to_end(&mut bytes)? > most_bytes {
        return Ok(String::from_utf8_lossy(&bytes).into_owned());
    }
    let (text, assumption) = formats::decode(&bytes)?;
    assumption.iter().for_each(|note| report::note(note));
    Ok(text.into_owned())
}

/// The input in any format, with its notes printed. None if the options name a preset instead.
///
/// With `ignores_parallel_edges`, it is not asked whether the file has any.
pub fn import(options: &Options, ignores_parallel_edges: bool) -> Fallible<Option<Import>> {
    if options.preset.is_some() && options.file.is_none() {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    just_over(formats::MAX_BYTES, source(options.file.as_deref())?).read_to_end(&mut bytes)?;
    if let Some(vertices) = options.incidence {
        return Ok(Some(incidence_graph(&bytes, vertices)?));
    }
    let mut readings = formats::readings(&bytes, options.from)?;
    if ignores_parallel_edges && readings.iter().map(|r| r.form).eq([Form::Graph, Form::Multigraph])
    {
        readings.pop();
    }
    let import = Reading::only(readings)?;
    import.notes.iter().for_each(|note| report::note(note));
    Ok(Some(import))
}

fn incidence_graph(bytes: &[u8], vertices: usize) -> Fallible<Import> {
    let text = formats::decode(bytes)?.0;
    if text.trim().lines().count() > 1 {
        return Err("there are several lines; `hyperboard batch` reads one graph per line".into());
    }
    let request = Request::default().on_incidence_graph(text.as_bytes(), vertices)?;
    let content = Content::Request(Box::new(request));
    Ok(Import { content, format: "graph6", notes: Vec::new(), title: None, is_graph: false })
}

/// The one request that the options describe, with its board from a preset or from the input.
pub fn request(options: &Options) -> Fallible<Request> {
    let import = import(options, options.ignores_parallel_edges())?;
    if import.as_ref().is_some_and(|import| import.is_graph) && !options.has_goal() {
        return Err(RequestError::NoGoal.into());
    }
    request_for(import.map(|import| import.content), options)
}

pub fn request_for(content: Option<Content>, options: &Options) -> Fallible<Request> {
    Ok(options.applied_to(match content {
        None => Request::default(),
        Some(Content::Request(request)) => *request,
        Some(Content::Board(sketch)) => for_sketch(sketch, options),
        Some(Content::Coins(puzzle)) => {
            Request::for_coins(puzzle.grid(), puzzle.start().to_vec(), puzzle.target().to_vec())
        }
        Some(Content::Link(_)) => {
            return Err("this is a link to the page, and the command line cannot open links; \
                open it there and export the board"
                .into());
        }
    }))
}

fn for_sketch(Sketch { board, mut setup, .. }: Sketch, options: &Options) -> Request {
    options.choose_game(&mut setup);
    let is_on_edges = setup.goal.as_ref().is_some_and(Goal::is_played_on_edges);
    if is_on_edges && board.owners().iter().any(Option::is_some) {
        report::note(
            "With this goal the players claim edges, so the owners of vertices were ignored.",
        );
    }
    let has_use_for_sides =
        is_on_edges || setup.goal.is_none() && setup.rules.convention.allows_own_edges();
    if !has_use_for_sides && board.edges().iter().any(|edge| edge.side.is_some()) {
        report::note("This game has no edges for one side only, so they count as ordinary edges.");
    }
    Request::for_setup(&board, &setup)
}
