//! The solver's worker.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use hyperboard::budget::Progress;
use hyperboard::coins::Improvement;
use hyperboard::{Answer, Request};
use serde::Deserialize;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

use super::host;
use crate::analysis::par::Par;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Message {
    Progress(Progress),
    Improvement(Improvement),
    Answer(Box<Answer>),
    Failure(String),
}

impl Message {
    /// By way of JSON, which is several times quicker than to read the objects one by one.
    fn of(event: &MessageEvent) -> serde_json::Result<Self> {
        let json = js_sys::JSON::stringify(&event.data()).ok().and_then(|json| json.as_string());
        serde_json::from_str(&json.unwrap_or_default())
    }
}

/// Starts a worker when one is needed, and keeps it for as long as it finishes its work.
#[derive(Default)]
pub struct SolverWorker {
    worker: Option<Worker>,
    listeners: Vec<EventListener>,
    is_reusable: Rc<Cell<bool>>,
}

impl Drop for SolverWorker {
    fn drop(&mut self) {
        self.worker.take().inspect(Worker::terminate);
    }
}

impl SolverWorker {
    /// Cancels what was running. Once it has started, `on_answer` is called once, with the cause if the worker fails.
    pub fn solve(
        &mut self,
        request: &Request,
        on_progress: impl Fn(Progress, Par) + 'static,
        on_answer: impl Fn(Result<Answer, String>) + 'static,
    ) -> Result<(), String> {
        self.cancel();
        let worker = self.post(request).map_err(|_| "this browser would not start its worker")?;
        let is_reusable = self.is_reusable.clone();
        let on_event = Rc::new(move |event: &web_sys::Event| {
            let message = event.dyn_ref::<MessageEvent>().map(Message::of);
            match message {
                Some(Ok(Message::Progress(progress))) => on_progress(progress, Par::default()),
                Some(Ok(Message::Improvement(Improvement {
                    progress, moves, at_least, ..
                }))) => on_progress(progress, Par::new(moves.as_deref(), Some(at_least))),
                Some(Ok(Message::Answer(answer))) => {
                    is_reusable.set(true);
                    on_answer(Ok(*answer));
                }
                Some(Ok(Message::Failure(cause))) => {
                    on_answer(Err(format!("its worker failed ({cause})")))
                }
                Some(Err(cause)) => on_answer(Err(format!("its answer was unreadable ({cause})"))),
                None => on_answer(Err("its worker could not be loaded".to_owned())),
            }
        });
        let listen = |kind: &'static str| {
            let on_event = on_event.clone();
            EventListener::new(&worker, kind, move |event| on_event(event))
        };
        self.listeners = vec![listen("message"), listen("error")];
        Ok(())
    }

    pub fn is_up(&self) -> bool {
        self.worker.is_some()
    }

    /// A busy worker reads no messages, so the only way to stop it is to end it.
    pub fn cancel(&mut self) {
        self.listeners.clear();
        if let Some(worker) = self.worker.take_if(|_| !self.is_reusable.get()) {
            worker.terminate();
        }
    }

    fn post(&mut self, request: &Request) -> Result<Worker, JsValue> {
        let worker = self.worker.take().map_or_else(host::start_worker, Ok)?;
        self.is_reusable.set(false);
        let json = serde_json::to_string(request).map_err(|error| error.to_string())?;
        worker.post_message(&js_sys::JSON::parse(&json)?)?;
        Ok(self.worker.insert(worker).clone())
    }
}
