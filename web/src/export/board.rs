//! A board's picture as marks.

use std::collections::HashMap;

use hyperboard::board::Side;

use super::figure::{Drawing, Form, Frame, Layer, Mark};
use crate::document::{Document, Item};
use crate::geometry::Trace;
use crate::picture::{Course, Markup, NamePlace, Picture, Stone, Stroke, Styles, side_style};

/// Draws one position after another on one board.
#[derive(Default)]
pub struct Painter {
    drawing: Drawing,
    /// Potatoes are slow to trace, and stay as they are from frame to frame.
    traced: HashMap<usize, (Course, Trace)>,
}

impl Painter {
    pub fn add(&mut self, document: &Document, markup: Markup, caption: &str) {
        let Picture { tiling, tiles, auras, underlay, gadgets, edges, sets, corners, stones } =
            Picture::of(document, markup);
        let mut frame = Frame { caption: caption.to_owned(), ..Frame::default() };
        let tile =
            |(_, at)| Mark { layer: Layer::Ground, styles: vec!["tile"], form: Form::Tile(at) };
        frame.marks.extend(tiles.into_iter().map(tile));
        for (side, _, at) in auras {
            frame.node(Layer::Underlay, &[["first aura", "second aura"][side as usize]], at, "");
        }
        underlay
            .into_iter()
            .chain(gadgets)
            .for_each(|stroke| self.stroke(&mut frame, Layer::Underlay, stroke));
        for mut stroke in edges {
            stroke.styles.extend(sets.is_some().then_some("veiled"));
            self.stroke(&mut frame, Layer::Edges, stroke);
        }
        sets.into_iter()
            .flatten()
            .for_each(|stroke| self.stroke(&mut frame, Layer::MarkedEdges, stroke));
        corners.iter().chain(&stones).for_each(|stone| add_stone(&mut frame, stone));

        let latest = stones
            .iter()
            .filter_map(|stone| Some((stone.played?, stone.at)))
            .max_by_key(|(played, _)| played.number);
        frame.journey = latest.and_then(|(played, at)| Some([at + played.slide?, at]));
        let drawing = &mut self.drawing;
        drawing.places =
            corners.iter().chain(&stones).map(|stone| (stone.name.clone(), stone.at)).collect();
        drawing.enlargement = stones.iter().map(|stone| stone.scale).fold(1.0, f64::max);
        drawing.tile = tiling.map(|tiling| tiling.corners()).unwrap_or_default();
        drawing.frames.push(frame);
    }

    pub fn finish(self) -> Drawing {
        self.drawing
    }

    fn stroke(&mut self, frame: &mut Frame, layer: Layer, stroke: Stroke) {
        let trace = match stroke.edge.and_then(|edge| self.traced.get(&edge)) {
            Some((known, trace)) if *known == stroke.course => trace.clone(),
            _ => stroke.course.trace(),
        };
        if let Some(label) = &stroke.label {
            frame.node(Layer::Tags, &["edge label"], stroke.label_place(&trace), label);
        }
        let Stroke { course, styles, edge, .. } = stroke;
        let stands_out = layer == Layer::Edges
            && styles.iter().any(|style| !["faint", "dead", "veiled"].contains(style));
        if let Some(styles) = on_paper(styles, &trace) {
            frame.stroke(
                if stands_out { Layer::MarkedEdges } else { layer },
                &styles,
                trace.clone(),
            );
        }
        self.traced.extend(edge.map(|edge| (edge, (course, trace))));
    }
}

/// The screen's classes as styles that add up to the same. None for an edge too faint to print.
fn on_paper(mut styles: Styles, trace: &Trace) -> Option<Styles> {
    let has = |style| styles.contains(&style);
    let is_filled = matches!(trace, Trace::Outline { .. }) && !has("dead") && !has("island");
    match () {
        () if has("dead") && has("faint") => return None,
        () if has("chain")
            || has("tiled") && has("full") && !matches!(trace, Trace::Beads { .. }) =>
        {
            styles = vec!["chain"]
        }
        () if has("glow") && !has("crossing") => styles.insert(0, "explained"),
        () if has("own") && has(side_style(Side::Second)) => styles.push("broken"),
        () => {}
    }
    styles.retain(|&style| style != "tiled" && style != "block");
    Some(["edge"].into_iter().chain(styles).chain(is_filled.then_some("potato")).collect())
}

fn add_stone(frame: &mut Frame, stone: &Stone) {
    let (is_on_edge, label) = (matches!(stone.item, Item::Edge(_)), stone.label());
    let mut node = |layer, styles: &[Option<&'static str>], text: &str| {
        let styles = [
            &[(stone.scale != 1.0).then_some("large")],
            styles,
            &[stone.is_faded.then_some("veiled")],
        ]
        .concat();
        frame.node(layer, &Vec::from_iter(styles.into_iter().flatten()), stone.at, text);
    };
    let written = |wanted| {
        label.as_ref().filter(|&&(_, place)| place == wanted).map(|(name, _)| name.as_str())
    };
    let (inside, number) = (
        written(NamePlace::Inside).unwrap_or_default(),
        stone.played.map(|played| played.number.to_string()),
    );
    let leaning = stone.leaning().map(|side| ["first leaning", "second leaning"][side as usize]);
    if let Some(ring) = stone.ring_style() {
        node(Layer::Vertices, &[Some(ring), is_on_edge.then_some("tight")], "");
    }
    match stone.owner {
        Some(side) if is_on_edge => {
            let style = ["first edge stone", "second edge stone"][side as usize];
            node(Layer::Pieces, &[Some(style)], number.as_deref().unwrap_or_default())
        }
        Some(side) => {
            node(Layer::Pieces, &[Some(["first stone", "second stone"][side as usize])], inside)
        }
        None if stone.is_on_tile && leaning.is_none() => {
            node(Layer::Vertices, &[Some("tile name")], inside)
        }
        None => {
            node(Layer::Vertices, &[Some("vertex"), leaning, is_on_edge.then_some("small")], inside)
        }
    }
    if stone.is_token {
        node(Layer::Pieces, &[Some("token")], "");
    }
    if let Some(name) = written(NamePlace::Below) {
        node(Layer::Tags, &[Some("long name")], name);
    }
    if let Some(number) = number.filter(|_| !is_on_edge) {
        node(Layer::Tags, &[Some("move number")], &number);
    }
    if let Some(note) = &stone.note {
        node(Layer::Tags, &[stone.leaning().map(side_style), Some("note")], &note.text);
    }
}
