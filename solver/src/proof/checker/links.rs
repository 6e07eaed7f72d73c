//! Plain Maker-Breaker for a connection between the vertices 0 and 1, the *terminals*.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::{Checked, require};
use crate::board::{Graph, Side, Vertex};
use crate::budget::Budget;
use crate::proof::cell_set::CellSet;
use crate::proof::{Claim, Link};
use crate::rules::{Convention, Goal, Rules, State, Targets, win_for};

const TERMINALS: usize = 2;

/// A graph in which one side wins just by joining the terminals. Those, and the nodes after the last cell,
/// are always that side's.
pub struct Network {
    side: Side,
    neighbours: Vec<Vec<Vertex>>,
}

fn graph_of<'a>(claim: &Claim<'a>, state: &State) -> Checked<&'a Graph> {
    let is_plain = claim.arena.rules == Rules::plain(Convention::MakerBreaker)
        && state.is_unrestricted()
        && claim.is_met_by(win_for(claim.hero));
    match &claim.arena.targets {
        Targets::Graph { graph, goal: Goal::Connection } if is_plain => Ok(graph),
        _ => Err("this is not a plain game for a connection".into()),
    }
}

impl Network {
    pub fn makers(claim: &Claim, state: &State) -> Checked<Self> {
        let graph = graph_of(claim, state)?;
        let neighbours = graph.vertices().map(|vertex| graph.neighbours(vertex).collect());
        Ok(Self { side: Side::First, neighbours: neighbours.collect() })
    }

    /// It joins each cell to its faces. His terminals are the faces on either side of the added edge.
    pub fn breakers(claim: &Claim, state: &State, faces: &[Vec<Vertex>]) -> Checked<Self> {
        let graph = graph_of(claim, state)?;
        let mut face_along = HashMap::new();
        for (number, face) in faces.iter().enumerate() {
            for (&from, &to) in face.iter().zip(face.iter().cycle().skip(1)) {
                require(
                    face_along.insert([from, to], number).is_none(),
                    "two faces are on one side of an edge",
                )?;
            }
        }
        let drawn = CellSet::from_iter(faces.iter().flatten().copied());
        let mut edges = Vec::from_iter(graph.edges().map(|ends| [ends[0], ends[1]]));
        edges.retain(|ends| ends.iter().all(|&end| drawn.contains(end)));
        edges.push([0, 1]);
        edges.sort_unstable();
        edges.dedup();
        let (mut sheets, mut sheet_count) = (UnionFind::new(faces.len()), faces.len());
        for &[a, b] in &edges {
            let sides = face_along.get(&[a, b]).zip(face_along.get(&[b, a]));
            let (&one, &other) = sides.ok_or("an edge lacks a face on one side")?;
            sheet_count -= usize::from(sheets.union(one, other));
        }
        require(face_along.len() == 2 * edges.len(), "a face has an edge that the graph has not")?;
        let is_sphere = sheet_count == 1 && drawn.len() + faces.len() == edges.len() + 2;
        require(is_sphere, "the faces do not make a sphere")?;
        require(has_no_detour(graph, &drawn), "a path leaves the faces and comes back")?;

        let mut neighbours = vec![Vec::new(); graph.vertex_count() + faces.len()];
        for (number, face) in faces.iter().enumerate() {
            let node = graph.vertex_count() + number;
            let ends = (0..TERMINALS).filter(|&end| face_along[&[end, 1 - end]] == number);
            for other in face.iter().copied().filter(|&cell| cell >= TERMINALS).chain(ends) {
                neighbours[node].push(other);
                neighbours[other].push(node);
            }
        }
        Ok(Self { side: Side::Second, neighbours })
    }

    pub fn size(&self) -> usize {
        self.neighbours.iter().map(|around| 1 + around.len()).sum()
    }

    fn owner(&self, node: Vertex, state: &State) -> Option<Side> {
        *state.owners.get(node).filter(|_| node >= TERMINALS).unwrap_or(&Some(self.side))
    }

    /// `start` itself, and the free cells and terminals that it reaches by way of the side's own nodes.
    fn near(&self, start: Vertex, state: &State, budget: &mut Budget) -> Checked<CellSet> {
        let mut is_seen = vec![false; self.neighbours.len()];
        let (mut near, mut open) = (vec![start], vec![start]);
        while let Some(node) = open.pop() {
            budget.spend(self.neighbours[node].len() + is_seen.len() / 64)?;
            for &next in &self.neighbours[node] {
                if !std::mem::replace(&mut is_seen[next], true) {
                    let owner = self.owner(next, state);
                    near.extend((owner.is_none() || next < TERMINALS).then_some(next));
                    open.extend((owner == Some(self.side)).then_some(next));
                }
            }
        }
        Ok(near.into_iter().collect())
    }

