//! The transversal dual. On a full board, one side has no edge exactly when the other has a transversal. So the
//! players of Avoider-Enforcer swap roles (Galliot, Gledel and Parreau, Observation 2.1).

use super::fault;
use super::layout::Ring;
use super::sets::Sets;
use crate::board::{Side, Vertex};
use crate::presets::family::check_size;
use crate::presets::{EdgeStyle, PresetError, Sketch};

/// Each edge costs the square of this.
const MOST: usize = 2000;

pub fn dual(text: &str) -> Result<Sketch, PresetError> {
    let board = Sets::board(text)?;
    // Berge's algorithm: the minimal transversals of the edges so far.
    let mut found: Vec<Vec<Vertex>> = vec![Vec::new()];
    let mut work = 0_usize;
    for edge in &board.edges {
        let (kept, missing): (Vec<_>, Vec<_>) =
            found.into_iter().partition(|set| edge.iter().any(|vertex| set.contains(vertex)));
        work += kept.iter().chain(&missing).map(|set| (1 + set.len()) * edge.len()).sum::<usize>();
        check_size(&[work / 8])?;
        let grown = missing
            .iter()
            .flat_map(|set| edge.iter().map(move |&vertex| [set, &[vertex][..]].concat()));
        let is_minimal = |set: &Vec<Vertex>| {
            !kept.iter().any(|old| old.iter().rev().all(|vertex| set.contains(vertex)))
        };
        let new = Vec::from_iter(grown.filter(is_minimal).take(MOST + 1));
        found = [kept, new].concat();
        if found.len() > MOST {
            return fault(format!(
                "the board, or a part of it, has more than {MOST} minimal transversals"
            ));
        }
    }
    let mut sketch = board.placed(EdgeStyle::Claws, Ring::of_board(board.names.len()).places());
    found.into_iter().for_each(|edge| sketch.edge(edge));
    Ok(sketch.started_by(Side::Second))
}
