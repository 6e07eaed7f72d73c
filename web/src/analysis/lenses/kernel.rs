//! What the reductions leave of the position shown, one after the other.

use std::collections::HashSet;

use hyperboard::api::{Ask, KernelStage};
use hyperboard::board::{Name, Vertex};

use super::{Seen, Sight};
use crate::analysis::answers::failure;
use crate::analysis::highlight::{Highlight, Note, Ring, Tone};
use crate::analysis::plural::counted;
use crate::analysis::setting::Setting;

/// A kernel comes with a verdict or when time is up, so the first try is short.
const SECONDS: [f64; 2] = [0.3, 20.0];
/// Beyond these, small copies cannot be read. The timeline still has every stage.
const MOST_FIGURES: usize = 8;
const MOST_VERTICES_IN_FIGURES: usize = 200;

pub fn look(setting: &Setting) -> Seen {
    let mut request = setting.reader.request_about(&setting.document.now());
    request.ask = vec![Ask::Kernel];
    let answer = setting.reader.other(&request, SECONDS[0]).and_then(|quick| match quick.kernel {
        Some(_) => Some(quick),
        None => setting.reader.other(&request, SECONDS[1]),
    });
    let Some(answer) = answer else { return (Sight::saying("Reducing…"), None) };
    let Some(stages @ [.., kernel]) = answer.kernel.as_deref() else {
        return (Sight::saying(failure(answer).unwrap_or_default()), None);
    };
    let (kept, reductions) =
        (if setting.is_scoring() { "score" } else { "winner" }, stages.len() - 1);
    let mut sight = Sight::saying(match reductions {
        0 => "No reduction applies, so this position is its own kernel.".to_owned(),
        _ => format!(
            "The {kept} stays the same through {}. The kernel has {}.",
            counted(reductions, "reduction", "reductions"),
            size(kernel)
        ),
    });
    sight.growth = reductions;
    if (2..=MOST_FIGURES).contains(&stages.len())
        && setting.graph.vertex_count() <= MOST_VERTICES_IN_FIGURES
    {
        let figure = |number| (caption(&stages[number]), drawn(setting, stages, number));
        sight.figures = (0..stages.len()).map(figure).collect();
    }
    let shown = setting.view_state.growth.map(|(steps, _)| steps.min(reductions));
    sight.growth_caption = shown.map(|number| caption(&stages[number]));
    (sight, Some(drawn(setting, stages, shown.unwrap_or(reductions))))
}

fn size(stage: &KernelStage) -> String {
    let vertices = counted(stage.vertices.len(), "vertex", "vertices");
    let edges = counted(stage.edges.len(), "edge", "edges");
    match stage.banked {
        0 => format!("{vertices} and {edges}"),
        banked => format!("{vertices} and {edges}, with {banked} scored already"),
    }
}

fn caption(stage: &KernelStage) -> String {
    let when =
        stage.reduction.as_ref().map_or("At first".to_owned(), |name| format!("After {name}"));
    format!("{when}: {}.", size(stage))
}

/// A stage where it lies on the board, with what the next reduction works on.
fn drawn(setting: &Setting, stages: &[KernelStage], number: usize) -> Highlight {
    let (stage, graph) = (&stages[number], setting.graph);
    let cells = |names: &[Name]| {
        let mut cells = Vec::from_iter(names.iter().map(|name| setting.reader.cell(name)));
        cells.sort_unstable();
        cells
    };
    let left = HashSet::<Vertex>::from_iter(cells(&stage.vertices));
    let links = Vec::from_iter(stage.edges.iter().map(|edge| cells(edge)));
    let remnant =
        |edge| Vec::from_iter(graph.edge(edge).iter().copied().filter(|v| left.contains(v)));
    let remnants = Vec::from_iter(graph.edge_ids().map(remnant));
    let [is_link, is_drawn] = [&links, &remnants].map(HashSet::<&Vec<Vertex>>::from_iter);
    let kept = graph.edge_ids().filter(|&edge| is_link.contains(&remnants[edge]));
    let shortcuts = links.iter().filter(|link| !is_drawn.contains(link));
    let next = stages.get(number + 1).map_or(&[][..], |next| &next.groups);
    let weight = |(name, weight): &(Name, _)| {
        let note =
            Note { text: format!("+{weight}"), meaning: format!("worth {weight}"), side: None };
        (setting.reader.cell(name), note)
    };
    let tag = |text: &'static str, meaning: &'static str| {
        move |cell| (cell, Note { text: text.to_owned(), meaning: meaning.to_owned(), side: None })
    };
    let dominated = cells(&stage.dominated).into_iter().map(tag("✓", "dominated already"));
    let blocked = cells(&stage.blocked).into_iter().map(tag("×", "not for Dominator to take"));
    let mut highlight = Highlight {
        edges: kept.map(|edge| (edge, Tone::Inland)).collect(),
        is_spotlight: true,
        faded: graph.vertices().filter(|vertex| !left.contains(vertex)).collect(),
        virtual_edges: shortcuts.filter_map(|link| link[..].try_into().ok()).collect(),
        notes: stage.weights.iter().map(weight).chain(dominated).chain(blocked).collect(),
        ..Highlight::default()
    };
    highlight.ring(Ring::Key, next.iter().flat_map(|group| cells(group)));
    highlight
}
