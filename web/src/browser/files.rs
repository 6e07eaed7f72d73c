//! What the user opens, drops or pastes.

use hyperboard::formats::MAX_BYTES;
use web_sys::File;

use super::host;
use crate::document::{Candidate, Drawing, drawings_file};

#[derive(Clone, Debug, PartialEq)]
pub enum Given {
    File(File),
    /// More than one, of which none is opened.
    Files(u32),
    Text(String),
}

pub enum Found {
    /// What the file may mean: at least one board.
    Boards(Vec<Candidate>),
    Drawings(Vec<Drawing>),
}

impl Given {
    /// An error is a sentence.
    pub async fn read(self) -> Result<Found, String> {
        let file = match self {
            Given::Text(text) => {
                return find(text.as_bytes(), "")
                    .await
                    .map_err(|cause| format!("That text cannot be opened: {cause}"));
            }
            Given::Files(count) => {
                return Err(format!("Those are {count} files. Open one at a time."));
            }
            Given::File(file) => file,
        };
        let refusal = |cause: &str| format!("“{}” cannot be opened: {cause}", file.name());
        if file.size() > MAX_BYTES as f64 {
            return Err(refusal(&format!("it is larger than {} MB.", MAX_BYTES / 1_000_000)));
        }
        let buffer =
            file.array_buffer().await.map_err(|_| refusal("the browser could not read it."))?;
        let name = file.name();
        find(
            &js_sys::Uint8Array::new(&buffer).to_vec(),
            name.rsplit_once('.').map_or(&name, |(stem, _)| stem),
        )
        .await
        .map_err(|cause| refusal(&cause))
    }
}

/// The boards that the file in an `#open=` link may mean. An error is a sentence.
pub async fn read_linked(bytes: &[u8]) -> Result<Vec<Candidate>, String> {
    let refusal = |cause: &str| format!("This link cannot be opened: {cause}");
    match find(bytes, "").await.map_err(|cause| refusal(&cause))? {
        Found::Boards(boards) => Ok(boards),
        // A click on a stranger's link must not fill the user's gallery.
        Found::Drawings(_) => Err(refusal("it holds saved drawings, which only Open restores.")),
    }
}

async fn find(bytes: &[u8], title: &str) -> Result<Found, String> {
    if let Some(drawings) = drawings_file::read(bytes) {
        return drawings.map(Found::Drawings);
    }
    let failure =
        |cause: String| format!("the reader failed ({cause}). Check the network, and try again.");
    let answer = host::read_file(bytes.into(), title).await;
    let json = answer.map_err(|cause| failure(cause.as_string().unwrap_or_default()))?;
    let read: Result<_, String> = serde_json::from_str(&json.as_string().unwrap_or_default())
        .map_err(|cause| failure(cause.to_string()))?;
    read.map(Found::Boards)
}
