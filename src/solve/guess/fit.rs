//! A polynomial correction to the perfect gas's guess, fitted when the fluid is made. In the warm gas
//! it comes within a few parts in ten thousand, which saves Newton's method two of its five steps.

use super::perfect_gas::Guess;
use crate::math::{Real, solve_linear};

/// Terms in each variable.
const ORDER: usize = 5;
const TERMS: usize = ORDER * ORDER;
/// A fit that misses a sample by more than this share is no help.
const USEFUL: f64 = 0.02;
/// A fit is used this far out in its variables, whose samples end at 1.
const REACH: f64 = 1.02;

pub struct Fit {
    /// The scale and shift that take 1/√T and ρ of the samples' guesses to −1..1.
    frames: [[f64; 2]; 2],
    /// For the factors by which the guess's temperature and density are off.
    polynomials: [[[f64; ORDER]; ORDER]; 2],
}

impl Fit {
    /// From pairs of a guess and the true state, by least squares.
    pub fn new(samples: &[[Guess<f64>; 2]]) -> Option<Self> {
        let frames = [0, 1].map(|k| {
            let values = samples.iter().map(|[guess, _]| raw_variables(*guess)[k]);
            let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
            // The thinnest gas is part of every fit.
            let low = if k == 1 { 0.0 } else { low };
            [2.0 / (high - low), (low + high) / (low - high)]
        });
        let mut fit = Self { frames, polynomials: [[[0.0; ORDER]; ORDER]; 2] };

        let (mut normal, mut sums) = ([[0.0; TERMS]; TERMS], [[0.0; TERMS]; 2]);
        for &[guess, state] in samples {
            let [u, v] = fit.variables(guess).map(|x| [1.0, x, x * x, x * x * x, (x * x) * (x * x)]);
            let terms: [f64; TERMS] = std::array::from_fn(|k| v[k / ORDER] * u[k % ORDER]);
            let factors = [0, 1].map(|k| state[k] / guess[k]);
            for (row, weight) in normal.iter_mut().zip(terms).chain(sums.iter_mut().zip(factors)) {
                row.iter_mut().zip(terms).for_each(|(sum, term)| *sum += weight * term);
            }
        }
        for (k, (polynomial, sums)) in fit.polynomials.iter_mut().zip(sums).enumerate() {
            // Where the pair gives this part, the factor is 1.
            polynomial[0][0] = 1.0;
            if samples.iter().any(|[guess, state]| guess[k] != state[k]) {
                polynomial.as_flattened_mut().copy_from_slice(&solve_linear(TERMS, &mut { normal }, sums));
            }
        }
        let is_useful = |&[guess, state]: &[Guess<f64>; 2]| {
            (0..2).all(|k| (fit.improve(k, guess).0 / state[k] - 1.0).abs() < USEFUL)
        };
        samples.iter().all(is_useful).then_some(fit)
    }

    #[inline(always)]
    fn variables<R: Real>(&self, guess: Guess<R>) -> [R; 2] {
        let ([u, v], [across, along]) = (raw_variables(guess), self.frames);
        [u.mul_add(across[0], across[1]), v.mul_add(along[0], along[1])]
    }

    /// Part `k` of the guess improved, and the lanes that the fit covers.
    #[inline(always)]
    pub fn improve<R: Real>(&self, k: usize, guess: Guess<R>) -> (R, R::Mask) {
        let [u, v] = self.variables(guess);
        let mut rows = [u; ORDER];
        for (row, c) in rows.iter_mut().zip(&self.polynomials[k]) {
            *row = u.square().mul_add(u.square().mul_add(c[4], u.mul_add(c[3], c[2])), u.mul_add(c[1], c[0]));
        }
        let [c0, c1, c2, c3, c4] = rows;
        let factor = v.square().mul_add(v.square().mul_add(c4, v.mul_add(c3, c2)), v.mul_add(c1, c0));
        (guess[k] * factor, u.abs().below(REACH) & v.abs().below(REACH) & factor.within(0.3, 3.0))
    }
}

#[inline(always)]
fn raw_variables<R: Real>([temperature, density]: Guess<R>) -> [R; 2] {
    [temperature.sqrt() * temperature.recip(), density]
}
