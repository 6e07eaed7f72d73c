//! Keeps the answers about a board, and keeps the workers busy with the questions that have none.

use std::cell::RefCell;
use std::rc::Rc;

use hyperboard::board::Side;
use hyperboard::{Answer, Request};
use yew::prelude::*;

use crate::analysis::query::Query;
use crate::analysis::{Analysis, Step};
use crate::browser::pool::{Cache, Client, Job};
use crate::components::Store;

#[derive(Clone)]
pub struct Solving {
    /// As it was at this redraw. Several answers may come before the next, and each adds to `kept`.
    pub analysis: Analysis,
    kept: Cache,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Solving {
    fn eq(&self, other: &Self) -> bool {
        self.analysis == other.analysis
    }
}

impl Solving {
    /// As it is shown once a verdict has come from elsewhere. The search goes on, as Watch needs its table.
    pub fn knowing(self, starter: Side, verdict: Option<Answer>) -> Self {
        let Some(verdict) = verdict else { return self };
        let progress = self.analysis.progress;
        let mut analysis = self.analysis.with_answer(Step::Verdict(starter), verdict);
        analysis.progress = progress;
        Self { analysis, ..self }
    }

    pub fn replace(&self, analysis: Analysis) {
        self.kept.replace(analysis);
        self.redraw.force_update();
    }

    /// The board's own questions, with `others` among them in their place.
    pub fn jobs(&self, others: &[Query]) -> Vec<Job> {
        self.analysis.queries(others).into_iter().map(|query| self.job(query)).collect()
    }

    fn job(&self, query: Query) -> Job {
        Job { cache: self.kept.clone(), query }
    }
}

/// Starts afresh when the question changes.
#[hook]
pub fn use_analysis(question: Rc<Request>, starter: Side) -> Solving {
    let kept = use_memo(question, |question| RefCell::new(Analysis::new(question.clone())));
    kept.borrow_mut().starter = starter;
    let analysis = kept.borrow().clone();
    Solving { analysis, kept, redraw: use_force_update() }
}

/// `solving` is about the board that is shown, and so are the questions that may soon be asked, in `ahead`.
#[hook]
pub fn use_workers(store: &Store, solving: &Solving, needed: Vec<Job>, ahead: &[Query]) {
    let redraw = solving.redraw.clone();
    let client = use_memo((), |()| Client::new(store.pool(), move || redraw.force_update()));
    // Not in an effect, so that a worker searches while the page draws the edit.
    use_memo(solving.analysis.question.clone(), |_| store.pool().turn_to(&solving.kept));
    client.ask(needed, ahead.iter().map(|query| solving.job(query.clone())).collect());
}
