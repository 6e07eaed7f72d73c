//! A game against the solver: its moves, hints, the value of each move, and mistakes.

use hyperboard::board::Vertex;

use super::answers::{Want, failure};
use super::headline::counted;
use super::highlight::{Note, Ring};
use super::scene::{Scene, Setting};
use crate::editor::Seat;

pub fn play(setting: &Setting, seat: Seat, scene: &mut Scene) {
    let document = setting.document;
    if document.is_game_over() {
        return;
    }
    let (position, mover) = setting.after(setting.played());
    let is_solvers_turn = !seat.plays(mover) && document.shown == document.moves.len();
    let best = (is_solvers_turn || setting.study.wants_hint)
        .then(|| setting.reader.get(&position, mover, Want::BestMove))
        .flatten();
    let best_move =
        best.and_then(|answer| answer.best_move.as_ref()).map(|name| setting.reader.vertex(name));
    let prompt = match (best.and_then(failure), best_move) {
        (Some(cause), _) => cause,
        _ if !seat.plays(mover) => String::new(),
        (_, Some(hint)) => {
            scene.highlight.ring(Ring::Key, [hint]);
            let is_lost = best.and_then(|answer| answer.winner.as_ref())
                != Some(&document.game.side_name(mover));
            format!(
                "{} {}.",
                if is_lost { "Nothing wins here, but try" } else { "Try" },
                setting.name(hint)
            )
        }
        _ if seat == Seat::Both => format!("{} to move.", document.game.side_title(mover)),
        _ => "Your move.".to_owned(),
    };
    scene.caption = format!("{} {prompt}", scene.caption);
    scene.solvers_move = best_move.filter(|_| is_solvers_turn);
    if setting.study.shows_values && seat.plays(mover) {
        scene.caption += " Tags show who then wins, and in how many turns.";
        add_values(setting, scene);
    }
}

/// Who wins after each move, and in how many turns, counting that move if it is the winner's own.
fn add_values(setting: &Setting, scene: &mut Scene) {
    let (position, mover) = setting.after(setting.played());
    // Every winner is asked for before any distance, since those take longer.
    let winner_after = |vertex| {
        Some((vertex, setting.reader.winner(&position.after(mover, vertex), mover.other())?))
    };
    let winners: Vec<(Vertex, _)> = position.free_vertices().filter_map(winner_after).collect();
    for (vertex, winner) in winners {
        let answer =
            setting.reader.get(&position.after(mover, vertex), mover.other(), Want::Distance);
        let turns = answer
            .and_then(|answer| answer.distance)
            .map(|turns| turns + usize::from(winner == mover));
        let title = setting.document.game.side_title(winner);
        let note = Note {
            text: format!(
                "{}{}",
                &title[..1],
                turns.map(|turns| turns.to_string()).unwrap_or_default()
            ),
            meaning: format!(
                "{title} wins{}",
                turns
                    .map(|turns| format!(" in {}", counted(turns, "turn", "turns")))
                    .unwrap_or_default()
            ),
            side: Some(winner),
        };
        scene.highlight.notes.insert(vertex, note);
    }
}

/// Marks each move shown that turned a won game into a lost one.
pub fn mark_mistakes(setting: &Setting, scene: &mut Scene) {
    let played = setting.played();
    let winner_after = |moves: usize| {
        let (position, mover) = setting.after(&played[..moves]);
        if moves == 0 {
            setting.analysis.winner(mover)
        } else {
            setting.reader.winner(&position, mover)
        }
    };
    for (index, &vertex) in played.iter().enumerate() {
        let mover = setting.document.mover(index);
        if winner_after(index) == Some(mover) && winner_after(index + 1) == Some(mover.other()) {
            let note = Note {
                text: "??".to_owned(),
                meaning: "threw the game away".to_owned(),
                side: None,
            };
            scene.highlight.notes.insert(vertex, note);
            if index + 2 >= played.len() {
                scene.caption =
                    format!("Taking {} was the mistake. {}", setting.name(vertex), scene.caption);
            }
        }
    }
}
