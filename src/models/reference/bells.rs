//! The factors that confine a term to a region of density or of temperature.

use crate::data::reference::{DensityBell, TemperatureBell};
use crate::math::Real;
use crate::models::Derivatives;
use crate::models::terms::Damping;

/// The powers of δ that there is room for, δ⁰ included.
pub const DELTA_POWERS: usize = 16;
/// A term with the factor exp(−x) is below rounding, derivatives included, beyond this x.
pub const NEGLIGIBLE_EXPONENT: f64 = 50.0;

#[inline(always)]
pub fn powers_of_delta<R: Real>(delta: R) -> [R; DELTA_POWERS] {
    let mut deltas = [R::splat(1.0); DELTA_POWERS];
    deltas[1] = delta;
    for d in 2..DELTA_POWERS {
        deltas[d] = deltas[d / 2] * deltas[d - d / 2];
    }
    deltas
}

impl DensityBell {
    /// The factor is exp(E); these are E and its first three derivatives by ln δ.
    #[inline(always)]
    pub fn exponent<R: Real>(&self, deltas: &[R; DELTA_POWERS]) -> [R; 4] {
        match *self {
            Self::Power { l: 0, .. } => [R::splat(0.0); 4],
            Self::Power { g, l } => {
                let (exponent, l) = (deltas[l as usize % DELTA_POWERS] * -g, f64::from(l));
                [exponent, exponent * l, exponent * (l * l), exponent * (l * l * l)]
            }
            Self::Gaussian { width, skew, centre } => {
                let (offset, bend) = (deltas[1] - centre, deltas[2] * (-2.0 * width));
                let first = offset.mul_add(-2.0 * width, -skew) * deltas[1];
                [offset.mul_add(-width, -skew) * offset, first, first + bend, bend.mul_add(3.0, first)]
            }
        }
    }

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
        // Else the compiler takes the Gaussian's exponential of a power's padding too, and Valgrind objects.
        let scale = f64::exp(std::hint::black_box(constant));
        [1.0, linear, square + 0.5 * linear * linear].map(|factor| factor * scale)
    }
}

impl TemperatureBell {
    /// The factor is exp(E); these are E, τE', τ²E'' and τ³E'''.
    #[inline(always)]
    pub fn exponent<R: Real>(&self, tau: R, ln_tau: R) -> [R; 4] {
        match *self {
            Self::Gaussian { beta, gamma } => {
                let offset = tau - gamma;
                [
                    offset.square() * -beta,
                    tau * offset * (-2.0 * beta),
                    tau.square() * (-2.0 * beta),
                    R::splat(0.0),
                ]
            }
            Self::Power { h, m } => {
                let exponent = (ln_tau * m).exp() * -h;
                let second = exponent * (m * (m - 1.0));
                [exponent, exponent * m, second, second * (m - 2.0)]
            }
            Self::Associating { beta, gamma, b } => {
                let (offset, spread) = (tau - gamma, (tau - gamma).square() * beta);
                let exponent = (spread + b).recip();
                let slope = tau * exponent.square() * (-2.0 * beta);
                let (first, share) = (slope * offset, spread * exponent);
                let third = first * tau.square() * exponent * share.mul_add(2.0, -1.0) * (12.0 * beta);
                [exponent, first, slope * tau * share.mul_add(-4.0, 1.0), third]
            }
        }
    }
}
