//! The ideal-gas part of an equation of state.

use super::Temperature;
use crate::math::{Dual, Real, exp_of_each, for_number_types, ln_of_each};

/// K.
pub const STANDARD_TEMPERATURE: f64 = 298.15;
/// Pa.
pub const STANDARD_PRESSURE: f64 = 101_325.0;

/// The ideal gas at one temperature and a fixed pressure.
#[derive(Clone, Copy, Debug)]
pub struct IdealTerms<R> {
    /// cp/R.
    pub cp: R,
    /// d(cp/R)/d ln T.
    pub cp_slope: R,
    /// h/(RT).
    pub enthalpy: R,
    /// s/R, without the entropy of mixing.
    pub entropy: R,
}

impl<R: Real> IdealTerms<R> {
    /// A constant cp/R.
    #[inline(always)]
    pub fn constant(cp: R, t: &Temperature<R>) -> Self {
        Self { cp, cp_slope: R::splat(0.0), enthalpy: cp, entropy: cp * t.ln }
    }

    /// No gas: where a sum starts.
    #[inline(always)]
    pub fn zero() -> Self {
        let zero = R::splat(0.0);
        Self { cp: zero, cp_slope: zero, enthalpy: zero, entropy: zero }
    }

    /// Adds a mole `fraction` of another gas.
    #[inline(always)]
    pub fn add_share(&mut self, fraction: R, other: Self) {
        self.cp = other.cp.mul_add(fraction, self.cp);
        self.cp_slope = other.cp_slope.mul_add(fraction, self.cp_slope);
        self.enthalpy = other.enthalpy.mul_add(fraction, self.enthalpy);
        self.entropy = other.entropy.mul_add(fraction, self.entropy);
    }

    /// Adds n τ^t to the reduced Helmholtz energy, given `power` = τ^t.
    #[inline(always)]
    pub fn add_power(&mut self, power: R, n: f64, t: f64) {
        self.cp = power.mul_add(-n * t * (t - 1.0), self.cp);
        self.cp_slope = power.mul_add(n * t * t * (t - 1.0), self.cp_slope);
        self.enthalpy = power.mul_add(n * t, self.enthalpy);
        self.entropy = power.mul_add(n * (t - 1.0), self.entropy);
    }

    /// Adds n ln q for each [n, θ, c], with q = 1 + c exp(−θ/T); a vibration has c = −1. Without
    /// `with_entropy` the logarithms, which only the entropy has, are left out.
    #[inline(always)]
    pub fn add_excitations<const N: usize>(
        &mut self,
        modes: &[[f64; 3]; N],
        inverse_t: R,
        with_entropy: bool,
    ) {
        let mut exponents = [inverse_t; N];
        for (exponent, [_, theta, _]) in exponents.iter_mut().zip(modes) {
            *exponent = inverse_t * -theta;
        }
        let mut partitions = exp_of_each(exponents);
        for ((partition, &exponent), &[n, _, c]) in partitions.iter_mut().zip(&exponents).zip(modes) {
            let excited = *partition * c;
            *partition = excited + 1.0;
            let scaled = -exponent / *partition;
            let energy = excited * scaled;
            let capacity = energy * scaled * -n;
            self.cp = self.cp + capacity;
            self.cp_slope = capacity.mul_add(energy.mul_add(-2.0, -exponent - 2.0), self.cp_slope);
            self.enthalpy = energy.mul_add(-n, self.enthalpy);
            self.entropy = energy.mul_add(-n, self.entropy);
        }
        if with_entropy {
            for (ln, [n, ..]) in ln_of_each(partitions).iter().zip(modes) {
                self.entropy = ln.mul_add(-n, self.entropy);
            }
        }
    }
}

/// An ideal-gas heat capacity with its integrals.
///
/// A pure substance may start h and s anywhere. In a mixture each component's h and s are zero at
/// [`STANDARD_TEMPERATURE`], so that a change of composition shifts nothing.
pub trait IdealGas: Send + Sync + 'static {
    /// `fractions` as in [`Residual::isotherm`](super::Residual::isotherm). Without
    /// `with_entropy` the entropy may be anything, and the rest is the same to the bit.
    fn terms<R: Real>(
        &self,
        t: &Temperature<R>,
        fractions: Option<&[R]>,
        with_entropy: bool,
    ) -> IdealTerms<R>;
}

/// [`IdealGas`] compiled for one number type.
pub trait IdealKernel<R> {
    fn at_temperature(
        &self,
        t: &Temperature<R>,
        fractions: Option<&[R]>,
        with_entropy: bool,
    ) -> IdealTerms<R>;
}

impl<G: IdealGas, R: Real> IdealKernel<R> for G {
    fn at_temperature(
        &self,
        t: &Temperature<R>,
        fractions: Option<&[R]>,
        with_entropy: bool,
    ) -> IdealTerms<R> {
        R::accelerated(
            #[inline(always)]
            || self.terms(t, fractions, with_entropy),
        )
    }
}

for_number_types!(
    /// Any [`IdealGas`], compiled for every number type.
    AnyIdealGas, IdealEvaluator::ideal_kernel, IdealKernel, Dual
);
