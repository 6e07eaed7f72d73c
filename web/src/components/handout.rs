//! The deck on paper: a page for each slide, with its verdict. It is worked out off screen, and then printed.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::compare_pane::ComparePane;
use super::controls::Button;
use super::slide::{Parts, slide};
use super::typeset::in_html;
use super::verdict::status;
use super::{DocumentProps, Store, sends, side_class};
use crate::analysis::headline::headline;
use crate::analysis::{Step, coins};
use crate::browser::rehearsal::Rehearsal;
use crate::document::Document;
use crate::editor::{Action, Mode, PresenterAction, State, Transport};
use crate::export::{Drawing, Figure, Theme, svg, tree};

#[component]
pub(super) fn Handout(DocumentProps { store, document }: &DocumentProps) -> Html {
    let (pages, count) = (use_state(Vec::new), *use_memo((), |()| document.deck.slide_count()));
    let (store, deck, setter) = (store.clone(), document.clone(), pages.setter());
    let dispatcher = store.clone();
    use_effect_with((), move |()| {
        let is_wanted = Rc::new(Cell::new(true));
        let (still_wanted, ender) = (is_wanted.clone(), store.clone());
        yew::platform::spawn_local(async move {
            let mut pages = Vec::new();
            for index in (0..count).take_while(|_| still_wanted.get()) {
                pages.push(page(&store, deck.showing(index)).await);
                setter.set(pages.clone());
            }
        });
        let listener = EventListener::new(&window(), "afterprint", move |_| {
            ender.dispatch(Action::Present(PresenterAction::Print(false)))
        });
        move || {
            is_wanted.set(false);
            drop(listener);
        }
    });
    use_effect_with(pages.len() == count, |&is_ready| {
        if is_ready {
            // A browser that blocks this leaves the pages ready for its own Print.
            window().print().ok();
        }
    });
    html! {
        <div class="handout">
            <p class="progress floating" role="alert">
                { if pages.len() < count { format!("Preparing slide {} of {count}…", pages.len() + 1) } else { "The slides are ready to print.".to_owned() } }
                <Button label="Cancel" onclick={sends(&dispatcher, Action::Present(PresenterAction::Print(false)))} />
            </p>
            <div class="pages">{ for pages.iter().cloned() }</div>
        </div>
    }
}

/// A slide with moves of its own is printed at their end.
async fn page(store: &Store, document: Document) -> Html {
    let mut state = State::new(document);
    state.mode = Mode::PRESENTING;
    state.apply(Action::Transport(Transport::Seek(usize::MAX)));
    let (document, view) = (state.document.clone(), state.slide_view());
    if document.is_text() {
        return slide(&document, &view, Parts::default());
    }
    let mut rehearsal = Rehearsal::new(&document, store.pool());
    let board = match document.is_drawable() {
        true => picture(rehearsal.drawing(std::slice::from_ref(&state)).await),
        false => Html::default(),
    };
    let scene = Rc::new(if document.is_coins() {
        Default::default()
    } else {
        rehearsal.scene(&state).await
    });
    let analysis = rehearsal.analysis();
    let (headline, tone, answer) = match document.is_coins() {
        true => {
            (coins::headline(&analysis, &document.coins), None, analysis.solved(Step::Solution))
        }
        false => (
            headline(&analysis, document.first),
            analysis.winner(document.first).map(side_class),
            analysis.verdict(document.first),
        ),
    };
    let why = answer.and_then(|answer| answer.explanation.as_deref()).unwrap_or_default();
    let beside = match &scene.comparison {
        Some(_) => Some(html! { <ComparePane {store} document={&document} scene={&scene} /> }),
        None => (!scene.diagram.cards.is_empty())
            .then(|| picture(tree::draw(&scene.outline, &scene.diagram))),
    };
    let parts = Parts {
        verdict: html! { <>{ status(headline, tone.or(Some("even")), false) }<p class="why">{ in_html(why) }</p></> },
        remark: &scene.sight.text,
        caption: if document.shown > 0 { &scene.caption } else { "" },
        hides_verdict: false,
        board,
        beside,
        tree_size: (!scene.diagram.cards.is_empty()).then(|| scene.diagram.bounds.size()),
    };
    slide(&document, &view, parts)
}

fn picture(drawing: Drawing) -> Html {
    let figure = Figure { title: String::new(), link: String::new(), theme: Theme::Light, drawing };
    // The writer escapes every name. An `img` would do, but might not be decoded when the printing starts.
    Html::from_html_unchecked(svg::write(&figure, 0.0).into())
}
