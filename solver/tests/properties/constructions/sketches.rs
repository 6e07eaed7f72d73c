//! Whatever is typed, the result is an error or a board that can be drawn and solved.

use std::cell::Cell;
use std::collections::HashSet;

use hyperboard::presets::{self, CONSTRUCTIONS, PresetError, Sketch};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::sources::{as_positive_cnf, as_sets, formulas, prefixes, small_boards};
use super::{built, edges_of, value};
use crate::for_all;

fn assert_well_formed(sketch: &Sketch, name: &str) {
    // A name that was used twice would leave a place over.
    assert_eq!(sketch.places.len(), sketch.board.names().len(), "{name}");
    for vertex in sketch.board.names().iter().map(ToString::to_string) {
        assert!(!vertex.is_empty() && !vertex.contains(char::is_control), "{name}");
    }
    for (index, [x, y]) in sketch.places.iter().enumerate() {
        assert!(
            sketch.places[..index].iter().all(|[u, v]| (x - u).powi(2) + (y - v).powi(2) >= 0.36),
            "{name}"
        );
    }
    let mut seen = HashSet::new();
    let is_new =
        |edge: &Vec<usize>| matches!(edge[..], [a, b] if seen.insert([a.min(b), a.max(b)]));
    assert!(sketch.setup.goal.is_none() || edges_of(sketch).iter().all(is_new), "{name}");
}

/// Tries the text on every construction, and counts those that take it.
fn try_everywhere(text: &str) -> usize {
    let takes = |name: &String| match presets::board(name) {
        Ok(sketch) if sketch.places.len() < 1000 => {
            assert_well_formed(&sketch, name);
            true
        }
        Ok(_) | Err(PresetError::BadSource(_) | PresetError::TooLarge) => false,
        Err(error) => panic!("{name}: {error}"),
    };
    CONSTRUCTIONS.iter().map(|family| format!("{}:{text}", family.name)).filter(takes).count()
}

#[test]
fn each_example_is_a_good_picture_with_its_known_value() {
    let mut values = Vec::new();
    for family in CONSTRUCTIONS {
        let sketch = built(family.name, "");
        assert_well_formed(&sketch, family.name);
        assert!(sketch.board.names().iter().all(|name| name.to_string().chars().count() <= 3));
        let [width, height] = [0, 1].map(|axis| {
            let along = || sketch.places.iter().map(|place| place[axis]);
            along().fold(f64::MIN, f64::max) - along().fold(f64::MAX, f64::min) + 1.0
        });
        assert!((1.1..2.1).contains(&(width / height)), "{}: {width} by {height}", family.name);
        values.push(value(&sketch));
    }
    assert_eq!(values, [1, -1, -1, 1, 1, 1, -1, -1, -1, -1, 1, -1, 1, 1, 1, 1, 1, 9, 1]);
}

#[test]
fn larger_sources_are_spaced_too() {
    let boards =
        || prop_oneof![small_boards(1..=14, 1..=4, 1..=12), small_boards(1..=14, 2..=2, 1..=20)];
    let texts = prop_oneof![
        formulas(prefixes(1..=7), 1..=2, 5).prop_map(|qbf| qbf.text()),
        boards().prop_map(|board| as_positive_cnf(&board)),
        boards().prop_map(|board| as_sets(&board)),
        boards().prop_map(|board| format!("k=4 {}", as_sets(&board))),
    ];
    for_all(150, texts, |text| assert!(try_everywhere(&text) > 0));
}

#[test]
fn the_users_names_may_be_those_of_the_gadgets() {
    let names = [
        "u1", "u", "_0", "_1", "z0", "t1", "C1", "a1", "y1", "x1", "v0", "v1", "p1", "1", "1a",
        "a", "a′",
    ];
    let formula = format!("({})", names.join("|a)("));
    let sets = format!("{{{}}}", names.join(",a}{"));
    for text in [format!("E {} (a|1)", names.join(" ")), formula, format!("2 {sets}"), sets] {
        assert!(try_everywhere(&text) >= 3, "{text}");
    }
}

#[test]
fn no_text_causes_a_panic() {
    let pieces = [
        "A ",
        "E ",
        "∀",
        "x",
        "y",
        " ",
        "(",
        ")",
        "|",
        "&",
        "~",
        ",",
        ".",
        "{",
        "}",
        "\"",
        "\n",
        "0",
        " 1 ",
        "-",
        "k=",
        "p cnf ",
        "a ",
        "vertices:",
        "%",
        "\t",
    ];
    let piece = prop_oneof![6 => select(pieces.to_vec()).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    let examples = CONSTRUCTIONS.iter().map(|family| family.source().unwrap().example);
    let starts = select(Vec::from_iter(examples.chain(["", "", "p cnf 2 2\na 1 0\n1 -2 0\n2 0"])));
    let built_count = Cell::new(0);
    for_all(1500, (starts, vec((any::<Index>(), piece, any::<bool>()), 1..5)), |(start, edits)| {
        let mut chars: Vec<_> = start.chars().collect();
        for (at, piece, overwrites) in edits {
            let at = at.index(chars.len() + 1);
            chars.splice(at..chars.len().min(at + usize::from(overwrites)), piece.chars());
        }
        built_count.set(built_count.get() + try_everywhere(&String::from_iter(chars)));
    });
    assert!(built_count.get() > 100);
}
