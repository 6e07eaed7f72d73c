//! The text in the Text tab while it is no board, so that a look at another tab or a reload does not lose it.

use serde::{Deserialize, Serialize};
use web_sys::Storage;

const KEY: &str = "hyperboard.draft";

/// What was typed stays as typed until the board changes some other way.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Draft {
    pub typed: String,
    /// The board's own text, as it was after this was typed.
    pub stands_for: String,
    pub error: Option<String>,
}

impl Draft {
    pub fn load() -> Self {
        let saved = || serde_json::from_str(&storage()?.get_item(KEY).ok()??).ok();
        saved().unwrap_or_default()
    }

    /// A text without an error is kept as the board.
    pub fn save(&self) {
        let Some(storage) = storage() else { return };
        storage.remove_item(KEY).ok();
        let json = self.error.as_ref().and_then(|_| serde_json::to_string(self).ok());
        json.map(|json| storage.set_item(KEY, &json));
    }
}

/// This browser tab's own.
fn storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok().flatten()
}
