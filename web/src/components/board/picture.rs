//! A document's edges, pairs and vertices, as SVG elements.

use std::rc::Rc;

use hyperboard::board::{EdgeId, Hypergraph, Position, Vertex};
use hyperboard::games::maker_breaker::{BREAKER, MAKER};
use hyperboard::presets::EdgeStyle;
use yew::prelude::*;

use super::edge::{EdgeView, Shape};
use super::vertex::{Played, VertexView};
use crate::analysis::highlight::{Highlight, Tone};
use crate::document::{Document, Item};
use crate::geometry::{Point, REACH, Rect, line, potato};

/// With more edges than this through the average vertex, an edge shows only when it matters.
const DENSE_DEGREE: f64 = 3.4;
/// With more edges than this, those that do not matter are not even hinted at.
const MAX_FAINT_EDGES: usize = 700;
/// Potatoes are slow to trace. On a larger board only an edge that is selected gets one.
const MAX_POTATO_INCIDENCES: usize = 500;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub document: Rc<Document>,
    #[prop_or_default]
    pub highlight: Highlight,
    #[prop_or_default]
    pub selection: Vec<Item>,
    #[prop_or_default]
    pub hovered: Option<Item>,
    /// Moves to show instead of the document's.
    #[prop_or_default]
    pub preview: Option<Vec<Vertex>>,
    #[prop_or_default]
    pub landing_from: Option<usize>,
    #[prop_or_default]
    pub is_interactive: bool,
}

#[component]
pub fn Thumbnail(props: &Props) -> Html {
    let frame =
        Rect::around(props.document.places()).grown(50.0).at_least(Point::new(420.0, 280.0));
    html! {
        <svg class="thumbnail picture" viewBox={frame.view_box()} aria-hidden="true">
            if props.document.is_drawable() { <Picture document={&props.document} highlight={props.highlight.clone()} /> }
        </svg>
    }
}

#[component]
pub fn Picture(props: &Props) -> Html {
    let Props { document, highlight, selection, is_interactive, .. } = props;
    let graph = document.hypergraph();
    let real = &document.moves[..document.shown];
    let moves = props.preview.as_deref().unwrap_or(real);
    let position = Position::new(&graph, document.owners_with(moves));
    let mut played = vec![None; graph.vertex_count()];
    for (index, &vertex) in moves.iter().enumerate() {
        let wait = props.landing_from.map_or(0, |from| index.saturating_sub(from));
        played[vertex] =
            Some(Played { number: index + 1, wait, is_preview: real.get(index) != Some(&vertex) });
    }
    let vertices = document.vertices.iter().enumerate().map(|(index, vertex)| {
        let owner = position.owner(index);
        html! {
            <VertexView key={index} {index} name={vertex.name.clone()} at={vertex.at} {owner} played={played[index]}
                owner_title={owner.map(|side| document.game.side_title(side))}
                is_selected={selection.contains(&Item::Vertex(index))} ring={highlight.rings.get(&index).copied()}
                note={highlight.notes.get(&index).cloned()} {is_interactive} />
        }
    });
    html! {
        <>
            <g>{ for underlay(document, highlight) }</g>
            <g>{ for edges(props, &position) }</g>
            <g>{ for vertices }</g>
        </>
    }
}

/// Islands, pairs and virtual edges.
fn underlay(document: &Document, highlight: &Highlight) -> impl Iterator<Item = Html> {
    let shape = |style, vertices: &[Vertex], level| {
        let members: Vec<_> = vertices.iter().map(|&vertex| document.vertices[vertex].at).collect();
        Shape { style, strangers: strangers(document, vertices, &members), members, level }
    };
    let islands = highlight
        .islands
        .iter()
        .map(move |island| ("island", shape(EdgeStyle::Potatoes, island, 1)));
    let pairs = highlight.pairs.iter().map(move |pair| ("pair", shape(EdgeStyle::Lines, pair, 0)));
    let virtuals = highlight
        .virtual_edges
        .iter()
        .map(move |pair| ("virtual", shape(EdgeStyle::Lines, pair, 0)));
    islands
        .chain(pairs)
        .chain(virtuals)
        .map(|(class, shape)| html! { <EdgeView {shape} {class} /> })
}

