//! The answer to a request about a game for two.

use super::archipelago::Voyage;
use super::problem::Problem;
use super::{Answer, Ask, Certificate, Ending, Proof, Request, RequestError, Status, extras};
use super::{core, kernel};
use crate::board::{Hypergraph, Side, Vertex};
use crate::budget::Stop;
use crate::games::{Argument, Judge, Judgement};
use crate::rules::{Value, win_for, winner_of};
use crate::strategy::maker_breaker::{Guide, extract};
use crate::strategy::{Step, Tree, any_game};

pub fn answer(request: &Request, judge: &mut Judge) -> Result<Answer, RequestError> {
    let problem = Problem::new(request)?;
    let rival = extras::rival(request, &problem)?;
    let voyage = Voyage::of(request, &problem)?;
    let wants_kernel = kernel::is_asked(request, &problem)?;
    let mut answer = Answer::default();
    // Each result is written as it is found, so that a stop keeps what is known.
    let mut fill_in = || {
        answer.archipelago =
            voyage.as_ref().map(|v| v.chart(&problem, judge.budget)).transpose()?;
        answer.kernel = wants_kernel.then(|| kernel::stages(&problem, judge)).transpose()?;
        extras::before_verdict(&mut answer, &problem, judge)?;
        fill_in(&mut answer, request, &problem, judge)?;
        if let (Some(2), Some(value)) = (request.proof_format(), answer.value(problem.game)) {
            answer.certificate = Some(Certificate::new(&problem, value, judge)?);
        }
        extras::after_verdict(&mut answer, request, &problem, rival.as_ref(), judge)?;
        core::fill_in(&mut answer, request, &problem, judge)
    };
    match fill_in() {
        Ok(()) => answer.status = Status::Solved,
        Err(stop) => answer.limit = Some(stop),
    }
    Ok(answer)
}

impl Problem {
    /// The board, if this is Maker-Breaker on a hypergraph with no option and no restriction.
    pub fn plain_maker_breaker(&self) -> Option<&Hypergraph> {
        self.arena.plain_maker_breaker_at(&self.state)
    }

    /// A side's name, or `draw`.
    pub fn winner_name(&self, value: Value) -> String {
        winner_of(value).map_or("draw".to_owned(), |side| self.game.side_name(side))
    }

    pub fn report(&self, answer: &mut Answer, value: Value, argument: &Argument) {
        if self.arena.rules.convention.is_scoring() {
            answer.score = Some(value);
        } else {
            answer.in_time = self.state.hurried_side().map(|_| value == win_for(Side::First));
            // Who is merely late may still win.
            answer.winner = (answer.in_time != Some(false)).then(|| self.winner_name(value));
        }
        let Ending { explanation, figure, .. } = self.ending(argument.method, argument);
        answer.method = Some(argument.method.to_owned());
        answer.explanation = Some(explanation);
        answer.figure = Some(figure).filter(|figure| *figure != Default::default());
    }

    pub fn ending(&self, label: &str, argument: &Argument) -> Ending {
        Ending {
            label: label.to_owned(),
            explanation: argument.sentence(|cell| self.cells.name(cell).to_string()),
            figure: argument.figure.map(|&cell: &Vertex| self.cells.name(cell), |edge| edge),
        }
    }
}

/// Returns the judgement, and its reason in a word or two.
pub fn fill_in_verdict(
    answer: &mut Answer,
    problem: &Problem,
    judge: &mut Judge,
) -> Result<(Judgement, String), Stop> {
    let Problem { arena, state, .. } = problem;
    let (judgement, witness) = judge.explain(arena, state)?;
    let reason = witness.map(|witness| witness.reason);
    let wins = !arena.rules.convention.is_scoring() && judgement.value == win_for(state.mover);
    problem.report(answer, judgement.value, &judgement.argument);
    answer.winning_move = judgement.best.filter(|_| wins).map(|step| problem.named(step));
    let label = judgement.label(reason.as_ref());
    answer.reason = reason.map(|reason| reason.map(&|cell| problem.cells.name(cell), &|edge| edge));
    Ok((judgement, label))
}

fn fill_in(
    answer: &mut Answer,
    request: &Request,
    problem: &Problem,
    judge: &mut Judge,
) -> Result<(), Stop> {
    let Problem { arena, state, .. } = problem;
    let asks = |ask| request.ask.contains(&ask);
    let named = |step| problem.named(step);
    let is_scoring = arena.rules.convention.is_scoring();

    let (Judgement { value, argument, .. }, label) = fill_in_verdict(answer, problem, judge)?;
    let is_hurried = asks(Ask::Distance) || asks(Ask::Rounds) && value == win_for(Side::First);
    let fastest = if is_hurried { judge.fastest_win(arena, state)? } else { None };
    answer.rounds =
        fastest.filter(|win| asks(Ask::Rounds) && win.side == Side::First).map(|win| win.turns);
    answer.distance = fastest.filter(|_| asks(Ask::Distance)).map(|win| win.turns);
    if asks(Ask::BestMove) {
        answer.best_move = judge.best_move(arena, state, fastest)?.map(named);
    }
    let unfolds = request.unfold == Some(true);
    // Released requests can ask for the loser's tree.
    let asked = problem.hero.filter(|_| !unfolds && problem.plain_maker_breaker().is_none());
    let winner = winner_of(value).filter(|_| !is_scoring);
    let hero = asked.or(winner).or(problem.hero).unwrap_or(state.mover);
    if asks(Ask::Line) {
        let line = match unfolds {
            true => Tree::new(judge, arena, state, hero, is_hurried)?
                .main_line(state, &problem.pairing)?,
            false => judge.best_game(arena, state, fastest)?,
        };
        answer.line = Some(line.into_iter().map(named).collect());
    }
    if asks(Ask::Strategy) {
        let node = match unfolds || !argument.is_self_evident {
            true => Some(
                Tree::new(judge, arena, state, hero, is_hurried)?.node(state, &problem.pairing)?,
            ),
            false => None,
        };
        let is_over = arena.finish(state, judge.budget)?.is_some() && answer.reason.is_none();
        let label = match winner_of(value) {
            _ if is_scoring => format!("score {value}"),
            Some(side) if is_over => format!("{} wins", arena.side_title(side)),
            Some(_) => label,
            None => "draw".to_owned(),
        };
        let step = node.as_ref().and_then(|node| node.in_brief(state.mover == hero));
        answer.strategy =
            Some(step.unwrap_or(Step::End(())).map(named, |()| problem.ending(&label, &argument)));
        answer.node =
            node.filter(|_| unfolds).map(|node| node.map(|&cell| problem.cells.name(cell)));
    }
    if request.proof_format() == Some(1) {
        let (mut steps, mut roots) = (Vec::new(), Vec::new());
        if let Some(board) = problem.plain_maker_breaker() {
            let guide = &mut Guide { analyst: &mut judge.analyst(), is_hurried: asks(Ask::Rounds) };
            steps = extract(guide, &state.on(board), state.mover)?;
        } else {
            for hero in problem.provers(value) {
                roots.push(steps.len());
                any_game::extract(judge, arena, state, hero, value, &mut steps)?;
            }
        }
        answer.proof = Some(Proof::new(problem, value, &steps, roots.get(1).copied()));
    }
    if asks(Ask::Moves) {
        let found = answer.some_winning_moves.insert(Vec::new());
        judge.winning_moves(arena, state, |step| found.push(named(step)))?;
        answer.winning_moves = answer.some_winning_moves.take();
    }
    Ok(())
}
