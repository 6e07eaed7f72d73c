//! The Structure tab: the lenses, and what the one in use sees.

use std::rc::Rc;

use yew::prelude::*;

use super::board::Thumbnail;
use super::controls::Button;
use super::icon::Icon;
use super::line_graph::line_graph;
use super::new_board::NewBoardButton;
use super::sums_pane::SumsPane;
use super::{Store, sends};
use crate::analysis::lenses::{Demonstration, Sight};
use crate::analysis::scene::Scene;
use crate::document::Document;
use crate::editor::{Action, Lens, Transport, ViewAction};

/// Each entry has the class of its sample.
fn legend(lens: Lens, is_scoring: bool) -> &'static [(&'static str, &'static str)] {
    const NEXT: (&str, &str) = ("ringed", "A vertex that the next reduction works on.");
    match lens {
        Lens::Archipelago => &[
            ("island", "Island. A path enters it by its entry, all of which it must cover."),
            ("inland", "An edge within an island."),
            ("crossing", "A crossing edge, from an island to an entry."),
            ("cut", "A cut edge: it holds an entry, so no path goes on by it."),
        ],
        Lens::Core => &[
            ("explained", "An edge of the core, which has the same verdict by itself."),
            ("critical", "A critical edge: its removal alone changes the verdict."),
        ],
        Lens::Kernel if is_scoring => &[NEXT, ("weight", "What a vertex scores by itself.")],
        Lens::Kernel => &[
            NEXT,
            ("shortcut", "An edge in place of a long path."),
            ("dominated", "Dominated already."),
            ("blocked", "Still to be dominated, but not free."),
        ],
        _ => &[],
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub document: Rc<Document>,
    pub scene: Rc<Scene>,
    pub lens: Lens,
    pub versus: String,
}

#[component]
pub fn StructurePane(Props { store, document, scene, lens: in_use, versus }: &Props) -> Html {
    let Sight { text, demonstrations, figures, growth, core, .. } = &scene.sight;
    let (lenses, is_scoring) = (document.lenses(), document.convention().is_scoring());
    let is_unmarked = *in_use == Lens::Kernel && *growth == 0 && scene.highlight.notes.is_empty();
    let entries = legend(*in_use, is_scoring);
    let is_sum = |lens| is_scoring && lens == Lens::Reason;
    html! {
        <div class="structure">
            if lenses.len() > 1 {
                <div class="segments lenses" role="group" aria-label="Lens">
                    for lens in lenses {
                        <Button label={if is_sum(lens) { "Sum" } else { lens.title() }} pressed={*in_use == lens}
                            onclick={sends(store, Action::View(ViewAction::UseLens(lens)))} />
                    }
                </div>
            }
            if is_sum(*in_use) {
                <SumsPane {store} {document} {scene} versus={versus.clone()} />
            } else {
                <p aria-live="polite">{ super::typeset::in_html(text) }</p>
            }
            <div class="demonstrations">
                { for demonstrations.iter().map(|shown| demonstration(store, shown)) }
                if *growth > 0 {
                    <Button label={if *in_use == Lens::Kernel { "Watch it shrink" } else { "Watch it grow" }} icon={Icon::PLAY} worded=true class="outlined"
                        onclick={sends(store, Action::Transport(Transport::Grow(*growth)))} />
                }
                if let Some(board) = core { <NewBoardButton label="Open the core as a new board" {board} /> }
            </div>
            <div class="figures">
                for (title, highlight) in figures {
                    <figure><Thumbnail document={Rc::clone(document)} highlight={highlight.clone()} /><figcaption>{ title }</figcaption></figure>
                }
            </div>
            if let Some(graph) = &scene.sight.line_graph {
                <figure>
                    { line_graph(document, graph) }
                    <figcaption>{ "The line graph, with a node for each edge. A path avoids the dashed, forbidden pairs, and has no shortcut." }</figcaption>
                </figure>
            }
            if !entries.is_empty() && !is_unmarked {
                <ul class="legend">
                    for &(class, meaning) in entries { <li><i {class} />{ meaning }</li> }
                </ul>
            }
        </div>
    }
}

fn demonstration(store: &Store, demonstration: &Demonstration) -> Html {
    let (dispatcher, Demonstration { label, moves, lens }) = (store.clone(), demonstration.clone());
    let onclick = move |_| {
        dispatcher.dispatch(Action::View(ViewAction::UseLens(lens)));
        dispatcher.dispatch(Action::Transport(Transport::Watch(moves.clone())));
    };
    html! { <Button {label} icon={Icon::PLAY} worded=true class="outlined" {onclick} /> }
}
