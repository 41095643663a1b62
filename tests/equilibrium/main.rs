//! Phase equilibrium and humid air. tools/equilibrium_values.py writes the expected values.

#[path = "../common/mod.rs"]
mod common;
mod humid;
mod mixtures;
mod pure;
mod two_phase;

/// The fluid that a row of the committed values names.
fn fluid_of(words: &[&str], options: &str) -> aireos::Fluid {
    common::make(words[0], &words[1].replace(' ', ","), options)
}