    /// Whether a path through this free cell can always do without it.
    fn is_dead(&self, cell: Vertex, state: &State, budget: &mut Budget) -> Checked<bool> {
        let around = self.near(cell, state, budget)?.without(cell);
        for other in around.iter() {
            if !around.is_subset(&self.near(other, state, budget)?) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The last link must join the terminals.
    pub fn check_links(&self, links: &[Link], state: &State, budget: &mut Budget) -> Checked {
        let mut carriers: Vec<CellSet> = Vec::new();
        for Link { ends: ends @ [a, b], ways } in links {
            let is_open = |&end: &Vertex| self.owner(end, state) != Some(self.side.other());
            require(ends.iter().all(is_open), "a link ends in a stone of the opponent's")?;
            let are_adjacent = ways.is_empty()
                && (self.near(*a, state, budget)?.contains(*b)
                    || self.near(*b, state, budget)?.contains(*a));
            let (mut carrier, mut weak_spots) =
                (CellSet::default(), are_adjacent.then(CellSet::default));
            for way in ways {
                require(
                    way.iter().all(|&part| part < carriers.len()),
                    "a link rests on a later one",
                )?;
                let middle =
                    links[way[0]].other_end(*a).filter(|&m| links[way[1]].other_end(*b) == Some(m));
                let middle = middle.ok_or("two links do not meet")?;
                let [one, other] = way.map(|part| &carriers[part]);
                budget.spend(carrier.len() + one.len() + other.len())?;
                let to_take = self.owner(middle, state).is_none().then_some(middle);
                let needed = CellSet::union([one, other, &to_take.into_iter().collect()]);
                let is_apart = !one.meets(other) && ends.iter().all(|&end| !needed.contains(end));
                require(is_apart, "two links need the same cell")?;
                carrier = CellSet::union([&carrier, &needed]);
                let weak = if to_take.is_some() { needed } else { CellSet::default() };
                weak_spots =
                    Some(weak_spots.map_or_else(|| weak.clone(), |spots| spots.within(&weak)));
            }
            require(
                weak_spots.is_some_and(|spots| spots.is_empty()),
                "the opponent can break a link",
            )?;
            carriers.push(carrier);
        }
        let joins = links.last().is_some_and(|last| last.other_end(0) == Some(1));
        require(joins, "the last link does not join the terminals")
    }
}

/// Gives `hero` each pair in turn. Whichever cell the opponent took, the hero would take the other and kill it.
pub fn capture(
    pairs: &[[Vertex; 2]],
    hero: Side,
    networks: &[&Network],
    state: &mut State,
    budget: &mut Budget,
) -> Checked {
    for &pair @ [a, b] in pairs {
        let is_free = |&cell: &Vertex| cell >= TERMINALS && state.owners[cell].is_none();
        require(a != b && pair.iter().all(is_free), "a pair is not two free cells")?;
        for [lost, answer] in [[a, b], [b, a]] {
            (state.owners[lost], state.owners[answer]) = (None, Some(hero));
            let mut is_dead = false;
            for network in networks {
                is_dead = is_dead || network.is_dead(lost, state, budget)?;
            }
            require(is_dead, "a pair is not captured")?;
        }
        state.owners[b] = Some(hero);
    }
    Ok(())
}

/// Whether each component outside the drawing touches it in one vertex at most.
fn has_no_detour(graph: &Graph, drawn: &CellSet) -> bool {
    let (mut parts, mut contacts) = (UnionFind::new(graph.vertex_count()), HashMap::new());
    let edges = || graph.edges().flat_map(|ends| [[ends[0], ends[1]], [ends[1], ends[0]]]);
    for [a, b] in edges().filter(|ends| ends.iter().all(|&end| !drawn.contains(end))) {
        parts.union(a, b);
    }
    let mut entries = edges().filter(|&[a, b]| drawn.contains(a) && !drawn.contains(b));
    entries.all(|[contact, inner]| {
        *contacts.entry(parts.find_mut(inner)).or_insert(contact) == contact
    })
}
