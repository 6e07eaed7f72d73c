//! What may be typed, and what is said about the rest.

use hyperboard::presets::{self, PresetError};

use super::{built, refusal};

fn assert_alike(name: &str, spellings: &[&str]) {
    for text in &spellings[1..] {
        assert!(built(name, text) == built(name, spellings[0]), "{text}");
    }
}

#[test]
fn a_formula_may_be_spelt_in_many_ways() {
    assert_alike(
        "qbf-avoider",
        &[
            "A x1 E x2 (x1 | x2) & (~x1 | ~x2)",
            "∀x1∃x2 (x1 ∨ x2) ∧ (¬x1 ∨ ¬x2)",
            "forall x1. exists x2: (x1 or x2) AND (not x1 or not x2).",
            "Ax1 Ex2 [(x1 || x2) && (!x1 || !x2)]",
            "A x1, E x2, (x1, x2), (-x1, -x2)",
            "A x1 E x2 {{x2, x1, x2}, {-x1, ---x2}}",
            r"A x1 E x2 (x1 \/ (x2)) /\ (~x1 \/ ~x2)",
            "A x1\nE x2\n(x1|x2)(~x1|~x2)",
            "c p cnf, as a comment\np cnf 2 2\na 1 0\ne 2 0\n1 2 0\nc another\n-1 -2 0\n%\n0\n",
            "c pasted on one line p cnf 2 2 a 1 0 e 2 0 1 2 0 -1 -2",
            "a 1 0 e 2 0 1 2 0 -1 -2 0",
        ],
    );
    assert_alike(
        "qbf-avoider",
        &["E x2 A x1 (x1 | x2)", "E x2 A x1 x1 | x2", "p cnf 2 1 a 1 0 1 2 0"],
    );
    assert_alike("qbf-avoider", &["E x E y (x) & (~y)", "E x y x & ~y", "∃ x, y. x, ~y"]);
    assert_alike("qbf-avoider", &["∀A ∃E Ex (A | E | Ex)", "A A E E Ex A | E | Ex"]);
    assert_alike("positive-cnf", &["(A | E) & (c)", "{A,E} {c}", "(A or E) and c"]);
    assert_alike("positive-cnf", &["(x1 | x2)", "x1 | x2", "1 2 0"]);
}

#[test]
fn a_board_may_be_spelt_in_many_ways() {
    assert_alike(
        "staller-in-time",
        &["k=2 {a,b} {b,c}", "2{a b}{b c}", "2: [[a,b],[b,c]]", "K = 2\na b\nb c"],
    );
    assert_alike("uniform-avoider", &["{1,2} {2,3,4}", "1 2\n2 3 4", "3 {1,2} {2,3,4}"]);
    assert_alike("isolated-vertex", &["{a,b} {c}", "{a,b} {b,a} vertices: c"]);
}

#[test]
fn each_fault_is_named() {
    let table = r#"
        qbf-avoider       ¦ A x (x | y)            ¦ `y` is not bound
        qbf-avoider       ¦ A x E x (x)            ¦ `x` is bound twice
        qbf-avoider       ¦ A x E y                ¦ no clause
        qbf-avoider       ¦ forall (x)             ¦ `forall` needs a variable
        qbf-avoider       ¦ E a b c d (a)(a|b|c|d) ¦ clause 2 has 4 literals, and this construction takes at most 3
        qbf-avoider       ¦ E x (x | x             ¦ `(` is not closed
        qbf-avoider       ¦ E x (x))               ¦ `)` closes no bracket
        qbf-avoider       ¦ E x (x) &              ¦ ends where a variable should be
        qbf-avoider       ¦ E x (x) & ()           ¦ a variable is missing before `)`
        qbf-avoider       ¦ E x y (x v y)          ¦ missing before `v`
        qbf-avoider       ¦ E x y x | y & x        ¦ put brackets around each clause
        qbf-avoider       ¦ E x y (x & y) | x      ¦ an `&` inside an `|`
        qbf-avoider       ¦ E x y ~(x | y)         ¦ only a variable can be negated
        qbf-avoider       ¦ E x y (x -> y)         ¦ '>' has no meaning
        qbf-avoider       ¦ E x (x) & ∀y (y)       ¦ `∀` must come before all the clauses
        qbf-client        ¦ p cnf two 1 0          ¦ `p cnf` needs the numbers
        qbf-client        ¦ p cnf 1 2 1 0 0        ¦ clause 2 is empty
        qbf-client        ¦ p cnf 1 1 1 y 0        ¦ "y" is not a DIMACS literal
        qbf-client        ¦ p cnf 1 1 1 0 a 1 0    ¦ must come before all the clauses
        qbf-client        ¦ p cnf 2 1 a 1 -2 0     ¦ is its closing 0 missing
        qbf-client        ¦ p cnf 2 3 1 0 2 0      ¦ promises 3 clauses, but there are 2
        to-maker-maker    ¦ (a,b) (b,c)            ¦ write sets in braces
        max-2-sat         ¦ E a b c d (a|b|c|d)    ¦ at most 3
        positive-cnf      ¦ (a | ~b)               ¦ `b` is negated
        cnf-matching      ¦ E a (a)                ¦ `a` has a quantifier
        cnf-tree          ¦ a|b|c|d|e|f|g          ¦ at most 6
        to-maker-maker    ¦ {a,b} {c               ¦ a bracket is not closed
        to-maker-maker    ¦ {a} {}                 ¦ set 2 is empty
        to-maker-maker    ¦ maker: a               ¦ nothing belongs to a player
        uniform-client    ¦ 2 {a,b,c}              ¦ an edge already has 3 vertices
        staller-in-time   ¦ {a,b}                  ¦ the number of turns is missing
        staller-in-time   ¦ -1 {a,b}               ¦ k must be a whole number
        dominator-in-time ¦ k=two {a,b}            ¦ not "two"
        dominator-in-time ¦ k=2                    ¦ the graph has no vertex
        universal-vertex  ¦ {a,b} {a,b,c}          ¦ set 2 has 3 vertices"#;
    for row in table.trim().lines() {
        let [name, text, cause] = Vec::from_iter(row.split('¦').map(str::trim))[..] else {
            panic!()
        };
        assert!(refusal(name, text).contains(cause), "{text}: {}", refusal(name, text));
    }
    assert!(refusal("split-waiter", "{\"a\tb\", c}").contains("control character"));
    assert!(refusal("positive-cnf", &"(".repeat(100_000)).contains("nested"));
}

#[test]
fn what_would_be_too_large_is_refused() {
    let names = |count, by| Vec::from_iter((0..count).map(|number| format!("x{number}"))).join(by);
    let presets = [
        "uniform-avoider:30 {a}".to_owned(),
        "uniform-avoider:4294967295 {a}".to_owned(),
        "uniform-client:10 {a}".to_owned(),
        "uniform-client:4294967295 {a}".to_owned(),
        "staller-in-time:4294967295 {a}".to_owned(),
        format!("split-domination:{}", names(1001, " ")),
        format!("split-waiter:{}", names(500, " ")),
        format!("cnf-matching:{}", names(500, "|")),
        format!("max-2-sat:E {} (x0|x1)", names(300, " ")),
        format!("qbf-client:E {} (x0)", names(13_000, " ")),
        format!("qbf-avoider:E {} (x0)", names(28_000, " ")),
    ];
    for name in presets {
        assert!(presets::board(&name).err() == Some(PresetError::TooLarge), "{name:.30}");
    }
}
