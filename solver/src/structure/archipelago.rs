//! The vertices that (k−2)-linear paths reach from a root in a k-uniform hypergraph, with the paths.
//! For triples these paths are the chains.
//!
//! Source: Galliot, *Hypergraphs and the Maker-Breaker game: a structural approach*, II.2 and III.1.
//! Islands merge by union-find here, so one growth takes time almost linear in the board for fixed k.
//!
//! An edge with one known vertex finds k−1 new ones: the *entry* of a new *island*. No path reaches
//! one vertex of an entry without the rest, so an edge that holds a whole entry is of no use yet.
//! Any other edge merges the islands it touches, and the entries between them *dissolve*.
//!
//! ```text
//! root ─┬─ a      {a, b} is an entry. No chain reaches c, though edges do:
//!       b         {a, b, c} would share two vertices with the edge before it.
//! ```

use crate::board::{EdgeId, Hypergraph, Vertex};

type BatchId = usize;
const ROOT: BatchId = 0;
const UNSEEN: BatchId = BatchId::MAX;

/// A range of `Archipelago::stored`.
type Stored = std::ops::Range<usize>;

/// The vertices that one edge found. An island is known by the batch of its entry.
#[derive(Clone, Debug)]
struct Batch {
    edge: EdgeId,
    /// The edge's vertices that were known before it.
    known: Stored,
    /// Union-find: itself while it is the entry of an island.
    merged_into: BatchId,
    /// Set once the entry has dissolved.
    bypass: Option<Bypass>,
}

/// How a path reaches part of a dissolved entry: to `outside`, across `edge`, then back from `inside`.
#[derive(Clone, Debug)]
struct Bypass {
    edge: EdgeId,
    outside: Stored,
    inside: Stored,
}

/// How a growth ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Growth {
    /// Nothing more can be reached.
    Complete,
    /// The edges of a path from the root to a goal.
    Reached(Vec<EdgeId>),
    /// The edges of a closed path from the root to itself. For triples, a cycle with the root as a joint.
    Closed(Vec<EdgeId>),
}

/// What a growth makes of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terrain {
    Open,
    /// No path uses an edge through it.
    Blocked,
    /// Reaching it ends the growth.
    Goal,
}

/// It can be grown again and again, at a cost that depends only on what is reached.
#[derive(Clone, Debug)]
pub struct Archipelago<'a> {
    graph: &'a Hypergraph,
    batch_of: Vec<BatchId>,
    batches: Vec<Batch>,
    reached: Vec<Vertex>,
    /// Vertices whose edges are to be looked at.
    queue: Vec<Vertex>,
    stored: Vec<Vertex>,
    /// For each edge, the last growth that added it.
    added_in: Vec<u64>,
    growths: u64,
}

impl<'a> Archipelago<'a> {
    /// All edges of `graph` must have the same size, at least 3.
    pub fn new(graph: &'a Hypergraph) -> Self {
        Self {
            graph,
            batch_of: vec![UNSEEN; graph.vertex_count()],
            batches: Vec::new(),
            reached: Vec::new(),
            queue: Vec::new(),
            stored: Vec::new(),
            added_in: vec![0; graph.edge_count()],
            growths: 0,
        }
    }

    /// Grows until nothing more can be reached.
    pub fn grow(&mut self, root: Vertex) {
        self.grow_by(root, usize::MAX);
    }

    /// Grows by so many edges at most, and returns them in the order added.
    pub fn grow_by(&mut self, root: Vertex, edges: usize) -> Vec<EdgeId> {
        self.start(root);
        let open = vec![Terrain::Open; self.graph.vertex_count()];
        let mut added = Vec::new();
        if edges > 0 {
            self.explore(&open, |_, edge, _| {
                added.push(edge);
                (added.len() == edges).then_some(Growth::Complete)
            });
        }
        added
    }

    /// Grows until a path reaches a goal or returns to the root.
    pub fn grow_until_closed(&mut self, root: Vertex, terrain: &[Terrain]) -> Growth {
        self.start(root);
        self.explore(terrain, |this, edge, dissolved_at_root| {
            let is_goal = |&&vertex: &&Vertex| vertex != root && terrain[vertex] == Terrain::Goal;
            match this.graph.edge(edge).iter().find(is_goal) {
                Some(&goal) => Some(Growth::Reached(this.path(&[goal]))),
                None => dissolved_at_root.map(|entry| Growth::Closed(this.cycle_through(entry))),
            }
        })
    }

