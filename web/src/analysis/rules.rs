//! The rules of the game on the board, in a sentence or two.

use hyperboard::board::Side;
use hyperboard::presets::Setup;
use hyperboard::rules::{Convention, Goal, Rules};

use super::plural::counted;
use crate::document::Document;

/// Plain text, and the sides' names.
pub fn rules_in_words(document: &Document) -> Vec<(String, Option<Side>)> {
    let cells = if document.is_played_on_edges() { "edges" } else { "vertices" };
    let set = match &document.goal {
        None => "a whole edge".to_owned(),
        Some(Goal::Edge) => "both ends of an edge".to_owned(),
        Some(goal) if goal.has_ends() => format!("a path between {}", ends(document)),
        Some(Goal::Clique(size @ (2 | 4..))) => format!("a clique on {size} vertices"),
        Some(Goal::Path(size)) => format!("a path on {size} vertices"),
        Some(Goal::Star(leaves)) => format!("a star with {leaves} leaves"),
        Some(Goal::Pattern(_)) => "a copy of the pattern".to_owned(),
        Some(goal) if goal.is_domination() && document.convention().is_scoring() => {
            format!("a minimal {}", goal.noun())
        }
        Some(goal) => format!("a {}", goal.noun()),
    };
    let turns = format!("Two players take {cells} in turn.");
    let offers = format!(
        "‹2› offers two {cells}; ‹1› keeps one, and ‹2› gets the other. A last odd one goes to ‹1›."
    );
    let text = match document.convention() {
        Convention::MakerBreaker => {
            format!("{turns} ‹1› wins by getting {set}, and ‹2› by preventing that.")
        }
        Convention::MakerMaker => {
            format!("‹1› and ‹2› take {cells} in turn. The first to get {set} wins.")
        }
        Convention::AvoiderEnforcer => {
            format!("{turns} ‹1› loses by getting {set}, and ‹2› tries to force that.")
        }
        Convention::AvoiderAvoider => {
            format!("‹1› and ‹2› take {cells} in turn. The first to get {set} loses.")
        }
        Convention::ClientWaiter => format!("{offers} ‹1› wins by getting {set}."),
        Convention::WaiterClient => format!("{offers} ‹2› wins by getting {set}."),
        Convention::ScoringMakerBreaker => {
            format!("{turns} ‹1› scores each time she gets {set}, and ‹2› keeps her score down.")
        }
        Convention::ScoringMakerMaker => format!(
            "‹1› and ‹2› take {cells} in turn. Each scores a point for getting {set}, and wants the widest lead."
        ),
    };
    let text = [text].into_iter().chain(riders(document)).collect::<Vec<_>>().join(" ");
    let piece = |piece: &str| match piece {
        "1" => (document.side_title(Side::First).to_owned(), Some(Side::First)),
        "2" => (document.side_title(Side::Second).to_owned(), Some(Side::Second)),
        _ => (piece.to_owned(), None),
    };
    text.split(['‹', '›']).map(piece).collect()
}

fn ends(document: &Document) -> String {
    match &document.vertices[..] {
        [one, other, ..] => format!("{} and {}", one.name, other.name).replace(['‹', '›'], "'"),
        _ => "the first two vertices".to_owned(),
    }
}

/// A sentence for each option in force.
fn riders(document: &Document) -> impl Iterator<Item = String> {
    let Setup {
        rules: Rules { convention, bias: [first, second], is_monotone, tokens },
        within,
        order,
        first_moves,
        ..
    } = document.setup();
    let initials = |order: Vec<Side>| {
        order.iter().take(60).map(|&side| &document.side_title(side)[..1]).collect::<String>()
    };
    let (least, unit) = (
        if is_monotone { "at least " } else { "" },
        if convention.has_waiter() { ["round", "rounds"] } else { ["turn", "turns"] },
    );
    let blocking = matches!(convention, Convention::AvoiderEnforcer | Convention::WaiterClient)
        .then_some(", by having every winning set blocked");
    let has_idle_sides =
        !document.has_sided_edges() && document.edges.iter().any(|edge| edge.side.is_some());
    [
        (is_monotone || [first, second] != [1, 1])
            .then(|| format!("In a turn ‹1› takes {least}{first}, and ‹2› {least}{second}.")),
        tokens.map(|count| {
            let early = if first > 1 { ", and may end a turn early" } else { "" };
            format!("‹1› has {}, to place or move{early}.", counted(count, "token", "tokens"))
        }),
        within.map(|turns| {
            format!(
                "‹1› must have won within {}{}.",
                counted(turns, unit[0], unit[1]),
                blocking.unwrap_or_default()
            )
        }),
        order.map(|order| {
            format!(
                "The stones come in the order {}, and ‹1› must win by the last.",
                initials(order)
            )
        }),
        (!first_moves.is_empty()).then(|| {
            format!(
                "The first move has {} to choose from.",
                counted(first_moves.len(), "place", "places")
            )
        }),
        has_idle_sides.then(|| {
            "That some edges were given to one side plays no part in this game.".to_owned()
        }),
    ]
    .into_iter()
    .flatten()
}

/// Such as "Maker-Breaker, 2:1".
pub fn game_in_brief(document: &Document) -> String {
    let Rules { bias: [first, second], is_monotone, tokens, .. } = document.setup().rules;
    let options = [
        ([first, second] != [1, 1]).then(|| format!("{first}:{second}")),
        is_monotone.then(|| "monotone".to_owned()),
        tokens.map(|count| counted(count, "token", "tokens")),
    ];
    [document.game.title().to_owned()]
        .into_iter()
        .chain(options.into_iter().flatten())
        .collect::<Vec<_>>()
        .join(", ")
}
