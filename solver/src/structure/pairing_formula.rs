//! A pairing as a satisfiability problem, for boards that are too large or too tight for backtracking.
//!
//! Each pair is a variable. Each edge needs one of its pairs, and no two pairs may share a vertex. Only the
//! pairs that serve most edges are tried, so finding none proves nothing.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, lbool};
use rustc_hash::FxHashMap;

use crate::board::{Hypergraph, Vertex};
use crate::budget::{Budget, Stop};

/// Of a long edge, only this many vertices are considered.
const LONGEST: usize = 16;
/// The budget is looked at after so many conflicts, of about so many steps each.
const CONFLICTS_AT_ONCE: usize = 1000;
const STEPS_PER_CONFLICT: usize = 5000;
const BYTES_PER_CLAUSE: usize = 64;
/// The formula holds no more than one byte in so many of the budget.
const MEMORY_SHARE: usize = 8;

#[derive(Default)]
struct Conflicts(usize);

impl Callbacks for Conflicts {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        self.0 += usize::from(matches!(kind, ClauseKind::Learnt));
    }

    fn stop(&self) -> bool {
        self.0 >= CONFLICTS_AT_ONCE
    }
}

pub struct PairingFormula {
    solver: Solver<Conflicts>,
    pairs: Vec<([Vertex; 2], Lit)>,
}

fn pairs_in(edge: &[Vertex]) -> impl Iterator<Item = [Vertex; 2]> {
    (0..edge.len().min(LONGEST)).flat_map(move |b| (0..b).map(move |a| [edge[a], edge[b]]))
}

impl PairingFormula {
    pub fn new(graph: &Hypergraph, budget: &mut Budget) -> Result<Self, Stop> {
        let room = budget.bytes() / MEMORY_SHARE / BYTES_PER_CLAUSE;
        let mut served = FxHashMap::<_, (usize, Option<Lit>)>::default();
        for edge in graph.edges() {
            budget.spend(4 * edge.len().min(LONGEST).pow(2))?;
            pairs_in(edge).for_each(|pair| served.entry(pair).or_default().0 += 1);
            room.checked_sub(served.len()).ok_or(Stop::Memory)?;
        }
        let mut solver = Solver::new(Default::default(), Conflicts::default());
        let (mut pairs, mut rivals) = (Vec::new(), vec![Vec::new(); graph.vertex_count()]);
        let mut most = vec![0; graph.vertex_count()];
        for edge in graph.edges() {
            budget.spend(8 * edge.len().min(LONGEST).pow(2))?;
            edge.iter().for_each(|&vertex| most[vertex] = 0);
            for pair in pairs_in(edge) {
                pair.iter().for_each(|&end| most[end] = served[&pair].0.max(most[end]));
            }
            for pair in pairs_in(edge) {
                let (count, variable) = served.entry(pair).or_default();
                if variable.is_none() && pair.iter().any(|&end| most[end] == *count) {
                    let chosen = *variable.insert(Lit::new(solver.new_var_default(), true));
                    pair.iter().for_each(|&end| rivals[end].push(chosen));
                    pairs.push((pair, chosen));
                }
            }
        }
        for edge in graph.edges() {
            solver
                .add_clause_reuse(&mut pairs_in(edge).filter_map(|pair| served[&pair].1).collect());
        }
        let exclusions: usize =
            rivals.iter().map(|rivals| rivals.len().saturating_pow(2) / 2).sum();
        room.checked_sub(6 * pairs.len()).ok_or(Stop::Memory)?;
        for rivals in rivals {
            budget.spend(8 * rivals.len() * if exclusions <= room { rivals.len() } else { 3 })?;
            if exclusions <= room {
                exclude_pairwise(&rivals, &mut solver);
            } else {
                exclude_in_a_chain(&rivals, &mut solver);
            }
        }
        Ok(Self { solver, pairs })
    }

    /// After a stop, it goes on from what it has learnt.
    pub fn solve(&mut self, budget: &mut Budget) -> Result<Option<Vec<[Vertex; 2]>>, Stop> {
        loop {
            self.solver.cb_mut().0 = 0;
            let result = self.solver.solve_limited(&[]);
            if result == lbool::TRUE {
                let chosen =
                    self.pairs.iter().filter(|(_, is)| self.solver.value_lit(*is) == lbool::TRUE);
                return Ok(Some(chosen.map(|&(pair, _)| pair).collect()));
            }
            if result == lbool::FALSE {
                return Ok(None);
            }
            (0..CONFLICTS_AT_ONCE).try_for_each(|_| budget.spend(STEPS_PER_CONFLICT))?;
        }
    }
}

/// At most one of the `rivals` holds. The solver learns most from this form.
fn exclude_pairwise(rivals: &[Lit], solver: &mut Solver<Conflicts>) {
    for (place, &one) in rivals.iter().enumerate() {
        for &other in &rivals[..place] {
            solver.add_clause_reuse(&mut vec![!one, !other]);
        }
    }
}

/// The same in linear size. Each link of the chain says that some rival so far holds.
fn exclude_in_a_chain(rivals: &[Lit], solver: &mut Solver<Conflicts>) {
    let Some((&(mut earlier), rest)) = rivals.split_first() else { return };
    for &rival in rest {
        let so_far = Lit::new(solver.new_var_default(), true);
        for clause in [[!earlier, !rival], [!earlier, so_far], [!rival, so_far]] {
            solver.add_clause_reuse(&mut clause.to_vec());
        }
        earlier = so_far;
    }
}
