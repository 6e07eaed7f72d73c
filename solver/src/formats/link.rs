//! Links to the page: pasted, or inside a figure that the page exported.

use super::import::{Content, Import, ImportError, Read};
use super::lines::{content_lines, numbered};

const MARKER: &str = "hyperboard-link:";
const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

/// None unless the bytes are a PNG.
pub fn in_png(bytes: &[u8]) -> Option<Read> {
    let (mut rest, mut link) = (bytes.strip_prefix(PNG_SIGNATURE)?, None);
    while let Some((kind, data, next)) = chunk(rest) {
        if kind == b"tEXt" {
            link = marked(&String::from_utf8_lossy(data)).map(str::to_owned).or(link);
        }
        rest = next;
    }
    Some(opened("PNG", link.as_deref()))
}

/// A chunk's kind and data, and what follows its checksum.
fn chunk(bytes: &[u8]) -> Option<(&[u8], &[u8], &[u8])> {
    let (length, rest) = bytes.split_first_chunk()?;
    let (kind, rest) = rest.split_at_checked(4)?;
    let (data, rest) = rest.split_at_checked(u32::from_be_bytes(*length) as usize)?;
    Some((kind, data, rest.get(4..)?))
}

/// None unless the text is a figure or a web page, or has a marked link.
pub fn embedded(text: &str) -> Option<Read> {
    // A name in a JSON file may be anything.
    (!super::json::is_object(text) && super::graphs::xml::format(text).is_none()).then_some(())?;
    let start: String = text.trim_start().chars().take(1000).collect::<String>().to_lowercase();
    let has_tag = |tag| start.starts_with('<') && start.contains(tag);
    let link = marked(text);
    let format = match () {
        () if has_tag("<html") || has_tag("<!doctype html") => "HTML",
        () if has_tag("<svg") => "SVG",
        () if has_tag("<?xml") => "XML",
        () if text.contains("\\begin{tikzpicture}") => "TikZ",
        () => link.map(|_| "link")?,
    };
    Some(opened(format, link))
}

fn opened(format: &'static str, fragment: Option<&str>) -> Read {
    let missing = || {
        ImportError::whole(format!(
            "this {format} file holds no board; only one that Hyperboard exported can be opened"
        ))
    };
    Ok(Import::new(format, Content::Link(fragment.ok_or_else(missing)?.to_owned()), Vec::new()))
}

fn marked(text: &str) -> Option<&str> {
    let rest = text.rsplit_once(MARKER)?.1.trim_start_matches([' ', '\t', '\n', '\0']);
    let rest = rest.split_once("-->").map_or(rest, |(comment, _)| comment);
    let mut urls = rest.split(|c: char| c.is_whitespace() || matches!(c, '"' | '<' | '>' | '\0'));
    fragment(urls.next()?.split_once('#')?.1)
}

/// The fragment that `text` begins with, less the punctuation of a sentence around it.
fn fragment(text: &str) -> Option<&str> {
    let (kind, _) = text.split_once(['=', '%'])?;
    if kind == "preset" {
        let text = text.trim_end_matches(['.', ',', '>', '"', '\'']);
        return Some(if text.contains('(') { text } else { text.trim_end_matches(')') });
    }
    if kind == "open" {
        return Some(text.trim_end_matches(['.', '>', '"', '\'', ')']));
    }
    kind.strip_prefix('v')?.parse::<u32>().ok()?;
    text.split(|c| !is_packed(c) && !matches!(c, '=' | '%')).next()
}

fn is_packed(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '-' | '_')
}

/// An address outside a comment, or a fragment by itself.
pub fn pasted(text: &str) -> Option<Read> {
    let whole = text.trim();
    let is_one_word = !whole.contains(char::is_whitespace);
    // Without its #, this could be a vertex's name.
    let is_bare_text = whole.starts_with("open") && !whole.contains('#');
    if is_one_word
        && !is_bare_text
        && let Some(link) = fragment(whole.rsplit('#').next()?)
    {
        return Some(opened("link", Some(link)));
    }
    if !text.contains("://") {
        return None;
    }
    let in_line = |(number, line): (usize, &str)| {
        let mut words = line.split_whitespace().take_while(|word| !word.starts_with(['#', '%']));
        let url = words.find(|word| word.contains("://"))?;
        let link = fragment(url.split_once('#')?.1)?;
        Some((number, link.to_owned(), line.ends_with(link)))
    };
    let Some((number, mut link, ends_line)) = content_lines(text).find_map(in_line) else {
        let cause =
            "this address is not a Hyperboard link, which has #v1=, #preset= or #open= in it";
        return is_one_word.then(|| Err(ImportError::whole(cause)));
    };
    // Mail programs wrap a long link.
    let rest = numbered(text).skip(number).map(|(_, line)| line.trim());
    let pieces = rest.take_while(|line| !line.is_empty() && line.chars().all(is_packed));
    let is_wrapped =
        ends_line && link.starts_with('v') && pieces.clone().any(|line| line.len() > 20);
    let is_alone = whole.split_whitespace().skip(1).eq(pieces.clone());
    if is_wrapped || is_alone && link.starts_with('v') {
        link.extend(pieces);
    }
    Some(opened("link", Some(&link)))
}
