//! From an input pair to a state. `docs/solver.md` follows one state through these files.
//!
//! [`fast`] is Newton's or Halley's method in every lane at once. It keeps a result only if [`domain`] finds
//! it certainly the state that is meant. The rest goes to the bracketed scalar path in [`solver`].
//! Both take their verdicts from the rule in [`one_fluid`].

mod branch;
mod caloric;
mod choice;
mod clamp;
mod continuation;
mod critical;
mod domain;
mod dome;
mod fast;
mod guess;
mod halley;
mod inputs;
mod isotherm;
mod mixture;
mod newton;
mod one_fluid;
mod sample;
mod saturated;
mod saturation;
mod search;
mod solver;

pub use branch::Side;
pub use continuation::{Continued, Lookout, Outcome};
pub use domain::Verdicts;
pub use fast::{Attempt, Fast};
pub use inputs::{Input, PhaseChoice, RangeChoice};
pub use mixture::{Coexistence, Moisture};
pub use sample::Phases;
pub use solver::{Solution, Solver};
