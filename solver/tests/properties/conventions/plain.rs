//! Minimax for any rules, with no pruning. It shares no logic with the solver.

use std::collections::HashMap;

use hyperboard::board::Side::{self, First, Second};
use hyperboard::rules::{Convention, Deadline, Rules, State, Value};

use crate::minimax::mask;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    owned: [u32; 2],
    tokens: u32,
    mover: Side,
    taken: usize,
    deadline: Option<Deadline>,
}

pub struct Plain {
    rules: Rules,
    all: u32,
    /// How many of a side's winning sets lie inside a set of vertices.
    count: Box<dyn Fn(Side, u32) -> Value>,
    known: HashMap<Node, Value>,
}

fn sign(side: Side) -> Value {
    if side == First { 1 } else { -1 }
}

fn members(set: u32) -> impl Iterator<Item = u32> {
    (0..32).map(|vertex| 1 << vertex).filter(move |bit| set & bit != 0)
}

fn best(side: Side, values: Vec<Value>) -> Value {
    values.into_iter().max_by_key(|value| value * sign(side)).unwrap()
}

impl Plain {
    pub fn new(rules: Rules, vertices: usize, edges: &[Vec<usize>]) -> Self {
        Self::with_sides(rules, vertices, edges, &vec![None; edges.len()])
    }

    /// An edge with a side counts for that side only.
    pub fn with_sides(
        rules: Rules,
        vertices: usize,
        edges: &[Vec<usize>],
        sides: &[Option<Side>],
    ) -> Self {
        let edges: Vec<_> = edges.iter().map(|edge| mask(edge)).zip(sides.to_vec()).collect();
        Self::counting(rules, vertices, move |side, set| {
            edges
                .iter()
                .filter(|&&(edge, only)| only != Some(side.other()) && edge & !set == 0)
                .count() as Value
        })
    }

    pub fn counting(
        rules: Rules,
        vertices: usize,
        count: impl Fn(Side, u32) -> Value + 'static,
    ) -> Self {
        Self { rules, all: (1 << vertices) - 1, count: Box::new(count), known: HashMap::new() }
    }

    pub fn value(&mut self, state: &State) -> Value {
        let owned_by = |side| {
            (0..state.owners.len()).filter(|&v| state.owners[v] == Some(side)).map(|v| 1 << v).sum()
        };
        let State { mover, taken, deadline, .. } = *state;
        let node = Node {
            owned: [owned_by(First), owned_by(Second)],
            tokens: mask(&state.tokens),
            mover,
            taken,
            deadline,
        };
        match state.offer {
            Some([a, b]) => self.result(node).unwrap_or_else(|| self.choice(node, 1 << a, 1 << b)),
            None => self.search(node),
        }
    }

    fn result(&self, node: Node) -> Option<Value> {
        let convention = self.rules.convention;
        let fillers = match convention {
            Convention::MakerMaker | Convention::AvoiderAvoider | Convention::ScoringMakerMaker => {
                vec![node.mover, node.mover.other()]
            }
            Convention::WaiterClient => vec![Second],
            _ => vec![First],
        };
        let free = self.all & !node.owned[0] & !node.owned[1];
        let filled = |side: Side| (self.count)(side, node.owned[side as usize]);
        if convention.is_scoring() {
            return (free == 0)
                .then(|| fillers.iter().map(|&side| sign(side) * filled(side)).sum());
        }
        let luck = if convention.is_avoiding() { -1 } else { 1 };
        let is_dead = |&side: &Side| (self.count)(side, node.owned[side as usize] | free) == 0;
        let result = match fillers.iter().find(|&&side| filled(side) > 0) {
            Some(&side) => Some(luck * sign(side)),
            None if !fillers.iter().all(is_dead) => None,
            None if fillers.len() == 2 => Some(0),
            None => Some(-luck * sign(fillers[0])),
        };
        let Some(Deadline { side, turns }) = node.deadline else { return result };
        let is_late = turns == 0 && (node.mover == side || convention.has_waiter());
        result.or(is_late.then_some(0)).map(|value| if value == 0 { -sign(side) } else { value })
    }

    fn search(&mut self, node: Node) -> Value {
        if let Some(&value) = self.known.get(&node) {
            return value;
        }
        let value = self.result(node).unwrap_or_else(|| self.expand(node));
        self.known.insert(node, value);
        value
    }

    fn expand(&mut self, node: Node) -> Value {
        let free = self.all & !node.owned[0] & !node.owned[1];
        if self.rules.convention.has_waiter() {
            let offers = members(free)
                .flat_map(|a| members(free).filter(move |&b| a < b).map(move |b| (a, b)));
            let values: Vec<_> = offers.map(|(a, b)| self.choice(node, a, b)).collect();
            return if values.is_empty() {
                self.round(node, free, 0)
            } else {
                best(Second, values)
            };
        }
        let (mover, bias) = (node.mover, self.rules.bias[node.mover as usize]);
        let passed = |node: Node| {
            let deadline = node
                .deadline
                .map(|d| Deadline { turns: d.turns - usize::from(d.side == mover), ..d });
            Node { mover: mover.other(), taken: 0, deadline, ..node }
        };
        let limit = self.rules.tokens.filter(|_| mover == First);
        let in_hand = limit.is_none_or(|limit| (node.tokens.count_ones() as usize) < limit);
        let lifts: Vec<_> = members(if limit.is_some() { node.tokens } else { 0 })
            .chain(in_hand.then_some(0))
            .collect();
        let may_stop =
            self.rules.is_monotone && node.taken >= bias || limit.is_some() && node.taken > 0;
        let mut children = Vec::from_iter(may_stop.then(|| passed(node)));
        for (bit, &lifted) in
            members(free).flat_map(|bit| lifts.iter().map(move |lifted| (bit, lifted)))
        {
            let mut next = Node { taken: bias.min(node.taken + 1), ..node };
            next.owned[mover as usize] ^= bit | lifted;
            next.tokens ^= if limit.is_some() { bit | lifted } else { 0 };
            children.push(if next.taken == bias && !self.rules.is_monotone {
                passed(next)
            } else {
                next
            });
        }
        // Only a Maker with no token at all is stuck.
        if children.is_empty() {
            return -1;
        }
        best(mover, children.into_iter().map(|child| self.search(child)).collect())
    }

    fn choice(&mut self, node: Node, a: u32, b: u32) -> Value {
        self.round(node, a, b).max(self.round(node, b, a))
    }

    fn round(&mut self, node: Node, clients: u32, waiters: u32) -> Value {
        let deadline = node.deadline.map(|d| Deadline { turns: d.turns - 1, ..d });
        self.search(Node {
            owned: [node.owned[0] | clients, node.owned[1] | waiters],
            mover: Second,
            deadline,
            ..node
        })
    }
}
