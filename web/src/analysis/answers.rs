//! Questions about the positions of one board. They are put to the solver only as the page comes to need them.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use hyperboard::api::{Ask, Status};
use hyperboard::board::{Name, Position, Side, Vertex};
use hyperboard::games::maker_breaker::Reason;
use hyperboard::{Answer, Request};

/// Seconds for an answer that can be done without, and for one that cannot.
const GLANCE: f64 = 2.0;
const PATIENCE: f64 = 120.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Want {
    Winner,
    Distance,
    BestMove,
    WinningMoves,
    Line,
    Strategy,
    Proof,
}

impl Want {
    /// What to ask, and the count of turns that makes the answer the best one rather than a right one.
    fn asks(self) -> (Option<Ask>, Option<Ask>) {
        match self {
            Want::Winner => (None, None),
            Want::Distance => (None, Some(Ask::Distance)),
            Want::BestMove => (Some(Ask::BestMove), Some(Ask::Distance)),
            Want::WinningMoves => (Some(Ask::Moves), None),
            Want::Line => (Some(Ask::Line), Some(Ask::Rounds)),
            Want::Strategy => (Some(Ask::Strategy), Some(Ask::Rounds)),
            Want::Proof => (Some(Ask::Proof), None),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Query {
    owners: Vec<Option<Side>>,
    mover: Side,
    ask: Option<Ask>,
    refinement: Option<Ask>,
}

#[derive(Clone, Debug)]
pub struct Answers {
    /// The board. Answers about any other never enter.
    pub question: Rc<Request>,
    known: Rc<HashMap<Query, Rc<Answer>>>,
}

impl PartialEq for Answers {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.known, &other.known)
    }
}

impl Answers {
    pub fn new(question: Rc<Request>) -> Self {
        Self { question, known: Rc::default() }
    }

    pub fn with(&self, query: Query, answer: Answer) -> Self {
        let mut next = self.clone();
        Rc::make_mut(&mut next.known).insert(query, Rc::new(answer));
        next
    }

    pub fn request(&self, query: &Query) -> Request {
        let mut request = Request::clone(&self.question);
        let owned = |side| {
            let named = self.question.vertices.iter().zip(&query.owners);
            named
                .filter(move |(_, owner)| **owner == Some(side))
                .map(|(name, _)| name.clone())
                .collect()
        };
        request.claimed =
            Side::BOTH.map(|side| (request.rules().side_name(side), owned(side))).into();
        request.to_move = Some(request.rules().side_name(query.mover));
        request.ask = query.refinement.into_iter().chain(query.ask).collect();
        request.timeout = Some(if query.refinement.is_some() { GLANCE } else { PATIENCE });
        request
    }
}

/// Reads answers, and remembers the first one that was missing. So ask for the most pressing first.
pub struct Reader<'a> {
    answers: &'a Answers,
    numbers: HashMap<&'a Name, Vertex>,
    missing: OnceCell<Query>,
}

impl<'a> Reader<'a> {
    pub fn new(answers: &'a Answers) -> Self {
        Self {
            answers,
            numbers: answers.question.vertices.iter().zip(0..).collect(),
            missing: OnceCell::new(),
        }
    }

    /// None while the solver has yet to answer. An answer may say that it gave up.
    pub fn get(&self, position: &Position, mover: Side, want: Want) -> Option<&'a Answer> {
        let (ask, refinement) = want.asks();
        let owners = position.board().vertices().map(|vertex| position.owner(vertex)).collect();
        let query = Query { owners, mover, ask, refinement };
        let refined = self.look_up(query.clone())?;
        if refined.status == Status::Solved {
            Some(refined)
        } else {
            self.look_up(Query { refinement: None, ..query })
        }
    }

    pub fn winner(&self, position: &Position, mover: Side) -> Option<Side> {
        self.answers
            .question
            .rules()
            .side_named(self.get(position, mover, Want::Winner)?.winner.as_ref()?)
            .ok()
    }

    /// `name` comes from an answer about this board.
    pub fn vertex(&self, name: &Name) -> Vertex {
        self.numbers[name]
    }

    pub fn vertices(&self, names: &[Name]) -> Vec<Vertex> {
        names.iter().map(|name| self.vertex(name)).collect()
    }

    pub fn reason(&self, reason: &Reason<Name>) -> Reason<Vertex> {
        reason.clone().map(&|name| self.vertex(&name), &|edge| edge)
    }

    pub fn into_missing(self) -> Option<Query> {
        self.missing.into_inner()
    }

    fn look_up(&self, query: Query) -> Option<&'a Answer> {
        let answer = self.answers.known.get(&query);
        if answer.is_none() {
            self.missing.get_or_init(|| query);
        }
        answer.map(Rc::as_ref)
    }
}

/// Why an answer is incomplete.
pub fn failure(answer: &Answer) -> Option<String> {
    if answer.unmet.is_some() {
        return answer.explanation.clone();
    }
    let cause = answer.error.clone().or(answer.limit.map(|limit| limit.to_string()))?;
    Some(format!("The solver gave up: {cause}."))
}
