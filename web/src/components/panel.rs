//! The column beside the board.

use yew::prelude::*;

use super::Store;
use super::board_facts::BoardFacts;
use super::hooks::Solving;
use super::text_pane::TextPane;
use super::verdict::Verdict;

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Board,
    Text,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub solving: Solving,
}

#[component]
pub fn Panel(Props { store, solving }: &Props) -> Html {
    let open = use_state(|| Tab::Board);
    let tab = |(tab, label): (Tab, &'static str)| {
        let setter = open.setter();
        html! {
            <button type="button" role="tab" aria-selected={(*open == tab).to_string()} onclick={move |_| setter.set(tab)}>
                { label }
            </button>
        }
    };
    html! {
        <aside class="panel">
            <Verdict store={store.clone()} solving={solving.clone()} />
            <div class="tabs" role="tablist">{ for [(Tab::Board, "Board"), (Tab::Text, "Text")].map(tab) }</div>
            <div class="tab" role="tabpanel">
                { match *open {
                    Tab::Board => html! { <BoardFacts store={store.clone()} /> },
                    Tab::Text => html! { <TextPane store={store.clone()} /> },
                } }
            </div>
        </aside>
    }
}
