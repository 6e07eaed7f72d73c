//! `#open=TEXT`: the text of a file, percent-encoded in a link to the page.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Firefox takes an address of 1,048,576 characters, and the others more.
pub const MAX_LENGTH: usize = 1_000_000;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b':').remove(b',').remove(b'-').remove(b'_');

/// The fragment with its `#`, unless it would be too long for a browser.
pub fn write(text: &str) -> Option<String> {
    let fragment = format!("#open={}", utf8_percent_encode(text, ESCAPED));
    (fragment.len() <= MAX_LENGTH).then_some(fragment)
}

/// The file in a fragment without its `#`, if it is of this kind.
pub fn read(fragment: &str) -> Option<Vec<u8>> {
    // Mail and chat programs escape the = too.
    let text =
        ["open=", "open%3D", "open%3d"].iter().find_map(|kind| fragment.strip_prefix(kind))?;
    Some(percent_decode_str(text).collect())
}
