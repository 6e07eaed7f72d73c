//! What wins: the edges as drawn, or a goal on the graph that they form.

use std::mem::discriminant;
use std::rc::Rc;

use hyperboard::rules::Goal;
use yew::prelude::*;

use super::board::Thumbnail;
use super::controls::{Button, chosen};
use super::dialog::Dialog;
use super::field::{Field, count_in};
use super::pattern_editor::PatternEditor;
use super::{Store, sends};
use crate::analysis::scene::Scene;
use crate::document::{Document, Edit};
use crate::editor::{Action, ViewAction};

const MAX_SIZE: usize = 20;

fn choices() -> [(&'static str, Option<Goal>); 13] {
    [
        ("Hypergraph edges", None),
        ("Dominating sets", Some(Goal::DominatingSet)),
        ("Total dominating sets", Some(Goal::TotalDominatingSet)),
        ("Both ends of an edge", Some(Goal::Edge)),
        ("Connections (Hex)", Some(Goal::Connection)),
        ("Connections by edges (Bridg-it)", Some(Goal::EDGE_CONNECTION)),
        ("Perfect matchings", Some(Goal::PerfectMatching)),
        ("Spanning trees", Some(Goal::SpanningTree)),
        ("Hamiltonian cycles", Some(Goal::HamiltonianCycle)),
        ("Cliques", Some(Goal::Clique(3))),
        ("Paths", Some(Goal::Path(4))),
        ("Stars", Some(Goal::Star(3))),
        ("Copies of a pattern", Some(Goal::Pattern(vec![[0, 1], [1, 2], [2, 3], [3, 0]]))),
    ]
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub document: Rc<Document>,
    pub scene: Rc<Scene>,
    pub shows_sets: bool,
}

#[component]
pub fn GoalPicker(Props { store, document, scene, shows_sets }: &Props) -> Html {
    let goal = &document.goal;
    let is_editing = use_state(|| false);
    let edit = use_callback(is_editing.setter(), |is_open, is_editing| is_editing.set(is_open));
    let kind =
        |goal: &Option<Goal>| goal.as_ref().map(|goal| (discriminant(goal), goal.has_ends()));
    let current = choices().iter().position(|(_, choice)| kind(choice) == kind(goal)).unwrap_or(0);
    let onchange = store.callback(move |event: Event| {
        Action::Edit(Edit::SetGoal(choices()[chosen(&event, current)].1.clone()))
    });
    let is_graph = document.is_graph();
    html! {
        <div class="goal">
            <label>
                <span>{ "Winning sets" }</span>
                <select {onchange} title={(!is_graph).then_some("The other goals need a graph: two vertices in every edge")}>
                    for (index, (title, _)) in choices().into_iter().enumerate() {
                        <option key={format!("{index} in {current}")} selected={index == current} disabled={index > 0 && !is_graph}>{ title }</option>
                    }
                </select>
            </label>
            { match goal {
                Some(Goal::Clique(size)) => size_field(store, "Vertices", 2, *size, Goal::Clique),
                Some(Goal::Path(size @ 1..)) => size_field(store, "Vertices", 2, *size, Goal::Path),
                Some(Goal::Star(size)) => size_field(store, "Leaves", 1, *size, Goal::Star),
                Some(Goal::Pattern(edges)) => html! {
                    <div class="pattern">
                        <Thumbnail document={Rc::new(Document::of_pattern(edges))} />
                        <Button label="Draw the pattern" class="outlined" onclick={edit.reform(|_| true)} />
                        if *is_editing {
                            <Dialog title="The pattern" class="pattern-dialog" onclose={edit.reform(|()| false)}>
                                <PatternEditor edges={edges.clone()} onchange={on_pattern(store)} />
                            </Dialog>
                        }
                    </div>
                },
                Some(goal) if goal.has_ends() => html! { <p class="remark">{ "To choose the two ends, pick them on the board." }</p> },
                _ => Html::default(),
            } }
            if goal.as_ref().is_some_and(|goal| *goal != Goal::Edge) {
                <Button label="Show as hypergraph" class="outlined" pressed={*shows_sets} onclick={sends(store, Action::View(ViewAction::ToggleSets))} />
                if let Some(underlying) = &scene.underlying { <p class="remark">{ &underlying.description }</p> }
            }
        </div>
    }
}

fn on_pattern(store: &Store) -> Callback<Vec<[usize; 2]>> {
    store.callback(|edges| Action::Edit(Edit::SetGoal(Some(Goal::Pattern(edges)))))
}

fn size_field(
    store: &Store,
    label: &'static str,
    least: usize,
    size: usize,
    goal: fn(usize) -> Goal,
) -> Html {
    let range = [least, MAX_SIZE];
    let oncommit = store.callback(move |text: String| {
        Action::Edit(Edit::SetGoal(Some(goal(count_in(&text, range).unwrap_or(size)))))
    });
    html! { <label><span>{ label }</span><Field {label} {range} value={size.to_string()} {oncommit} /></label> }
}
