//! A verdict's reason in a sentence.

use crate::board::{EdgeId, NamedBoard, Vertex};
use crate::games::maker_breaker::{MAKER, Reason, Verdict};

/// A longer edge is cut short.
const NAMES_SHOWN: usize = 6;

pub fn explain(verdict: &Verdict, board: &NamedBoard) -> String {
    let name = |vertex: Vertex| board.names()[vertex].to_string();
    let first = verdict.winning_move.map(name);
    let taking = first.as_ref().map_or(String::new(), |first| format!(", starting with {first}"));
    match &verdict.reason {
        &Reason::FullEdge { edge } if board.edges()[edge].vertices.is_empty() => {
            "The board has an empty edge, which Maker has filled without a move.".to_owned()
        }
        &Reason::FullEdge { edge } => format!("Maker already owns the edge {}.", set(board, edge)),
        &Reason::LastVertex { edge, vertex } => {
            format!("Maker takes {} and fills the edge {}.", name(vertex), set(board, edge))
        }
        Reason::Nunchaku { edges } | Reason::Necklace { edges } => {
            let (shape, joint) = (verdict.reason.method(), first.unwrap_or_default());
            let effect = match edges.len() {
                2 => "threatens both its edges at once",
                _ => "splits it into two nunchakus, and Breaker can cut only one",
            };
            format!("Maker has a {shape} of {} edges: taking {joint} {effect}.", edges.len())
        }
        Reason::ForcingSequence { moves, .. } => format!(
            "Maker makes {} in a row{taking}: Breaker must answer each, and the last is double.",
            count(moves.len(), "threat")
        ),
        Reason::ThreeRounds { rounds: 1, .. } => format!(
            "Maker takes {}, and no reply cuts every nunchaku and necklace that this gives her.",
            first.unwrap_or_default()
        ),
        Reason::ThreeRounds { rounds, .. } => {
            format!("Maker forces a nunchaku or a necklace within {rounds} rounds{taking}.")
        }
        Reason::Unstoppable { threats } => {
            let shown = match verdict.reason.method() {
                "search" => "Search shows that Maker has",
                _ => "Maker has",
            };
            format!("{shown} {} ways to win, and no single vertex stops them all.", threats.len())
        }
        Reason::Search if verdict.winner == MAKER => {
            format!("Exhaustive search finds a win for Maker{taking}.")
        }
        Reason::NoLiveEdge if board.edges().is_empty() => {
            "There is no edge for Maker to fill.".to_owned()
        }
        Reason::Reply { vertex, then } => {
            format!("Breaker takes {}, and then {}.", name(*vertex), defence(then, "he"))
        }
        reason => {
            let clause = defence(reason, "Breaker");
            format!("{}{}.", clause[..1].to_uppercase(), &clause[1..])
        }
    }
}

/// A reason that ends a branch of the strategy tree, in a word or two.
pub fn label(reason: &Reason<Vertex>) -> &'static str {
    match reason {
        Reason::FullEdge { .. } => "full edge",
        Reason::LastVertex { .. } => "fills an edge",
        Reason::Unstoppable { .. } => "double threat",
        Reason::ForcingSequence { .. } => "forcing sequence",
        Reason::NoLiveEdge => "all blocked",
        Reason::Potential { .. } => "low potential",
        other => other.method(),
    }
}

/// A clause that says why Breaker, called `he`, wins moving second.
fn defence(reason: &Reason<Vertex>, he: &str) -> String {
    match reason {
        Reason::NoLiveEdge => format!("{he} has a vertex in every edge"),
        Reason::Pairing { pairs } => format!(
            "{he} has a pairing: every live edge holds {}, and he answers each vertex with its partner",
            if pairs.len() == 1 {
                "the same pair".to_owned()
            } else {
                format!("one of {} pairs", pairs.len())
            }
        ),
        // Rounded down, so that it never reads as ½ itself.
        Reason::Potential { sum, .. } => format!(
            "the Erdős–Selfridge potential is {}, below ½, and {he} keeps it there by playing greedily",
            if *sum < 1e-3 {
                "under 0.001".to_owned()
            } else {
                ((sum * 1e3).floor() / 1e3).to_string()
            }
        ),
        Reason::ThreeRoundsHeld { .. } => format!(
            "{he} can prevent every nunchaku and necklace for three rounds, which on rank 3 is enough"
        ),
        Reason::Parts { parts } => {
            let mut means = Vec::new();
            for part in parts.iter().map(means_of_defence) {
                if !means.contains(&part) {
                    means.push(part);
                }
            }
            format!("{he} holds each part of the board separately, by {}", means.join(" and by "))
        }
        _ => format!("exhaustive search shows that {he} has an answer to everything Maker tries"),
    }
}

fn means_of_defence(reason: &Reason<Vertex>) -> &'static str {
    match reason {
        Reason::Pairing { .. } => "a pairing",
        Reason::Potential { .. } => "the Erdős–Selfridge potential",
        Reason::ThreeRoundsHeld { .. } => "the three-round test",
        _ => "exhaustive search",
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn set(board: &NamedBoard, edge: EdgeId) -> String {
    let vertices = &board.edges()[edge].vertices;
    let names = vertices.iter().take(NAMES_SHOWN).map(|&vertex| board.names()[vertex].to_string());
    let more = if vertices.len() > NAMES_SHOWN { ", …" } else { "" };
    format!("{{{}{more}}}", names.collect::<Vec<_>>().join(", "))
}
