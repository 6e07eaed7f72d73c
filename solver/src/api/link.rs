//! A request as a link to the page.

use super::{Game, Request, RequestError};
use crate::notation::open_link;

impl Request {
    /// `#open=…`, which after the page's address opens this board or puzzle. `ask` and the budget are left out.
    ///
    /// ```
    /// let request = hyperboard::Request::from_json(r#"{"preset": "sim", "timeout": 5}"#)?;
    /// assert_eq!(request.link()?, "#open=%7B%22preset%22:%22sim%22%7D");
    /// # Ok::<(), hyperboard::api::RequestError>(())
    /// ```
    pub fn link(&self) -> Result<String, RequestError> {
        let (timeout, memory, threads, proof_version, root) = (None, None, None, None, None);
        let (ask, ends) = (Vec::new(), Vec::new());
        let shown =
            Self { ask, timeout, memory, threads, proof_version, root, ends, ..self.clone() };
        // What the page would refuse is refused here, where it can still be mended.
        if shown.rules() == Game::Coins {
            shown.puzzle()?;
        } else {
            shown.sketch()?;
        }
        let json = serde_json::to_string(&shown).expect("a request's maps have text for keys");
        open_link::write(&json).ok_or(RequestError::LongLink)
    }
}
