//! What can be done with the selection.

use std::rc::Rc;

use hyperboard::board::{Side, Vertex};
use hyperboard::rules::Goal;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::Button;
use super::field::Field;
use super::icon::Icon;
use super::toolbar::side_icon;
use super::{Store, sends, side_class};
use crate::document::{Document, Edit, Item};
use crate::editor::{Action, State};
use crate::geometry::arrange::Arrangement;

/// There is a selection. `has_sides` offers to give it to a player.
pub fn selection_bar(store: &Store, state: &State, has_sides: bool) -> Html {
    html! {
        <SelectionBar {store} document={&state.document} selection={state.selection.clone()} vertices={state.selected_vertices()}
            joining={state.joining()} edges={state.edges_through_selection()} rename_requests={state.rename_requests} {has_sides} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    store: Store,
    document: Rc<Document>,
    selection: Vec<Item>,
    /// Those in the selection, and the edges through all of them.
    vertices: Vec<Vertex>,
    edges: Vec<Item>,
    joining: Option<Edit>,
    rename_requests: u32,
    has_sides: bool,
}

#[component]
fn SelectionBar(props: &Props) -> Html {
    let Props { store, document, selection, vertices, edges, joining, rename_requests, has_sides } =
        props;
    let field = use_node_ref();
    use_effect_with((*rename_requests, field.clone()), |(requests, field)| {
        if let Some(field) = field.cast::<HtmlInputElement>().filter(|_| *requests > 0) {
            field.focus().ok();
            field.select();
        }
    });
    let edit = |edit| sends(store, Action::Edit(edit));
    let (is_graph, carried, duplicator) =
        (document.goal.is_some(), document.vertices_of(selection), store.clone());
    let give = |side: Side| {
        let title = document.side_title(side);
        html! {
            <Button label={format!("Make {title}'s")} keys={(side as usize + 1).to_string()} icon={side_icon(side)}
                class={side_class(side)} onclick={edit(Edit::Give(selection.clone(), Some(side)))} />
        }
    };
    html! {
        <div class="selection-bar floating" role="toolbar" aria-label="Selection">
            if let [item] = selection[..] {
                { name_field(store, document, item, field) }
            } else {
                <span class="count">{ format!("{} selected", selection.len()) }</span>
            }
            if let Some(joining) = joining.as_ref().filter(|_| vertices.len() > usize::from(is_graph)) {
                <Button label={joining_in_words(document, joining)} keys="Enter" class="primary" onclick={edit(joining.clone())} />
            }
            if carried.len() > 2 {
                <Button label="Arrange in a row" keys="R" icon={Icon::ROW} onclick={edit(Edit::Arrange(carried.clone(), Arrangement::Row))} />
                <Button label="Arrange in a circle" keys="C" icon={Icon::CIRCLE} onclick={edit(Edit::Arrange(carried.clone(), Arrangement::Circle))} />
            }
            if carried.len() > 1 { <Button label="Duplicate" keys="Ctrl+D" icon={Icon::DECK} onclick={store.callback(move |_| duplicator.now().duplicating())} /> }
            if !edges.is_empty() {
                <Button label={if edges.len() == 1 { "Pick its edge" } else { "Pick its edges" }} keys="E" icon={Icon::EDGE} onclick={sends(store, Action::Select(edges.clone()))} />
            }
            if let (&[one, other], true) = (&vertices[..], document.goal.as_ref().is_some_and(Goal::has_ends)) {
                <Button label="Make the ends" onclick={edit(Edit::PutFirst([one, other]))} />
            }
            if *has_sides && selection.iter().any(|&item| document.can_be_given(item)) {
                { for Side::BOTH.map(give) }
                <Button label="Make free" keys="U" icon={Icon::DISC} onclick={edit(Edit::Give(selection.clone(), None))} />
            }
            <Button label="Delete" keys="Del" icon={Icon::BIN} onclick={edit(Edit::Delete(selection.clone()))} />
        </div>
    }
}

fn joining_in_words(document: &Document, joining: &Edit) -> &'static str {
    let Edit::ToggleMembers(edge, vertices) = joining else {
        return if document.goal.is_some() { "Join" } else { "Make edge" };
    };
    match vertices.iter().filter(|vertex| document.edges[*edge].vertices.contains(vertex)).count() {
        0 => "Add to the edge",
        inside if inside == vertices.len() => "Take out of the edge",
        _ => "Swap in and out",
    }
}

fn name_field(store: &Store, document: &Document, item: Item, field: NodeRef) -> Html {
    let name = match item {
        Item::Vertex(vertex) => document.vertices[vertex].name.clone(),
        Item::Edge(edge) => document.edges[edge].label.clone().unwrap_or_default(),
    };
    let oncommit = store.callback(move |name| Action::Edit(Edit::Rename(item, name)));
    html! { <Field key={format!("{item:?}")} node={field} label="Name" title="Name (F2)" placeholder="Name" value={name} {oncommit} /> }
}
