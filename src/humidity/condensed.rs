//! Liquid water and ice under the pressure of a gas.

use super::virial::Virial;
use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::condensates::WATER;
use crate::data::condensates::humid_air::{air_solubility, liquid_volume, supercooled_vapour_pressure};

/// What the gas is saturated over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condensed {
    /// Supercooled below the triple point.
    Liquid,
    Ice,
}

impl Condensed {
    /// 0 °C, in K.
    pub const ICE_POINT: f64 = 273.15;

    /// Ice below 0 °C, as on a wet bulb.
    pub fn at(t: f64) -> Self {
        if t < Self::ICE_POINT { Self::Ice } else { Self::Liquid }
    }

    /// Without any other gas, Pa.
    pub fn vapour_pressure(self, t: f64) -> f64 {
        match self {
            Self::Ice => (WATER.sublimation_pressure)(t),
            Self::Liquid if t < WATER.triple_temperature => supercooled_vapour_pressure(t),
            Self::Liquid => WATER.saturation_pressure(t),
        }
    }

    /// ln of the fugacity at p over the vapour pressure: the saturated vapour's own fugacity
    /// coefficient, and Poynting's correction.
    pub(super) fn ln_fugacity_ratio(self, virial: &Virial, t: f64, p: f64, vapour_pressure: f64) -> f64 {
        let volume = match self {
            Self::Ice => WATER.solid_volume,
            Self::Liquid => liquid_volume(t.max(WATER.triple_temperature)),
        };
        virial.ln_fugacity_coefficient(vapour_pressure, 1.0)
            + volume * (p - vapour_pressure) / (MOLAR_GAS_CONSTANT * t)
    }

    /// The mole fraction of air in it under dry air at p, by Henry's law.
    pub(super) fn dissolved_air(self, t: f64, p: f64) -> f64 {
        let t = t.max(WATER.triple_temperature);
        match self {
            Self::Ice => 0.0,
            Self::Liquid => air_solubility(t) * p / WATER.saturation_pressure(t),
        }
    }
}
