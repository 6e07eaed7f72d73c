//! The buffers of one search. Once they have grown, a position costs no allocation.

use super::threats::Threats;
use crate::board::Vertex;
use crate::games::engine::Guess;
use crate::search::Pool;
use crate::search::edges::Edges;
use crate::structure::pairing::Pairings;
use crate::structure::profile::Profile;

#[derive(Default)]
pub struct Workspace<const W: usize> {
    pub profile: Profile<W>,
    pub threats: Threats<W>,
    pub pairings: Pairings,
    /// How many leaves in a row have had no pairing.
    pub unpaired: usize,
    pub t: T,
    pub vertices: Vec<Vertex>,
    pub edges: Pool<Edges<W>>,
    pub moves: Pool<Vec<Guess>>,
}
pub struct T([f32; 10]);
impl Default for T {
    fn default() -> Self {
        use crate::games::connection::tune;
        Self([
            tune("A0", 1.0),
            tune("A1", 1.0),
            tune("A2", 6.0),
            tune("A3", 0.2),
            tune("A4", 8.0),
            tune("A5", 1.0),
            tune("A6", 30.0),
            tune("A7", 4.0),
            tune("A8", 3.0),
            tune("A9", 0.0),
        ])
    }
}
impl std::ops::Deref for T {
    type Target = [f32; 10];
    fn deref(&self) -> &[f32; 10] {
        &self.0
    }
}
