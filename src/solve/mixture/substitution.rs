//! Successive substitution, hastened by its dominant eigenvalue (Crowe and Nishio 1975).

use super::{Mixture, Vector};

/// One substitution.
pub struct Turn<T> {
    /// The logarithms that it proposes.
    pub next: Vector,
    /// What the iteration lowers.
    pub gibbs_energy: f64,
    pub is_last: bool,
    pub found: T,
}

impl Mixture<'_> {
    /// The last of at most `turns` substitutions; `None` if one fails. `turn` receives the
    /// logarithms and what the substitution before it found.
    pub(super) fn substitute<T>(
        &self,
        mut logs: Vector,
        turns: usize,
        turn: impl Fn(&Vector, Option<&T>) -> Option<Turn<T>>,
    ) -> Option<Turn<T>> {
        let mut latest = turn(&logs, None)?;
        let mut earlier_change = logs;
        for count in 1..turns {
            if latest.is_last {
                break;
            }
            let change = self.each(|i| latest.next[i] - logs[i]);
            let mut leap = None;
            if count % 3 == 0 {
                // The changes shrink like a geometric series, so leap to its sum.
                let ratio = self.sum(|i| change[i] * change[i]) / self.sum(|i| change[i] * earlier_change[i]);
                let factor = if ratio < 1.0 { (1.0 - ratio).recip().min(1000.0) } else { 4.0 };
                let factor = factor.min(self.largest(|i| change[i].abs()).recip().max(1.0));
                let far = self.each(|i| logs[i] + factor * change[i]);
                let lower =
                    turn(&far, Some(&latest.found)).filter(|far| far.gibbs_energy <= latest.gibbs_energy);
                leap = lower.map(|turn| (far, turn));
            }
            (logs, latest) =
                leap.or_else(|| Some((latest.next, turn(&latest.next, Some(&latest.found))?)))?;
            earlier_change = change;
        }
        Some(latest)
    }
}
