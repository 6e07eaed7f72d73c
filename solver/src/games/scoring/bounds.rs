//! Bounds on the score of a board of any size, in almost linear time.

use super::Residual;
use super::potential::Potential;
use crate::board::Side;
use crate::budget::{Budget, Stop};
use crate::rules::Value;

/// Listing an edge's pairs is quadratic, so a larger one counts as shared with every vertex.
const LARGEST_LISTED: usize = 32;

pub fn of(game: &Residual, mover: Side, budget: &mut Budget) -> Result<[Value; 2], Stop> {
    let mut potential = Potential::new(game.origins.len());
    for (vertex, weight) in game.weights().into_iter().enumerate() {
        potential.add_weight(vertex, weight);
    }
    for (edge, pays) in game.links() {
        potential.add_link(edge.iter().copied(), edge.len(), pays);
    }
    let overlaps = [overlap(game, Side::First, budget)?, overlap(game, Side::Second, budget)?];
    let [lower, upper] = potential.bounds(mover, overlaps);
    let [least, most] = by_symmetry(game, &potential, mover);
    Ok([lower.max(least), upper.min(most)].map(|bound| game.banked + bound))
}

fn overlap(game: &Residual, side: Side, budget: &mut Budget) -> Result<Value, Stop> {
    let graph = &game.graph;
    let mut shared = vec![0; graph.vertex_count()];
    let (mut total, mut partners) = (0, Vec::new());
    for vertex in graph.vertices() {
        for &edge in graph.edges_at(vertex) {
            let pay = game.terms[edge].pays[side as usize];
            if graph.edge(edge).len() > LARGEST_LISTED {
                total += pay;
                continue;
            }
            for &other in graph.edge(edge).iter().filter(|&&other| other != vertex) {
                shared[other] += pay;
                partners.push(other);
            }
        }
        budget.spend(partners.len() + 1)?;
        let amounts = partners.drain(..).map(|other| std::mem::take(&mut shared[other]));
        total += amounts.max().unwrap_or(0);
    }
    Ok(total)
}

/// On the weights and on what pays both sides alike, the mover gets at least an even share, and at most half a
/// vertex's degree more: if her first vertex were the opponent's, the lead would be the opponent's too, yet no score
/// would change by more than that degree. What pays one side only may all go either way.
fn by_symmetry(game: &Residual, potential: &Potential, mover: Side) -> [Value; 2] {
    // Counted in half points.
    let even_share: Value = potential.weights.iter().sum();
    let mut degrees = potential.weights.clone();
    let mut common = 0;
    for (edge, [first, second]) in game.links() {
        common += first.min(second);
        edge.iter().for_each(|&vertex| degrees[vertex] += first.min(second));
    }
    let lead = degrees.into_iter().max().unwrap_or(0);
    let [below, above] = if mover == Side::First { [0, lead] } else { [lead, 0] };
    let [first_only, second_only] = potential.at_stake.map(|stake| stake - common);
    [(even_share - below + 1).div_euclid(2) - second_only, (even_share + above) / 2 + first_only]
}
