//! Keeps the worker busy with the next question about the board.

use std::rc::Rc;

use hyperboard::Request;
use hyperboard::budget::Progress;
use yew::prelude::*;

use crate::analysis::Analysis;
use crate::browser::worker::SolverWorker;
use crate::document::Document;

#[derive(Clone, PartialEq)]
pub struct Solving {
    pub analysis: Analysis,
    /// Set once a question has taken long enough to notice.
    pub progress: Option<Progress>,
    pub replace: Callback<Analysis>,
}

#[hook]
pub fn use_analysis(document: &Rc<Document>) -> Solving {
    // Dragging changes the document but not the question.
    let request = use_memo(document.clone(), |document| {
        Request::for_board(document.game, &document.named_board())
    });
    let fresh = use_memo(request, |question| Analysis::new(question.clone()));
    let kept = use_state(|| Analysis::clone(&fresh));
    let reported = use_state(|| None::<(Rc<Request>, Progress)>);
    let analysis =
        Analysis::clone(if Rc::ptr_eq(&kept.question, &fresh.question) { &kept } else { &fresh });

    let worker = use_mut_ref(SolverWorker::default);
    let (keep, report) = (kept.setter(), reported.setter());
    use_effect_with(analysis.clone(), move |analysis| {
        if let Some(step) = analysis.next_step() {
            let (question, before) = (analysis.question.clone(), analysis.clone());
            worker.borrow_mut().solve(
                &analysis.request(step),
                move |progress| report.set(Some((question.clone(), progress))),
                move |answer| keep.set(before.with_answer(step, answer)),
            );
        }
        move || worker.borrow_mut().cancel()
    });

    let is_current = |(question, _): &&(_, _)| {
        Rc::ptr_eq(question, &analysis.question) && analysis.next_step().is_some()
    };
    let progress = reported.as_ref().filter(is_current).map(|&(_, progress)| progress);
    let keep = kept.setter();
    Solving { analysis, progress, replace: Callback::from(move |analysis| keep.set(analysis)) }
}
