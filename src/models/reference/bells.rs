//! The factors that confine a term to a region of density or of temperature.

use crate::data::reference::{DensityBell, TemperatureBell};
use crate::math::Real;
use crate::models::Derivatives;
use crate::models::terms::Damping;

impl DensityBell {
    /// Multiplies a sum of terms by the factor, given δ⁰, δ¹, δ² and so on.
    #[inline(always)]
    pub fn apply<R: Real, const K: usize>(&self, sum: Derivatives<R>, deltas: &[R; K]) -> Derivatives<R> {
        match *self {
            Self::Power { l: 0, .. } => sum,
            Self::Power { g, l } => Damping::power(deltas[l as usize % K] * g, l).apply(sum),
            Self::Gaussian { width, skew, centre } => {
                let offset = deltas[1] - centre;
                let first = offset.mul_add(-2.0 * width, -skew) * deltas[1];
                let second = deltas[2].mul_add(-2.0 * width, first.square());
                Damping { factor: (offset.mul_add(-width, -skew) * offset).exp(), first, second }.apply(sum)
            }
        }
    }

    /// The factors of 1, δ and δ² in its Taylor series.
    pub fn series(&self) -> [f64; 3] {
        let [constant, linear, square] = match *self {
            Self::Power { g, l } => [0.0, -g * f64::from(l == 1), -g * f64::from(l == 2)],
            Self::Gaussian { width, skew, centre } => {
                [(skew - width * centre) * centre, 2.0 * width * centre - skew, -width]
            }
        };
        [1.0, linear, square + 0.5 * linear * linear].map(|factor| factor * f64::exp(constant))
    }
}

impl TemperatureBell {
    /// The factor is exp(E); these are E, τE' and τ²E''.
    #[inline(always)]
    pub fn exponent<R: Real>(&self, tau: R, ln_tau: R) -> [R; 3] {
        match *self {
            Self::Gaussian { beta, gamma } => {
                let offset = tau - gamma;
                [offset.square() * -beta, tau * offset * (-2.0 * beta), tau.square() * (-2.0 * beta)]
            }
            Self::Power { h, m } => {
                let exponent = (ln_tau * m).exp() * -h;
                [exponent, exponent * m, exponent * (m * (m - 1.0))]
            }
            Self::Associating { beta, gamma, b } => {
                let (offset, spread) = (tau - gamma, (tau - gamma).square() * beta);
                let exponent = (spread + b).recip();
                let slope = tau * exponent.square() * (-2.0 * beta);
                [exponent, slope * offset, slope * tau * (spread * exponent).mul_add(-4.0, 1.0)]
            }
        }
    }
}
