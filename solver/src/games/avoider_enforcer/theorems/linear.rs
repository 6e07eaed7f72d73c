//! Linear boards of rank 3 with Avoider last: Avoider wins exactly when stripping the leaves leaves only
//! cycles and prisms. On other boards, Enforcer's win on a linear part still counts. Almost linear time.
//!
//! Source: Galliot, Gledel and Parreau, on Avoider-Enforcer games of rank 3.

use rustc_hash::FxHashSet;

use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::games::avoider_enforcer::{AVOIDER, ENFORCER};
use crate::games::{Argument, Figure, Judgement};
use crate::structure::components::components;
use crate::structure::leaves::strip_leaves;

const METHOD: &str = "linear-rank-3";

pub fn decide(graph: &Hypergraph, _: &mut Budget) -> Result<Option<Judgement>, Stop> {
    let linear = linear_part(graph);
    Ok(match harmless_shapes(graph, &linear) {
        Err(component) => {
            let text = "The marked [edge]s are linear, connected and without a leaf, and form neither \
                a cycle nor a prism. [Avoider] loses on them by being last.";
            let argument = Argument::new(METHOD, text).showing(Figure::of_edges(component));
            Some(Judgement::won_by(ENFORCER, argument))
        }
        Ok(_) if linear.len() < graph.edge_count() => None,
        Ok(figure) if figure.groups.is_empty() => {
            let text = "Apart from leaves the [edge]s form cycles, so every [edge] holds a pair. \
                [Avoider] takes only one [vertex] of each pair.";
            let argument = Argument::new(METHOD, text).showing(figure);
            Some(Judgement::won_by(AVOIDER, argument.self_evident()))
        }
        Ok(figure) => {
            let text = "Each outlined set of six [vertices] is a prism, which [Avoider] wins whoever is last.";
            Some(Judgement::won_by(AVOIDER, Argument::new(METHOD, text).showing(figure)))
        }
    })
}

/// The pairs of the leaves and cycles among `edges`, and their prisms as groups.
/// Or else a component that is none of these once the leaves are gone.
pub(super) fn harmless_shapes(
    graph: &Hypergraph,
    edges: &[EdgeId],
) -> Result<Figure<Vertex>, Vec<EdgeId>> {
    let stripped = strip_leaves(graph, edges);
    let kept = stripped.core.iter().map(|&edge| graph.edge(edge).iter().copied());
    let core = Hypergraph::new(graph.vertex_count(), kept);
    let mut figure = Figure::of_pairs(stripped.pairs);
    for component in components(&core) {
        let origins = component.iter().map(|&edge| stripped.core[edge]);
        let has_degrees = |wanted: [usize; 3]| {
            component.iter().all(|&edge| {
                <[Vertex; 3]>::try_from(core.edge(edge)).is_ok_and(|triple| {
                    let mut degrees = triple.map(|vertex| core.degree(vertex));
                    degrees.sort_unstable();
                    degrees == wanted
                })
            })
        };
        let meet = |&a: &EdgeId, &b: &EdgeId| core.edge(a).iter().any(|v| core.edge(b).contains(v));
        let all_meet = || component.iter().all(|a| component.iter().all(|b| meet(a, b)));
        if has_degrees([1, 2, 2]) {
            figure.pairs.extend(pairs_around(&core, component[0]).take(component.len()));
            figure.edges.extend(origins);
        } else if component.len() == 4 && has_degrees([2, 2, 2]) && all_meet() {
            figure.groups.push(core.vertices_of(&component));
            figure.other_edges.extend(origins);
        } else {
            return Err(origins.collect());
        }
    }
    Ok(figure)
}

/// Round and round a cycle: each edge's own vertex with the joint ahead.
fn pairs_around(cycle: &Hypergraph, mut edge: EdgeId) -> impl Iterator<Item = [Vertex; 2]> {
    let mut behind = None;
    std::iter::from_fn(move || {
        let members = || cycle.edge(edge).iter().copied();
        let own = members().find(|&vertex| cycle.degree(vertex) == 1)?;
        let ahead = members().find(|&vertex| vertex != own && Some(vertex) != behind)?;
        edge = *cycle.edges_at(ahead).iter().find(|&&next| next != edge)?;
        behind = Some(ahead);
        Some([own, ahead])
    })
}

/// Edges of size 2 and 3, taken greedily so that no two share two vertices.
fn linear_part(graph: &Hypergraph) -> Vec<EdgeId> {
    // A 2-edge lies inside no other edge, so only triples can clash.
    let mut covered = FxHashSet::default();
    let fits = |&edge: &EdgeId| match *graph.edge(edge) {
        [a, b, c] => {
            let pairs = [(a, b), (a, c), (b, c)];
            let fits = pairs.iter().all(|pair| !covered.contains(pair));
            covered.extend(pairs.into_iter().filter(|_| fits));
            fits
        }
        ref other => other.len() == 2,
    };
    graph.edge_ids().filter(fits).collect()
}
