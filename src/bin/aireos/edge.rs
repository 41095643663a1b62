//! Where a line of states ends: at the dome, or at a limit of the model.

use aireos::State;

/// The last state that `at` gives on the way from `inside` to `outside`, which are both positive.
pub fn last_state(mut inside: f64, mut outside: f64, at: impl Fn(f64) -> Option<State>) -> Option<State> {
    /// These narrow a ratio of 1e18 to 1e-12.
    const BISECTIONS: usize = 45;

    let mut last = at(inside)?;
    for _ in 0..BISECTIONS {
        let middle = inside.sqrt() * outside.sqrt();
        match at(middle) {
            Some(state) => (inside, last) = (middle, state),
            None => outside = middle,
        }
    }
    Some(last)
}