    /// The vertices reached so far, the root first.
    pub fn reached(&self) -> &[Vertex] {
        &self.reached
    }

    /// The edges of a path from the root, if `vertex` was reached.
    pub fn path_to(&self, vertex: Vertex) -> Option<Vec<EdgeId>> {
        (self.batch_of[vertex] != UNSEEN).then(|| self.path(&[vertex]))
    }

    /// The island of a vertex that was reached, and whether the vertex is in its entry.
    /// The root's island is 0, and an island's number is greater than its parent's.
    pub fn whereabouts(&mut self, vertex: Vertex) -> Option<(usize, bool)> {
        let island = self.island(vertex);
        (island != UNSEEN).then_some((island, island == self.batch_of[vertex]))
    }

    /// Whether `edge` holds the whole entry of an island, and so is a crossing or a cut edge.
    pub fn is_at_entry(&self, edge: EdgeId) -> bool {
        self.holds_entry(self.graph.edge(edge))
    }

    /// Whether `edge` lies within one island without holding its entry.
    pub fn is_inland(&mut self, edge: EdgeId) -> bool {
        let members = self.graph.edge(edge);
        self.added_in[edge] == self.growths
            && members.windows(2).all(|pair| self.island(pair[0]) == self.island(pair[1]))
    }

    fn start(&mut self, root: Vertex) {
        for vertex in self.reached.drain(..) {
            self.batch_of[vertex] = UNSEEN;
        }
        self.growths += 1;
        self.batches.clear();
        self.queue.clear();
        self.stored.clear();
        self.batches.push(Batch {
            edge: EdgeId::MAX,
            known: 0..0,
            merged_into: ROOT,
            bypass: None,
        });
        self.discover(root, ROOT);
    }

    /// After each edge, `ending` hears what [`Self::add`] returned and may end the growth.
    fn explore(
        &mut self,
        terrain: &[Terrain],
        mut ending: impl FnMut(&Self, EdgeId, Option<BatchId>) -> Option<Growth>,
    ) -> Growth {
        let graph = self.graph;
        let mut next = 0;
        while let Some(&vertex) = self.queue.get(next) {
            next += 1;
            for &edge in graph.edges_at(vertex) {
                let members = graph.edge(edge);
                if self.added_in[edge] == self.growths
                    || members.iter().any(|&member| terrain[member] == Terrain::Blocked)
                    || self.holds_entry(members)
                {
                    continue;
                }
                let dissolved_at_root = self.add(edge);
                if let Some(growth) = ending(self, edge, dissolved_at_root) {
                    return growth;
                }
            }
        }
        Growth::Complete
    }

    fn discover(&mut self, vertex: Vertex, batch: BatchId) {
        self.batch_of[vertex] = batch;
        self.reached.push(vertex);
        self.queue.push(vertex);
    }

    /// Whether this is a crossing or a cut edge.
    fn holds_entry(&self, members: &[Vertex]) -> bool {
        // An entry misses one member only, so it has one of the first two.
        members[..2].iter().any(|&member| {
            let batch = self.batch_of[member];
            batch != UNSEEN
                && self.batches[batch].merged_into == batch
                && self.is_all_but_one(batch, members, members.len())
        })
    }

    fn is_all_but_one(&self, batch: BatchId, vertices: &[Vertex], edge_size: usize) -> bool {
        vertices.iter().filter(|&&vertex| self.batch_of[vertex] == batch).count() + 1 == edge_size
    }

    /// Returns an entry that dissolved into the root's island, if one did.
    fn add(&mut self, edge: EdgeId) -> Option<BatchId> {
        self.added_in[edge] = self.growths;
        let members = self.graph.edge(edge);
        let known = self.store(members, |this, member| this.batch_of[member] != UNSEEN);
        let batch = self.batches.len();
        let (merged_into, dissolved_at_root) =
            if known.len() == 1 { (batch, None) } else { self.merge(edge, known.clone()) };
        if known.len() < members.len() {
            self.batches.push(Batch { edge, known, merged_into, bypass: None });
            for &member in members {
                if self.batch_of[member] == UNSEEN {
                    self.discover(member, batch);
                }
            }
        }
        dissolved_at_root
    }

