//! Successive substitution, hastened by its dominant eigenvalue (Crowe and Nishio 1975).

use super::components::{Mixture, Vector};

/// A leap is at most this many substitutions long, and this many where they do not shrink.
const LONGEST_LEAP: f64 = 1000.0;
const BLIND_LEAP: f64 = 4.0;

/// One substitution.
pub struct Iterate<T> {
    /// The logarithms that it proposes.
    pub next: Vector,
    /// What the iteration lowers: a leap is kept only if it does.
    pub objective: f64,
    pub is_last: bool,
    pub found: T,
}

impl Mixture<'_> {
    /// The last of at most `iterations` substitutions; `None` if one fails. `iterate` receives the
    /// logarithms and what the substitution before it found.
    pub(super) fn substitute<T>(
        &self,
        mut logs: Vector,
        iterations: usize,
        iterate: impl Fn(&Vector, Option<&T>) -> Option<Iterate<T>>,
    ) -> Option<Iterate<T>> {
        let mut latest = iterate(&logs, None)?;
        let mut earlier_change = logs;
        for count in 1..iterations {
            if latest.is_last {
                break;
            }
            let change = self.each(|i| latest.next[i] - logs[i]);
            let mut leap = None;
            if count % 3 == 0 {
                // The changes shrink like a geometric series, so leap to its sum.
                let ratio = self.sum(|i| change[i] * change[i]) / self.sum(|i| change[i] * earlier_change[i]);
                let factor = if ratio < 1.0 { (1.0 - ratio).recip().min(LONGEST_LEAP) } else { BLIND_LEAP };
                // No logarithm leaps by more than 1.
                let factor = factor.min(self.largest(|i| change[i].abs()).recip().max(1.0));
                let far = self.each(|i| logs[i] + factor * change[i]);
                let lower =
                    iterate(&far, Some(&latest.found)).filter(|far| far.objective <= latest.objective);
                leap = lower.map(|iterate| (far, iterate));
            }
            (logs, latest) =
                leap.or_else(|| Some((latest.next, iterate(&latest.next, Some(&latest.found))?)))?;
            earlier_change = change;
        }
        Some(latest)
    }
}
