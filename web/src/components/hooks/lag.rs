//! Draws an edit and its verdict in one frame. A frame between them would delay the verdict, and make the panel jump.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::analysis::Analysis;

/// Less than a frame.
const MILLISECONDS: u32 = 12;

/// Whether the page should stay as it is for a moment: the board has changed, and the last verdict was easy.
#[hook]
pub fn use_lag(analysis: &Analysis) -> bool {
    let (was_easy, redraw) = (use_memo((), |()| Cell::new(false)), use_force_update());
    let was_easy = was_easy.replace(analysis.is_easy());
    let timer = use_memo(analysis.question.clone(), |_| {
        let is_running = Rc::new(Cell::new(was_easy));
        let flag = is_running.clone();
        let end = move || {
            if flag.take() {
                redraw.force_update();
            }
        };
        (is_running, Timeout::new(MILLISECONDS, end))
    });
    let (is_running, _) = &*timer;
    is_running.set(is_running.get() && analysis.verdict(analysis.starter).is_none());
    is_running.get()
}
