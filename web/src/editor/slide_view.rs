//! A slide keeps the tab, the lens and the vertex that were last chosen on it, and shows them again.

use std::rc::Rc;

use super::{State, Tab, Tool};
use crate::document::{Lens, SlideView};

impl State {
    /// What a talk would show now.
    pub fn slide_view(&self) -> SlideView {
        let view_state = &self.view_state;
        let lens = view_state.active_lens(&self.document);
        match view_state.tab {
            _ if self.document.is_text() => SlideView::Text,
            _ if self.document.is_coins() => SlideView::Board,
            Tab::Strategy => SlideView::Tree,
            Tab::Structure if lens != Lens::Reason || self.document.is_plain_maker_breaker() => {
                SlideView::Lens { lens, at: view_state.pinned.clone() }
            }
            Tab::Compare => SlideView::Compare,
            _ => SlideView::Board,
        }
    }

    /// In a talk: whether the verdict still waits for a click.
    pub fn hides_verdict(&self) -> bool {
        self.mode.is_presenting() && self.document.slide.hides_verdict && !self.is_revealed
    }

    pub(super) fn keep_slide_view(&mut self) {
        let view = self.slide_view();
        if view != self.document.slide.view {
            Rc::make_mut(&mut self.document).slide.view = view;
        }
    }

    /// A board outside a deck, with no view of its own, leaves the tab as it is.
    pub(super) fn show_slide_view(&mut self) {
        let view_state = &mut self.view_state;
        match &self.document.slide.view {
            SlideView::Board if self.document.deck.is_empty() || view_state.tab == Tab::Text => {}
            SlideView::Board | SlideView::Text => view_state.tab = Tab::Board,
            SlideView::Tree => view_state.tab = Tab::Strategy,
            SlideView::Compare => view_state.tab = Tab::Compare,
            SlideView::Lens { lens, at } => {
                (view_state.tab, view_state.lens, view_state.pinned) =
                    (Tab::Structure, *lens, at.clone());
                if lens.looks_at_a_vertex() {
                    self.take_up(Tool::Inspect);
                }
            }
        }
    }
}
