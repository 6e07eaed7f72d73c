//! What a slide shows of its scene, click by click.

use super::comparison::Entry;
use super::highlight::{Highlight, Ring};
use super::scene::Scene;
use crate::document::{Lens, SlideView};
use crate::editor::State;

/// How many clicks the slide's view takes, unless they go through a game. A slide's own moves always come first.
pub fn steps(state: &State, scene: &Scene) -> Option<usize> {
    match state.slide_view() {
        _ if state.document.move_count() > 0 => None,
        SlideView::Compare => Some(scene.comparison.as_ref().map_or(0, |table| table.rows.len())),
        SlideView::Lens { lens: Lens::Kernel, .. } => Some(scene.sight.growth),
        SlideView::Lens { at, .. } if at.is_empty() => None,
        SlideView::Lens { lens: Lens::Archipelago, .. } => Some(scene.sight.growth),
        // Each danger alone, and then all of them.
        SlideView::Lens { lens: Lens::Dangers, .. } if !scene.sight.figures.is_empty() => {
            Some(scene.sight.figures.len() + 1)
        }
        SlideView::Lens { .. } => Some(0),
        _ => None,
    }
}

/// The scene without what has yet to be clicked for.
pub fn so_far(state: &State, scene: &Scene) -> Scene {
    let (mut shown, view) = (scene.clone(), state.slide_view());
    let (clicks, steps) = (state.progress().0, steps(state, scene));
    let is_held_back = steps.is_some_and(|steps| clicks < steps);
    // The table is about every game, and the marks about one.
    if state.hides_verdict()
        || view == SlideView::Compare
        || is_held_back && state.view_state.growth.is_none()
    {
        shown.highlight = Highlight::default();
        shown.highlight.ring(Ring::Focus, state.view_state.pinned.first().copied());
        shown.sight.text.clear();
    }
    // Without its vertex, a lens only says how to pick one.
    if matches!(&view, SlideView::Lens { lens, at } if lens.looks_at_a_vertex() && at.is_empty()) {
        shown.sight.text.clear();
    }
    if state.hides_verdict() || steps.is_some() && scene.sight.growth_caption.is_none() {
        shown.caption.clear();
    }
    if let Some(table) = shown.comparison.as_mut().filter(|_| is_held_back) {
        let entries = table.rows.iter_mut().skip(clicks).flat_map(|row| &mut row.entries);
        entries.for_each(|(_, entry)| *entry = Entry::Pending);
        (table.threshold_bias, table.tokens) = (Entry::Pending, Entry::Pending);
    }
    if let (SlideView::Lens { lens: Lens::Dangers, .. }, true, 1..) = (view, is_held_back, clicks) {
        let (kind, danger) = &scene.sight.figures[clicks - 1];
        shown.sight.text = format!("Danger {clicks} of {} is a {kind}.", scene.sight.figures.len());
        shown.highlight = danger.clone();
    }
    shown
}
