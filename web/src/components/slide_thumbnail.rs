//! A slide in small, for the deck and the gallery.

use std::rc::Rc;

use yew::prelude::*;

use super::board::Thumbnail;
use super::coins::CoinThumbnail;
use super::slide::{Parts, slide};
use crate::document::{Document, SlideView};

/// Without the solver's part.
pub fn slide_thumbnail(document: &Rc<Document>) -> Html {
    let board = match document.is_coins() {
        true => html! { <CoinThumbnail {document} /> },
        false => html! { <Thumbnail {document} /> },
    };
    let beside = match document.slide.view {
        SlideView::Tree => Some("Tree"),
        SlideView::Lens { lens, .. } => Some(lens.title()),
        SlideView::Compare => Some("Compare"),
        SlideView::Board | SlideView::Text => None,
    };
    let verdict = html! { if let Some(view) = beside { <span class="view">{ view }</span> } };
    html! { <div class="thumbnail" aria-hidden="true">{ slide(document, &document.slide.view, Parts { board, verdict, ..Parts::default() }) }</div> }
}
