//! The ideal gas of undissociated air: reference air's, and from the switch on NASA's.

use super::polynomial::{Polynomials, Sum};
use super::reactions::COLD_SPECIES;
use super::switch::{self, END, START};
use crate::data::hot_air::{POLYNOMIAL_PRESSURE, STANDARD_ENTROPY};
use crate::math::{Mask, Real};
use crate::models::reference::Air;
use crate::models::{IdealGas, IdealTerms, STANDARD_PRESSURE, STANDARD_TEMPERATURE, Temperature};

pub struct Undissociated(Polynomials<1>);

impl Undissociated {
    pub fn new() -> Self {
        // NASA's h and s are moved to where reference air has them at the standard state.
        let standard = Air.terms(&Temperature::new(STANDARD_TEMPERATURE), None, true);
        let mixing: f64 = COLD_SPECIES.iter().map(|(_, x)| -x * x.ln()).sum();
        let compression = (STANDARD_PRESSURE / POLYNOMIAL_PRESSURE).ln();
        Self(Polynomials::new([Sum {
            species: &COLD_SPECIES,
            cp: 0.0,
            enthalpy: standard.enthalpy * STANDARD_TEMPERATURE,
            entropy: standard.entropy + mixing - compression - STANDARD_ENTROPY,
        }]))
    }
}

impl IdealGas for Undissociated {
    #[inline(always)]
    fn terms<R: Real>(&self, t: &Temperature<R>, _: Option<&[R]>, with_entropy: bool) -> IdealTerms<R> {
        let (is_warm, is_hot) = (t.kelvin.above(START), !t.kelvin.below(END));
        if is_hot.all() {
            return self.0.at(t)[0];
        }
        let cold = Air.terms(t, None, with_entropy || is_warm.any());
        if !is_warm.any() {
            return cold;
        }
        // The product rule on α = α_cold + W (α_hot − α_cold), with α = h/(RT) − s/R.
        let ([hot], w) = (self.0.at(t), switch::weight(t, END));
        let (enthalpy, entropy) = (hot.enthalpy - cold.enthalpy, hot.entropy - cold.entropy);
        let (cp, helmholtz) = (hot.cp - cold.cp, enthalpy - entropy);
        let between = IdealTerms {
            cp: cold.cp + w.a * cp - w.t * enthalpy * 2.0 - (w.tt - w.t) * helmholtz,
            cp_slope: cold.cp_slope + w.a * (hot.cp_slope - cold.cp_slope) - w.t * cp * 3.0
                + (w.tt * 3.0 + w.t) * enthalpy
                + (w.ttt - w.tt) * helmholtz,
            enthalpy: cold.enthalpy + w.a * enthalpy + w.t * helmholtz,
            entropy: cold.entropy + w.a * entropy + w.t * helmholtz,
        };
        IdealTerms::select(is_hot, hot, IdealTerms::select(is_warm, between, cold))
    }
}
