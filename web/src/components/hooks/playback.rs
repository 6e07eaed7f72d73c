//! The timeline's clock, and the solver's turn in a game.

use gloo::timers::callback::Timeout;
use hyperboard::board::Vertex;
use yew::prelude::*;

use crate::components::Store;
use crate::editor::{Action, Transport};

#[hook]
pub fn use_playback(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(
        (store.playing, store.speed, store.progress().0),
        move |&(playing, speed, shown)| {
            // The first move comes sooner, so that Watch feels prompt.
            let milliseconds = if shown == 0 { 400.0 } else { 1100.0 } / speed;
            let timer = playing.then(|| {
                Timeout::new(milliseconds as u32, move || {
                    dispatcher.dispatch(Action::Transport(Transport::Tick))
                })
            });
            move || drop(timer)
        },
    );
}

/// Makes the solver's move after a moment, so that the user's own can be seen to land first.
#[hook]
pub fn use_opponent(store: &Store, reply: Option<Vertex>) {
    let dispatcher = store.dispatcher();
    use_effect_with((reply, store.document.shown), move |&(reply, _)| {
        let take = |vertex| move || dispatcher.dispatch(Action::Transport(Transport::Take(vertex)));
        let timer = reply.map(|vertex| Timeout::new(500, take(vertex)));
        move || drop(timer)
    });
}
