//! One request, one answer: the same for the page, the command line and JavaScript.

mod answer;
mod archipelago;
mod cells;
mod census;
mod certificate;
mod coins;
mod condition;
mod core;
mod either_proof;
mod error;
mod extras;
mod find;
mod game;
mod graph;
mod kernel;
mod link;
mod object_only;
mod problem;
mod proof;
mod released;
mod request;
mod sketch;
mod solver;
mod split;
mod sub_boards;
mod two_players;
mod unique_keys;
mod validation;
mod verification;
mod wording;

pub use answer::{Answer, Ending, Status};
pub use archipelago::{Archipelago, Island};
pub use census::Census;
pub use certificate::Certificate;
pub use condition::{Condition, ConditionError};
pub use core::Core;
pub use error::RequestError;
pub use find::{Find, Found, find};
pub use game::Game;
pub use graph::{GivenGraph, ListedGraph};
pub use kernel::{KernelStage, has_kernel};
pub(crate) use object_only::ObjectOnly;
pub use proof::Proof;
#[doc(hidden)]
pub use released::glance;
pub use request::{Ask, Request};
pub use solver::{Solver, solve};
pub use split::Split;
pub use verification::{Verified, VerifyError, longest_proof, verify, verify_json};
pub use wording::Wording;

#[doc(inline)]
pub use crate::budget::{Progress, Stop};
#[doc(inline)]
pub use crate::games::{Figure, maker_breaker::Reason, scoring::Part};
#[doc(inline)]
pub use crate::proof::{Case as CertificateCase, Rule, Step as CertificateStep, Theorem};
#[doc(inline)]
pub use crate::strategy::{Branch, Case, Flaw, Fold, Node, ProofBranch, ProofStep, Step, Turn};
