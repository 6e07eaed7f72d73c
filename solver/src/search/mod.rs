//! What every game's exact search shares.

mod proof_numbers;
mod table;

pub use proof_numbers::ProofNumbers;
pub use table::{Key, Table};
