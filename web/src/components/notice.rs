//! A message about something that could not be done.

use yew::prelude::*;

use super::controls::Button;
use super::icon::Icon;
use super::{StoreProps, sends};
use crate::editor::Action;

#[component]
pub(super) fn Notice(StoreProps { store }: &StoreProps) -> Html {
    html! {
        if let Some(notice) = &store.notice {
            <div class="notice floating">
                <p role="alert">{ notice }</p>
                <Button label="Dismiss" icon={Icon::CLOSE} onclick={sends(store, Action::Notify(None))} />
            </div>
        }
    }
}
