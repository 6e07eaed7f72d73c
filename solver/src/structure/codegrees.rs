//! How many threats one vertex can make, by the j-degrees: the most edges that any j vertices share.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, I.2.38. Here each size of edge
//! and each vertex is counted by itself, so that the bound goes on holding as a game shortens the edges.

use std::collections::BTreeMap;

use crate::board::{Hypergraph, Vertex};
use crate::budget::{Budget, Stop};

/// The greatest j. The cost is that of listing each edge's sets of so many vertices.
const DEEPEST: usize = 4;

/// A *threat* is an edge that lacks at most `bias` vertices. If a side has at most `held` of these vertices, no one
/// of them makes more new threats than the result. None if that would be over `most`.
pub fn threats_per_vertex(
    graph: &Hypergraph,
    bias: usize,
    held: usize,
    most: usize,
    budget: &mut Budget,
) -> Result<Option<usize>, Stop> {
    let mut worst = 0;
    for vertex in graph.vertices() {
        budget.spend(1 + graph.degree(vertex))?;
        // By how many vertices it takes to make them threats.
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        for edge in graph.edges_at(vertex).iter().map(|&edge| graph.edge(edge)) {
            let needed = edge.len().saturating_sub(bias);
            if (1..=held).contains(&needed) {
                classes.entry(needed).or_default().push(edge);
            }
        }
        let mut threats = 0;
        for (needed, edges) in classes {
            let (mut least, mut choices) = (edges.len(), 1_usize);
            for others in 1..needed.min(DEEPEST) {
                // The ways to choose so many of the side's other vertices.
                choices = choices.saturating_mul(held - others) / others;
                if choices >= least.min(most.saturating_add(1)) {
                    break;
                }
                least = least
                    .min(choices.saturating_mul(most_sharing(&edges, vertex, 0, others, budget)?));
            }
            threats += least;
        }
        if threats > most {
            return Ok(None);
        }
        worst = worst.max(threats);
    }
    Ok(Some(worst))
}

/// The most of `edges` that share `count` vertices from `least` on, other than `centre`.
fn most_sharing(
    edges: &[&[Vertex]],
    centre: Vertex,
    least: Vertex,
    count: usize,
    budget: &mut Budget,
) -> Result<usize, Stop> {
    if count == 0 || edges.len() == 1 {
        return Ok(edges.len());
    }
    let mut through = BTreeMap::<_, Vec<_>>::new();
    for &edge in edges {
        budget.spend(4 * edge.len())?;
        let members = edge.iter().filter(|&&vertex| vertex >= least && vertex != centre);
        members.for_each(|&vertex| through.entry(vertex).or_default().push(edge));
    }
    let mut most = 0;
    for (vertex, edges) in through {
        if edges.len() > most {
            most = most.max(most_sharing(&edges, centre, vertex + 1, count - 1, budget)?);
        }
    }
    Ok(most)
}
