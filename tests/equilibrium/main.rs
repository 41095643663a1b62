//! Phase equilibrium. tools/equilibrium_values.py writes the expected values.

mod mixtures;
mod pure;
mod two_phase;

/// The fluid that a row of the committed values names.
fn fluid_of(words: &[&str], options: &str) -> aireos::Fluid {
    aireos_testing::make(words[0], &words[1].replace(' ', ","), options)
}
