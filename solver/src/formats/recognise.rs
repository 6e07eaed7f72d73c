//! Tells the formats apart by their content.

use super::graphs::{dot, gml, networkx, pajek, showg, xml};
use super::import::{Content, Import, ImportError, Read};
use super::lines::{content_lines, is_wordy, tidy, without_line};
use super::readings::{Fit, Offers, Reading};
use super::{
    Form, coins, decode, dimacs, graph_lines, gzip, json, link, matrix_market, metis, multigraphs,
    open_link, pg, plain, text, typed, unread,
};

/// Reads a file, or pasted text, in any of the formats. A file that has several [`readings`] is refused.
pub fn import(bytes: &[u8]) -> Result<Import, ImportError> {
    Reading::only(readings(bytes, None)?)
}

/// The different boards that a file may mean: at least one, and mostly just that.
///
/// `from` picks one of them, or else is tried in place of them.
///
/// ```
/// use hyperboard::formats::{Form, readings};
///
/// // Four edges, or three under a header.
/// let file = b"3 4\n1 2\n2 3\n1 4";
/// let forms = Vec::from_iter(readings(file, None)?.iter().map(|reading| reading.form));
/// assert_eq!(forms, [Form::Text, Form::Hmetis]);
/// assert_eq!(readings(file, Some(Form::Hmetis))?.len(), 1);
/// # Ok::<(), hyperboard::formats::ImportError>(())
/// ```
pub fn readings(bytes: &[u8], from: Option<Form>) -> Result<Vec<Reading>, ImportError> {
    let outer = unlinked_readings(bytes, from)?;
    let Some(file) = linked_file(&outer) else { return Ok(outer) };
    let inner = unlinked_readings(&file, from.filter(|&form| form != Form::Link))?;
    match linked_file(&inner) {
        Some(_) => Err(ImportError::whole("this #open= link only holds another")),
        None => Ok(inner),
    }
}

/// What an `#open=` link holds, if that is what was read.
fn linked_file(readings: &[Reading]) -> Option<Vec<u8>> {
    let Content::Link(fragment) = &readings.first()?.import.content else { return None };
    open_link::read(fragment)
}

fn unlinked_readings(bytes: &[u8], from: Option<Form>) -> Result<Vec<Reading>, ImportError> {
    let bytes = gzip::unpacked(bytes)?;
    if let Some(picture) = link::in_png(&bytes) {
        return Ok(vec![Reading { form: Form::Link, import: picture? }]);
    }
    let (text, assumption) = decode(&bytes)?;
    let best = |wanted| {
        let mut offers = Offers::new(wanted);
        offers.notes.extend(assumption.clone());
        recognise(&text, &mut offers).and_then(|()| offers.best())
    };
    let mut drafts = best(None);
    if let Some(form) = from.filter(|form| !matches!(form, Form::Graph | Form::Multigraph)) {
        // What a refusal or a dialog offered under this name is what the user means by it.
        let offered = drafts.into_iter().flatten().find(|(offered, _)| *offered == form);
        drafts = offered.map_or_else(|| best(from), |offered| Ok(vec![offered]));
    }
    let mut drafts = drafts?;
    if drafts.len() == 1 {
        let (form, draft) = drafts.remove(0);
        return Ok(multigraphs::settle(form, draft, from));
    }
    let as_chosen = |(form, draft)| multigraphs::settle(form, draft, Some(form));
    let mut readings = Vec::from_iter(drafts.into_iter().flat_map(as_chosen));
    if let Some(chosen) = readings.iter().position(|reading| Some(reading.form) == from) {
        readings = vec![readings.swap_remove(chosen)];
    }
    Ok(readings)
}

fn recognise(text: &str, offers: &mut Offers) -> Read<()> {
    // A request's names come back as given, so it is not tidied.
    announce(offers, Form::Json, &|| json::request(text));
    let is_declared = plain::is_declared(text);
    if !is_declared {
        announce(offers, Form::Link, &|| link::embedded(text));
    }
    if offers.is_settled() {
        return Ok(());
    }
    let text = tidy(text);
    if text.trim().is_empty() {
        return Err(ImportError::whole("the file is empty"));
    }
    if offers.wanted.map_or_else(|| plain::is_declared(&text), |form| form == Form::Text) {
        let import = Import::board(plain::FORMAT, text::read(&text)?, Vec::new());
        offers.put(Form::Text, Fit::Clear, Ok(import.into()));
        return Ok(());
    }
    known_formats(&text, offers);
    let mut lines = content_lines(&text);
    if let (Some((number, line)), Some((_, next))) = (lines.next(), lines.next())
        && !offers.is_settled()
        && typed::may_be_title(line, next)
        && is_wordy(line)
    {
        known_formats(&without_line(&text, number), offers);
        if offers.is_settled() {
            typed::set_title(offers, number, line);
        }
    }
    if offers.wanted.is_none() && !offers.is_settled() {
        unread::refuse(&text)?;
    }
    if offers.is_settled() { Ok(()) } else { typed::offer(&text, offers) }
}

/// The formats that announce themselves, or have a shape that nothing else has.
fn known_formats(text: &str, offers: &mut Offers) {
    if !offers.is_settled() {
        json::offer(text, offers);
    }
    announce(offers, Form::Pg, &|| pg::read(text));
    for (form, read) in [
        (Form::GraphMl, xml::read as fn(&str) -> _),
        (Form::Dot, dot::read),
        (Form::Gml, gml::read),
        (Form::Pajek, pajek::read),
        (Form::Dimacs, dimacs::read),
        (Form::Showg, showg::read),
        (Form::Networkx, networkx::read),
    ] {
        if !offers.is_settled()
            && let Some(draft) = read(text)
        {
            offers.put(form, Fit::Clear, draft);
        }
    }
    if !offers.is_settled() {
        matrix_market::offer(text, offers);
    }
    announce(offers, Form::Link, &|| link::pasted(text));
    announce(offers, Form::Coins, &|| coins::read(text));
    announce(offers, Form::Metis, &|| metis::read_graph(text));
    announce(offers, Form::Hmetis, &|| metis::read_named(text));
    announce(offers, Form::Graph6, &|| graph_lines::read(text));
}

/// `read` gives None if the text is not in its format.
fn announce(offers: &mut Offers, form: Form, read: &dyn Fn() -> Option<Read>) {
    if !offers.is_settled()
        && let Some(import) = read()
    {
        offers.put(form, Fit::Clear, import.map(Into::into));
    }
}
