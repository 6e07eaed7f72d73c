//! The controls of a game against the solver.

use std::rc::Rc;

use hyperboard::board::Side;
use hyperboard::rules::Move;
use yew::prelude::*;

use super::controls::Button;
use super::icon::Icon;
use super::{Store, sends};
use crate::document::Document;
use crate::editor::{Action, Seat, Tool, Transport, ViewAction};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub document: Rc<Document>,
    pub seat: Seat,
    pub score: Option<String>,
    pub is_users_turn: bool,
    pub can_take_back: bool,
    pub shows_values: bool,
}

#[component]
pub fn PlayBar(props: &Props) -> Html {
    let &Props {
        ref store,
        ref document,
        seat,
        ref score,
        is_users_turn,
        can_take_back,
        shows_values,
    } = props;
    let seats = Side::BOTH.map(|side| (document.side_title(side), Seat::One(side)));
    let (rules, now) = (document.setup().rules, document.now());
    html! {
        <div class="play-bar floating" role="toolbar" aria-label="Game">
            if !document.is_coins() {
                <div class="segments" role="group" aria-label="You play">
                    <span class="count">{ "You play" }</span>
                    for (label, choice) in seats.into_iter().chain([("Both", Seat::Both)]) {
                        <Button {label} pressed={seat == choice} onclick={sends(store, Action::SetTool(Tool::Play(choice)))} />
                    }
                </div>
                <Button label="Values" pressed={shows_values} onclick={sends(store, Action::View(ViewAction::ToggleValues))} />
            }
            if let Some(score) = score { <span class="count score">{ score }</span> }
            if rules.is_monotone || rules.tokens.is_some() && rules.bias_of(Side::First) > 1 {
                <Button label="End turn" keys="Enter" class="primary" disabled={!is_users_turn || !now.allows(&rules, Move::STOP)}
                    onclick={sends(store, Action::Transport(Transport::Make(Move::STOP)))} />
            }
            <Button label="Hint" disabled={!is_users_turn} onclick={sends(store, Action::View(ViewAction::AskForHint))} />
            <Button label="Take back" keys="Backspace" disabled={!can_take_back} onclick={sends(store, Action::Transport(Transport::TakeBack))} />
            <Button label="Stop playing" keys="Esc" icon={Icon::CLOSE} onclick={sends(store, Action::SetTool(Tool::Draw))} />
        </div>
    }
}
