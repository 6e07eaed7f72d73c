//! What lies under the edges.

use std::cell::LazyCell;

use hyperboard::board::{Side, Vertex};
use hyperboard::presets::EdgeStyle;
use hyperboard::rules::{Targets, cells_of};

use super::context::Context;
use super::shape::{Course, Shape, Stroke, side_style};
use crate::analysis::highlight::Tone;
use crate::geometry::{Point, Trace, lanes};

pub(super) fn auras(
    Context { arena, state, vertices, .. }: &Context,
) -> Vec<(Side, Vertex, Point)> {
    let Targets::Graph { graph, goal } = &arena.targets else { return Vec::new() };
    let mut auras = Vec::new();
    let is_dominating =
        |&side: &Side| goal.is_domination() && arena.rules.convention.counts_edges_of(side);
    for side in Side::BOTH.into_iter().filter(is_dominating) {
        let cells = cells_of(state, side, false);
        let dominated = graph.vertices().filter(|&vertex| goal.dominates(graph, &cells, vertex));
        auras.extend(dominated.map(|vertex| (side, vertex, vertices[vertex])));
    }
    auras
}

pub(super) fn strokes(context: &Context) -> Vec<Stroke> {
    let Context { document, markup, state, vertices, cells, tiling, .. } = context;
    let highlight = markup.highlight;
    let among = |style, members: &[Vertex], level| {
        Course::Among(Shape::among(style, cells, members, level))
    };
    let islands = highlight.islands.iter().flat_map(|island| match centre_of(context, island) {
        // Neighbourhoods overlap too much for outlines, so each is its centre's star.
        Some(centre) => {
            let ray = |&end: &Vertex| match end == centre {
                true => Stroke::new(among(EdgeStyle::Potatoes, &[centre], 1), vec!["island"]),
                false => Stroke::new(
                    among(EdgeStyle::Lines, &[centre, end], 0),
                    vec!["crossing", "glow", "narrow"],
                ),
            };
            island.iter().map(ray).collect()
        }
        None => vec![Stroke::new(among(EdgeStyle::Potatoes, island, 1), vec!["island"])],
    });
    let pair_styles =
        if document.is_played_on_edges() { vec!["pair", "narrow"] } else { vec!["pair"] };
    let pairs = highlight
        .pairs
        .iter()
        .map(|pair| Stroke::new(among(EdgeStyle::Lines, pair, 0), pair_styles.clone()));
    let virtuals = highlight.virtual_edges.iter().chain(&state.offer);
    let virtuals =
        virtuals.map(|pair| Stroke::new(among(EdgeStyle::Lines, pair, 0), vec!["virtual"]));

    // An edge whose colour tells its side gets the reason's as a glow.
    let is_coloured = |&edge: &usize| {
        document.is_played_on_edges()
            || document.has_sided_edges() && document.edges[edge].side.is_some()
    };
    let waypoints = LazyCell::new(|| lanes::waypoints(&document.hypergraph(), vertices));
    let glows = (0..document.edges.len()).filter(is_coloured).filter_map(|edge| {
        let is_explained = *highlight.edges.get(&edge)? == Tone::Explained;
        let shape =
            Shape::among(document.edge_style(), vertices, &document.edges[edge].vertices, 0);
        let styles = if is_explained { vec!["glow"] } else { vec!["crossing", "glow"] };
        Some(Stroke::new(Course::Among(Shape { waypoint: waypoints[edge], ..shape }), styles))
    });
    let hex = Side::BOTH.into_iter().flat_map(|side| {
        let rim =
            tiling.as_ref().map(|tiling| tiling.rim(vertices, side)).filter(|rim| !rim.is_empty());
        let chain = tiling.as_ref().and_then(|tiling| tiling.chain(vertices, &state.owners, side));
        [("shore", rim), ("chain", chain)].into_iter().filter_map(move |(style, pieces)| {
            Some(Stroke::new(
                Course::Fixed(Trace::Segments(pieces?)),
                vec![style, side_style(side)],
            ))
        })
    });
    hex.chain(glows).chain(islands).chain(pairs).chain(virtuals).collect()
}

/// The vertex whose closed neighbourhood this island is, if the island meets another.
fn centre_of(Context { arena, markup, .. }: &Context, island: &[Vertex]) -> Option<Vertex> {
    let Targets::Graph { graph, goal } = &arena.targets else { return None };
    let meets = |other: &&Vec<Vertex>| other.iter().any(|vertex| island.contains(vertex));
    (goal.is_domination() && markup.highlight.islands.iter().filter(meets).count() > 1)
        .then_some(())?;
    island.iter().copied().find(|&vertex| {
        let neighbourhood = graph.vertices_of(graph.edges_at(vertex));
        neighbourhood.len() == island.len()
            && island.iter().all(|member| neighbourhood.contains(member))
    })
}
