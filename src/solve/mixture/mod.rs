//! Phases that differ in composition.
//!
//! The rest of the solver sees a mixture as one fluid, whose dome lies inside the true one. Here a
//! state of that fluid is tested for [`stability`] and, if it fails, split by a [`flash`] and by
//! Newton's method on the whole [`system`]. The [`bounds`] of the phase [`envelope`] spare most
//! states the test. Amounts are moles throughout, and densities are molar.

mod bounds;
mod clamp;
mod coexistence;
mod components;
mod dew_line;
mod envelope;
mod flash;
mod frost;
mod isotherm;
mod moisture;
mod phase_state;
mod saturation_point;
mod split;
mod stability;
mod stable_state;
mod substitution;
mod system;
mod two_phase;

pub use bounds::EnvelopeBounds;
pub use clamp::desaturated;
pub use coexistence::Coexistence;
pub use components::Mixture;
pub use dew_line::DewLine;
pub use moisture::Moisture;
pub use two_phase::TwoPhase;
