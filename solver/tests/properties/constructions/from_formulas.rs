//! The constructions from formulas.

use hyperboard::board::Side::{First, Second};
use hyperboard::rules::Convention::MakerBreaker;
use hyperboard::rules::{Goal, State, Value};
use proptest::prelude::*;

use super::sources::{as_positive_cnf, board_value, formulas, prefixes, small_boards};
use super::{built, edges_of, for_both_answers, value};
use crate::conventions::plain::Plain;

fn rank(edges: &[Vec<usize>]) -> usize {
    edges.iter().map(Vec::len).max().unwrap()
}

#[test]
fn avoider_wins_exactly_the_true_formulas() {
    let prefixes =
        prop_oneof![prefixes(1..=3), Just(vec![true, false]), Just(vec![true, false, true, false])];
    for_both_answers(120, formulas(prefixes, 1..=3, 4), |qbf| {
        let (sketch, is_true) = (built("qbf-avoider", &qbf.text()), qbf.lost_clauses() == 0);
        assert_eq!(value(&sketch) == 1, is_true);
        assert!(rank(&edges_of(&sketch)) <= 6);
        is_true
    });
}

#[test]
fn waiter_wins_exactly_the_true_formulas() {
    for_both_answers(80, formulas(prefixes(1..=4), 1..=3, 5), |qbf| {
        let is_true = qbf.lost_clauses() == 0;
        assert_eq!(value(&built("qbf-client", &qbf.text())) == -1, is_true);
        is_true
    });
}

#[test]
fn waiter_wins_paired_sat_exactly_when_satisfier_does() {
    let prefixes = (1..=3_usize).prop_map(|pairs| [false, true].repeat(pairs));
    for_both_answers(100, formulas(prefixes, 1..=3, 4), |qbf| {
        let wins = qbf.satisfier_wins_pairs((1 << (qbf.is_universal.len() / 2)) - 1, 0);
        let sketch = built("paired-sat", &qbf.text());
        assert_eq!(value(&sketch) == -1, wins);
        assert!(rank(&edges_of(&sketch)) <= 6);
        wins
    });
}

/// Satisfier wins only by having w set before x.
#[test]
fn the_parity_clauses_force_the_order_of_the_pairs() {
    let text = "E x A y E z A w (x | w) & (~x | ~w)";
    assert_eq!(value(&built("paired-sat", text)), -1);
    assert_eq!(value(&built("qbf-client", text)), 1);
}

/// Avoider-Enforcer's rounds begin with ∀, and the others' with ∃.
#[test]
fn a_prefix_is_padded_to_the_rounds_of_each_construction() {
    let size = |name, prefix| built(name, &format!("{prefix} (x | y)")).board.names().len();
    assert_eq!(
        ["A x E y", "E x A y", "E x y"].map(|prefix| size("qbf-avoider", prefix)),
        [10, 20, 20]
    );
    assert_eq!(
        ["A x E y", "E x A y", "A x y"].map(|prefix| size("qbf-client", prefix)),
        [40, 24, 40]
    );
}

/// The thesis's worked example drops y2F from the first edge.
#[test]
fn each_edge_of_a_clause_refutes_all_its_literals() {
    let sketch = built("paired-sat", "E x1 A y1 E x2 A y2 (x1 | y1 | ~y2)");
    let named = |edge: &Vec<usize>| {
        Vec::from_iter(edge.iter().map(|&vertex| sketch.board.names()[vertex].to_string()))
            .join(" ")
    };
    let clause_edges: Vec<_> = edges_of(&sketch)[24..].iter().map(named).collect();
    assert_eq!(clause_edges, ["x1° x1T y1° y1T y2F", "x1° x1T y1° y1t y2F"]);
}

/// Waiter has made x true, and Client holds x° and xF. The thesis first says to offer yF with yt.
#[test]
fn waiter_must_then_offer_the_right_pair_of_falsifiers_block() {
    let sketch = built("paired-sat", "E x A y (x)");
    let vertex = |name: &str| sketch.board.find(&name.into()).unwrap();
    let mut owners = vec![None; 8];
    for (name, side) in [("x°", First), ("xT", Second), ("xF", First), ("x*", Second)] {
        owners[vertex(name)] = Some(side);
    }
    let values = ["yT", "yt"].map(|partner| {
        let mut state = State::new(&sketch.setup.rules, owners.clone(), First);
        state.offer = Some([partner, "yF"].map(vertex));
        Plain::new(sketch.setup.rules, 8, &edges_of(&sketch)).value(&state)
    });
    assert_eq!(values, [-1, 1]);
}

