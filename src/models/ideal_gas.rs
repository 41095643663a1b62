//! The ideal-gas part of an equation of state.

use super::Temperature;
use crate::math::{Dual, Fused, Narrow, Real, Wide, for_number_types};

/// K.
pub const STANDARD_TEMPERATURE: f64 = 298.15;
/// Pa.
pub const STANDARD_PRESSURE: f64 = 101_325.0;

/// The ideal gas at one temperature and a fixed pressure.
#[derive(Clone, Copy, Debug)]
pub struct IdealTerms<R> {
    /// cp/R.
    pub cp: R,
    /// h/(RT).
    pub enthalpy: R,
    /// s/R, without the entropy of mixing.
    pub entropy: R,
}

impl<R: Real> IdealTerms<R> {
    /// A constant cp/R.
    #[inline(always)]
    pub fn constant(cp: R, t: &Temperature<R>) -> Self {
        Self { cp, enthalpy: cp, entropy: cp * t.ln }
    }

    /// Adds n τ^t to the reduced Helmholtz energy, given `power` = τ^t.
    #[inline(always)]
    pub fn add_power(&mut self, power: R, n: f64, t: f64) {
        self.cp = power.mul_add(-n * t * (t - 1.0), self.cp);
        self.enthalpy = power.mul_add(n * t, self.enthalpy);
        self.entropy = power.mul_add(n * (t - 1.0), self.entropy);
    }

    /// Adds n ln q with q = 1 + c exp(−x) and x = θ/T; a vibration has c = −1. Returns q and leaves
    /// −n ln q, the dear part of the entropy, to the caller.
    #[inline(always)]
    pub fn add_excitation(&mut self, n: f64, x: R, c: f64) -> R {
        let excited = (-x).exp() * c;
        let partition = excited + 1.0;
        let scaled = x / partition;
        let energy = excited * scaled;
        self.cp = (energy * scaled).mul_add(-n, self.cp);
        self.enthalpy = energy.mul_add(-n, self.enthalpy);
        self.entropy = energy.mul_add(-n, self.entropy);
        partition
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
    AnyIdealGas, IdealEvaluator::ideal_kernel, IdealKernel, [f64, Fused, Narrow, Wide, Dual]
);
