//! The edges that the verdict on the board as drawn rests on.

use hyperboard::api::{Ask, Core};
use hyperboard::board::EdgeId;

use super::{Seen, Sight};
use crate::analysis::answers::failure;
use crate::analysis::highlight::{Highlight, Tone};
use crate::analysis::plural::counted;
use crate::analysis::setting::Setting;

const SECONDS: f64 = 20.0;

pub fn look(setting: &Setting) -> Seen {
    let Setting { document, reader, .. } = setting;
    let Some(value) = setting.analysis.value(document.first) else {
        return (Sight::saying("There is no verdict yet."), None);
    };
    let answer_to = |ask| {
        let mut request = reader.request_about(&document.start());
        request.ask = vec![ask];
        reader.other(&request, SECONDS)
    };
    let Some(answer) = answer_to(Ask::Core) else { return (Sight::saying("Shrinking…"), None) };
    let Some(Core { edges, is_minimal, request, .. }) = &answer.core else {
        return (Sight::saying(failure(answer).unwrap_or_default()), None);
    };
    let order = document.edges_as_asked();
    let as_drawn = |edges: &[EdgeId]| Vec::from_iter(edges.iter().map(|&edge| order[edge]));
    let (edges, verdict) = (as_drawn(edges), setting.wording.verdict(value));
    let mut highlight = Highlight::spotlight(&edges);
    if !edges.is_empty() && !document.is_played_on_edges() {
        highlight.faded = document.vertices_outside(request).collect();
    }

    let total = counted(document.edges.len(), "edge", "edges");
    let size = match (edges.len(), is_minimal) {
        (0, _) => format!("{verdict} with no edge at all, so the core is the empty board."),
        (count, false) => {
            format!("{verdict} with {count} of the {total}. Time ran out, so fewer may do.")
        }
        (count, true) if count == document.edges.len() => {
            format!("{verdict}, and the board is its own core.")
        }
        (count, true) => {
            format!("{verdict} with just {count} of the {total}, and none of these can go.")
        }
    };
    let critical = answer_to(Ask::CriticalEdges).map(|answer| answer.critical_edges.as_deref());
    let alone = match critical {
        None => "Trying the board without each edge…".to_owned(),
        Some(None) => "Which single edges the board needs is unknown.".to_owned(),
        Some(Some([])) => "The whole board can spare any one edge.".to_owned(),
        Some(Some(edges)) => format!("{} critical.", counted(edges.len(), "edge is", "edges are")),
    };
    let critical = as_drawn(critical.flatten().unwrap_or_default());
    highlight.edges.extend(critical.into_iter().map(|edge| (edge, Tone::Critical)));
    let is_new = (1..document.edges.len()).contains(&edges.len());
    let core = is_new.then(|| document.sub_board(&edges, request).into());
    (Sight { core, ..Sight::saying(format!("{size} {alone}")) }, Some(highlight))
}
