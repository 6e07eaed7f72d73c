//! A pair inside every edge, where a vertex may be in several pairs.
//!
//! Deciding whether there is one is NP-hard, so this is a local search that may miss it. It gives some edge that has
//! no pair the one that does most good, and drops the least useful pair of a vertex that then has too many.

use rustc_hash::FxHashMap;

use crate::board::{EdgeId, Hypergraph, Vertex};
use crate::budget::{Budget, Stop};
use crate::random::Random;

/// Of a longer edge, only so many vertices are tried.
const LONGEST: usize = 12;
const CHANGES_PER_EDGE: usize = 30;
const MOST_CHANGES: usize = 200_000;
/// One change in so many is made at random.
const NOISE: usize = 50;

pub struct Partners {
    /// These meet the edges that hold no pair.
    pub taken: Vec<Vertex>,
    pub pairs: Vec<[Vertex; 2]>,
}

/// No vertex is in more than `most` pairs, and at most `picks` are taken.
pub fn find_partners(
    graph: &Hypergraph,
    most: usize,
    picks: usize,
    budget: &mut Budget,
) -> Result<Option<Partners>, Stop> {
    let size: usize = graph.edges().map(|edge| (edge.len().min(LONGEST) + 1).pow(2) / 2).sum();
    if size > budget.bytes().max(1 << 24) / 256 {
        return Ok(None);
    }
    budget.spend(8 * size)?;
    let Some(mut search) = Search::new(graph, most, picks) else { return Ok(None) };
    let mut random = Random::new(1);
    let changes = (CHANGES_PER_EDGE * graph.edge_count()).min(MOST_CHANGES + graph.edge_count());
    for time in 1..=changes {
        let Some(edge) = search.some_bare_edge(&mut random) else { break };
        budget.spend(search.options[edge].len() * 4 * (1 + most.min(graph.edge_count())))?;
        search.cover(edge, time, &mut random);
    }
    Ok(search.some_bare_edge(&mut random).is_none().then(|| search.result()))
}

/// A pair, or a vertex to take. That is a pair with the *hand*, which is one more vertex.
struct Choice {
    ends: Vec<Vertex>,
    vertices: [Vertex; 2],
    edges: Vec<EdgeId>,
    /// The edges that it would cover first if it is not chosen, or that it alone covers if it is.
    worth: isize,
    changed_at: usize,
}

struct Search {
    choices: Vec<Choice>,
    /// For each edge, the choices that cover it, and those of them that are made.
    options: Vec<Vec<usize>>,
    covers: Vec<Vec<usize>>,
    /// For each vertex and then the hand, the choices made, and how many there may be.
    chosen: Vec<Vec<usize>>,
    room: Vec<usize>,
    /// Every edge with no cover, and some that have found one since.
    bare: Vec<EdgeId>,
}

impl Search {
    /// None if counting shows that the pairs cannot cover enough.
    fn new(graph: &Hypergraph, most: usize, picks: usize) -> Option<Self> {
        let hand = graph.vertex_count();
        let (mut choices, mut options) = (Vec::new(), vec![Vec::new(); graph.edge_count()]);
        let mut numbers = FxHashMap::default();
        for edge in graph.edge_ids() {
            let members = graph.edge(edge).iter().copied().take(LONGEST);
            let members = Vec::from_iter(members.chain((picks > 0).then_some(hand)));
            for (place, &b) in members.iter().enumerate() {
                for &a in &members[..place] {
                    let number = *numbers.entry([a, b]).or_insert(choices.len());
                    if number == choices.len() {
                        let ends = if b == hand { vec![hand] } else { vec![a, b] };
                        choices.push(Choice {
                            ends,
                            vertices: [a, b],
                            edges: Vec::new(),
                            worth: 0,
                            changed_at: 0,
                        });
                    }
                    choices[number].edges.push(edge);
                    choices[number].worth += 1;
                    options[edge].push(number);
                }
            }
        }
        let room = [vec![most; hand], vec![picks]].concat();
        // In halves, as a pair counts at both ends.
        let mut reaches = vec![Vec::new(); hand + 1];
        for Choice { ends, edges, .. } in &choices {
            ends.iter().for_each(|&end| reaches[end].push(2 * edges.len() / ends.len()));
        }
        let best = |(mut reach, &room): (Vec<usize>, &usize)| {
            reach.sort_unstable();
            reach.iter().rev().take(room).sum::<usize>()
        };
        let reach: usize = reaches.into_iter().zip(&room).map(best).sum();
        (reach >= 2 * options.len() && !options.iter().any(Vec::is_empty)).then(|| Self {
            choices,
            covers: vec![Vec::new(); options.len()],
            bare: graph.edge_ids().collect(),
            options,
            chosen: vec![Vec::new(); hand + 1],
            room,
        })
    }

