//! Boards as files. [`import`] recognises a format by its content, and [`export`] writes one.
//! A file that could mean several boards is refused, and [`readings`] gives them all.
//!
//! ```
//! use hyperboard::formats::{Content, Format, export, import};
//!
//! let file = import(b"p hs 3 2\n1 2\n2 3\n")?;
//! assert_eq!(file.format, "PACE");
//! let Content::Board(sketch) = file.content else { unreachable!() };
//! assert_eq!(export(&sketch.board, &sketch.setup, Format::Graph6)?.text, "Bg\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod accents;
mod builder;
mod code;
mod coins;
mod decode;
mod dimacs;
mod export;
mod form;
mod graph_lines;
mod graphs;
mod gzip;
mod hif;
mod import;
mod json;
mod json_text;
mod lines;
mod link;
mod matrix_market;
mod metis;
mod multigraphs;
mod numbered;
mod pg;
mod plain;
mod readings;
mod recognise;
mod repeats;
mod tables;
mod typed;
mod unread;
mod writing;

pub use crate::notation::{
    MAX_EDGES, MAX_NESTING, MAX_VERTICES, graph6, incidence, open_link, text,
};
pub use coins::coin_pictures;
pub use decode::decode;
pub use export::export;
pub use form::Form;
pub use import::{Content, Import, ImportError};
pub use readings::Reading;
pub use recognise::{import, readings};
pub use writing::{Export, ExportError, Format};

/// The largest file that is read or written.
pub const MAX_BYTES: usize = 64_000_000;
