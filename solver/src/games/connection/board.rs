//! A position as each side sees it: a graph in which to join the two terminals, 0 and 1.
//!
//! Maker's graph is the given one. If that is planar with an edge between her terminals, Breaker has one too:
//! he cuts her off just if his stones join the two faces beside that edge, from face to face.

use crate::board::{Side, Vertex, VertexSet};
use crate::games::engine::KeyTag;
use crate::games::maker_breaker::{BREAKER, MAKER};
use crate::search::Key;
use crate::structure::graphs::Neighbours;
use crate::structure::graphs::planar::Face;

pub const TERMINALS: [Vertex; 2] = [0, 1];

pub fn terminals<const W: usize>() -> VertexSet<W> {
    TERMINALS.into_iter().collect()
}

/// One side's graph. The neighbours of each of its stones and terminals have become a clique.
#[derive(Clone)]
pub struct Network<const W: usize> {
    /// For each free cell and terminal, the others that are next to it.
    pub near: Vec<VertexSet<W>>,
    /// For each chain of its stones that touches no terminal: one stone, and the free cells next to it.
    pub chains: Vec<(Vertex, VertexSet<W>)>,
}

impl<const W: usize> Network<W> {
    fn new(near: Vec<VertexSet<W>>) -> Self {
        let mut network = Self { near, chains: Vec::new() };
        TERMINALS.into_iter().for_each(|end| network.join_all(network.near[end]));
        network
    }

    fn of_faces(count: usize, faces: &[Face]) -> Self {
        let mut network = Self { near: vec![VertexSet::EMPTY; count], chains: Vec::new() };
        for face in faces {
            let mut edges = face.iter().zip(face.iter().cycle().skip(1));
            let end = edges.find(|&(from, to)| from + to == 1).map(|(&from, _)| from);
            let cells = face.iter().copied().filter(|cell| !TERMINALS.contains(cell));
            network.join_all(cells.chain(end).collect());
        }
        network
    }

    pub fn is_joined(&self) -> bool {
        self.near[0].contains(1)
    }

    fn join_all(&mut self, clique: VertexSet<W>) {
        clique.iter().for_each(|vertex| self.near[vertex] |= clique.without(vertex));
    }

    fn delete(&mut self, cell: Vertex) {
        for other in std::mem::take(&mut self.near[cell]).iter() {
            self.near[other] = self.near[other].without(cell);
        }
        self.chains.iter_mut().for_each(|(_, around)| *around = around.without(cell));
    }

    fn contract(&mut self, cell: Vertex) {
        let around = self.near[cell];
        self.chains.retain(|(_, around)| !around.contains(cell));
        self.delete(cell);
        self.join_all(around);
        self.chains.extend((!around.meets(&terminals())).then_some((cell, around)));
    }

    /// For each vertex, those that are next to it or share two free neighbours with it.
    pub fn with_bridges(&self, free: VertexSet<W>) -> Vec<VertexSet<W>> {
        let widened = |(vertex, &near): (Vertex, &VertexSet<W>)| {
            let (mut once, mut twice) = (VertexSet::EMPTY, VertexSet::EMPTY);
            for middle in (near & free).iter() {
                twice |= once & self.near[middle];
                once |= self.near[middle];
            }
            near | twice.without(vertex)
        };
        self.near.iter().enumerate().map(widened).collect()
    }

    /// The cells that `end` reaches without passing a neighbour of the other terminal.
    pub fn reach(&self, end: Vertex) -> VertexSet<W> {
        let (mut reached, mut done) = (self.near[end], self.near[1 - end] | terminals());
        while let Some(cell) = (reached - done).first() {
            (reached, done) = (reached | self.near[cell], done.with(cell));
        }
        reached
    }
}

#[derive(Clone)]
pub struct Board<const W: usize> {
    pub free: VertexSet<W>,
    /// Maker's, and Breaker's if he has one. Each alone decides the game.
    networks: Vec<Network<W>>,
}

impl<const W: usize> Board<W> {
    pub fn new(graph: &Neighbours, faces: Option<&[Face]>, owners: &[Option<Side>]) -> Self {
        let makers =
            Network::new(graph.iter().map(|near| near.iter().copied().collect()).collect());
        let breakers = faces.map(|faces| Network::of_faces(graph.len(), faces));
        let networks = [makers].into_iter().chain(breakers).collect();
        let mut board = Self { free: (TERMINALS.len()..graph.len()).collect(), networks };
        for cell in board.free.iter() {
            owners[cell].inspect(|&side| board.take(side, cell));
        }
        board
    }

    pub fn network(&self, side: Side) -> Option<&Network<W>> {
        self.networks.get(side as usize)
    }

    pub fn networks(&self) -> impl Iterator<Item = (Side, &Network<W>)> {
        Side::BOTH.into_iter().zip(&self.networks)
    }

    pub fn take(&mut self, side: Side, cell: Vertex) {
        self.free = self.free.without(cell);
        for (owner, network) in Side::BOTH.into_iter().zip(&mut self.networks) {
            if owner == side { network.contract(cell) } else { network.delete(cell) }
        }
    }

    /// For a cell whose owner makes no difference.
    pub fn discard(&mut self, cell: Vertex) {
        self.free = self.free.without(cell);
        self.networks.iter_mut().for_each(|network| network.delete(cell));
    }

    /// Who has won, whatever else is played.
    pub fn winner(&self) -> Option<Side> {
        let makers = &self.networks[0];
        if makers.is_joined() {
            return Some(MAKER);
        }
        (!makers.reach(0).meets(&makers.near[1])).then_some(BREAKER)
    }

    /// Those of Maker's graph.
    pub fn edges(&self) -> impl Iterator<Item = VertexSet<W>> {
        self.networks[0].near.iter().enumerate().flat_map(|(vertex, near)| {
            let earlier = near.iter().take_while(move |&other| other < vertex);
            earlier.map(move |other| VertexSet::single(vertex).with(other))
        })
    }

    pub fn key(&self, mover: Side) -> Key {
        let question = KeyTag::Connection.number() + mover as u64;
        Key::of_row(&self.networks[0].near, question)
    }
}
