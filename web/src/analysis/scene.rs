//! All that the page shows of the solver's answers, worked out afresh from the state.

use hyperboard::api::Proof;
use hyperboard::board::{Hypergraph, Position, Side, Vertex};
use hyperboard::games::maker_breaker::Reason;

use super::answers::{Answers, Query, Reader, Want, failure};
use super::caption::caption;
use super::highlight::Highlight;
use super::lenses::{self, Sight};
use super::outline::Outline;
use super::{Analysis, game, reason};
use crate::document::Document;
use crate::editor::{State, Study, Tab, Tool};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub highlight: Highlight,
    pub caption: String,
    /// For the Structure tab.
    pub sight: Sight,
    /// For the Strategy tab.
    pub outline: Outline,
    pub game_to_watch: Vec<Vertex>,
    /// In a game against the solver, when it is its turn.
    pub solvers_move: Option<Vertex>,
    /// Once it has been asked for and found, or refused.
    pub proof: Option<Result<Proof, String>>,
    /// The most pressing question that has no answer yet.
    pub missing: Option<Query>,
}

/// What every part of a scene is worked out from.
pub struct Setting<'a> {
    pub document: &'a Document,
    pub study: &'a Study,
    pub analysis: &'a Analysis,
    pub graph: &'a Hypergraph,
    pub reader: Reader<'a>,
}

impl<'a> Setting<'a> {
    pub fn played(&self) -> &'a [Vertex] {
        &self.document.moves[..self.document.shown]
    }

    /// The position after these moves, and who is to move in it.
    pub fn after(&self, moves: &[Vertex]) -> (Position<'a>, Side) {
        (
            Position::new(self.graph, self.document.owners_with(moves)),
            self.document.mover(moves.len()),
        )
    }

    pub fn name(&self, vertex: Vertex) -> &'a str {
        &self.document.vertices[vertex].name
    }

    /// Such as "a, b or c".
    pub fn any_of(&self, vertices: &[Vertex]) -> String {
        let names: Vec<_> = vertices.iter().map(|&vertex| self.name(vertex)).collect();
        match names.split_last() {
            Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
            _ => names.concat(),
        }
    }

    /// The reason for the verdict on the board itself.
    pub fn opening_reason(&self, first: Side) -> Option<Reason<Vertex>> {
        Some(self.reader.reason(self.analysis.verdict(first)?.reason.as_ref()?))
    }
}

impl Scene {
    pub fn of(state: &State, analysis: &Analysis, answers: &Answers) -> Self {
        let (document, study) = (&*state.document, &state.study);
        if !document.is_drawable() {
            return Self::default();
        }
        let graph = &document.hypergraph();
        let setting = Setting { document, study, analysis, graph, reader: Reader::new(answers) };
        let game_to_watch =
            setting.reader.vertices(analysis.line(document.first).unwrap_or_default());
        let mut scene = Self { caption: caption(document), game_to_watch, ..Self::default() };

        if study.wants_proof {
            let (start, first) = setting.after(&[]);
            let answer = setting.reader.get(&start, first, Want::Proof);
            scene.proof = answer.map(|answer| {
                answer.proof.clone().ok_or_else(|| failure(answer).unwrap_or_default())
            });
        }
        let seat = if let Tool::Play(seat) = state.tool { Some(seat) } else { None };
        // In a game the reason would give the answer away.
        if seat.is_none() {
            scene.highlight = reason::marked(&setting);
        }
        if study.tab == Tab::Structure {
            let (sight, highlight) = lenses::look(&setting);
            scene.caption = sight.growth_caption.clone().unwrap_or(scene.caption);
            scene.highlight = highlight.unwrap_or(scene.highlight);
            scene.sight = sight;
        }
        if let Some(seat) = seat {
            game::play(&setting, seat, &mut scene);
        }
        // The tree waits for the verdict, which would otherwise be searched for twice at once.
        if study.tab == Tab::Strategy && analysis.verdict(document.first).is_some() {
            scene.outline = Outline::of(&setting);
            let on_tree = scene.outline.highlight(&setting).filter(|_| seat.is_none());
            scene.highlight = on_tree.unwrap_or(scene.highlight);
            scene.game_to_watch = scene.outline.tour(&setting).unwrap_or_default();
        }
        if study.growth.is_none() && study.preview.is_none() {
            game::mark_mistakes(&setting, &mut scene);
        }
        Self { missing: setting.reader.into_missing(), ..scene }
    }
}
