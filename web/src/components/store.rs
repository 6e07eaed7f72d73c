//! The one place where the state lives, with the workers.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use crate::browser::pool::Pool;
use crate::editor::{Action, State};

/// The means to change the state. It never changes itself, so it makes no component redraw.
#[derive(Clone)]
pub struct Store(Rc<Shared>);

struct Shared {
    state: RefCell<Rc<State>>,
    redraw: UseForceUpdateHandle,
    pool: Rc<Pool>,
}

/// The state at one moment, for the few components that hand out its slices.
#[derive(Clone)]
pub struct Snapshot(Rc<State>);

/// The calling component redraws after each action.
#[hook]
pub fn use_store<Start: FnOnce() -> State>(start: Start) -> Store {
    let redraw = use_force_update();
    Store(use_memo((), |()| Shared {
        state: RefCell::new(Rc::new(start())),
        redraw,
        pool: Rc::default(),
    }))
}

impl Store {
    pub fn dispatch(&self, action: Action) {
        let Shared { state, redraw, .. } = &*self.0;
        Rc::make_mut(&mut state.borrow_mut()).apply(action);
        redraw.force_update();
    }

    /// For handlers, as several events may come between two redraws.
    pub fn now(&self) -> Snapshot {
        Snapshot(self.0.state.borrow().clone())
    }

    pub fn pool(&self) -> &Rc<Pool> {
        &self.0.pool
    }

    /// A callback that dispatches the action that it makes of its argument.
    pub fn callback<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| store.dispatch(action(event)))
    }
}

impl yew::html::ImplicitClone for Store {}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for Snapshot {
    type Target = State;

    fn deref(&self) -> &State {
        &self.0
    }
}
