//! All that the page shows of the solver's answers, worked out afresh from the state.

use hyperboard::Answer;
use hyperboard::api::{Certificate, Split};
use hyperboard::rules::Move;

use super::answers::{Want, failure};
use super::commentary::Commentary;
use super::comparison::Comparison;
use super::finding::Finding;
use super::highlight::Highlight;
use super::lenses::{self, Sight};
use super::query::Query;
use super::setting::Setting;
use super::standing::Standing;
use super::sums::Sums;
use super::tree::{Diagram, Outline, Sequel};
use super::underlying::Underlying;
use super::{Analysis, game};
use crate::document::brief_budget;
use crate::editor::{Lens, Mode, State, Tab, Tool};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub highlight: Highlight,
    pub caption: String,
    /// For the Structure tab.
    pub sight: Sight,
    pub sums: Sums,
    /// For the Compare tab.
    pub comparison: Option<Comparison>,
    pub finding: Finding,
    pub underlying: Option<Underlying>,
    /// For the Strategy tab.
    pub outline: Outline,
    pub diagram: Diagram,
    /// The verdict on the position shown, once that is not the start.
    pub standing: Option<Standing>,
    pub game_to_watch: Vec<Move>,
    /// In a game against the solver, when it is its turn.
    pub solvers_move: Option<Move>,
    /// Once it has been asked for and found, or refused.
    pub proof: Option<Result<Certificate, String>>,
    /// A hard verdict, if the positions after each first move gave it away before its own search ended.
    pub early_verdict: Option<Answer>,
    /// The most pressing questions that have no answer yet, in order.
    pub missing: Vec<Query>,
    /// Once none is missing: those that the next step through the tree would raise.
    pub ahead: Vec<Query>,
}

impl Scene {
    pub fn of(state: &State, analysis: &Analysis) -> Self {
        let (document, view_state) = (&*state.document, &state.view_state);
        if !document.is_drawable() {
            return Self::default();
        }
        let graph = &document.hypergraph();
        let setting = Setting::new(document, graph, view_state, analysis);
        let mut scene = Self { game_to_watch: setting.opening_line(), ..Self::default() };
        let seat = if let Tool::Play(seat) = state.tool { Some(seat) } else { None };
        // In another page's frame no tab can be seen, so none marks the board or keeps the solver busy.
        let tab = if state.mode == Mode::Embedded { Tab::Board } else { view_state.tab };

        if view_state.wants_proof {
            let answer = setting.reader.get(&document.start(), Want::Proof);
            scene.proof = answer.map(|answer| {
                answer.certificate.clone().ok_or_else(|| failure(answer).unwrap_or_default())
            });
        }
        setting.verdict_after(setting.played());
        // The tree waits for the verdict, which would otherwise be searched for twice at once.
        if tab == Tab::Strategy && analysis.verdict(document.first).is_some() {
            scene.outline = Outline::of(&setting);
            scene.diagram = Diagram::of(&scene.outline, document);
            scene.game_to_watch =
                game_through(&scene.outline, &setting).unwrap_or(scene.game_to_watch);
        }
        let node = scene.outline.shown(&setting);
        // In a game the reason would give the answer away.
        let mut commentary =
            Commentary::of(&setting, node.map(|node| &*node.pairing), seat.is_none());
        if let Some(node) = node.filter(|_| seat.is_none()) {
            scene.outline.mark(node, &mut commentary.highlight);
        }
        scene.underlying = view_state.shows_sets.then(|| Underlying::of(document)).flatten();
        if tab == Tab::Structure
            && setting.is_scoring()
            && view_state.lens_on(document) == Lens::Reason
        {
            (scene.sums, commentary.highlight) = Sums::of(&setting);
        } else if tab == Tab::Structure {
            let (sight, highlight) = lenses::look(&setting);
            commentary.caption = sight.growth_caption.clone().unwrap_or(commentary.caption);
            commentary.highlight = highlight.unwrap_or(commentary.highlight);
            scene.sight = sight;
        }
        scene.solvers_move = seat.and_then(|seat| game::play(&setting, seat, &mut commentary));
        if view_state.growth.is_none() && view_state.preview.is_none() {
            game::mark_mistakes(&setting, &mut commentary);
        }
        let ahead = scene
            .outline
            .nodes
            .get(scene.outline.selected)
            .filter(|node| node.state.mover == scene.outline.hero);
        let trees_move =
            ahead.and_then(|node| Some(scene.outline.nodes[*node.children().first()?].members[0]));
        scene.standing = Standing::of(&setting, seat, trees_move);
        // So that the next move of Watch finds its verdict there.
        document.moves.get(..=document.shown).map(|moves| setting.verdict_after(moves));
        scene.finding = if tab == Tab::Compare { Finding::of(&setting) } else { Finding::Unasked };
        scene.comparison = (tab == Tab::Compare).then(|| Comparison::of(&setting));
        let gave_up = analysis.next_step().is_none() && !analysis.stopped;
        if (analysis.is_hard() || gave_up) && analysis.verdict(document.first).is_none() {
            scene.early_verdict = verdict_by_first_moves(&setting);
        }
        let Commentary { caption, highlight } = commentary;
        let missing = setting.reader.take_missing();
        if missing.is_empty() && analysis.is_easy() {
            scene.outline.look_ahead(&setting);
        }
        Self { caption, highlight, missing, ahead: setting.reader.take_missing(), ..scene }
    }
}

/// A whole game through the selected node. None where the best game from the start is one.
fn game_through(outline: &Outline, setting: &Setting) -> Option<Vec<Move>> {
    let last =
        outline.main_line().filter(|_| !setting.opening_line().starts_with(setting.played()))?;
    if let Sequel::Over(_) = last.sequel {
        return Some(last.path.clone());
    }
    let rest = setting.reader.get(&last.state, Want::Line(outline.hero, last.pairing.clone()));
    let rest = rest.and_then(|answer| answer.line.as_deref()).unwrap_or_default();
    Some([&last.path[..], &setting.reader.moves(rest)].concat())
}

fn verdict_by_first_moves(Setting { document, rules, reader, .. }: &Setting) -> Option<Answer> {
    let start = document.start();
    let split = Split::of(&document.arena(), &start, &mut brief_budget()).ok()??;
    let answer_after = |step| reader.get(&start.after(rules, step), Want::Value);
    split.verdict(answer_after, |&cell| reader.name(cell))
}
