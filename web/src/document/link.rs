//! A document in a link's fragment: `v1=` or `v2=`, then its JSON, deflated with a zlib checksum, in URL-safe base 64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use hyperboard::presets::PresetError;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::Document;
use super::lecture::LECTURE_PRESET;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b':').remove(b'-');
const NEWEST_FORMAT: u32 = 2;
const MAX_INFLATED_MEGABYTES: usize = 32;
pub const MAX_IN_ADDRESS: usize = hyperboard::formats::open_link::MAX_LENGTH;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error(
        "This is not a Hyperboard link: after the # it should have “v1=”, “v2=”, “preset=” or “open=”."
    )]
    Unrecognised,
    #[error("This link is in format {0}, which needs a newer Hyperboard.")]
    Newer(u32),
    #[error("This link is damaged: part of it is missing or changed. Copy the whole link again.")]
    Damaged,
    #[error("This link is too large: it unpacks to more than {MAX_INFLATED_MEGABYTES} MB.")]
    TooLarge,
    #[error("This link does not hold a valid board: {0}.")]
    Invalid(String),
    #[error("This link's preset cannot be opened: {0}.")]
    Preset(#[from] PresetError),
}

/// The fragment, without its `#`.
pub fn encode(document: &Document) -> String {
    encode_checked(document).0
}

/// The same, and whether it is small enough for [`decode`].
pub fn encode_checked(document: &Document) -> (String, bool) {
    let json =
        serde_json::to_vec(document).expect("a document has no map keys, so it always serialises");
    (pack(format_of(document), &json), json.len() < MAX_INFLATED_MEGABYTES * 1_000_000)
}

/// The oldest format that can hold the document, so that as many releases as possible open its link.
pub fn format_of(document: &Document) -> u32 {
    let mut slides = [document].into_iter().chain(document.deck.others());
    if slides.any(needs_format_2) { 2 } else { 1 }
}

fn needs_format_2(slide: &Document) -> bool {
    !slide.slide.is_blank() || slide.hides_cells || !slide.variations.is_empty()
}

pub fn for_preset(name: &str) -> String {
    format!("preset={}", utf8_percent_encode(name, ESCAPED))
}

/// Reads what [`encode`] or [`for_preset`] wrote.
pub fn decode(fragment: &str) -> Result<Document, LinkError> {
    // A formula is escaped, and mail and chat programs escape = and : too.
    let fragment = percent_decode_str(fragment).decode_utf8_lossy();
    let (kind, content) = fragment.split_once('=').ok_or(LinkError::Unrecognised)?;
    if (kind, content) == ("preset", LECTURE_PRESET) {
        return Ok(Document::lecture()?);
    }
    if kind == "preset" {
        return Ok(Document::from_preset(content)?);
    }
    match kind.strip_prefix('v').and_then(|number| number.parse().ok()) {
        // Each format only adds fields to the one before, so one reader serves them all.
        Some(1..=NEWEST_FORMAT) => unpack(content),
        Some(format) if format > NEWEST_FORMAT => Err(LinkError::Newer(format)),
        _ => Err(LinkError::Unrecognised),
    }
}

fn pack(format: u32, json: &[u8]) -> String {
    format!("v{format}={}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json, 6)))
}

fn unpack(content: &str) -> Result<Document, LinkError> {
    let packed = URL_SAFE_NO_PAD.decode(content).map_err(|_| LinkError::Damaged)?;
    let json = decompress_to_vec_zlib_with_limit(&packed, MAX_INFLATED_MEGABYTES * 1_000_000)
        .map_err(|error| {
            if error.status == TINFLStatus::HasMoreOutput {
                LinkError::TooLarge
            } else {
                LinkError::Damaged
            }
        })?;
    let document: Document =
        serde_json::from_slice(&json).map_err(|error| LinkError::Invalid(error.to_string()))?;
    document.validate().map_err(|fault| LinkError::Invalid(fault.to_owned()))?;
    Ok(document)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cut_or_changed_link_never_opens_as_another_board() {
        let document = Document::from_preset("nunchaku:3").unwrap();
        let link = encode(&document);
        for end in 3..link.len() {
            assert_eq!(decode(&link[..end]), Err(LinkError::Damaged));
            let changed = decode(&format!("{}A{}", &link[..end], &link[end + 1..]));
            assert!(changed == Err(LinkError::Damaged) || changed.as_ref() == Ok(&document));
        }
    }

    #[test]
    fn refusals_name_their_cause() {
        let vertex = r#"{"name":"a","at":[0,0]}"#;
        let invalid = |json: String| pack(2, json.as_bytes());
        for (fragment, cause) in [
            ("top".to_owned(), "not a Hyperboard link"),
            ("v3=abc".to_owned(), "format 3"),
            ("preset=chess".to_owned(), "no preset \"chess\""),
            (pack(1, &vec![b' '; 33_000_000]), "more than 32 MB"),
            (invalid(r#"{"bias":[1,2]}"#.to_owned()), "unknown field `bias`"),
            (invalid(format!(r#"{{"vertices":[{vertex},{vertex}]}}"#)), "same name"),
            (
                invalid(format!(r#"{{"vertices":[{vertex}],"edges":[{{"vertices":[1]}}]}}"#)),
                "does not exist",
            ),
            (invalid(format!(r#"{{"vertices":[{vertex}],"moves":[0,0]}}"#)), "not free"),
            (invalid(format!(r#"{{"vertices":[{vertex}],"shown":1}}"#)), "more moves"),
            (invalid(r#"{"vertices":[{"name":"a","at":[1e300,0]}]}"#.to_owned()), "too far out"),
        ] {
            let message = decode(&fragment).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
