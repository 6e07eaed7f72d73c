//! The answer to a request about Maker-Breaker.

use super::explanation::{explain, label};
use super::problem::Problem;
use super::{Answer, Ask, Ending, Proof, Request, RequestError, Status};
use crate::board::{Name, Position, Vertex};
use crate::budget::Stop;
use crate::games::maker_breaker::{Analyst, Turns};
use crate::strategy::{MakerBreaker, extract, step};

pub fn answer(request: &Request, analyst: &mut Analyst) -> Result<Answer, RequestError> {
    let mut answer = Answer::default();
    match fill_in(&mut answer, request, &Problem::new(request)?, analyst) {
        Ok(()) => answer.status = Status::Solved,
        Err(stop) => answer.limit = Some(stop),
    }
    Ok(answer)
}

/// Writes each result as it is found, so that a stop keeps what is known.
fn fill_in(
    answer: &mut Answer,
    request: &Request,
    problem: &Problem,
    analyst: &mut Analyst,
) -> Result<(), Stop> {
    let Problem { ref board, to_move } = *problem;
    let name = |vertex: Vertex| -> Name { board.names()[vertex].clone() };
    let asks = |ask| request.ask.contains(&ask);
    let graph = board.hypergraph();
    let position = Position::new(&graph, board.owners().to_vec());

    let verdict = analyst.verdict(&position, to_move, Turns::UNLIMITED)?;
    answer.winner = Some(request.rules().side_name(verdict.winner));
    answer.method = Some(verdict.reason.method().to_owned());
    answer.explanation = Some(explain(&verdict, board));
    answer.winning_move = verdict.winning_move.map(name);
    answer.reason = Some(verdict.reason.map(&name, &|edge| edge));

    if asks(Ask::Rounds) {
        answer.rounds = analyst.fewest_rounds(&position, to_move)?;
    }
    if asks(Ask::Distance) {
        answer.distance = Some(analyst.distance(&position, to_move)?);
    }
    let distance = answer.distance.or(answer.rounds);
    if asks(Ask::BestMove) {
        answer.best_move =
            analyst.best_move(&position, to_move, verdict.winner, distance)?.map(name);
    }
    if asks(Ask::Line) {
        answer.line =
            Some(analyst.best_game(&position, to_move, distance)?.into_iter().map(name).collect());
    }
    if asks(Ask::Strategy) {
        let step =
            step(&mut MakerBreaker { analyst, is_hurried: asks(Ask::Rounds) }, &position, to_move)?;
        answer.strategy = Some(step.map(name, |end| Ending {
            label: label(&end.reason).to_owned(),
            explanation: explain(&end, board),
            reason: end.reason.map(&name, &|edge| edge),
        }));
    }
    if asks(Ask::Proof) {
        let steps = extract(
            &mut MakerBreaker { analyst, is_hurried: asks(Ask::Rounds) },
            &position,
            to_move,
        )?;
        answer.proof = Some(Proof::new(request.rules(), to_move, verdict.winner, steps, name));
    }
    if asks(Ask::Moves) {
        let found = answer.some_winning_moves.insert(Vec::new());
        analyst.winning_moves(&position, to_move, |vertex| found.push(name(vertex)))?;
        answer.winning_moves = answer.some_winning_moves.take();
    }
    Ok(())
}
