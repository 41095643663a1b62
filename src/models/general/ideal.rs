//! The ideal gas: no residual part.

use super::ingredients::{Ingredients, RequiredConstants};
use crate::data::MOLAR_GAS_CONSTANT;
use crate::error::Result;
use crate::math::Real;
use crate::models::*;
use crate::options::Options;

/// K.
const LOWEST_TEMPERATURE: f64 = 1.0;
/// Pa.
const HIGHEST_PRESSURE: f64 = 1e11;

pub fn build(composition: &str, options: &mut Options) -> Result<Model> {
    let limits = Limits {
        min_temperature: LOWEST_TEMPERATURE,
        max_temperature: HIGHEST_TEMPERATURE,
        max_pressure: HIGHEST_PRESSURE,
        lowest_temperature: LOWEST_TEMPERATURE,
        highest_temperature: HIGHEST_TEMPERATURE,
        highest_pressure: HIGHEST_PRESSURE,
        melting_pressure: None,
        has_hotter_model: false,
    };
    let ingredients = Ingredients::take(composition, options, RequiredConstants::MolarMass)?;
    ingredients.into_model(Ideal, move |_| limits, Condensation::Never, "The ideal gas")
}

struct Ideal;

impl Residual for Ideal {
    type Isotherm<R: Real> = ();

    #[inline(always)]
    fn isotherm<R: Real>(&self, _: &Temperature<R>, _: Option<&[R]>) {}

    #[inline(always)]
    fn derivatives<R: Real>(&self, _: &(), _: R) -> Derivatives<R> {
        Derivatives::constant(R::splat(0.0))
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, _: &()) -> R {
        R::splat(1e3 * HIGHEST_PRESSURE / (MOLAR_GAS_CONSTANT * LOWEST_TEMPERATURE))
    }

    #[inline(always)]
    fn starts_at_root(&self) -> bool {
        true
    }
}
