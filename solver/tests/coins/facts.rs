//! The facts about one configuration, against their definitions.

use hyperboard::coins::{self, Grid, IllegalMove, TRIANGULAR_ROUNDS};

use crate::plain::{self, Coins, less, set, span};
use crate::{repeat, scatter};

#[test]
fn spans_grow_round_by_round_into_rectangles() {
    repeat(300, |random| {
        let count = random.below(14);
        let cells = scatter(random, count, [11, 10]);
        for (grid, limit) in [(Grid::Square, usize::MAX), (Grid::Triangular, TRIANGULAR_ROUNDS + 1)]
        {
            let rounds = coins::span_rounds(grid, &cells).unwrap();
            let (mut filled, mut next) = (Coins::new(), set(&cells));
            for round in &rounds {
                assert_eq!(set(round), next);
                filled.extend(round);
                next = plain::fillable(grid, &filled);
            }
            assert!(next.is_empty() || rounds.len() == limit);
        }
        let parts = coins::span_components(&cells).unwrap();
        let whole = span(&set(&cells));
        assert_eq!(parts.iter().flat_map(|part| part.cells()).collect::<Coins>(), whole);
        let canonical = coins::canonical(&cells).unwrap();
        assert_eq!(span(&set(&canonical)), whole);
        assert_eq!(canonical.len(), coins::minimum_coins(&cells).unwrap());
        assert!(canonical.len() <= cells.len());
    });
}

#[test]
fn the_canonical_pair_ends_the_even_side() {
    assert_eq!(coins::canonical(&[[0, 0], [2, 0], [2, 1]]).unwrap(), [[0, 0], [0, 1], [2, 1]]);
    assert_eq!(coins::canonical(&[[0, 0], [1, 0], [1, 2]]).unwrap(), [[0, 0], [0, 2], [1, 2]]);
}

#[test]
fn extra_and_redundant_coins_match_their_definitions() {
    repeat(300, |random| {
        let counts = [2 + random.below(8), 1 + random.below(4)];
        let [start, target] = counts.map(|count| scatter(random, count, [7, 6]));
        for grid in [Grid::Square, Grid::Triangular] {
            let reaches = |rest: Coins| match grid {
                Grid::Square => span(&rest).is_superset(&set(&target)),
                Grid::Triangular => {
                    rest.is_superset(&set(&target)) || !plain::fillable(grid, &rest).is_empty()
                }
            };
            let (mut extra, mut redundant) = (start.clone(), start.clone());
            extra.retain(|&coin| reaches(less(&set(&start), coin)));
            redundant.retain(|&coin| plain::touching(grid, &set(&start), coin) >= 2);
            assert_eq!(coins::extra_coins(grid, &start, &target).unwrap(), extra);
            assert_eq!(coins::redundant_coins(grid, &start).unwrap(), redundant);
        }
    });
}

#[test]
fn landings_supports_and_replay_agree_on_the_rule() {
    repeat(100, |random| {
        let grid = [Grid::Square, Grid::Triangular][random.below(2)];
        let cells = scatter(random, 6, [4, 4]);
        let from = cells[random.below(6)];
        let rest = less(&set(&cells), from);
        let legal = less(&plain::fillable(grid, &rest), from);
        assert_eq!(set(&coins::landings(grid, &cells, from)), legal);
        for to in (-1..5).flat_map(|x| (-1..5).map(move |y| [x, y])) {
            let supports = coins::supports(grid, &cells, [from, to]);
            assert_eq!(supports.len(), plain::touching(grid, &rest, to));
            let expected = if legal.contains(&to) {
                Ok(Vec::from_iter(&rest | &set(&[to])))
            } else if cells.contains(&to) {
                Err(IllegalMove::Taken { number: 1, cell: to })
            } else {
                Err(IllegalMove::Unsupported { number: 1, cell: to })
            };
            assert_eq!(coins::replay(grid, &cells, &[[from, to]]), expected);
        }
        let missing = IllegalMove::NoCoin { number: 1, cell: [9, 9] };
        assert_eq!(coins::replay(grid, &cells, &[[[9, 9], from]]), Err(missing));
    });
}
