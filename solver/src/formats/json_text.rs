//! What the readers of JSON share: a request's fields, and the place of a fault.

use super::import::ImportError;
use crate::Request;
use crate::api::RequestError;

/// Whether a request has a field by this name.
pub fn is_field(key: &str) -> bool {
    let is_unknown = |error: RequestError| error.to_string().contains("unknown field");
    // Other programs write these too, and they say nothing of the game.
    !["root", "ends"].contains(&key)
        && (3..14).contains(&key.len())
        && key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_')
        && !Request::from_json(&format!(r#"{{"{key}": null}}"#)).is_err_and(is_unknown)
}

/// Whether this is a request's field that says more than the board, so that ignoring it could change the verdict.
pub fn is_rule(key: &str) -> bool {
    !["edges", "vertices", "graph"].contains(&key) && is_field(key)
}

/// Moves the line from the end of one of serde's messages to the front.
pub fn located(message: &str, hint: &str) -> ImportError {
    let split = || {
        let (cause, place) = message.rsplit_once(" at line ")?;
        let (line, column) = place.split_once(" column ")?;
        Some(ImportError::at(line.parse().ok()?, format!("{cause} at column {column}{hint}")))
    };
    split().unwrap_or_else(|| ImportError::whole(message))
}
