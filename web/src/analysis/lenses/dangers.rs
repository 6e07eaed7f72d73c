//! The snakes, cycles and tadpoles that a move would give Maker.

use hyperboard::games::maker_breaker::MAKER;
use hyperboard::games::maker_breaker::rank_three::{Danger, DangerKind, Survey, survey};
use hyperboard::rules::Move;

use super::{Seen, Sight, TOO_MUCH, brief_budget};
use crate::analysis::highlight::{Highlight, Ring};
use crate::analysis::setting::Setting;

pub fn look(setting: &Setting) -> Seen {
    let played = setting.played();
    let (now, _) = setting.after(played);
    // With nothing pointed at, it follows Maker's moves.
    let (position, vertex, verb) = match (
        setting.view_state.focus().filter(|&v| now.owner(v).is_none()),
        played.split_last(),
    ) {
        (Some(vertex), _) => (now, vertex, "would have"),
        (None, Some((&Move::Take(last), before))) if now.owner(last) == Some(MAKER) => {
            (setting.after(before).0, last, "has")
        }
        _ => {
            return (
                Sight::saying(
                    "Point at a free vertex to see the snakes, cycles and tadpoles that it would give Maker.",
                ),
                None,
            );
        }
    };
    let name = setting.name(vertex);
    if position.threats(MAKER).contains(&vertex) {
        return (Sight::saying(format!("With {name} Maker fills an edge.")), None);
    }
    let Ok(Survey { dangers, intersection }) = survey(&position, vertex, &mut brief_budget())
    else {
        return (Sight::saying(TOO_MUCH), None);
    };
    let marked = |dangers: &[Danger]| {
        let mut highlight = Highlight::spotlight(
            &dangers.iter().flat_map(|danger| danger.edges.clone()).collect::<Vec<_>>(),
        );
        highlight.ring(Ring::Focus, [vertex]);
        highlight
    };
    let text = match (dangers.is_empty(), intersection.is_empty()) {
        (true, _) => format!(
            "With {name} Maker {verb} no snake, cycle or tadpole among the edges that need three vertices or fewer."
        ),
        (false, true) => format!(
            "With {name} Maker {verb} these dangers. They have nothing in common, so no reply stops them all."
        ),
        (false, false) => format!(
            "With {name} Maker {verb} dangers that only {} stops. Any other reply loses.",
            setting.any_of(&intersection)
        ),
    };
    let title = |kind| match kind {
        DangerKind::Snake => "snake",
        DangerKind::Cycle => "cycle",
        DangerKind::Tadpole => "tadpole",
    };
    let figures = dangers
        .iter()
        .map(|danger| (title(danger.kind).to_owned(), marked(std::slice::from_ref(danger))))
        .collect();
    let mut highlight = Highlight { is_spotlight: !dangers.is_empty(), ..marked(&dangers) };
    highlight.ring(Ring::Key, intersection);
    (Sight { figures, ..Sight::saying(text) }, Some(highlight))
}
