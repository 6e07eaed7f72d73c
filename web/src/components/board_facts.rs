//! The rules, the board's size and the edge style.

use hyperboard::presets::EdgeStyle;
use yew::prelude::*;

use super::controls::Button;
use super::{StoreProps, sends};
use crate::analysis::headline::counted;
use crate::document::Edit;
use crate::editor::Action;

const STYLES: [(&str, Option<EdgeStyle>); 4] = [
    ("Auto", None),
    ("Potatoes", Some(EdgeStyle::Potatoes)),
    ("Claws", Some(EdgeStyle::Claws)),
    ("Lines", Some(EdgeStyle::Lines)),
];

#[component]
pub(super) fn BoardFacts(StoreProps { store }: &StoreProps) -> Html {
    let document = &store.document;
    let size = format!(
        "{} · {} · rank {}",
        counted(document.vertices.len(), "vertex", "vertices"),
        counted(document.edges.len(), "edge", "edges"),
        document.edges.iter().map(|edge| edge.vertices.len()).max().unwrap_or(0),
    );
    html! {
        <div class="facts">
            <p>
                { "Two players take vertices in turn. " }<b class="first">{ "Maker" }</b>
                { " wins if she gets a whole edge, and " }<b class="second">{ "Breaker" }</b>{ " wins if he stops her." }
            </p>
            <p class="size">{ size }</p>
            <div class="segments" role="group" aria-label="Edge style">
                for (label, style) in STYLES {
                    <Button {label} pressed={document.style == style} onclick={sends(store, Action::Edit(Edit::SetStyle(style)))} />
                }
            </div>
        </div>
    }
}
