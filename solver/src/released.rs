//! Items that nothing here uses, kept because programs may have been written against them.

use std::time::Duration;

use crate::board::{Position, Side, Vertex, VertexSet};
use crate::budget::{Budget, SharedState, Stop};
use crate::games::maker_breaker::{Analyst, MAKER, Turns};
use crate::games::{Argument, Judge, Judgement, Memory};
use crate::proof::{Claim, Fault, check_format_one};
use crate::rules::{Arena, Deadline, Move, Rules, State, Value, win_for};
use crate::search::{Entry, Table};
use crate::strategy::{Flaw, ProofStep, Step, Tree};
use crate::structure::symmetry::Orbits;

impl<'a> Budget<'a> {
    #[doc(hidden)]
    pub fn in_crew(self, shared: &'a SharedState) -> Self {
        self.sharing(shared)
    }

    #[doc(hidden)]
    pub fn crew(&self) -> Option<&'a SharedState> {
        self.shared_state()
    }
}

impl<V: Entry> Table<V> {
    #[doc(hidden)]
    pub fn guest(&mut self) -> Self {
        self.shared_handle()
    }
}

impl Argument {
    /// Replaces words all at once, for a game that is played as another one. Earlier pairs come first.
    #[doc(hidden)]
    pub fn reworded(self, words: &[(&str, &str)]) -> Self {
        let plain = self.text.replace(['[', ']'], "");
        let (mut text, mut rest) = (String::new(), plain.as_str());
        while let Some(letter) = rest.chars().next() {
            let starts_word = !text.ends_with(|last: char| last.is_alphabetic() || last == '-');
            match words.iter().find(|(old, _)| starts_word && rest.starts_with(old)) {
                Some((old, new)) => (text, rest) = (text + new, &rest[old.len()..]),
                None => {
                    text.push(letter);
                    rest = &rest[letter.len_utf8()..];
                }
            }
        }
        Self { text, ..self }
    }
}

fn plain_game(position: &Position, mover: Side) -> (Arena, State) {
    let arena = Arena::on_shared_edges(Rules::default(), position.board().clone());
    let state = State::new(&arena.rules, position.owners().to_vec(), mover);
    (arena, state)
}

/// The questions that [`Judge`] answers for every game.
#[doc(hidden)]
impl Analyst<'_, '_> {
    fn ask<T>(
        &mut self,
        position: &Position,
        mover: Side,
        question: impl FnOnce(&mut Judge, &Arena, &State) -> T,
    ) -> T {
        let (arena, state) = plain_game(position, mover);
        let memory =
            &mut Memory { maker_breaker: std::mem::take(self.memory), ..Memory::default() };
        let answer = question(&mut Judge { memory, budget: self.budget }, &arena, &state);
        std::mem::swap(self.memory, &mut memory.maker_breaker);
        answer
    }

    pub fn winning_moves(
        &mut self,
        position: &Position,
        mover: Side,
        mut found: impl FnMut(Vertex),
    ) -> Result<(), Stop> {
        let taking = |step: Move| found(step.vertices()[0]);
        self.ask(position, mover, |judge, arena, state| judge.winning_moves(arena, state, taking))
    }

    pub fn fewest_rounds(
        &mut self,
        position: &Position,
        mover: Side,
    ) -> Result<Option<usize>, Stop> {
        let wins = self.verdict(position, mover, Turns::UNLIMITED)?.winner == MAKER;
        wins.then(|| self.distance(position, mover)).transpose()
    }

    pub fn distance(&mut self, position: &Position, mover: Side) -> Result<usize, Stop> {
        let fastest =
            self.ask(position, mover, |judge, arena, state| judge.fastest_win(arena, state));
        Ok(fastest?.map_or(0, |win| win.turns))
    }

    pub fn best_move(
        &mut self,
        position: &Position,
        mover: Side,
        winner: Side,
        distance: Option<usize>,
    ) -> Result<Option<Vertex>, Stop> {
        let due = distance.map(|turns| Deadline { side: winner, turns });
        let best =
            self.ask(position, mover, |judge, arena, state| judge.best_move(arena, state, due));
        Ok(best?.map(|step| step.vertices()[0]))
    }

    pub fn best_game(
        &mut self,
        start: &Position,
        mover: Side,
        distance: Option<usize>,
    ) -> Result<Vec<Vertex>, Stop> {
        let side = self.verdict(start, mover, Turns::UNLIMITED)?.winner;
        let due = distance.map(|turns| Deadline { side, turns });
        let game = self.ask(start, mover, |judge, arena, state| judge.best_game(arena, state, due));
        Ok(game?.iter().map(|step| step.vertices()[0]).collect())
    }
}

