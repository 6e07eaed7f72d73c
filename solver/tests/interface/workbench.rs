//! `shrink`, `find`, incidence graphs, links, and the asks about structure.

use hyperboard::Request;

use crate::answer;
use crate::command_line::run;

/// The first line of a run that succeeds, and its note.
fn printed(arguments: &str, input: &str) -> (String, String) {
    let (status, output) = run(arguments, input);
    assert_eq!(status, 0, "{output}");
    let (line, note) = output.split_once('\n').unwrap();
    (line.to_owned(), note.to_owned())
}

fn assert_refused(arguments: &str, input: &str, cause: &str) {
    let (status, output) = run(arguments, input);
    assert!(status == 2 && output.contains(cause), "{arguments}: {output}");
}

#[test]
fn shrink_prints_the_core_as_a_request_in_the_same_game() {
    let (core, note) = printed("shrink --within 2 --ask rounds", "x y z\na b\nb c\nc y z");
    let expected = r#"{"game":"maker-breaker","edges":[["a","b"],["b","c"]],"vertices":["a","b","c"],"within":2,"ask":["rounds"]}"#;
    assert_eq!(core, expected);
    assert!(note.contains("Maker wins within 2 turns") && note.contains("2 edges are enough"));
}

#[test]
fn shrink_says_when_the_core_is_empty_or_the_winner_unknown() {
    let (core, note) = printed("shrink --preset tic-tac-toe --to-move breaker", "");
    assert_eq!(Request::from_json(&core).unwrap().edges, Some(Vec::new()));
    assert!(note.contains("Breaker wins") && note.contains("the empty board"), "{note}");
    let unknown = "note: The winner is unknown: time ran out.\n".to_owned();
    assert_eq!(run("shrink --preset cube:4:3 --timeout 0", ""), (1, unknown));
    assert_refused("shrink --preset pyramid", "", "no edges");
}

#[test]
fn a_core_keeps_the_vertices_that_first_moves_names() {
    let request =
        r#"{"edges": [[1, 2], [2, 3], [4, 5, 6]], "first_moves": [2, 6], "ask": ["core"]}"#;
    let core = serde_json::to_value(answer(request).core.unwrap().request).unwrap();
    assert_eq!(core["vertices"].to_string(), "[1,2,3,6]");
    assert_eq!(core["first_moves"].to_string(), "[2,6]");
}

#[test]
fn find_prints_a_board_that_solve_confirms() {
    let (board, note) =
        printed("find --vertices 6 --where maker-breaker=breaker --where client-waiter=client", "");
    assert!(note.contains("6 vertices and 7 edges. No smaller one"), "{note}");
    assert!(printed("solve", &board).0.starts_with("Breaker wins"));
    assert!(printed("solve --game client-waiter", &board).0.starts_with("Client wins"));
    for shape in ["--uniform 2", "--rank 2 --uniform --linear --seed 5"] {
        let (board, _) =
            printed(&format!("find --vertices 9 --where maker-breaker=maker {shape}"), "");
        assert_eq!(Request::from_json(&board).unwrap().vertices.len(), 3);
    }
}

#[test]
fn find_tells_ruling_out_from_running_out() {
    let wish = "--where maker-breaker=breaker --where client-waiter=client";
    let (status, output) = run(&format!("find --vertices 5 {wish}"), "");
    assert!(status == 0 && output.starts_with("note: Everything is ruled out"), "{output}");
    let (status, output) = run(&format!("find --vertices 32 --timeout 0 {wish}"), "");
    assert!(status == 1 && output.contains("before time ran out"), "{output}");
}

#[test]
fn bad_conditions_get_a_sentence() {
    for (conditions, cause) in [
        ("maker-breaker", "is not GAME=OUTCOME"),
        ("chess=white", "the games are maker-breaker, maker-maker,"),
        ("coins=solvable", "cannot be about \"coins\""),
        ("maker-breaker=draw", "no outcome \"draw\" in Maker-Breaker; give maker or breaker"),
        ("scoring-maker-maker=alice", "give a score"),
        ("client-waiter:client=client", "cannot start in Client-Waiter; give waiter"),
        ("maker-maker=bob", "no board has maker-maker=bob, because the starter could steal"),
        ("client-waiter=client,client-waiter=waiter", "only one outcome"),
        ("maker-breaker=breaker,maker-maker=alice", "would let Maker fill one"),
        (
            "maker-breaker:breaker=maker,maker-breaker=breaker",
            "both maker-breaker:breaker=maker and",
        ),
        ("maker-breaker=maker --rank 0", "`rank` must be at least 1"),
        ("maker-breaker=maker --uniform 7", "at most `vertices`"),
        ("maker-breaker=maker --uniform 3 --rank 2", "exceed the rank"),
    ] {
        assert_refused(&format!("find --vertices 6 --where {conditions}"), "", cause);
    }
    for vertices in [0, 33] {
        assert_refused(
            &format!("find --vertices {vertices} --where maker-maker=draw"),
            "",
            "1 to 32",
        );
    }
}

