//! The face of a card in the Gallery.

use std::rc::Rc;

use yew::prelude::*;

use super::board::Thumbnail;
use super::coins::CoinThumbnail;
use super::slide_thumbnail::slide_thumbnail;
use crate::document::Document;

/// A thumbnail and a title that open the board, or the reason why there is none.
pub fn cover(
    title: &str,
    board: &Result<Rc<Document>, String>,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" class="cover" disabled={board.is_err()} {onclick}>
            { match board {
                Ok(document) if document.is_text() => slide_thumbnail(document),
                Ok(document) if document.is_coins() => html! { <CoinThumbnail {document} /> },
                Ok(document) => html! { <Thumbnail {document} /> },
                Err(cause) => html! { <span class="thumbnail error">{ cause }</span> },
            } }
            <strong>{ title }</strong>
        </button>
    }
}
