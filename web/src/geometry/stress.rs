//! Places a connected graph so that distances on the page match distances in the graph.
//!
//! Source: Zheng, Pawar and Goodman, *Graph drawing by stochastic gradient descent*. Unlike a force
//! layout, it does not fold long chains.

use hyperboard::random::Random;

use super::Point;

const SWEEPS: i32 = 30;
/// Beyond this many pairs, each node is held only to its nearest nodes and to a few far ones.
const MAX_PAIRS: usize = 60_000;

struct Pair {
    nodes: [usize; 2],
    distance: f64,
}

pub struct Stress {
    nodes: usize,
    pairs: Vec<Pair>,
}

impl Stress {
    pub fn new(neighbours: &[Vec<usize>]) -> Self {
        let nodes = neighbours.len();
        let per_node = (MAX_PAIRS / nodes.max(1) / 2).max(8);
        let mut pairs = Vec::new();
        let mut seen_from = vec![usize::MAX; nodes];
        for source in 0..nodes {
            let is_pivot = source % nodes.div_ceil(per_node) == 0;
            let limit = if is_pivot { nodes } else { per_node };
            let mut found = vec![(source, 0.0)];
            seen_from[source] = source;
            let mut next = 0;
            while let Some(&(node, distance)) = found.get(next).filter(|_| found.len() < limit) {
                next += 1;
                let unseen =
                    |&&to: &&usize| std::mem::replace(&mut seen_from[to], source) != source;
                let room = limit - found.len();
                found.extend(
                    neighbours[node]
                        .iter()
                        .filter(unseen)
                        .take(room)
                        .map(|&to| (to, distance + 1.0)),
                );
            }
            pairs.extend(
                found[1..].iter().map(|&(to, distance)| Pair { nodes: [source, to], distance }),
            );
        }
        Self { nodes, pairs }
    }

    /// The cost of one [`Self::relax`].
    pub fn work(&self) -> usize {
        self.pairs.len()
    }

    /// Neighbours end up about 1 apart.
    pub fn relax(&mut self, random: &mut Random) -> Vec<Point> {
        let mut coordinate = || random.below(1000) as f64 / 1000.0;
        let mut places: Vec<_> =
            (0..self.nodes).map(|_| Point::new(coordinate(), coordinate())).collect();
        let first_rate = self.pairs.iter().map(|pair| pair.distance.powi(2)).fold(1.0, f64::max);
        for sweep in 0..SWEEPS {
            let rate =
                first_rate * (0.05 / first_rate).powf(f64::from(sweep) / f64::from(SWEEPS - 1));
            random.shuffle(&mut self.pairs);
            for &Pair { nodes: [a, b], distance } in &self.pairs {
                let apart = places[a] - places[b];
                let pull = (rate / distance.powi(2)).min(1.0) * (apart.length() - distance) / 2.0;
                let step = apart.unit() * pull;
                (places[a], places[b]) = (places[a] - step, places[b] + step);
            }
        }
        places
    }
}
