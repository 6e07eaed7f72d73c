//! Looks for a small hypergraph with given outcomes in several games.
//!
//! Two searches take turns. The enumeration goes through all boards by size, so it finds a smallest one or rules
//! them all out. The random walk reaches the sizes that the enumeration never would.

mod board;
mod enumeration;
mod outcome;
mod walk;

pub use board::{MOST_VERTICES, Shape, SmallBoard};
pub use outcome::{Outcome, contradiction};

use enumeration::{Enumeration, Step};
use outcome::{Fit, Wanted};
use walk::Walk;

use crate::budget::Stop;
use crate::games::Judge;

/// The enumeration has so many boards to itself, which is enough for six vertices unless a score is wanted.
const HEAD_START: u64 = 20_000;

/// What is known so far.
#[derive(Debug, Default)]
pub struct Findings {
    pub board: Option<SmallBoard>,
    /// Whether no board has fewer vertices, or as many vertices and fewer edges.
    pub is_smallest: bool,
    /// No board with at most so many vertices has the outcomes.
    pub ruled_out: usize,
    pub boards_tried: u64,
}

/// Ends with a board, with all ruled out, or with a stop. `on_news` is called when more is ruled out.
pub fn search(
    outcomes: &[Outcome],
    shape: Shape,
    seed: u64,
    findings: &mut Findings,
    judge: &mut Judge,
    on_news: &mut dyn FnMut(&Findings),
) -> Result<(), Stop> {
    let wanted = &Wanted::new(outcomes);
    let mut enumeration = Some(Enumeration::new(wanted, shape));
    let mut walk = Walk::new(wanted, shape, seed);
    // The work of each so far. It is counted in steps, so that a seed gives the same board on every machine.
    let mut walkers_lead = 0_i64;
    while findings.board.is_none() && findings.ruled_out < shape.vertices {
        let before = judge.budget.steps();
        let is_early = findings.boards_tried < HEAD_START;
        findings.boards_tried += 1;
        let Some(listing) = enumeration.as_mut().filter(|_| is_early || walkers_lead >= 0) else {
            findings.board = walk.step(findings.ruled_out + 1, judge)?;
            walkers_lead += (judge.budget.steps() - before) as i64;
            continue;
        };
        match listing.step(judge)? {
            Step::Tried => {}
            Step::Found(board) => (findings.board, findings.is_smallest) = (Some(board), true),
            Step::RuledOut(vertices) => {
                findings.ruled_out = vertices;
                on_news(findings);
            }
            Step::OutOfRoom => enumeration = None,
        }
        walkers_lead -= if is_early { 0 } else { (judge.budget.steps() - before) as i64 };
    }
    if let Some(board) = findings.board.as_mut().filter(|_| !findings.is_smallest) {
        // The board has its outcomes however soon this stops.
        _ = trim(board, wanted, shape, judge);
    }
    Ok(())
}

/// Takes away an edge or a vertex for as long as the outcomes stay.
fn trim(
    board: &mut SmallBoard,
    wanted: &Wanted,
    shape: Shape,
    judge: &mut Judge,
) -> Result<(), Stop> {
    'smaller: loop {
        for smaller in board.reductions().into_iter().filter(|board| shape.admits(board)) {
            if wanted.fit(&smaller, judge)? == Fit::Exact {
                *board = smaller;
                continue 'smaller;
            }
        }
        return Ok(());
    }
}
