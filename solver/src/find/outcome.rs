//! The outcomes that a board should have, and how far one is from them.

use super::SmallBoard;
use crate::board::Side;
use crate::budget::Stop;
use crate::games::Judge;
use crate::rules::{Arena, Convention, Rules, State, Value, win_for};

/// What it costs to set up a game, however small.
const STEPS_PER_GAME: usize = 500;

/// The value of one game with no options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub convention: Convention,
    pub starter: Side,
    pub value: Value,
}

impl Outcome {
    /// The way that one more edge moves the value, if that is always the same.
    fn trend(&self) -> Option<Value> {
        let luck = if self.convention.is_avoiding() { -1 } else { 1 };
        self.convention.sole_filler().map(|filler| luck * win_for(filler))
    }

    /// Whether a board can have too many edges for it.
    fn caps_edges(&self) -> bool {
        self.trend().is_some_and(|trend| self.convention.is_scoring() || self.value != trend)
    }

    /// Whether it says that Maker can fill an edge, moving first or moving second.
    fn maker_fills(&self) -> Option<(bool, Side)> {
        match self.convention {
            Convention::MakerBreaker | Convention::ScoringMakerBreaker => {
                Some((self.value > 0, self.starter))
            }
            Convention::MakerMaker | Convention::ScoringMakerMaker if self.value != 0 => {
                Some((true, Side::First))
            }
            _ => None,
        }
    }
}

/// The places of two outcomes that no board has together, or twice that of one that none has, and why.
pub fn contradiction(outcomes: &[Outcome]) -> Option<([usize; 2], &'static str)> {
    let mut pairs = (0..outcomes.len()).flat_map(|last| (0..=last).map(move |first| [first, last]));
    pairs.find_map(|pair| Some((pair, clash(pair.map(|place| outcomes[place]))?)))
}

fn clash([one, other]: [Outcome; 2]) -> Option<&'static str> {
    let is_same_game = one.convention == other.convention;
    let is_symmetric = one.convention.sole_filler().is_none();
    let for_starter = |outcome: Outcome| outcome.value * win_for(outcome.starter);
    let denies = |win: Outcome, loss: Outcome| {
        matches!(
            (win.maker_fills(), loss.maker_fills()),
            (Some((true, Side::Second)), Some((false, _)))
                | (Some((true, _)), Some((false, Side::First)))
        )
    };
    Some(match () {
        () if is_symmetric && !one.convention.is_avoiding() && for_starter(one) < 0 => {
            "the starter could steal the other side's strategy"
        }
        () if one.convention == Convention::ScoringMakerBreaker && one.value < 0 => {
            "only Maker scores"
        }
        () if is_same_game && one.starter == other.starter && one.value != other.value => {
            "a game has only one outcome"
        }
        () if is_same_game && is_symmetric && for_starter(one) != for_starter(other) => {
            "the two sides have the same aim, so it only matters who starts"
        }
        () if denies(one, other) || denies(other, one) => {
            "a strategy that fills an edge in the one game would let Maker fill one in the other"
        }
        () => return None,
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    Exact,
    /// No board with these edges and more will do.
    TooDense,
    Miss,
}

/// Those that can find a board too dense come first.
pub struct Wanted(Vec<Outcome>);

impl Wanted {
    pub fn new(outcomes: &[Outcome]) -> Self {
        let (capping, others): (Vec<_>, Vec<_>) = outcomes.iter().partition(|o| o.caps_edges());
        Self([capping, others].concat())
    }

    pub fn fit(&self, board: &SmallBoard, judge: &mut Judge) -> Result<Fit, Stop> {
        let (graph, mut fit) = (board.hypergraph(), Fit::Exact);
        for outcome in &self.0 {
            if fit == Fit::Miss && !outcome.caps_edges() {
                break;
            }
            judge.budget.visit(STEPS_PER_GAME)?;
            let rules = Rules::plain(outcome.convention);
            let start = State::new(&rules, vec![None; board.vertices], outcome.starter);
            let value = judge.judge(&Arena::on_shared_edges(rules, graph.clone()), &start)?.value;
            if outcome.trend().is_some_and(|trend| (value - outcome.value) * trend > 0) {
                return Ok(Fit::TooDense);
            }
            if value != outcome.value {
                fit = Fit::Miss;
            }
        }
        Ok(fit)
    }
}