/// The edges to draw, with those that stand out last.
fn edges(props: &Props, position: &Position) -> impl Iterator<Item = Html> {
    let (document, graph) = (&props.document, position.board());
    let style = document.edge_style();
    let is_dense = graph.edge_count() > 12
        && graph.incidence_count() as f64 > DENSE_DEGREE * graph.vertex_count() as f64;
    let levels =
        if style == EdgeStyle::Potatoes { levels(graph) } else { vec![0; graph.edge_count()] };
    let is_costly = style == EdgeStyle::Potatoes && graph.incidence_count() > MAX_POTATO_INCIDENCES;
    let mut drawn = Vec::new();
    for index in graph.edge_ids().filter(|&edge| !graph.edge(edge).is_empty()) {
        let (role, attention) = (role(props, position, index), attention(props, index));
        let matters = attention.is_some() || role.is_some_and(|role| role != "dead");
        let members = document.members(index);
        // A line that jumps, as between a cube's layers, would tangle the rest.
        let is_tangled = || is_dense && style == EdgeStyle::Lines && !line::is_compact(&members);
        if !matters && (is_dense && graph.edge_count() > MAX_FAINT_EDGES || is_tangled()) {
            continue;
        }
        let style =
            if is_costly && attention != Some("selected") { EdgeStyle::Claws } else { style };
        let shape = Shape {
            style,
            strangers: strangers(document, graph.edge(index), &members),
            members,
            level: levels[index],
        };
        let class = classes!(
            role,
            attention,
            ((is_dense || props.highlight.is_spotlight) && !matters).then_some("faint")
        );
        let label = document.edges[index].label.clone();
        drawn.push((role.is_some_and(|role| role != "dead") || is_dense && matters, html! {
            <EdgeView key={index} index={props.is_interactive.then_some(index)} {shape} {label} {class} />
        }));
    }
    drawn.sort_by_key(|&(on_top, _)| on_top);
    drawn.into_iter().map(|(_, html)| html)
}

/// The class for an edge's part in the game.
fn role(props: &Props, position: &Position, edge: EdgeId) -> Option<&'static str> {
    let has = |side| {
        position.board().edge(edge).iter().any(|&vertex| position.owner(vertex) == Some(side))
    };
    match position.free_vertices_of(edge).count() {
        _ if has(BREAKER) => Some("dead"),
        0 => Some("full"),
        1 if has(MAKER) => Some("threat"),
        _ => props.highlight.edges.get(&edge).map(|tone| match tone {
            Tone::Explained => "explained",
            Tone::Inland => "inland",
            Tone::Crossing => "crossing",
            Tone::Cut => "cut",
        }),
    }
}

/// The class for an edge that the user points at, itself or by one of its vertices.
fn attention(props: &Props, edge: EdgeId) -> Option<&'static str> {
    let touches = |item: &Item| match *item {
        Item::Edge(other) => other == edge,
        Item::Vertex(vertex) => props.document.edges[edge].vertices.contains(&vertex),
    };
    let lone_selection = props.selection.first().filter(|_| props.selection.len() == 1);
    match props.selection.contains(&Item::Edge(edge)) {
        true => Some("selected"),
        false => props.hovered.iter().chain(lone_selection).any(touches).then_some("hovered"),
    }
}

/// The places of the other vertices near these.
fn strangers(document: &Document, vertices: &[usize], places: &[Point]) -> Vec<Point> {
    let near = Rect::around(places.iter().copied()).grown(REACH);
    let others = document
        .vertices
        .iter()
        .enumerate()
        .filter(|(index, v)| near.contains(v.at) && !vertices.contains(index));
    others.map(|(_, vertex)| vertex.at).collect()
}

/// For each edge, the level least used by the earlier edges that it meets.
fn levels(graph: &Hypergraph) -> Vec<usize> {
    let mut used = vec![[0; potato::LEVELS]; graph.vertex_count()];
    let level_for = |edge: &[usize]| {
        let clashes =
            |&level: &usize| edge.iter().map(|&vertex| used[vertex][level]).sum::<usize>();
        let level = (0..potato::LEVELS).min_by_key(clashes).unwrap_or(0);
        edge.iter().for_each(|&vertex| used[vertex][level] += 1);
        level
    };
    graph.edges().map(level_for).collect()
}