    fn some_bare_edge(&mut self, random: &mut Random) -> Option<EdgeId> {
        while !self.bare.is_empty() {
            let place = random.below(self.bare.len());
            if self.covers[self.bare[place]].is_empty() {
                return Some(self.bare[place]);
            }
            self.bare.swap_remove(place);
        }
        None
    }

    /// What must go to make room for `choice`.
    fn rivals(&self, choice: usize) -> impl Iterator<Item = usize> {
        let full = self.choices[choice]
            .ends
            .iter()
            .filter(|&&end| self.chosen[end].len() == self.room[end]);
        let weakness = |&rival: &usize| (self.choices[rival].worth, self.choices[rival].changed_at);
        full.filter_map(move |&end| self.chosen[end].iter().copied().min_by_key(weakness))
    }

    fn cover(&mut self, edge: EdgeId, time: usize, random: &mut Random) {
        let cost = |&choice: &usize| {
            let Choice { worth, changed_at, .. } = self.choices[choice];
            let lost: isize = self.rivals(choice).map(|rival| self.choices[rival].worth).sum();
            // What has just been dropped waits, or the search would go round in a circle.
            (changed_at > 0 && time - changed_at < 3, lost - worth, changed_at)
        };
        let options = &self.options[edge];
        let best = options.iter().copied().min_by_key(cost).filter(|_| random.below(NOISE) > 0);
        let choice = best.unwrap_or_else(|| options[random.below(options.len())]);
        for rival in Vec::from_iter(self.rivals(choice)) {
            self.toggle(rival, time);
        }
        self.toggle(choice, time);
    }

    fn toggle(&mut self, choice: usize, time: usize) {
        let flip = |list: &mut Vec<usize>| match list.iter().position(|&other| other == choice) {
            Some(place) => _ = list.swap_remove(place),
            None => list.push(choice),
        };
        self.choices[choice].changed_at = time;
        self.choices[choice].ends.iter().for_each(|&end| flip(&mut self.chosen[end]));
        for edge in self.choices[choice].edges.clone() {
            self.credit(edge, -1);
            flip(&mut self.covers[edge]);
            self.credit(edge, 1);
            self.bare.extend(self.covers[edge].is_empty().then_some(edge));
        }
    }

    /// Counts `edge` in the worth of the choices that it depends on.
    fn credit(&mut self, edge: EdgeId, amount: isize) {
        let choices = match self.covers[edge].len() {
            0 => &self.options[edge][..],
            1 => &self.covers[edge],
            _ => &[],
        };
        choices.iter().for_each(|&choice| self.choices[choice].worth += amount);
    }

    fn result(&self) -> Partners {
        let mut all = Vec::from_iter(
            self.chosen.iter().flatten().map(|&choice| self.choices[choice].vertices),
        );
        all.sort_unstable();
        all.dedup();
        let taken = all.extract_if(.., |&mut [_, end]| end + 1 == self.chosen.len());
        Partners { taken: taken.map(|[vertex, _]| vertex).collect(), pairs: all }
    }
}
