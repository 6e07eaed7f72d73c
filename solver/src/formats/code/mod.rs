//! Sets in brackets: typed, or pasted from a paper, a program or its output.

mod boards;
mod brackets;
mod constructors;
mod family;
mod functions;
mod parser;
mod program;
mod records;
pub mod session;
mod syntax;

use super::import::{ImportError, Read};
use super::readings::Offers;
use super::text::Fault;
use super::{MAX_EDGES, MAX_VERTICES};
use family::Family;
use parser::Parser;

/// Returns false if the text makes no sense as sets and has no trace of a program, so that it may be plain names.
pub fn offer(text: &str, format: &'static str, offers: &mut Offers) -> Read<bool> {
    let (mut parser, mut family) = (Parser::new(text), Family::new(format));
    let gathered = (|| {
        let mut statements = Vec::new();
        while let Some(statement) = parser.statement()? {
            if statements.len() == MAX_EDGES + MAX_VERTICES {
                return Err(ImportError::at(statement.line, Fault::TooManyEdges));
            }
            statements.push(statement);
        }
        (family.is_code, family.has_arcs) = (parser.saw_code, parser.saw_arc);
        program::gather(&statements, &mut family)
    })();
    match gathered {
        Ok(()) => family.offer(text, offers).map(|()| true),
        Err(fault) if parser.saw_code || family.is_code => Err(fault),
        Err(_) => Ok(false),
    }
}
