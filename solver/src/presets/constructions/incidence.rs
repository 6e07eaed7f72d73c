//! Quantified Max-2-SAT to Incidence (Theorem 6.23). Each variable has three stars, whose sizes force
//! the order of play, and each clause is an edge between two centres. Maker's literals are the false ones.

use rustc_hash::FxHashSet;

use super::formula::{Formula, Literal, Quantifier, unused_name};
use super::layout::{add_leaves, fans};
use crate::board::Side;
use crate::presets::family::check_size;
use crate::presets::{EdgeStyle, PresetError, Sketch};
use crate::rules::Goal;

pub fn from_max_2_sat(text: &str) -> Result<Sketch, PresetError> {
    let Formula { variables, clauses } =
        without_unit_clauses(without_triples(Formula::read(text, 3)?))
            .in_rounds(Quantifier::Exists);
    let count = variables.len();
    check_size(&[
        clauses.len(),
        count.saturating_mul(count + 1).saturating_mul(3).saturating_add(1),
        2,
    ])?;
    let leaves: Vec<_> = (1..=count).rev().map(|rank| 2 * clauses.len() * rank).collect();
    let fans = fans::<3>(&leaves, 1.0, 0.0);

    let mut sketch = Sketch::new(EdgeStyle::Lines);
    let mut centres = Vec::new();
    for ((_, name), stars) in variables.iter().zip(&fans) {
        let names = [name.clone(), format!("¬{name}"), format!("{name}*")];
        centres.push([0, 1, 2].map(|star| sketch.fresh_vertex(&names[star], stars[star].centre)));
    }
    for clause in &clauses {
        sketch.edge(
            clause.iter().map(|literal| centres[literal.variable][usize::from(literal.is_negated)]),
        );
    }
    add_leaves(&mut sketch, centres.as_flattened(), fans.as_flattened(), None);
    // A repeated clause is a parallel edge, which a hypergraph may have and a graph may not.
    let is_simple = clauses.iter().collect::<FxHashSet<_>>().len() == clauses.len();
    Ok(sketch.started_by(Side::Second).with(|setup| setup.goal = is_simple.then_some(Goal::Edge)))
}

/// Clauses of one literal share a last, universal variable, which Falsifier sets to false.
fn without_unit_clauses(mut formula: Formula) -> Formula {
    let filler = Literal { variable: formula.variables.len(), is_negated: false };
    if formula.clauses.iter().any(|clause| clause.len() == 1) {
        formula.variables.push((Quantifier::ForAll, unused_name(0)));
        formula.clauses.iter_mut().for_each(|clause| clause.resize(2, filler));
    }
    formula
}

/// 3-QBF to Quantified Max-2-SAT (Theorem 6.21). A clause of three literals becomes ten, with a new last variable.
/// Satisfier gives up three of them if the clause is true, and otherwise four.
fn without_triples(Formula { mut variables, clauses }: Formula) -> Formula {
    let not = |literal: Literal| Literal { is_negated: !literal.is_negated, ..literal };
    let mut short = Vec::new();
    for (number, clause) in (1_usize..).zip(clauses) {
        let &[a, b, c] = &clause[..] else {
            short.push(clause);
            continue;
        };
        let new = Literal { variable: variables.len(), is_negated: false };
        variables.push((Quantifier::Exists, format!("d{number}")));
        short.extend([a, b, c, new].map(|literal| vec![literal]));
        short.extend([[a, b], [a, c], [b, c]].map(|two| two.map(not).to_vec()));
        short.extend([a, b, c].map(|literal| vec![literal, not(new)]));
    }
    short.iter_mut().for_each(|clause| clause.sort_unstable());
    Formula { variables, clauses: short }
}
