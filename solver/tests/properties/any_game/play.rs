//! Values, best moves and distances in every game.

use hyperboard::board::{Hypergraph, Side};
use hyperboard::budget::Stop;
use hyperboard::games::{Judge, Memory, exhaustive};
use hyperboard::rules::{Arena, Convention, Deadline, Move, Rules, State, win_for};

use super::{Match, matches};
use crate::{ample_budget, for_all, with_judge};

#[test]
fn every_game_has_the_value_that_minimax_gives() {
    for_all(6000, matches(), |game| {
        let (Match { arena, state }, mut plain) = (&game, game.plain());
        let judgement = with_judge(|judge| judge.judge(arena, state)).unwrap();
        assert_eq!(judgement.value, plain.value(state));
        assert_eq!(judgement.argument.text.matches('#').count(), judgement.argument.named.len());
        if let Some(best) = judgement.best {
            assert!(state.allows(&arena.rules, best));
            assert_eq!(plain.value(&state.after(&arena.rules, best)), judgement.value);
        }
    });
}

#[test]
fn search_by_the_rules_alone_agrees() {
    for_all(1500, matches(), |game| {
        let Match { arena, state } = &game;
        if !arena.rules.convention.is_scoring()
            && arena.finish(state, &mut ample_budget()).unwrap().is_none()
        {
            assert_eq!(
                with_judge(|judge| exhaustive::judge(arena, state, judge)).unwrap().value,
                game.plain().value(state)
            );
        }
    });
}

#[test]
fn the_moves_listed_are_the_moves_allowed() {
    for_all(1000, matches(), |Match { arena, state }| {
        let cells = || 0..=state.owners.len();
        let pairs = || cells().flat_map(|a| cells().map(move |b| [a, b]));
        let all = cells()
            .map(Move::Take)
            .chain(pairs().map(Move::Offer))
            .chain(pairs().map(Move::Shift))
            .chain([Move::STOP]);
        let mut lists: [Vec<_>; 2] = [
            all.filter(|&step| state.allows(&arena.rules, step)).collect(),
            state.moves(&arena.rules).collect(),
        ];
        lists.iter_mut().for_each(|list| list.sort_unstable());
        assert_eq!(lists[0], lists[1]);
    });
}

#[test]
fn the_winning_moves_are_those_that_win() {
    for_all(1500, matches(), |game| {
        let (Match { arena, state }, mut plain) = (&game, game.plain());
        if arena.finish(state, &mut ample_budget()).unwrap().is_some() {
            return;
        }
        let wanted = if arena.rules.convention.is_scoring() {
            plain.value(state)
        } else {
            win_for(state.mover)
        };
        let expected: Vec<_> = state
            .moves(&arena.rules)
            .filter(|&step| plain.value(&state.after(&arena.rules, step)) == wanted)
            .collect();
        let mut found = Vec::new();
        with_judge(|judge| judge.winning_moves(arena, state, |step| found.push(step))).unwrap();
        assert_eq!(found, expected);
    });
}

#[test]
fn the_best_game_ends_with_the_value_and_lasts_as_long_as_the_fastest_win() {
    for_all(2500, matches(), |game| {
        let (Match { arena, state }, mut plain) = (&game, game.plain());
        let value = plain.value(state);
        let fastest = with_judge(|judge| judge.fastest_win(arena, state)).unwrap();
        let line = with_judge(|judge| judge.best_game(arena, state, fastest)).unwrap();
        let ends_with = |deadline| {
            let mut state = State { deadline, ..state.clone() };
            let mut moves = line.iter();
            loop {
                if let Some(finish) = arena.finish(&state, &mut ample_budget()).unwrap() {
                    return finish.value;
                }
                let &step = moves.next().expect("the game is played out");
                assert!(state.allows(&arena.rules, step));
                state.play(&arena.rules, step);
            }
        };
        assert_eq!(ends_with(fastest.or(state.deadline)), value);
        if let Some(Deadline { side, turns: turns @ 1.. }) = fastest {
            let sooner = Some(Deadline { side, turns: turns - 1 });
            assert_eq!(plain.value(&State { deadline: sooner, ..state.clone() }), -value);
            assert_eq!(ends_with(sooner), -value, "the loser resists longest");
        }
    });
}

#[test]
fn tokens_and_threshold_bias_are_the_least_that_do() {
    for_all(600, matches(), |mut game| {
        game.arena = match game.arena.edges() {
            Some((board, _)) => Arena::on_shared_edges(Rules::default(), board.clone()),
            None => Arena { rules: Rules::default(), ..game.arena },
        };
        game.state = State::new(&Rules::default(), game.state.owners, game.state.mover);
        let value_with = |rules| {
            Match { arena: Arena { rules, ..game.arena.clone() }, ..game.clone() }
                .plain()
                .value(&game.state)
        };
        let plain = Rules::plain(Convention::MakerBreaker);
        let found = with_judge(|judge| {
            [
                judge.fewest_tokens(&game.arena, &game.state),
                judge.threshold_bias(&game.arena, &game.state),
            ]
        });
        let tokens = (0..=8).find(|&count| value_with(Rules { tokens: Some(count), ..plain }) == 1);
        assert_eq!(
            found,
            [
                Ok(tokens),
                Ok((1..=8).find(|&bias| value_with(Rules { bias: [1, bias], ..plain }) == -1))
            ]
        );
    });
}

#[test]
fn vertices_in_no_edge_are_charged_to_the_budget() {
    let rules = Rules::plain(Convention::ScoringMakerBreaker);
    let arena = Arena::on_shared_edges(rules, Hypergraph::new(2000, [[0]]));
    let state = State::new(&rules, vec![None; 2000], Side::First);
    let budget = &mut ample_budget().at_most_steps(100_000);
    let mut judge = Judge { memory: &mut Memory::default(), budget };
    assert_eq!(judge.winning_moves(&arena, &state, |_| {}), Err(Stop::Time));
}

#[test]
fn a_reason_on_a_graph_is_in_the_words_of_its_own_game() {
    for_all(3000, matches(), |Match { arena, state }| {
        let argument = with_judge(|judge| judge.judge(&arena, &state)).unwrap().argument;
        let sentence = argument.sentence(|cell| cell.to_string());
        let strangers: &[&str] = match (arena.rules.convention, arena.goal()) {
            (Convention::MakerBreaker, Some(goal)) if goal.is_domination() => {
                &["Maker", "Breaker", " edge"]
            }
            (Convention::ScoringMakerBreaker, _) => &["Alice", "Bob"],
            (_, Some(goal)) if !goal.is_played_on_edges() => &[" edge"],
            _ => &["[", "]"],
        };
        assert!(!strangers.iter().any(|word| sentence.contains(word)), "{sentence}");
    });
}
