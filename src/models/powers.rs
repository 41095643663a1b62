//! The powers of one variable that a set of terms needs, most of them as products of earlier ones.

use crate::math::Real;

/// The exponents of the older equations are multiples of this.
const EIGHTH: f64 = 0.125;
/// Two exponents of a few decimals add up to a third within this rounding error.
const ROUNDING: f64 = 2e-15;

enum Step {
    /// exp(t ln x).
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
    /// Where x^t will be; it is added to the plan if it is new.
    pub fn position(&mut self, t: f64) -> usize {
        if let Some(position) = self.find(t) {
            return position;
        }
        let step = if t <= EIGHTH || t % EIGHTH != 0.0 {
            let mut known = self.exponents.iter().enumerate();
            let product = known.find_map(|(first, part)| Some(Step::Product(first, self.find(t - part)?)));
            product.unwrap_or(Step::Exponential(t))
        } else {
            // Whole powers come from x itself, which has less rounding error than its eighth root.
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

    fn find(&self, t: f64) -> Option<usize> {
        self.exponents.iter().position(|&known| (known - t).abs() < ROUNDING)
    }

    /// The room that [`fill`](Self::fill) needs.
    pub fn count(&self) -> usize {
        self.exponents.len()
    }

    #[inline(always)]
    pub fn fill<R: Real, const ROOM: usize>(&self, powers: &mut [R; ROOM], x: R, ln_x: R) {
        (powers[0], powers[1]) = (R::splat(1.0), x);
        for (step, position) in self.steps.iter().zip(2..ROOM) {
            powers[position] = match *step {
                Step::Exponential(t) => (ln_x * t).exp(),
                Step::Product(first, second) => powers[first] * powers[second],
            };
        }
    }
}
