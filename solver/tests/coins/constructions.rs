//! Wherever a theorem's hypotheses hold, its construction must succeed without search.

use std::collections::BTreeSet;

use hyperboard::coins::{
    Cell, Grid, Method, Outcome, PhaseKind, examples, minimum_coins, span_components,
};
use hyperboard::random::Random;

use crate::{plain, repeat, scatter, solved, square};

/// Coins that span the rectangle, with none to spare.
fn minimal(random: &mut Random, [width, height]: [usize; 2]) -> Vec<Cell> {
    let spans = |coins: &[Cell]| {
        span_components(coins).unwrap().iter().map(|part| part.size()).eq([[width, height]])
    };
    let mut cells = scatter(random, width * height, [width, height]);
    random.shuffle(&mut cells);
    cells.truncate((1..).find(|&count| spans(&cells[..count])).unwrap());
    for index in (0..cells.len()).rev() {
        let coin = cells.remove(index);
        if !spans(&cells) {
            cells.push(coin);
        }
    }
    cells
}

/// Adds redundant coins until there are `count`, if there is room.
fn padded(random: &mut Random, coins: &[Cell], count: usize) -> Option<Vec<Cell>> {
    let mut coins = plain::set(coins);
    while coins.len() < count {
        let open = Vec::from_iter(plain::fillable(Grid::Square, &coins));
        coins.insert(*open.get(random.below(open.len().max(1)))?);
    }
    Some(Vec::from_iter(coins))
}

fn shifted(coins: &[Cell], by: [usize; 2]) -> Vec<Cell> {
    coins.iter().map(|[x, y]| [x + by[0] as i32, y + by[1] as i32]).collect()
}

/// Somewhere in a rectangle of `size`, coins that span a smaller one.
fn inner(random: &mut Random, size: [usize; 2]) -> Vec<Cell> {
    let part = size.map(|side| 1 + random.below(side));
    let corner = [0, 1].map(|axis| random.below(size[axis] - part[axis] + 1));
    shifted(&minimal(random, part), corner)
}

#[derive(Default)]
struct Seen {
    methods: Vec<Method>,
    phases: BTreeSet<PhaseKind>,
}

impl Seen {
    /// Both sides get two redundant coins, and more until they have `at_least`.
    fn construct(&mut self, random: &mut Random, sides: [&[Cell]; 2], at_least: usize) {
        let count = at_least.max(sides[0].len().max(sides[1].len()) + 2);
        let [Some(start), Some(target)] = sides.map(|side| padded(random, side, count)) else {
            return;
        };
        let outcome = solved(&square(&start, &target), false);
        let Outcome::Solvable { moves, phases, method } = outcome else {
            panic!("{outcome:?} for {start:?} {target:?}");
        };
        let by_theorem = [Method::Direct, Method::SameSpan, Method::Shrink, Method::Sweep];
        assert!(by_theorem.contains(&method), "{method:?} for {start:?} {target:?}");
        assert!(moves.len() <= count.pow(3), "{} moves for {start:?} {target:?}", moves.len());
        self.methods.push(method);
        self.phases.extend(phases.iter().map(|phase| phase.kind));
    }

    fn often(&self, method: Method) -> bool {
        self.methods.iter().filter(|&&used| used == method).count() >= 100
    }
}

#[test]
fn the_same_span_is_rearranged_in_rectangles_of_every_shape() {
    let mut seen = Seen::default();
    repeat(6, |random| {
        for size in (1..=14).flat_map(|width| (1..=14).map(move |height| [width, height])) {
            let [start, target] = [(); 2].map(|()| minimal(random, size));
            seen.construct(random, [&start, &target], 0);
        }
    });
    assert!(seen.often(Method::SameSpan));
    use PhaseKind::{Finish, Flip, Gather, Leapfrog, Scatter, Turn};
    assert!(seen.phases.is_superset(&[Gather, Turn, Flip, Leapfrog, Scatter, Finish].into()));
}

#[test]
fn each_component_shrinks_or_vanishes() {
    let mut seen = Seen::default();
    repeat(800, |random| {
        let (mut start, mut target) = (Vec::new(), Vec::new());
        for index in 0..=random.below(3) {
            let size = [(); 2].map(|()| 1 + random.below(12));
            let corner = [index * 1_000_000, 0];
            start.extend(shifted(&minimal(random, size), corner));
            if index == 0 || random.below(4) > 0 {
                target.extend(shifted(&inner(random, size), corner));
            }
        }
        seen.construct(random, [&start, &target], 0);
    });
    assert!(seen.often(Method::Shrink) && seen.phases.contains(&PhaseKind::Shrink));
}

#[test]
fn the_sweep_needs_only_the_weaker_inequalities() {
    let mut seen = Seen::default();
    repeat(1500, |random| {
        let size = [(); 2].map(|()| 1 + random.below(18));
        let start = minimal(random, size);
        let coins = 1 + random.below((size[0] + size[1]).min(size[0] * size[1]));
        let target = scatter(random, coins, size);
        let [from, to] = [&start, &target].map(|coins| minimum_coins(coins).unwrap());
        let enough = (from + to / 2 + 2).max(to + size[0].min(size[1]).div_ceil(2) + 2);
        seen.construct(random, [&start, &target], enough);
    });
    assert!(seen.often(Method::Sweep) && seen.phases.contains(&PhaseKind::Sweep));
}

#[test]
fn large_rectangles_of_every_parity_are_rearranged() {
    repeat(2, |random| {
        for [width, height] in [[40, 40], [41, 40], [40, 41], [41, 41]] {
            let puzzle = examples::random(width, height, random.below(1 << 30) as u64);
            assert_eq!(solved(&puzzle, false).method(), "same-span");
        }
    });
}