#[test]
fn maker_wins_positive_cnf_exactly_when_falsifier_does() {
    for_both_answers(40, small_boards(2..=7, 2..=4, 1..=6), |board| {
        let expected = board_value(&board, MakerBreaker, First);
        assert_eq!(value(&built("positive-cnf", &as_positive_cnf(&board))), expected);
        expected == 1
    });
}

#[test]
fn maker_gets_a_matching_exactly_when_satisfier_wins() {
    let boards = prop_oneof![small_boards(1..=3, 1..=2, 1..=2), small_boards(2..=3, 1..=1, 2..=3)];
    for_both_answers(30, boards, |board| {
        let wins = board_value(&board, MakerBreaker, Second) == -1;
        assert_eq!(value(&built("cnf-matching", &as_positive_cnf(&board))) == 1, wins);
        wins
    });
    // More literals soon outgrow the solver.
    let longer = ["(a|b)(b|c)(a|c)", "(a|b|c)", "(a)(b|c)(b)"];
    assert_eq!(longer.map(|text| value(&built("cnf-matching", text))), [1, 1, -1]);
}

#[test]
fn maker_gets_the_tree_exactly_when_falsifier_wins() {
    for_both_answers(30, small_boards(1..=5, 1..=2, 1..=3), |board| {
        let expected = board_value(&board, MakerBreaker, First);
        assert_eq!(value(&built("cnf-tree", &as_positive_cnf(&board))), expected);
        expected == 1
    });
    // Longer clauses soon outgrow the solver.
    let longer = ["(a|b|c)(b|c|d)", "(a|b|c)(a|d)", "(a|b|c)(a)"];
    assert_eq!(longer.map(|text| value(&built("cnf-tree", text))), [-1, -1, 1]);
}

#[test]
fn six_variables_to_a_clause_give_the_tree_on_91_vertices() {
    let Some(Goal::Pattern(tree)) = built("cnf-tree", "a | b | c | d | e | f").setup.goal else {
        panic!()
    };
    let degree = |vertex| tree.as_flattened().iter().filter(|&&end| end == vertex).count();
    let with_degree = |wanted| (0..91).filter(|&vertex| degree(vertex) == wanted).count();
    assert_eq!((tree.len(), [1, 6, 8].map(with_degree)), (90, [78, 1, 12]));
}

#[test]
fn incidence_scores_the_lost_clauses_beyond_the_stars() {
    for_both_answers(80, formulas(prefixes(1..=3), 1..=2, 4), |qbf| {
        let (sketch, lost) = (built("max-2-sat", &qbf.text()), qbf.lost_clauses());
        let dummy_stars =
            sketch.board.names().iter().filter(|name| name.to_string().ends_with('*'));
        let (m, n) = (qbf.clauses.len(), dummy_stars.count() / 2);
        assert_eq!(value(&sketch), (m * n * (3 * n + 1) + lost) as Value);
        lost == 0
    });
}

#[test]
fn a_repeated_clause_counts_each_time() {
    let [once, twice] = ["(x|y) (x|~y)", "(x|y) (y|x)"]
        .map(|clauses| built("max-2-sat", &format!("A x y {clauses}")));
    assert_eq!((&once.setup.goal, &twice.setup.goal), (&Some(Goal::Edge), &None));
    assert_eq!(value(&twice), value(&once) + 1);
}

#[test]
fn a_true_clause_of_three_literals_loses_three_of_its_ten() {
    for_both_answers(30, formulas(prefixes(3..=3), 2..=3, 3), |qbf| {
        let sketch = built("max-2-sat", &qbf.text());
        let named = |test: fn(&str) -> bool| {
            sketch.board.names().iter().filter(|name| test(&name.to_string())).count()
        };
        let triples = named(|name| name.starts_with('d') && name.ends_with('*'));
        let (m, n) = (qbf.clauses.len() + 9 * triples, named(|name| name.ends_with('*')) / 2);
        let lost = qbf.lost_clauses();
        assert_eq!(value(&sketch), (m * n * (3 * n + 1) + 3 * triples + lost) as Value);
        triples > 0 && lost == 0
    });
}