#[test]
fn fields_that_would_be_ignored_are_refused() {
    for (request, cause) in [
        (r#"{"find": {"vertices": 3}}"#, "`where` must have a condition"),
        (
            r#"{"find": {"vertices": 3, "where": ["maker-maker=draw"]}, "bias": [2, 1]}"#,
            "no other field",
        ),
        (r#"{"edges": [[1, 2]], "root": 1}"#, "`root` must come with `ask: archipelago`"),
        (r#"{"edges": [[1, 2]], "root": 3, "ask": ["archipelago"]}"#, "3 is not on the board"),
        (r#"{"edges": [], "ask": ["archipelago"]}"#, "has a vertex"),
        (r#"{"preset": "tree", "ask": ["archipelago"]}"#, "about a hypergraph"),
        (r#"{"preset": "fano", "ask": ["kernel"]}"#, "`ask: kernel` must be about"),
        (r#"{"preset": "path-graph", "bias": [2, 1], "ask": ["kernel"]}"#, "with no option"),
        (r#"{"preset": "pyramid", "ask": ["core"]}"#, "no meaning in Coins"),
    ] {
        let error = answer(request).error.unwrap_or_default();
        assert!(error.contains(cause), "{request}: {error}");
    }
}

#[test]
fn solve_lists_islands_paths_and_reductions() {
    let (_, output) = run("solve --ask archipelago --root 1", "2 3 4\n1 2 3\n3 5 6");
    let expected = "Island with the entry 1: 1\nIsland with the entry 2, 3: 2, 3\n\
        Island with the entry 5, 6: 5, 6\n";
    assert!(
        output.contains(expected) && output.ends_with("Path to 6, by the edges 1, 2\n"),
        "{output}"
    );
    let (_, output) = run("solve --preset cycle-graph:20 --game maker-breaker --ask kernel", "");
    assert!(
        output.contains("At first: vertices 20, edges 20\nAfter shortening long paths: vertices 8"),
        "{output}"
    );
}

#[test]
fn paths_that_outgrow_memory_are_unknown_unless_few_are_asked_for() {
    let request = r#"{"preset": "nunchaku:2000", "memory": 4, "ask": ["archipelago"]"#;
    assert_eq!(answer(&format!("{request}}}")).limit, Some(hyperboard::api::Stop::Memory));
    let paths = answer(&format!(r#"{request}, "ends": ["b7"]}}"#)).archipelago.unwrap().paths;
    assert_eq!(Vec::from_iter(paths.iter().map(|(_, path)| path.len())), [7]);
}

/// On three vertices: the edges {0, 1} and {1, 2}, the edge {0, 1}, and no edge.
const INCIDENCE_GRAPHS: &str = "DEW\nCE\nB?\n";

#[test]
fn a_census_reads_incidence_graphs() {
    assert_eq!(
        run("batch --incidence 3 --tally", INCIDENCE_GRAPHS),
        (0, "breaker 2\nmaker 1\n".to_owned())
    );
    assert_eq!(run("batch --incidence 3 --only maker", INCIDENCE_GRAPHS), (0, "DEW\n".to_owned()));
    // The edge {0, 1} leaves a vertex alone, which Staller takes.
    let domination = "batch --incidence 3 --goal dominating-set --to-move staller --tally";
    assert_eq!(run(domination, "CE\n"), (0, "breaker 1\n".to_owned()));
    assert_eq!(printed("convert --incidence 3 --to graph6", "DEW\n").0, "Bg");
    assert_refused("batch --incidence 4 --tally", "DEW\n", "line 1: this is no incidence graph");
    assert_refused("batch --incidence 9 --tally", "DEW\n", "has 5 vertices");
    assert_refused("batch --incidence 3 --only alice", "", "no outcome \"alice\"");
    assert_refused("solve --incidence 3", INCIDENCE_GRAPHS, "several lines");
}

#[test]
fn a_link_holds_the_board_and_its_game_and_opens_again() {
    let board = r#"{"edges": [["100%", "a#b"], ["a#b", "é &=+"]], "ask": ["moves"]}"#;
    let (link, _) = printed("convert --to link --game avoider-enforcer", board);
    assert!(link.starts_with("#open=%7B") && !link[1..].contains(['#', ' ', '"', '&', '+']));
    let expected = run("solve --game avoider-enforcer --ask line", board);
    for text in
        [link.clone(), format!("See https://example.org/{link}."), link.replacen('=', "%3D", 1)]
    {
        assert_eq!(run("solve --ask line", text), expected);
    }
    assert_refused("solve", &link[..link.len() - 9], "not valid JSON");
    assert_refused("solve", "#open=%23open=a%2520b", "only holds another");
    assert_refused("convert --to link", "Bg", "needs a `goal`");
    let chain = String::from_iter((0..40_000).map(|n| format!("v{n} v{}\n", n + 1)));
    assert_refused("convert --to link", &chain, "too large for a link");
}
