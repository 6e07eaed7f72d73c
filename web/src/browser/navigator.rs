//! Keeps the address bar, the browser's history and the saved drawings in step with the document.
//!
//! The history entry always leads to the board on screen. Its state is a drawing's id, or else,
//! where neither storage nor the address holds the board, its fragment and whether it is the user's.
//! The first edit to a preset or to someone's link starts a new drawing and a new entry, so nothing
//! that is opened overwrites anything.

use gloo::utils::{history, window};
use hyperboard::api::Game;
use hyperboard::formats::open_link;
use wasm_bindgen::JsValue;

use super::address::Address;
use super::{drawings, host};
use crate::document::Document;
use crate::document::link::{self, LinkError};

pub struct Navigator {
    address: Address,
    /// What `address` holds.
    document: Document,
    /// Where the document before this one is.
    previous: Option<Address>,
    /// Whether storage lacks this version of the drawing.
    is_unsaved: bool,
    /// Whether the fragment would not open again.
    is_too_large: bool,
}

impl Navigator {
    /// Opens the history entry's board, or else the saved file's, the latest drawing or an example.
    pub fn start() -> (Self, Option<LinkError>) {
        let mut navigator = Self {
            address: Address::blank(Game::default(), None),
            document: Document::default(),
            previous: None,
            is_unsaved: false,
            is_too_large: false,
        };
        // A blank board waits for the readers, and the link stays in the address bar until they answer.
        if linked_file().is_some() {
            return (navigator, None);
        }
        let in_file = host::saved_fragment().map(|fragment| Address { fragment, drawing: None });
        let latest = std::iter::once_with(drawings::all).flatten().map(Address::from);
        let mut first_error = None;
        for address in in_history()
            .into_iter()
            .chain(in_file)
            .chain(latest)
            .chain([Address::example(Game::default())])
        {
            match navigator.go(address, false) {
                Ok(_) => break,
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
        (navigator, first_error)
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// For as long as the work is not safely stored.
    pub fn warning(&self) -> Option<&'static str> {
        match (self.is_too_large, self.is_unsaved, self.address.fits_address_bar()) {
            (true, ..) => {
                Some("This board is too large for the browser to keep. Export it before you leave.")
            }
            (_, true, true) => Some(
                "This browser's storage is full or blocked, so this board is kept only in the address bar. Keep its link, or delete drawings in the Gallery.",
            ),
            (_, true, false) => Some(
                "This browser's storage has no room for this board, and it is too large for a link. Export it before you leave.",
            ),
            (_, false, _) => None,
        }
    }

    pub fn open(&mut self, address: Address) -> Result<Document, LinkError> {
        self.go(address, true)
    }

    pub fn reopen_previous(&mut self) -> Result<Document, LinkError> {
        let address = self.previous.clone().unwrap_or_else(|| self.address.clone());
        // Another tab may have gone on with the drawing.
        let saved = address.drawing.as_deref().and_then(drawings::load);
        let is_saved = saved.is_some_and(|saved| saved.fragment == address.fragment);
        let drawing = address.drawing.map(|id| if is_saved { id } else { drawings::new_id() });
        self.open(Address { drawing, ..address })
    }

    /// For a board from a file, which may be too large for a link.
    pub fn adopt(&mut self, document: &Document, as_new_entry: bool) {
        let (fragment, unpacks) = link::encode_checked(document);
        self.arrive(Address { fragment, drawing: None }, document.clone(), as_new_entry);
        self.is_too_large = !unpacks;
    }

    /// After Back, Forward or a pasted link. If that is bad, the current board keeps its place.
    pub fn follow_address_bar(&mut self) -> Result<Document, LinkError> {
        let address = in_history().unwrap_or_else(|| self.address.clone());
        self.go(address, false).inspect_err(|_| self.show(false))
    }

    /// Gives the history entry back to the current board, after a link that opened nothing.
    pub fn stay(&self) {
        self.show(false);
    }

    pub fn keep(&mut self, document: &Document, edited: bool) {
        if *document == self.document {
            return;
        }
        let is_new_drawing =
            self.was_changed_elsewhere() || edited && self.address.drawing.is_none();
        if is_new_drawing {
            self.address.drawing = Some(drawings::new_id());
        }
        let (fragment, unpacks) = link::encode_checked(document);
        (self.address.fragment, self.is_too_large) = (fragment, !unpacks);
        self.save();
        self.show(is_new_drawing && !self.document.places().is_empty());
        self.document = document.clone();
    }

    /// Storage may have room again.
    pub fn save_again(&mut self) {
        if self.is_unsaved && self.save() {
            self.show(false);
        }
    }

    fn save(&mut self) -> bool {
        let is_refused = |id| self.is_too_large || !drawings::save(id, &self.address.fragment);
        self.is_unsaved = self.address.drawing.as_deref().is_some_and(is_refused);
        !self.is_unsaved
    }

    /// Whether another tab has saved this drawing since this one did.
    fn was_changed_elsewhere(&self) -> bool {
        let saved = self.address.drawing.as_deref().and_then(drawings::load);
        !self.is_unsaved && saved.is_some_and(|saved| saved.fragment != self.address.fragment)
    }

    fn go(&mut self, address: Address, as_new_entry: bool) -> Result<Document, LinkError> {
        let document = link::decode(&address.fragment)?;
        self.arrive(address, document.clone(), as_new_entry);
        Ok(document)
    }

    fn arrive(&mut self, address: Address, document: Document, as_new_entry: bool) {
        self.previous = Some(std::mem::replace(&mut self.address, address));
        (self.document, self.is_unsaved, self.is_too_large) = (document, false, false);
        if self.address.drawing.as_deref().is_some_and(|id| drawings::load(id).is_none()) {
            self.save();
        }
        self.show(as_new_entry);
    }

    fn show(&self, as_new_entry: bool) {
        let (Address { fragment, drawing }, fits) =
            (&self.address, self.address.fits_address_bar());
        let state = match drawing {
            Some(id) if !self.is_unsaved => id.into(),
            None if fits => JsValue::NULL,
            _ => js_sys::Array::of2(&fragment.into(), &drawing.is_some().into()).into(),
        };
        host::show_address(&state, fragment, fits, as_new_entry);
    }
}

/// What the history entry holds, if it is an `#open=` link.
pub fn linked_file() -> Option<Vec<u8>> {
    open_link::read(&in_history()?.fragment)
}

fn in_history() -> Option<Address> {
    let state = history().state().unwrap_or_default();
    if let Some(saved) = state.as_string().and_then(|id| drawings::load(&id)) {
        return Some(saved.into());
    }
    if let Ok((fragment, is_own)) = serde_wasm_bindgen::from_value::<(String, bool)>(state) {
        // Its old id may name an older copy, or a later one.
        return Some(Address { fragment, drawing: is_own.then(drawings::new_id) });
    }
    let hash = window().location().hash().ok()?;
    let fragment = hash.strip_prefix('#').filter(|fragment| !fragment.is_empty())?;
    Some(Address { fragment: fragment.to_owned(), drawing: None })
}
