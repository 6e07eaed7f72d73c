//! The rule and the definitions, written as plainly as possible and apart from the solver.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use hyperboard::coins::{Cell, Grid, Move, Puzzle};

pub type Coins = BTreeSet<Cell>;

fn around(grid: Grid, [x, y]: Cell) -> Vec<Cell> {
    let mut cells = vec![[x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]];
    if grid == Grid::Triangular {
        cells.extend([[x + 1, y - 1], [x - 1, y + 1]]);
    }
    cells
}

pub fn touching(grid: Grid, coins: &Coins, cell: Cell) -> usize {
    around(grid, cell).iter().filter(|cell| coins.contains(*cell)).count()
}

pub fn fillable(grid: Grid, coins: &Coins) -> Coins {
    let near = coins.iter().flat_map(|&coin| around(grid, coin));
    near.filter(|cell| !coins.contains(cell) && touching(grid, coins, *cell) >= 2).collect()
}

pub fn set(coins: &[Cell]) -> Coins {
    coins.iter().copied().collect()
}

pub fn less(coins: &Coins, coin: Cell) -> Coins {
    coins - &set(&[coin])
}

pub fn span(coins: &Coins) -> Coins {
    let more = fillable(Grid::Square, coins);
    if more.is_empty() { coins.clone() } else { span(&(coins | &more)) }
}

pub fn solves(puzzle: &Puzzle, moves: &[Move]) -> bool {
    let mut coins = set(puzzle.start());
    let legal = moves.iter().all(|&[from, to]| {
        from != to
            && coins.remove(&from)
            && touching(puzzle.grid(), &coins, to) >= 2
            && coins.insert(to)
    });
    legal && coins == set(puzzle.target())
}

/// The fewest moves to everything within `limit` moves of `start`.
pub fn distances(grid: Grid, start: &[Cell], limit: usize) -> BTreeMap<Vec<Cell>, usize> {
    distances_through(grid, start, limit, |_| true)
}

/// The same, passing only through configurations that are `allowed`.
pub fn distances_through(
    grid: Grid,
    start: &[Cell],
    limit: usize,
    allowed: impl Fn(&Coins) -> bool,
) -> BTreeMap<Vec<Cell>, usize> {
    let mut found = BTreeMap::from([(Vec::from_iter(set(start)), 0)]);
    let mut queue = VecDeque::from([(set(start), 0)]);
    while let Some((coins, moves)) = queue.pop_front().filter(|(_, moves)| *moves < limit) {
        for &from in &coins {
            let rest = less(&coins, from);
            for to in fillable(grid, &rest) {
                let next = &rest | &set(&[to]);
                if !allowed(&next) {
                    continue;
                }
                found.entry(next.iter().copied().collect()).or_insert_with(|| {
                    queue.push_back((next, moves + 1));
                    moves + 1
                });
            }
        }
    }
    found
}
