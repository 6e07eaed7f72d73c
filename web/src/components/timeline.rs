//! The bar under the board: the game's controls, or a hint about the tool in hand.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::controls::{Button, typed};
use super::icon::Icon;
use super::{SceneProps, sends};
use crate::editor::{Action, SPEEDS, Tool, Transport};

#[component]
pub(super) fn Timeline(SceneProps { store, scene }: &SceneProps) -> Html {
    let (shown, length) = store.progress();
    if length == 0 && !matches!(store.tool, Tool::Play(_)) {
        return html! { <footer class="timeline idle"><p class="hint">{ hint(store.tool) }</p></footer> };
    }
    let seek = |label: &'static str, keys: &'static str, icon: Icon, to: usize| {
        html! { <Button {label} {keys} {icon} onclick={sends(store, Action::Transport(Transport::Seek(to)))} /> }
    };
    let dispatcher = store.dispatcher();
    let scrub = move |event: InputEvent| {
        dispatcher.dispatch(Action::Transport(Transport::Seek(typed(&event).parse().unwrap_or(0))))
    };
    let dispatcher = store.dispatcher();
    let set_speed = move |event: Event| {
        let speed = event.target_unchecked_into::<HtmlSelectElement>().value().parse();
        dispatcher.dispatch(Action::Transport(Transport::SetSpeed(speed.unwrap_or(1.0))));
    };
    let (label, icon) = if store.playing { ("Pause", Icon::PAUSE) } else { ("Resume", Icon::PLAY) };
    html! {
        <footer class="timeline">
            <p class="caption" aria-live="polite">{ &scene.caption }</p>
            <div class="transport" role="toolbar" aria-label="Timeline">
                { seek("To the start", "Home", Icon::START, 0) }
                { seek("Step back", "←", Icon::BACK, shown.saturating_sub(1)) }
                <Button {label} {icon} keys="Space" class="primary" onclick={sends(store, Action::Transport(Transport::TogglePlaying))} />
                { seek("Step forward", "→", Icon::FORWARD, shown + 1) }
                { seek("To the end", "End", Icon::END, length) }
                <input type="range" aria-label="Move" min="0" max={length.to_string()} value={shown.to_string()} oninput={scrub} />
                <span class="count">{ format!("{shown} / {length}") }</span>
                <select aria-label="Speed" onchange={set_speed}>
                    for speed in SPEEDS {
                        <option value={speed.to_string()} selected={speed == store.speed}>{ format!("{speed}×") }</option>
                    }
                </select>
                <Button label="Clear the moves" keys="Esc" icon={Icon::CLOSE} onclick={sends(store, Action::Transport(Transport::Clear))} />
            </div>
        </footer>
    }
}

fn hint(tool: Tool) -> &'static str {
    match tool {
        Tool::Draw => {
            "Click to add a vertex. For an edge, draw a loop round its vertices, or pick them and press Enter."
        }
        Tool::Select => {
            "Click vertices and edges, or draw a loop round several. Drag to move them."
        }
        Tool::Give(_) => {
            "Click a vertex to give it to this player, and again to free it. A loop gives several."
        }
        Tool::Erase => "Click a vertex or an edge to delete it. A loop deletes several.",
        Tool::Inspect => "Point at a vertex to look at it, and click to keep it.",
        Tool::Play(_) => "Click a free vertex to take it.",
        Tool::Pan => "Drag to move the board. Scroll or pinch to zoom.",
    }
}
