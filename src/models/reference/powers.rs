//! The powers of τ that a set of terms needs, most of them as products of earlier ones.

use crate::math::Real;

/// All five fluids and their departure functions need no more.
const MAX_POWERS: usize = 80;
/// The exponents of the pure fluids are multiples of this.
const EIGHTH: f64 = 0.125;

enum Step {
    /// exp(t ln τ).
    Exponential(f64),
    /// Of the powers at these positions.
    Product(usize, usize),
}

pub struct PowerPlan {
    /// Of each position; the first two are 0 and 1.
    exponents: Vec<f64>,
    /// For the positions after those two.
    steps: Vec<Step>,
}

impl Default for PowerPlan {
    fn default() -> Self {
        Self { exponents: vec![0.0, 1.0], steps: Vec::new() }
    }
}

impl PowerPlan {
    /// Where τ^t will be; it is added to the plan if it is new.
    pub fn position(&mut self, t: f64) -> usize {
        if let Some(position) = self.exponents.iter().position(|&known| known == t) {
            return position;
        }
        let step = if t <= EIGHTH || t % EIGHTH != 0.0 {
            Step::Exponential(t)
        } else {
            // Whole powers come from τ itself, which has less rounding error than its eighth root.
            let factor = match t.floor() {
                0.0 => (0.5 * t / EIGHTH).floor() * EIGHTH,
                whole if whole == t => (0.5 * t).floor(),
                whole => whole,
            };
            Step::Product(self.position(factor), self.position(t - factor))
        };
        self.steps.push(step);
        self.exponents.push(t);
        self.exponents.len() - 1
    }

    /// Room for [`fill`](Self::fill).
    #[inline(always)]
    pub fn blank<R: Real>() -> [R; MAX_POWERS] {
        [R::splat(0.0); MAX_POWERS]
    }

    #[inline(always)]
    pub fn fill<R: Real>(&self, powers: &mut [R; MAX_POWERS], tau: R, ln_tau: R) {
        (powers[0], powers[1]) = (R::splat(1.0), tau);
        for (step, position) in self.steps.iter().zip(2..MAX_POWERS) {
            powers[position] = match *step {
                Step::Exponential(t) => (ln_tau * t).exp(),
                Step::Product(first, second) => powers[first] * powers[second],
            };
        }
    }
}
