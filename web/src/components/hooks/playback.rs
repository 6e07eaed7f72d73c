//! The timeline's clock.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::components::Store;
use crate::editor::Action;

#[hook]
pub fn use_playback(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(
        (store.playing, store.speed, store.document.shown),
        move |&(playing, speed, shown)| {
            // The first move comes sooner, so that Watch feels prompt.
            let milliseconds = if shown == 0 { 400.0 } else { 1100.0 } / speed;
            let timer = playing.then(|| {
                Timeout::new(milliseconds as u32, move || dispatcher.dispatch(Action::Tick))
            });
            move || drop(timer)
        },
    );
}
