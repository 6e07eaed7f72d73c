//! The board as text, editable both ways.

use hyperboard::formats::text;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{StoreProps, sends};
use crate::editor::Action;

/// What was typed stays as typed until the board changes some other way.
#[derive(Clone, Default)]
struct Draft {
    typed: String,
    /// The board's own text, as it was after this was typed.
    stands_for: String,
    error: Option<String>,
}

#[component]
pub(super) fn TextPane(StoreProps { store }: &StoreProps) -> Html {
    let written = use_memo(store.document.clone(), |document| text::write(&document.named_board()));
    let draft = use_state(Draft::default);
    let Draft { typed, error, .. } = match draft.stands_for == *written {
        true => Draft::clone(&draft),
        false => Draft { typed: String::clone(&written), ..Draft::default() },
    };
    let dispatcher = store.dispatcher();
    let oninput = move |event: InputEvent| {
        let typed = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        match text::read(&typed) {
            Ok(board) => {
                let stands_for = text::write(&board);
                if stands_for != *written {
                    dispatcher.dispatch(Action::Type(board));
                }
                draft.set(Draft { typed, stands_for, error: None });
            }
            Err(error) => {
                let error = Some(format!("The board is unchanged, because of {error}."));
                draft.set(Draft { typed, stands_for: String::clone(&written), error });
            }
        }
    };
    html! {
        <div class="text-pane">
            <textarea aria-label="Edges, one per line" placeholder={"a b c\nc d e\nmaker: a e"} spellcheck="false"
                autocapitalize="off" aria-invalid={error.is_some().to_string()} value={typed}
                {oninput} onblur={sends(store, Action::EndBurst)} />
            if let Some(error) = error {
                <p role="alert" class="error">{ error }</p>
            } else {
                <p>{ "One edge per line. Lines that start with maker: or breaker: list what they own." }</p>
            }
        </div>
    }
}
