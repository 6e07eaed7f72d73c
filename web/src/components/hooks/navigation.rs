//! Creates the state from the address bar, and keeps the two in step.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Interval;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::address::{Address, is_embedded};
use crate::browser::files::{self, Found, Given};
use crate::browser::navigator::{Navigator, linked_file};
use crate::browser::{drawings, visits};
use crate::components::store::{Store, use_store};
use crate::document::link::LinkError;
use crate::document::{Candidate, Document};
use crate::editor::{Action, Mode, State, Tour, UndoGroup, WayBack};

const RETRY_MILLISECONDS: u32 = 2000;

pub struct Navigation {
    pub store: Store,
    /// These open an address or a file as a new history entry.
    pub open: Callback<Address>,
    pub import: Callback<Given>,
    /// The readings of a file that has several, and the answer: one of them, or none.
    pub candidates: Option<Rc<[Candidate]>>,
    pub choose: Callback<Option<Candidate>>,
    /// For as long as the work is not safely stored.
    pub warning: Option<&'static str>,
}

#[hook]
pub fn use_navigation() -> Navigation {
    let started = use_memo((), |()| {
        let is_newcomer = visits::is_first() && !is_embedded();
        let (navigator, error) = Navigator::start();
        (Rc::new(RefCell::new(navigator)), error, is_newcomer)
    });
    let (navigator, error, is_newcomer) = &*started;
    let store = use_store(|| {
        let mut state = State::new(navigator.borrow().document().clone());
        state.notice = error.as_ref().map(LinkError::to_string);
        state.mode = if is_embedded() { Mode::Embedded } else { Mode::Editing };
        state.tour = is_newcomer.then_some(Tour::Offered);
        state
    });
    let (state, page) = (store.now(), Page { store: store.clone(), navigator: navigator.clone() });

    // A drag is saved when it ends, and a game when it starts and when it pauses.
    let is_moving =
        state.group == Some(UndoGroup::Drag) || state.playing && state.document.shown > 0;
    // Not an effect: those wait for a later task after a slow render, and the page may be gone by then.
    use_memo((state.document.clone(), state.game_aside().is_some(), is_moving), |_| {
        if !is_moving {
            page.keep();
        }
    });
    let candidates = use_state(|| None);
    use_memo((), |()| {
        let (followed, left, hidden) = (page.clone(), page.clone(), page.clone());
        let ask = candidates.setter();
        followed.follow_linked_file(&ask);
        [
            EventListener::new(&window(), "popstate", move |_| {
                if !followed.follow_linked_file(&ask) {
                    followed.go(Navigator::follow_address_bar, Action::Revisit);
                }
            }),
            EventListener::new(&window(), "beforeunload", move |_| left.leave()),
            // Safari on a phone sends only this.
            EventListener::new(&window(), "pagehide", move |_| hidden.leave()),
        ]
    });
    let returning = page.clone();
    use_effect_with(state.way_back == WayBack::Taken, move |&is_taken| {
        if is_taken {
            returning.go(Navigator::reopen_previous, Action::Revisit);
        }
    });

    let (warning, redraw) = (navigator.borrow().warning(), use_force_update());
    use_memo(warning.is_some(), |&is_unsafe| {
        let navigator = navigator.clone();
        let retry = move || {
            navigator.borrow_mut().save_again();
            redraw.force_update();
        };
        is_unsafe.then(|| Interval::new(RETRY_MILLISECONDS, retry))
    });

    use_effect_with(state.document.title.clone(), |title| {
        let separator = if title.is_empty() { "" } else { " · " };
        gloo::utils::document().set_title(&format!("{title}{separator}Hyperboard"));
    });

    let (importing, ask) = (page.clone(), candidates.setter());
    let import = use_callback((), move |given, ()| {
        yew::platform::spawn_local(importing.clone().import(given, ask.clone()))
    });
    let (choosing, ask) = (page.clone(), candidates.setter());
    let choose = use_callback((), move |chosen: Option<Candidate>, ()| {
        ask.set(None);
        chosen.into_iter().for_each(|candidate| choosing.take(candidate));
    });
    let open = use_callback((), move |address, ()| {
        page.keep();
        page.go(|navigator| navigator.open(address), Action::Open);
    });
    Navigation { store, open, import, candidates: (*candidates).clone(), choose, warning }
}

/// Asks the user which of several readings is meant.
type Question = UseStateSetter<Option<Rc<[Candidate]>>>;

#[derive(Clone)]
struct Page {
    store: Store,
    navigator: Rc<RefCell<Navigator>>,
}

impl Page {
    fn keep(&self) {
        let state = self.store.now();
        self.navigator.borrow_mut().keep(&state.kept(), state.edited);
    }

    /// A field's text counts once the field is left.
    fn leave(&self) {
        let focused = gloo::utils::document().active_element();
        focused.and_then(|field| field.dyn_into::<HtmlElement>().ok()?.blur().ok());
        self.keep();
    }

    fn go(
        &self,
        way: impl FnOnce(&mut Navigator) -> Result<Document, LinkError>,
        arrival: fn(Box<Document>) -> Action,
    ) {
        let found = way(&mut self.navigator.borrow_mut());
        self.store.dispatch(match found {
            Ok(document) => arrival(Box::new(document)),
            Err(error) => Action::Notify(Some(error.to_string())),
        });
    }

    /// Says whether the address is an `#open=` link.
    fn follow_linked_file(&self, ask: &Question) -> bool {
        let Some(file) = linked_file() else { return false };
        yew::platform::spawn_local(self.clone().open_linked(file, ask.clone()));
        true
    }

    /// As with any link, its board takes the history entry, and joins no deck.
    async fn open_linked(self, file: Vec<u8>, ask: Question) {
        let found = files::read_linked(&file).await;
        if linked_file() != Some(file) {
            return;
        }
        if let Ok([Candidate { document, remark, .. }]) = found.as_deref() {
            self.navigator.borrow_mut().adopt(document, false);
            self.store.dispatch(Action::Revisit(document.clone().into()));
            return self.store.dispatch(Action::Notify(remark.clone()));
        }
        self.navigator.borrow().stay();
        match found {
            Ok(several) => ask.set(Some(several.into())),
            Err(cause) => self.store.dispatch(Action::Notify(Some(cause))),
        }
    }

    async fn import(self, given: Given, ask: Question) {
        let found = given.read().await;
        ask.set(None);
        let notice = match found {
            Ok(Found::Boards(mut only)) if only.len() == 1 => return self.take(only.remove(0)),
            Ok(Found::Boards(several)) => return ask.set(Some(several.into())),
            Ok(Found::Drawings(found)) => drawings::restore(found),
            Err(cause) => cause,
        };
        self.store.dispatch(Action::Notify(Some(notice)));
    }

    fn take(&self, Candidate { document, remark, .. }: Candidate) {
        if self.store.now().document.deck.is_empty() {
            self.keep();
            self.navigator.borrow_mut().adopt(&document, true);
        }
        self.store.dispatch(Action::Import(document.into(), remark));
    }
}
