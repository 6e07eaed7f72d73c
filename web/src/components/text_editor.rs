//! A text that stands for the board, so that editing either changes the other.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{Store, sends};
use crate::browser::draft::Draft;
use crate::editor::Action;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub written: AttrValue,
    /// From what was typed to the action that it calls for and the board's own text after that, or
    /// else to a sentence on what is wrong.
    pub read: Callback<String, Result<(Action, String), String>>,
    pub label: &'static str,
    pub placeholder: &'static str,
    pub help: AttrValue,
}

#[component]
pub fn TextEditor(Props { store, written, read, label, placeholder, help }: &Props) -> Html {
    let draft = use_state(Draft::load);
    let Draft { typed, error, .. } = match *written == draft.stands_for {
        true => Draft::clone(&draft),
        false => Draft { typed: written.to_string(), ..Draft::default() },
    };
    let (dispatcher, written, read) = (store.clone(), written.clone(), read.clone());
    let oninput = move |event: InputEvent| {
        let typed = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        let (stands_for, error) = match read.emit(typed.clone()) {
            Ok((action, stands_for)) => {
                if written != stands_for {
                    dispatcher.dispatch(action);
                }
                (stands_for, None)
            }
            Err(error) => (written.to_string(), Some(error)),
        };
        let next = Draft { typed, stands_for, error };
        next.save();
        draft.set(next);
    };
    html! {
        <div class="text-pane">
            <textarea aria-label={*label} placeholder={*placeholder} spellcheck="false"
                autocapitalize="off" aria-invalid={error.is_some().to_string()} value={typed}
                {oninput} onblur={sends(store, Action::EndGroup)} />
            if let Some(error) = error {
                <p role="alert" class="error">{ error }</p>
            } else {
                <p>{ help }</p>
            }
        </div>
    }
}