/// A node of the [`Tree`] in brief, which ends at a simple reason.
pub fn step(
    judge: &mut Judge,
    arena: &Arena,
    state: &State,
    hero: Side,
    is_hurried: bool,
) -> Result<Step<Move, Judgement>, Stop> {
    let judgement = judge.judge(arena, state)?;
    if judgement.argument.is_self_evident {
        return Ok(Step::End(judgement));
    }
    let node = Tree::new(judge, arena, state, hero, is_hurried)?.node(state, &[])?;
    Ok(node.in_brief(state.mover == hero).unwrap_or(Step::End(judgement)))
}

/// A bound on the stack and the heap that one line of search holds.
#[derive(Clone, Copy)]
pub struct Room {
    stack: usize,
    heap: usize,
    sets_per_level: usize,
}

impl Room {
    /// One level of the search keeps about `sets_per_level` vertex sets on the stack.
    pub fn new(budget: &Budget, sets_per_level: usize) -> Self {
        Self { stack: 600_000, heap: budget.bytes() / 8, sets_per_level }
    }

    /// For a search that counts its heap alone. It always has enough for a small board.
    pub fn of(budget: &Budget) -> Self {
        Self { heap: (budget.bytes() / 8).max(1 << 20), ..Self::new(budget, 0) }
    }

    /// The same for a search that wins by very long lines. It gets what a table leaves once it has grown.
    pub fn for_long_lines(budget: &Budget) -> Self {
        Self { heap: (budget.bytes() / 8 * 3).max(1 << 20), ..Self::of(budget) }
    }

    /// What is left beside `held`.
    pub fn less<T>(self, held: &[T]) -> Result<Self, Stop> {
        Ok(Self { heap: self.heap.checked_sub(size_of_val(held)).ok_or(Stop::Memory)?, ..self })
    }

    /// What is left below a position with so many edges.
    pub fn below<const W: usize>(self, edges: usize) -> Result<Self, Stop> {
        let set = size_of::<VertexSet<W>>();
        let stack = self.stack.checked_sub(800 + self.sets_per_level * set).ok_or(Stop::Memory)?;
        let heap = self.heap.checked_sub(edges * set).ok_or(Stop::Memory)?;
        Ok(Self { stack, heap, ..self })
    }
}

/// The moves that a depth-first search has tried in one position. Symmetries are looked for only once
/// a move has been costly.
#[derive(Default)]
pub struct TriedMoves {
    orbits: Option<Orbits>,
    leaders: Vec<Vertex>,
}

impl TriedMoves {
    pub fn add<const W: usize>(
        &mut self,
        vertex: Vertex,
        branchings: u64,
        families: &[&[VertexSet<W>]],
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        if self.orbits.is_none() && branchings > 64 {
            self.orbits = Some(Orbits::of(families, budget)?);
        }
        self.leaders.extend(self.orbits.as_ref().map(|orbits| orbits.leader(vertex)));
        Ok(())
    }

    pub fn has_one_like(&self, vertex: Vertex) -> bool {
        self.orbits.as_ref().is_some_and(|orbits| self.leaders.contains(&orbits.leader(vertex)))
    }
}

/// Succeeds only if the steps from `root` get `hero` at least `value` against every line.
pub fn check_any_game(
    arena: &Arena,
    start: &State,
    hero: Side,
    value: Value,
    steps: &[ProofStep<Vertex>],
    root: usize,
) -> Result<(), Flaw> {
    check_unhurried(&Claim::new(arena, start, hero, value), steps, root, false)
}

/// Succeeds only if `steps` win for `winner` against every line.
pub fn check_maker_breaker(
    start: &Position,
    mover: Side,
    winner: Side,
    steps: &[ProofStep<Vertex>],
) -> Result<(), Flaw> {
    let (arena, state) = plain_game(start, mover);
    check_unhurried(&Claim::new(&arena, &state, winner, win_for(winner)), steps, 0, true)
}

fn check_unhurried(
    claim: &Claim,
    steps: &[ProofStep<Vertex>],
    root: usize,
    is_on_live_edges: bool,
) -> Result<(), Flaw> {
    let budget = &mut Budget::new(Duration::MAX, usize::MAX);
    match check_format_one(claim, steps, root, is_on_live_edges, budget) {
        Ok(_) => Ok(()),
        Err((step, Fault::Flawed(fault))) => Err(Flaw { step, fault }),
        Err((step, _)) => Err(Flaw { step, fault: "its position is too large to referee" }),
    }
}
