//! Draws a graph in the plane. Quadratic time.
//!
//! Source: Demoucron, Malgrange and Pertuiset, *Graphes planaires: reconnaissance et construction de
//! représentations planaires topologiques*. The drawing grows by paths, each through the fragment that
//! fits fewest faces.

use rustc_hash::FxHashSet;

use super::{Neighbours, components};
use crate::board::Vertex;
use crate::budget::{Budget, Stop};

/// The vertices round a face. Each edge is walked once in each direction.
pub type Face = Vec<Vertex>;

/// The faces of the block that an added edge between the vertices 0 and 1 lies in, if that is planar.
pub fn faces(neighbours: &Neighbours, budget: &mut Budget) -> Result<Option<Vec<Face>>, Stop> {
    let mut faces_at = vec![Vec::new(); neighbours.len()];
    faces_at[..2].fill(vec![0]);
    let edges = FxHashSet::from_iter([[0, 1], [1, 0]]);
    let mut drawing = Drawing { neighbours, faces: vec![vec![0, 1]], faces_at, edges };
    let size = neighbours.iter().map(|around| 1 + around.len()).sum::<usize>();
    loop {
        budget.spend(8 * size)?;
        let fragments = drawing.fragments();
        let tightest = fragments.iter().min_by_key(|fragment| drawing.fitting(fragment).count());
        let Some(fragment) = tightest else { return Ok(Some(drawing.faces)) };
        let Some(face) = drawing.fitting(fragment).next() else { return Ok(None) };
        drawing.split(face, &drawing.path_through(fragment));
    }
}

/// An edge or a component that is still to be drawn, and that touches the drawing twice at least.
struct Fragment {
    inside: Vec<Vertex>,
    contacts: Vec<Vertex>,
}

struct Drawing<'a> {
    neighbours: &'a Neighbours,
    faces: Vec<Face>,
    faces_at: Vec<Vec<usize>>,
    edges: FxHashSet<[Vertex; 2]>,
}

impl Drawing<'_> {
    fn has(&self, vertex: Vertex) -> bool {
        !self.faces_at[vertex].is_empty()
    }

    fn fragments(&self) -> Vec<Fragment> {
        let around = |vertex: Vertex| self.neighbours[vertex].iter().copied();
        let undrawn = |v| around(v).filter(move |&near| !self.has(v) && !self.has(near));
        let mut fragments = Vec::new();
        for inside in components(self.neighbours.len(), undrawn) {
            let touched = inside.iter().flat_map(|&vertex| around(vertex));
            let contacts = super::ascending(touched.filter(|&near| self.has(near)));
            if let [end] = inside[..]
                && self.has(end)
            {
                let chords =
                    contacts.iter().filter(|&&v| v < end && !self.edges.contains(&[v, end]));
                fragments
                    .extend(chords.map(|&v| Fragment { inside: vec![], contacts: vec![v, end] }));
            } else if contacts.len() > 1 {
                fragments.push(Fragment { inside, contacts });
            }
        }
        fragments
    }

    fn fitting(&self, Fragment { contacts, .. }: &Fragment) -> impl Iterator<Item = usize> {
        let fits = |face: &usize| contacts.iter().all(|&v| self.faces_at[v].contains(face));
        self.faces_at[contacts[0]].iter().copied().filter(fits)
    }

    /// From its second contact to its first.
    fn path_through(&self, Fragment { inside, contacts }: &Fragment) -> Vec<Vertex> {
        let (start, end) = (contacts[0], contacts[1]);
        let mut came_from = vec![None; self.neighbours.len()];
        came_from[end] = inside.is_empty().then_some(start);
        let mut open = vec![start];
        while let Some(vertex) = open.pop().filter(|_| came_from[end].is_none()) {
            for &near in &self.neighbours[vertex] {
                let is_way = inside.binary_search(&near).is_ok() || near == end && vertex != start;
                if is_way && came_from[near].is_none() {
                    came_from[near] = Some(vertex);
                    open.push(near);
                }
            }
        }
        std::iter::successors(Some(end), |&vertex| came_from[vertex]).collect()
    }

    fn split(&mut self, face: usize, path: &[Vertex]) {
        let (mut old, last) = (std::mem::take(&mut self.faces[face]), path.len() - 1);
        old.iter().for_each(|&vertex| self.faces_at[vertex].retain(|&other| other != face));
        let before = old.iter().take_while(|&&vertex| vertex != path[0]).count();
        old.rotate_left(before);
        let (one, other) = old.split_at(old.iter().take_while(|&&v| v != path[last]).count());
        self.faces[face] = one.iter().chain(path[1..].iter().rev()).copied().collect();
        self.faces.push([other, &path[..last]].concat());
        for half in [face, self.faces.len() - 1] {
            self.faces[half].iter().for_each(|&vertex| self.faces_at[vertex].push(half));
        }
        self.edges.extend(path.windows(2).flat_map(|two| [[two[0], two[1]], [two[1], two[0]]]));
    }
}
