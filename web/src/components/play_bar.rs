//! The controls of a game against the solver.

use hyperboard::board::Side;
use yew::prelude::*;

use super::controls::Button;
use super::icon::Icon;
use super::{StoreProps, sends};
use crate::editor::{Action, Look, Seat, Tool, Transport};

#[component]
pub(super) fn PlayBar(StoreProps { store }: &StoreProps) -> Html {
    let Tool::Play(seat) = store.tool else { return Html::default() };
    let document = &store.document;
    let seats = Side::BOTH.map(|side| (document.game.side_title(side), Seat::One(side)));
    let is_users_turn = seat.plays(document.mover(document.shown)) && !document.is_game_over();
    let has_moved = (0..document.shown).any(|index| seat.plays(document.mover(index)));
    html! {
        <div class="play-bar floating" role="toolbar" aria-label="Game">
            if !document.is_coins() {
                <div class="segments" role="group" aria-label="You play">
                    <span class="count">{ "You play" }</span>
                    for (label, choice) in seats.into_iter().chain([("Both", Seat::Both)]) {
                        <Button {label} pressed={seat == choice} onclick={sends(store, Action::SetTool(Tool::Play(choice)))} />
                    }
                </div>
                <Button label="Values" pressed={store.study.shows_values} onclick={sends(store, Action::Look(Look::ToggleValues))} />
            }
            <Button label="Hint" disabled={!is_users_turn} onclick={sends(store, Action::Look(Look::AskForHint))} />
            <Button label="Take back" keys="Backspace" disabled={!has_moved} onclick={sends(store, Action::Transport(Transport::TakeBack))} />
            <Button label="Stop playing" keys="Esc" icon={Icon::CLOSE} onclick={sends(store, Action::SetTool(Tool::Draw))} />
        </div>
    }
}