    /// Merges the islands of `known` into their lowest common ancestor, and returns that.
    fn merge(&mut self, edge: EdgeId, known: Stored) -> (BatchId, Option<BatchId>) {
        let members = self.graph.edge(edge);
        let mut dissolved_at_root = None;
        loop {
            let (mut oldest, mut youngest) = (UNSEEN, ROOT);
            for index in known.clone() {
                let island = self.island(self.stored[index]);
                (oldest, youngest) = (oldest.min(island), youngest.max(island));
            }
            if oldest == youngest {
                return (oldest, dissolved_at_root);
            }
            // Ancestors are older, so the youngest island cannot be the common one.
            let inside = self.store(members, |this, member| this.island(member) == youngest);
            let outside = self.store(members, |this, member| this.island(member) < youngest);
            let Batch { edge: crossing, known: ref shore, .. } = self.batches[youngest];
            let parent = self.island(self.stored[shore.start]);
            self.batches[youngest].merged_into = parent;
            self.batches[youngest].bypass = Some(Bypass { edge, outside, inside });
            // The edges that hold this entry were passed over.
            let entry = self.graph.edge(crossing).iter().find(|&&v| self.batch_of[v] == youngest);
            self.queue.extend(entry);
            if parent == ROOT {
                dissolved_at_root.get_or_insert(youngest);
            }
        }
    }

    fn store(&mut self, members: &[Vertex], keep: impl Fn(&mut Self, Vertex) -> bool) -> Stored {
        let start = self.stored.len();
        for &member in members {
            if keep(self, member) {
                self.stored.push(member);
            }
        }
        start..self.stored.len()
    }

    fn island(&mut self, vertex: Vertex) -> BatchId {
        let mut batch = self.batch_of[vertex];
        while batch != UNSEEN && self.batches[batch].merged_into != batch {
            let grandparent = self.batches[self.batches[batch].merged_into].merged_into;
            self.batches[batch].merged_into = grandparent;
            batch = grandparent;
        }
        batch
    }

    fn cycle_through(&self, entry: BatchId) -> Vec<EdgeId> {
        let crossing = self.batches[entry].edge;
        let mut vertices = self.graph.edge(crossing).to_vec();
        vertices.retain(|&vertex| self.batch_of[vertex] == entry);
        let mut cycle = self.path(&vertices);
        cycle.push(crossing);
        cycle
    }

    /// A path from the root that meets `targets` in its last edge only, and there in at most k−2 vertices.
    /// `targets` is not the entry of an island.
    fn path(&self, targets: &[Vertex]) -> Vec<EdgeId> {
        enum Piece<'a> {
            Edge(EdgeId),
            /// The path to `targets`, less everything up to the batch `after`.
            Path {
                targets: &'a [Vertex],
                after: BatchId,
                reversed: bool,
            },
        }

        let mut path = Vec::new();
        let mut pending = vec![Piece::Path { targets, after: ROOT, reversed: false }];
        while let Some(piece) = pending.pop() {
            let (targets, after, reversed) = match piece {
                Piece::Edge(edge) => {
                    path.push(edge);
                    continue;
                }
                Piece::Path { targets, after, reversed } => (targets, after, reversed),
            };
            // The path to the oldest target uses only vertices as old, so it avoids the others.
            let oldest = targets.iter().map(|&target| self.batch_of[target]).min().unwrap_or(after);
            if oldest == after {
                continue;
            }
            let batch = &self.batches[oldest];
            let to = |stored: &Stored, after, reversed| Piece::Path {
                targets: &self.stored[stored.clone()],
                after,
                reversed,
            };
            let is_entry = self.is_all_but_one(oldest, targets, self.graph.edge(batch.edge).len());
            let first_new = pending.len();
            match batch.bypass.as_ref().filter(|_| is_entry) {
                Some(bypass) => pending.extend([
                    to(&bypass.inside, oldest, !reversed),
                    Piece::Edge(bypass.edge),
                    to(&bypass.outside, after, reversed),
                ]),
                None => {
                    pending.extend([Piece::Edge(batch.edge), to(&batch.known, after, reversed)])
                }
            }
            if reversed {
                pending[first_new..].reverse();
            }
        }
        path
    }
}
