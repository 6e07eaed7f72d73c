//! Cores, kernels, archipelagos and found boards on the terminal.

use hyperboard::Answer;
use hyperboard::api::{Archipelago, KernelStage};

pub fn lines(answer: &Answer) -> Vec<String> {
    let core = answer.core.iter().map(|core| {
        let kind = if core.is_minimal { "a core" } else { "a sub-board with that verdict" };
        format!("Edges of {kind}, numbered from 0: {}", list(&core.edges))
    });
    let critical = (answer.critical_edges.iter())
        .map(|edges| format!("Critical edges, numbered from 0: {}", list(edges)));
    let found =
        answer.found.iter().filter_map(|found| serde_json::to_string(found.request.as_ref()?).ok());
    core.chain(critical)
        .chain(found)
        .chain(answer.kernel.iter().flatten().map(stage))
        .chain(answer.archipelago.iter().flat_map(archipelago))
        .collect()
}

pub fn list(items: &[impl ToString]) -> String {
    if items.is_empty() {
        return "none".to_owned();
    }
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn stage(stage: &KernelStage) -> String {
    let when =
        stage.reduction.as_ref().map_or("At first".to_owned(), |name| format!("After {name}"));
    let banked = (stage.banked != 0).then(|| format!(", banked {}", stage.banked));
    let (vertices, edges) = (stage.vertices.len(), stage.edges.len());
    format!("{when}: vertices {vertices}, edges {edges}{}", banked.unwrap_or_default())
}

fn archipelago(Archipelago { islands, paths, .. }: &Archipelago) -> impl Iterator<Item = String> {
    let islands = islands.iter().map(|island| {
        format!("Island with the entry {}: {}", list(&island.entry), list(&island.vertices))
    });
    let paths = paths.iter().filter(|(_, edges)| !edges.is_empty());
    islands.chain(paths.map(|(end, edges)| format!("Path to {end}, by the edges {}", list(edges))))
}
