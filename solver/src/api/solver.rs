//! From request to answer.

use super::problem::{budget_for, refuse_foreign_fields};
use super::{Answer, Game, Request, RequestError, coins, maker_breaker};
use crate::budget::Progress;
use crate::games::maker_breaker::Analyst;
use crate::games::maker_breaker::search::Memory;

/// Answers one request. A bad request gets an answer too, with [`Status::Error`](super::Status::Error).
pub fn solve(request: &Request) -> Answer {
    Solver::default().solve(request, &mut |_| {})
}

/// Keeps its table between requests, so that further questions about a board come cheaper.
#[derive(Debug, Default)]
pub struct Solver {
    memory: Memory,
}

impl Solver {
    /// Calls `on_progress` about ten times a second.
    pub fn solve(&mut self, request: &Request, on_progress: &mut dyn FnMut(Progress)) -> Answer {
        self.try_solve(request, on_progress).unwrap_or_else(Answer::error)
    }

    fn try_solve(
        &mut self,
        request: &Request,
        on_progress: &mut dyn FnMut(Progress),
    ) -> Result<Answer, RequestError> {
        refuse_foreign_fields(request)?;
        let budget = &mut budget_for(request)?.reporting_to(on_progress);
        let answer = match request.rules() {
            Game::MakerBreaker => {
                maker_breaker::answer(request, &mut Analyst { memory: &mut self.memory, budget })?
            }
            Game::Coins => coins::answer(request, budget)?,
        };
        Ok(Answer { positions: Some(budget.progress().positions), ..answer })
    }
}
