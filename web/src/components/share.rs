//! Copies the link, and shows it in case that fails.

use std::rc::Rc;

use gloo::utils::window;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::dialog::Dialog;
use crate::browser::navigator::share_link;
use crate::document::Document;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub document: Rc<Document>,
    pub onclose: Callback<()>,
}

#[component]
pub fn Share(Props { document, onclose }: &Props) -> Html {
    let link = use_memo((), |()| share_link(document));
    let copied = use_state(|| false);
    let setter = copied.setter();
    use_effect_with(link.clone(), |link| {
        let link = link.clone();
        yew::platform::spawn_local(async move { setter.set(copy(&link).await) });
    });
    let select = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <Dialog title={if *copied { "Link copied" } else { "Copy this link" }} class="share" {onclose}>
            <input aria-label="Link" readonly=true value={String::clone(&link)} onfocus={select} autofocus=true />
            <p>{ "The link itself holds the board, its layout, the rules and the moves. Nothing is uploaded." }</p>
        </Dialog>
    }
}

async fn copy(text: &str) -> bool {
    // A page served over plain HTTP has no clipboard.
    window().is_secure_context() && window().navigator().clipboard().write_text(text).await.is_ok()
}
