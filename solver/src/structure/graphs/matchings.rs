//! Adds up the weights of a graph's perfect matchings without listing them.
//!
//! The edges are swept in an order that keeps few vertices *open*, which is met but not yet left behind. Partial
//! matchings that cover the same open vertices have the same future, so the cost is exponential only in their number.

use rustc_hash::FxHashMap;

use crate::board::{EdgeId, Graph, Vertex};
use crate::budget::{Budget, Stop};
use crate::sorting::OrderBy;

/// The most sets of open vertices at one time. The proof checker has the same limit.
const WIDEST: usize = 1 << 18;
/// Smaller sums are rounded up to this, so that none underflows.
const LEAST: f64 = 1e-100;

/// For each set of open vertices, the weight of the partial matchings that cover it.
type Layer = FxHashMap<u128, f64>;

/// The edges that are present, by breadth-first search from a far corner of each component.
pub fn narrow_order(graph: &Graph, is_present: impl Fn(EdgeId) -> bool) -> Vec<EdgeId> {
    let edges = Vec::from_iter(graph.edge_ids().filter(|&edge| is_present(edge)));
    // The absent edges count here, so that the order stays the same as a game goes on.
    let mut order = Vec::from_iter(graph.vertices());
    order.order_by_key(|&vertex| std::cmp::Reverse(graph.degree(vertex)));
    for _ in 0..3 {
        order = breadth_first(graph, order.into_iter().rev());
    }
    let mut places = vec![0; order.len()];
    order.into_iter().enumerate().for_each(|(place, vertex)| places[vertex] = place);
    let mut keyed = Vec::from_iter(edges.into_iter().map(|edge| {
        let [a, b] = graph.ends(edge).map(|end| places[end]);
        (a.min(b), a.max(b), edge)
    }));
    keyed.sort_unstable();
    keyed.into_iter().map(|(.., edge)| edge).collect()
}

fn breadth_first(graph: &Graph, roots: impl Iterator<Item = Vertex>) -> Vec<Vertex> {
    let (mut order, mut is_seen, mut next) = (Vec::new(), vec![false; graph.vertex_count()], 0);
    let mut is_new = |&vertex: &Vertex| !std::mem::replace(&mut is_seen[vertex], true);
    for root in roots {
        order.extend(Some(root).filter(&mut is_new));
        while let Some(&vertex) = order.get(next) {
            let before = order.len();
            order.extend(graph.neighbours(vertex).filter(&mut is_new));
            order[before..].order_by_key(|&near| graph.degree(near));
            next += 1;
        }
    }
    order
}

/// An edge in its turn. Each open vertex has a bit.
struct Stage {
    weight: f64,
    ends: u128,
    /// The ends that have no later edge.
    closing: u128,
}

impl Stage {
    /// What is covered afterwards without the edge and with it, where that leaves no vertex behind uncovered.
    fn after(&self, covered: u128) -> [Option<u128>; 2] {
        let with = (covered & self.ends == 0).then_some(covered | self.ends);
        let closed = |set: u128| (set & self.closing == self.closing).then_some(set ^ self.closing);
        [closed(covered), with.and_then(closed)]
    }
}

/// Every sum that it gives is exact but for rounding, or else too high.
pub struct Sweep(Vec<Stage>);

impl Sweep {
    /// Each vertex is in one of the edges. None if too many are open at once.
    pub fn new(graph: &Graph, order: &[EdgeId], weight: impl Fn(EdgeId) -> f64) -> Option<Self> {
        let mut last = vec![0; graph.vertex_count()];
        order.iter().for_each(|&edge| graph.edge(edge).iter().for_each(|&end| last[end] = edge));
        let (mut bits, mut used, mut stages) = (vec![0; last.len()], 0_u128, Vec::new());
        for &edge in order {
            let mut stage = Stage { weight: weight(edge), ends: 0, closing: 0 };
            for end in graph.ends(edge) {
                if bits[end] == 0 {
                    bits[end] = 1_u128.checked_shl(used.trailing_ones())?;
                    used |= bits[end];
                }
                stage.ends |= bits[end];
                stage.closing |= if last[end] == edge { bits[end] } else { 0 };
            }
            used ^= stage.closing;
            stages.push(stage);
        }
        Some(Self(stages))
    }

    /// The sum over the perfect matchings of the product of their weights. `keep` gets the layer before each
    /// edge. None if a layer grows too large.
    fn forwards(
        &self,
        mut keep: impl FnMut(Layer),
        budget: &mut Budget,
    ) -> Result<Option<f64>, Stop> {
        let (mut layer, widest) = (Layer::from_iter([(0, 1.0)]), WIDEST.min(budget.bytes() / 512));
        for stage in &self.0 {
            budget.spend(8 * layer.len())?;
            let mut next = Layer::with_capacity_and_hasher(layer.len(), Default::default());
            for (&covered, &sum) in &layer {
                for (after, factor) in stage.after(covered).into_iter().zip([1.0, stage.weight]) {
                    after.inspect(|&after| {
                        *next.entry(after).or_default() += LEAST.max(sum * factor)
                    });
                }
            }
            if next.len() > widest {
                return Ok(None);
            }
            keep(std::mem::replace(&mut layer, next));
        }
        Ok(Some(layer.values().sum()))
    }

    /// That sum, and about how many bytes [`Self::shares`] would take.
    pub fn total(&self, budget: &mut Budget) -> Result<Option<(f64, usize)>, Stop> {
        let mut bytes = 0_usize;
        let count = |layer: Layer| bytes = bytes.saturating_add(40 * layer.capacity());
        Ok(self.forwards(count, budget)?.map(|sum| (sum, bytes)))
    }

    /// For each edge in order, the weight of the matchings through it. There is a [total](Self::total).
    pub fn shares(&self, budget: &mut Budget) -> Result<Vec<f64>, Stop> {
        let mut layers = Vec::new();
        self.forwards(|layer| layers.push(layer), budget)?.ok_or(Stop::Memory)?;
        let (mut futures, mut shares) = (Layer::from_iter([(0, 1.0)]), Vec::new());
        for (stage, mut layer) in self.0.iter().zip(layers).rev() {
            budget.spend(8 * layer.len())?;
            let mut share = 0.0;
            for (&covered, sum) in &mut layer {
                let future = |after: Option<u128>| {
                    after.and_then(|set| futures.get(&set)).map_or(0.0, |&f| f)
                };
                let [without, with] = stage.after(covered).map(future);
                share += *sum * stage.weight * with;
                *sum = LEAST.max(without + stage.weight * with);
            }
            futures = layer;
            shares.push(share);
        }
        shares.reverse();
        Ok(shares)
    }
}
