//! A pairing: disjoint pairs of vertices with a whole pair inside every edge. One pair may serve many edges.
//!
//! Source: Hsu et al., *On solving the 7,7,5-game and the 8,8,5-game*. Backtracking takes the edge with
//! fewest unpaired vertices and tries its most promising pairs. It gives up after a set effort, so
//! finding none proves nothing.

use crate::board::{Vertex, VertexSet};

/// Of a long edge, only this many vertices are considered.
const CANDIDATES: usize = 8;

#[derive(Clone, Copy, Debug)]
pub struct Effort {
    /// Pairs tried for each edge.
    pub breadth: usize,
    /// Edges looked at in all.
    pub work: usize,
}

/// Reorders `edges`.
pub fn find_pairing<const W: usize>(
    edges: &mut [VertexSet<W>],
    effort: Effort,
) -> Option<Vec<[Vertex; 2]>> {
    if has_too_few_vertices(edges, effort) {
        return None;
    }
    let mut search = Backtracking { effort, pairs: Vec::new() };
    search.serve(edges, VertexSet::EMPTY).then_some(search.pairs)
}

/// Each vertex is in one pair at most, and so serves no more edges than it shares with its best partner.
fn has_too_few_vertices<const W: usize>(edges: &[VertexSet<W>], effort: Effort) -> bool {
    let count: usize =
        edges.iter().map(|edge| edge.len().pow(2) / 2).fold(0, usize::saturating_add);
    if count > effort.work {
        return false;
    }
    let capacity = VertexSet::<W>::CAPACITY;
    let mut pairs = Vec::with_capacity(count);
    for &edge in edges {
        let mut later = edge;
        for a in edge.iter() {
            later = later.without(a);
            pairs.extend(later.iter().map(|b| (a * capacity + b) as u32));
        }
    }
    pairs.sort_unstable();
    let mut most_shared = vec![0; capacity];
    for same in pairs.chunk_by(|a, b| a == b) {
        for vertex in [same[0] as usize / capacity, same[0] as usize % capacity] {
            most_shared[vertex] = same.len().max(most_shared[vertex]);
        }
    }
    most_shared.iter().sum::<usize>() < 2 * edges.len()
}

struct Backtracking {
    effort: Effort,
    pairs: Vec<[Vertex; 2]>,
}

impl Backtracking {
    fn serve<const W: usize>(&mut self, edges: &mut [VertexSet<W>], paired: VertexSet<W>) -> bool {
        let Some(tightest) = edges.iter().map(|&edge| edge - paired).min_by_key(VertexSet::len)
        else {
            return true;
        };
        let Some(work) = self.effort.work.checked_sub(edges.len()) else { return false };
        self.effort.work = work;
        let mut choices = Choices::within(tightest, edges, paired);
        for _ in 0..self.effort.breadth {
            let Some((pair, harmless)) = choices.take_best() else { break };
            let both = VertexSet::from_iter(pair);
            let unserved = move_to_front(edges, |edge| !both.is_subset(edge));
            self.pairs.push(pair);
            if self.serve(&mut edges[..unserved], paired | both) {
                return true;
            }
            self.pairs.pop();
            // No other pair could have left more room.
            if harmless {
                break;
            }
        }
        false
    }
}

/// The pairs inside one edge that leave every other edge room for a pair.
struct Choices {
    members: [Vertex; CANDIDATES],
    count: usize,
    /// `shared[i][j]` edges hold both members, and `shared[i][i]` hold member `i`.
    shared: [[i32; CANDIDATES]; CANDIDATES],
    /// Bit `j` of `ruled_out[i]`, for `i < j`.
    ruled_out: [u8; CANDIDATES],
}

impl Choices {
    fn within<const W: usize>(
        edge: VertexSet<W>,
        edges: &[VertexSet<W>],
        paired: VertexSet<W>,
    ) -> Self {
        let mut choices = Self {
            members: [0; CANDIDATES],
            count: edge.len().min(CANDIDATES),
            shared: [[0; CANDIDATES]; CANDIDATES],
            ruled_out: [0; CANDIDATES],
        };
        choices.members.iter_mut().zip(edge.iter()).for_each(|(slot, vertex)| *slot = vertex);
        let members = &choices.members[..choices.count];
        for other in edges.iter().filter(|other| other.meets(&edge)) {
            let held = (0..members.len())
                .fold(0, |held, i| held | u8::from(other.contains(members[i])) << i);
            let has_no_spare = (*other - paired).len() == 2;
            for i in 0..members.len() {
                let holds = held >> i & 1 == 1;
                if has_no_spare {
                    choices.ruled_out[i] |= if holds { !held } else { held };
                }
                if holds {
                    (i..members.len())
                        .for_each(|j| choices.shared[i][j] += i32::from(held >> j & 1));
                }
            }
        }
        choices
    }

    /// The best pair left, and whether it serves every edge that it touches.
    fn take_best(&mut self) -> Option<([Vertex; 2], bool)> {
        let hindered =
            |i: usize, j: usize| self.shared[i][i] + self.shared[j][j] - 2 * self.shared[i][j];
        let (i, j) = (0..self.count)
            .flat_map(|j| (0..j).map(move |i| (i, j)))
            .filter(|&(i, j)| self.ruled_out[i] >> j & 1 == 0)
            .max_by_key(|&(i, j)| (hindered(i, j) == 0, 2 * self.shared[i][j] - hindered(i, j)))?;
        let harmless = hindered(i, j) == 0;
        self.ruled_out[i] |= 1 << j;
        Some(([self.members[i], self.members[j]], harmless))
    }
}

/// Returns how many items were wanted.
fn move_to_front<T>(items: &mut [T], wanted: impl Fn(&T) -> bool) -> usize {
    let mut count = 0;
    for index in 0..items.len() {
        if wanted(&items[index]) {
            items.swap(count, index);
            count += 1;
        }
    }
    count
}
