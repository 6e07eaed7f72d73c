//! The shared searches' symmetry, in every game, and the cuts of Breaker's race.

use std::cell::Cell;

use hyperboard::board::Side;
use hyperboard::budget::Stop;
use hyperboard::games::{Judge, Judgement, Memory, client_waiter, domination, waiter_client};
use hyperboard::rules::{Arena, Convention, Deadline, Rules, State, Value};

use crate::boards::{Board, boards};
use crate::conventions::plain::Plain;
use crate::minimax::mask;
use crate::symmetry::symmetric;
use crate::{ample_budget, for_all, with_judge};

type Solve<'a> = &'a dyn Fn(&mut Judge) -> Result<Judgement, Stop>;

/// Counts the boards on which looking for symmetry in every position saves work.
#[derive(Default)]
struct Savings(Cell<usize>);

impl Savings {
    fn solve(&self, solve: Solve) -> Judgement {
        let [(folded, few), (whole, many)] = [0, u64::MAX].map(|positions| {
            let budget = &mut ample_budget().seeking_symmetry_after(positions);
            (
                solve(&mut Judge { memory: &mut Memory::default(), budget }).unwrap(),
                budget.positions(),
            )
        });
        assert_eq!(folded.value, whole.value);
        self.0.set(self.0.get() + usize::from(few < many));
        folded
    }

    fn check(&self, solve: Solve, rules: &Rules, state: &State, mut plain: Plain) {
        let Judgement { value, best, .. } = self.solve(solve);
        assert_eq!(value, plain.value(state), "{rules:?}");
        assert!(
            best.is_none_or(|best| plain.value(&state.after(rules, best)) == value),
            "{rules:?}"
        );
    }
}

fn start(rules: &Rules, board: &Board) -> State {
    State::new(rules, vec![None; board.vertices], Side::First)
}

#[test]
fn symmetry_keeps_the_value_of_every_game() {
    let plain = Rules::plain;
    let games = [
        (plain(Convention::AvoiderEnforcer), None),
        (plain(Convention::AvoiderAvoider), None),
        (plain(Convention::ScoringMakerBreaker), None),
        (plain(Convention::ScoringMakerMaker), None),
        (Rules { bias: [2, 2], ..plain(Convention::AvoiderEnforcer) }, None),
        (Rules { bias: [2, 1], ..plain(Convention::AvoiderAvoider) }, None),
        (plain(Convention::MakerBreaker), Some(Deadline { side: Side::Second, turns: 3 })),
        (
            Rules { tokens: Some(2), ..plain(Convention::MakerBreaker) },
            Some(Deadline { side: Side::Second, turns: 3 }),
        ),
    ];
    for (rules, deadline) in games {
        let savings = Savings::default();
        for_all(60, symmetric(8..=8, &[3, 4, 4], 2..=6), |source| {
            let board = source.with_orbits(usize::MAX);
            let (arena, state) = (
                Arena::on_shared_edges(rules, board.graph()),
                State { deadline, ..start(&rules, &board) },
            );
            let plain = Plain::new(rules, board.vertices, &board.edges);
            savings.check(&|judge| judge.judge(&arena, &state), &rules, &state, plain);
        });
        assert!(savings.0.get() > 0, "{rules:?}");
    }
}

#[test]
fn symmetry_among_offers_keeps_the_winner() {
    let searches = [
        (Convention::ClientWaiter, client_waiter::search::solve as fn(&_, &mut Judge) -> _),
        (Convention::WaiterClient, waiter_client::search::solve),
    ];
    for (convention, search) in searches {
        let (rules, savings) = (Rules::plain(convention), Savings::default());
        for_all(150, symmetric(8..=9, &[3, 3, 4], 2..=6), |source| {
            let board = Board::of(&source.with_orbits(usize::MAX).whole().graph);
            let plain = Plain::new(rules, board.vertices, &board.edges);
            savings.check(
                &|judge| search(&board.whole(), judge),
                &rules,
                &start(&rules, &board),
                plain,
            );
        });
        assert!(savings.0.get() > 0, "{convention:?}");
    }
}

#[test]
fn symmetry_keeps_the_winner_of_a_race_to_dominate_and_under_an_order() {
    let (rules, [races, orders]) =
        (Rules::plain(Convention::MakerMaker), <[Savings; 2]>::default());
    for_all(100, symmetric(9..=9, &[3, 3, 4], 2..=6), |source| {
        let board = source.with_orbits(usize::MAX);
        let (graph, state) = (board.graph(), start(&rules, &board));
        let edges = Vec::from_iter(board.edges.iter().map(|edge| mask(edge)));
        let plain = Plain::counting(rules, board.vertices, move |_, set| {
            Value::from(edges.iter().all(|edge| edge & set != 0))
        });
        races.check(
            &|judge| domination::maker_maker::search(&state.on(&graph), Side::First, judge),
            &rules,
            &state,
            plain,
        );

        let order = Some([0, 1, 1, 0, 1, 0, 0, 1, 0].map(|side| Side::BOTH[side]).into());
        let (arena, state) = (Arena::on_shared_edges(rules, graph), State { order, ..state });
        orders.solve(&|judge| judge.judge(&arena, &state));
    });
    assert!(races.0.get() > 0 && orders.0.get() > 0);
}

#[test]
fn renumbering_every_position_keeps_the_value_of_maker_maker() {
    let rules = Rules::plain(Convention::MakerMaker);
    for_all(400, symmetric(9..=10, &[3, 3, 4], 2..=8), |source| {
        let board = source.with_orbits(usize::MAX);
        let (arena, state) = (Arena::on_shared_edges(rules, board.graph()), start(&rules, &board));
        let plain = Plain::new(rules, board.vertices, &board.edges);
        Savings::default().check(&|judge| judge.judge(&arena, &state), &rules, &state, plain);
    });
}

#[test]
fn breakers_race_on_a_union_is_that_of_minimax() {
    let (rules, part) = (Rules::default(), || boards(4..=5, &[2, 3, 3, 3, 4], 4..=9));
    for_all(150, (part(), part()), |(one, other)| {
        let shifted =
            other.edges.iter().map(|edge| edge.iter().map(|v| v + one.vertices).collect());
        let edges = one.edges.iter().cloned().chain(shifted).collect();
        let board = Board { vertices: one.vertices + other.vertices, edges };
        let arena = Arena::on_shared_edges(rules, board.graph());
        let mut plain = Plain::new(rules, board.vertices, &board.edges);
        for (mover, turns) in
            Side::BOTH.into_iter().flat_map(|mover| (2..5).map(move |t| (mover, t)))
        {
            let deadline = Some(Deadline { side: Side::Second, turns });
            let state = State { mover, deadline, ..start(&rules, &board) };
            let Judgement { value, best, .. } =
                with_judge(|judge| judge.judge(&arena, &state)).unwrap();
            assert_eq!(value, plain.value(&state));
            assert!(best.is_none_or(|best| plain.value(&state.after(&rules, best)) == value));
        }
    });
}
