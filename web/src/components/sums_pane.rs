//! The first lens of a scoring game: its parts, and the test of equivalence.

use std::rc::Rc;

use hyperboard::board::Side;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::Store;
use crate::analysis::scene::Scene;
use crate::analysis::sums::Sums;
use crate::document::Document;
use crate::editor::{Action, ViewAction};

const PARTS_SHOWN: usize = 30;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub document: Rc<Document>,
    pub scene: Rc<Scene>,
    pub versus: String,
}

#[component]
pub fn SumsPane(Props { store, document, scene, versus }: &Props) -> Html {
    let Sums { parts, summary, equivalence } = &scene.sums;
    let dispatcher = store.clone();
    let oninput = move |event: InputEvent| {
        dispatcher.dispatch(Action::View(ViewAction::Versus(
            event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        )));
    };
    html! {
        <div class="structure compare">
            <p aria-live="polite">{ summary }</p>
            if !parts.is_empty() {
                <table aria-label="Parts">
                    <thead><tr>
                        <th scope="col">{ "Points still to come" }</th>
                        for side in Side::BOTH { <th scope="col">{ format!("{} starts", document.side_title(side)) }</th> }
                    </tr></thead>
                    <tbody>
                        for (name, [one, other]) in parts.iter().take(PARTS_SHOWN) {
                            <tr><th scope="row">{ name }</th><td>{ *one }</td><td>{ *other }</td></tr>
                        }
                    </tbody>
                </table>
            }
            if parts.len() > PARTS_SHOWN { <p class="count">{ format!("and {} more", parts.len() - PARTS_SHOWN) }</p> }
            <label class="versus">
                { "Is it equivalent to this position?" }
                <textarea rows="3" placeholder={"a b\nb c"} spellcheck="false" autocapitalize="off" value={versus.clone()} {oninput} />
            </label>
            <p aria-live="polite">{ equivalence }</p>
        </div>
    }
}
