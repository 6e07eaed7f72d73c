//! The answers so far about one board, and the next question to ask.

use std::rc::Rc;

use hyperboard::api::{Ask, Status};
use hyperboard::board::{Name, Side};
use hyperboard::{Answer, Request};

use super::answers::failure;

/// Seconds for what can wait or be done without, and for a verdict.
const GLANCE: f64 = 1.0;
const EXTRAS: f64 = 3.0;
const PATIENCE: f64 = 600.0;

/// A question, and who starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Verdict(Side),
    /// A short try, so that a hard second verdict does not hold up Watch.
    QuickVerdict(Side),
    FastestGame(Side),
    AnyGame(Side),
}

const PLAN: [Step; 7] = [
    Step::Verdict(Side::First),
    Step::QuickVerdict(Side::Second),
    Step::FastestGame(Side::First),
    Step::AnyGame(Side::First),
    Step::Verdict(Side::Second),
    Step::FastestGame(Side::Second),
    Step::AnyGame(Side::Second),
];

impl Step {
    fn starter(self) -> Side {
        let (Step::Verdict(side)
        | Step::QuickVerdict(side)
        | Step::FastestGame(side)
        | Step::AnyGame(side)) = self;
        side
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    /// The board. Answers about any other never enter.
    pub question: Rc<Request>,
    answers: Vec<(Step, Rc<Answer>)>,
    pub stopped: bool,
}

impl Analysis {
    pub fn new(question: Rc<Request>) -> Self {
        Self { question, answers: Vec::new(), stopped: false }
    }

    pub fn with_answer(&self, step: Step, answer: Answer) -> Self {
        let mut next = self.clone();
        next.answers.push((step, Rc::new(answer)));
        next
    }

    pub fn stop(&self) -> Self {
        Self { stopped: true, ..self.clone() }
    }

    /// Forgets the questions that went unanswered, so that they are asked again.
    pub fn resume(&self) -> Self {
        let mut next = Self { stopped: false, ..self.clone() };
        next.answers.retain(|(_, answer)| answer.status == Status::Solved);
        next
    }

    pub fn next_step(&self) -> Option<Step> {
        let is_needed = |&step: &Step| {
            let (side, asked) =
                (step.starter(), self.answers.iter().any(|&(done, _)| done == step));
            let is_decided = self.verdict(side).is_some();
            !asked
                && match step {
                    // The second verdict rests on the first.
                    Step::Verdict(_) | Step::QuickVerdict(_) => {
                        !is_decided && (side == Side::First || self.verdict(Side::First).is_some())
                    }
                    Step::FastestGame(_) | Step::AnyGame(_) => {
                        is_decided && self.line(side).is_none()
                    }
                }
        };
        PLAN.into_iter().find(is_needed).filter(|_| !self.stopped)
    }

    pub fn request(&self, step: Step) -> Request {
        let mut request = Request::clone(&self.question);
        let (ask, seconds) = match step {
            Step::Verdict(_) => (vec![], PATIENCE),
            Step::QuickVerdict(_) => (vec![], GLANCE),
            Step::FastestGame(_) => (vec![Ask::Rounds, Ask::Line], EXTRAS),
            Step::AnyGame(_) => (vec![Ask::Line], PATIENCE),
        };
        (request.ask, request.timeout) = (ask, Some(seconds));
        request.to_move = Some(request.game.side_name(step.starter()));
        request
    }

    pub fn verdict(&self, starter: Side) -> Option<&Answer> {
        self.answers_for(starter).find(|answer| answer.winner.is_some())
    }

    pub fn winner(&self, starter: Side) -> Option<Side> {
        self.question.game.side_named(self.verdict(starter)?.winner.as_ref()?).ok()
    }

    pub fn rounds(&self, starter: Side) -> Option<usize> {
        self.answers_for(starter).find_map(|answer| answer.rounds)
    }

    pub fn line(&self, starter: Side) -> Option<&[Name]> {
        self.answers_for(starter).find_map(|answer| answer.line.as_deref())
    }

    /// Once the work is over, why something is still missing.
    pub fn shortfall(&self) -> Option<String> {
        if self.next_step().is_some() || Side::BOTH.iter().all(|&side| self.line(side).is_some()) {
            return None;
        }
        let mut causes = self.answers.iter().rev().map(|(_, answer)| answer);
        let cause = causes.find_map(|answer| failure(answer));
        Some(cause.filter(|_| !self.stopped).unwrap_or("Stopped.".to_owned()))
    }

    fn answers_for(&self, starter: Side) -> impl Iterator<Item = &Answer> {
        self.answers
            .iter()
            .filter(move |(step, _)| step.starter() == starter)
            .map(|(_, answer)| &**answer)
    }
}
