//! The frame of a slide. It is the same in a talk, on paper and as a thumbnail.

use yew::prelude::*;

use super::field::Field;
use super::typeset::in_html;
use super::{DocumentProps, ModeProps, sends};
use crate::analysis::rules::game_in_brief;
use crate::document::{Document, Edit, SlideView};
use crate::editor::{Action, Mode};
use crate::geometry::Point;

#[derive(Default)]
pub struct Parts<'a> {
    /// A verdict's section. It stays in the page while it is hidden, as it starts the game.
    pub verdict: Html,
    pub hides_verdict: bool,
    pub board: Html,
    /// The tree or the table.
    pub beside: Option<Html>,
    /// The tree's width and height, by which it shares the room with the board.
    pub tree_size: Option<Point>,
    /// What the lens sees.
    pub remark: &'a str,
    /// What the last click did.
    pub caption: &'a str,
}

pub fn slide(document: &Document, view: &SlideView, parts: Parts) -> Html {
    let Parts { verdict, hides_verdict, board, beside, tree_size, remark, caption } = parts;
    let (deck, words) = (&document.deck, &document.slide.caption);
    // The tree has the finer detail, and so gets more than its shape alone would ask for.
    let [own, other] = [Some(document.extent().size()), tree_size]
        .map(|size| size.map_or(1.5, |size| size.x / size.y.max(1.0)));
    let style = format!("--board: {:.0}%", 100.0 * (own / (own + 1.8 * other)).clamp(0.25, 0.42));
    let class = classes!(
        "slide",
        match view {
            SlideView::Board => "of-board",
            SlideView::Tree => "of-tree",
            SlideView::Lens { .. } => "of-lens",
            SlideView::Compare => "of-table",
            SlideView::Text => "of-text",
        },
        hides_verdict.then_some("asking"),
        (!words.is_empty()).then_some("worded"),
    );
    html! {
        <div {class}>
            <div class="sheet">
                <h1>{ in_html(&document.title) }</h1>
                if hides_verdict { <p class="question">{ if document.is_coins() { "Can it be done?" } else { "Who wins?" } }</p> }
                { verdict }
                if !document.is_text() {
                    <div class="exhibit" {style}>{ board }if let Some(beside) = beside { <div class="beside">{ beside }</div> }</div>
                    <p class="caption" aria-live="polite">{ in_html(if remark.is_empty() { caption } else { remark }) }</p>
                    <span class="rules">{ game_in_brief(document) }</span>
                }
                <div class="words">for line in words.lines() { <p>{ in_html(line) }</p> }</div>
                if !deck.is_empty() { <span class="slide-number">{ format!("{} / {}", deck.current() + 1, deck.slide_count()) }</span> }
            </div>
        </div>
    }
}

/// The speaker's own words.
#[component]
pub(super) fn SlideForm(DocumentProps { store, document }: &DocumentProps) -> Html {
    let hides = document.slide.hides_verdict;
    html! {
        <div class="slide-form">
            <Field label="Slide title" placeholder="Title" value={document.title.clone()} oncommit={store.callback(|title| Action::Edit(Edit::SetTitle(title)))} />
            <Field label="Caption" placeholder={if document.is_text() { "Text" } else { "Caption" }} is_multiline=true value={document.slide.caption.clone()}
                oncommit={store.callback(|caption| Action::Edit(Edit::SetCaption(caption)))} />
            if !document.is_text() {
                <label><input type="checkbox" checked={hides} onchange={sends(store, Action::Edit(Edit::HideVerdict(!hides)))} />{ "Hide the verdict until a click" }</label>
            }
        </div>
    }
}

/// The page for a slide of text alone.
#[component]
pub(super) fn TextMode(ModeProps { store, state }: &ModeProps) -> Html {
    let document = &state.document;
    let shown = slide(document, &SlideView::Text, Parts::default());
    html! {
        <>
            <main class="text-stage">{ shown }if let Some(text) = &state.notice { { super::notice::notice(store, text) } }</main>
            if state.mode == Mode::Editing { <aside class="panel"><SlideForm {store} {document} /></aside> }
        </>
    }
}
