//! Client wins with a 1-edge, or with two 2-edges that meet. Any other board of rank 2 is all leaves.
//! Linear time.
//!
//! Source: Oijid, *Complexity of positional games on graphs*, after Gledel, Oijid, Tavenas and Thomassé.

use crate::board::Hypergraph;
use crate::budget::{Budget, Stop};
use crate::games::waiter::CLIENT;
use crate::games::{Argument, Figure, Judgement};
use crate::structure::p3::find_p3;

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let (method, text, edges) = if let Some(edge) = graph.edges().position(|e| e.len() == 1) {
        (
            "one-edge",
            "Client gets # when it is offered or left over, and fills [an edge].",
            vec![edge],
        )
    } else if let Some(p3) = find_p3(graph, &[]) {
        (
            "p3",
            "Two 2-edges meet at #. Client can get that [vertex] and one of the other two.",
            p3.into(),
        )
    } else {
        return Ok(None);
    };
    let mut keys = graph.vertices_of(&edges);
    keys.retain(|vertex| edges.iter().all(|&edge| graph.edge(edge).contains(vertex)));
    let argument = Argument::new(method, text).naming(keys.clone());
    Ok(Some(Judgement::won_by(
        CLIENT,
        argument.showing(Figure { keys, ..Figure::of_edges(edges) }),
    )))
}
