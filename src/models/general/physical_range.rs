//! How far a many-term equation stays physical for one substance.
//!
//! Such an equation is fitted to a few substances over a limited range. Elsewhere its isotherms
//! turn over or its cv falls below zero, at places that depend on the substance's constants.

use super::mixing::pseudocritical_point;
use crate::error::{Error, Result, Status};
use crate::models::{Condensation, Critical, Eos, HIGHEST_TEMPERATURE, Limits, Model};

/// No such equation is extrapolated beyond this many critical pressures.
const HIGHEST_PRESSURE: f64 = 300.0;
/// The step along an isotherm, in critical densities.
const DENSITY_STEP: f64 = 0.05;
/// The least cv/R that counts as physical: a margin for the gaps between the states that are tried.
const LEAST_CV: f64 = 0.3;

/// An equation's range, in critical temperatures and pressures.
pub struct ReducedRange {
    pub temperatures: [f64; 2],
    pub max_pressure: f64,
    /// How far it may be extrapolated, if it stays physical.
    pub lowest_temperature: f64,
}

impl ReducedRange {
    pub fn limits(&self, critical_temperature: f64, critical_pressure: f64) -> Limits {
        Limits {
            min_temperature: self.temperatures[0] * critical_temperature,
            max_temperature: self.temperatures[1] * critical_temperature,
            max_pressure: self.max_pressure * critical_pressure,
            lowest_temperature: self.lowest_temperature * critical_temperature,
            highest_temperature: HIGHEST_TEMPERATURE,
            highest_pressure: HIGHEST_PRESSURE * critical_pressure,
            melting_pressure: None,
        }
    }
}

/// Narrows the model's limits to the longest stretch of isotherms that are physical up to the
/// stated pressure, and to the pressure that all of those reach.
pub fn narrow_to_physical(mut model: Model) -> Result<Model> {
    let (limits, critical) = (model.limits, model.critical);
    let colder = |t: f64| t * if t > 1.6 * critical.temperature { 0.85 } else { 0.96 };
    let temperatures = std::iter::successors(Some(limits.highest_temperature), |&t| {
        (t > limits.lowest_temperature).then(|| colder(t).max(limits.lowest_temperature))
    });
    let eos = Eos::of(&model);
    let reaches: Vec<(f64, f64)> = temperatures.map(|t| (t, 0.9 * reach(&eos, t))).collect();
    let stretches = reaches.split(|&(_, reach)| reach < limits.max_pressure);
    let Some(stretch @ &[(hottest, _), .., (coldest, _)]) = stretches.max_by_key(|stretch| stretch.len())
    else {
        return Err(Error::setup(
            Status::InvalidArgument,
            "with these constants the equation is not physical",
        ));
    };

    model.limits = Limits {
        min_temperature: limits.min_temperature.clamp(coldest, hottest),
        max_temperature: limits.max_temperature.clamp(coldest, hottest),
        lowest_temperature: coldest,
        highest_temperature: hottest,
        highest_pressure: stretch
            .iter()
            .fold(limits.highest_pressure, |least, isotherm| least.min(isotherm.1)),
        ..limits
    };
    if coldest > 0.9 * critical.temperature {
        // Too little of the dome is left; stay clear of it.
        let warm = coldest.max(1.1 * critical.temperature).min(hottest);
        model.limits.lowest_temperature = warm;
        model.limits.min_temperature = model.limits.min_temperature.max(warm);
        model.limits.max_temperature = model.limits.max_temperature.max(warm);
        model.condensation = Condensation::GasOnly;
    }
    // Another composition has the same range in pseudocritical terms.
    let (own, critical_point) = (model.limits, pseudocritical_point(&model.composition));
    model.limits_rule = Box::new(move |fractions| {
        let [temperature, pressure] = critical_point(fractions);
        let scaled = |t: f64| (t * temperature / critical.temperature).min(HIGHEST_TEMPERATURE);
        Limits {
            min_temperature: scaled(own.min_temperature),
            max_temperature: scaled(own.max_temperature),
            max_pressure: own.max_pressure * pressure / critical.pressure,
            lowest_temperature: scaled(own.lowest_temperature),
            highest_temperature: scaled(own.highest_temperature),
            highest_pressure: own.highest_pressure * pressure / critical.pressure,
            melting_pressure: None,
        }
    });
    Ok(model)
}

/// The pressure up to which the fluid is physical at `t`; zero if it is not so from the start.
///
/// Below the critical temperature the fluid is the densest stretch that rises from saturation.
/// Those before it are the gas, and false branches inside the dome.
fn reach(eos: &Eos<f64>, t: f64) -> f64 {
    let Critical { temperature, pressure, molar_density } = eos.model.critical;
    // Wilson's estimate, with room for the equation's own critical point.
    let ln_saturation = 5.373 * (1.0 + eos.model.acentric_factor) * (1.0 - temperature / t);
    let saturation = 1.3 * pressure * ln_saturation.min(0.2).exp();

    let (mut reach, mut is_rising_from_saturation, mut was_physical) = (0.0, true, true);
    for step in 1..=100 {
        let point = eos.point(t, f64::from(step) * DENSITY_STEP * molar_density / eos.moles_per_kg);
        let is_physical =
            point.dp_drho > 0.0 && point.dp_dt > 0.0 && point.cv > LEAST_CV * eos.gas_constant();
        if is_physical && !was_physical {
            is_rising_from_saturation = t < 1.1 * temperature && point.pressure < saturation;
            reach = if point.pressure < reach && !is_rising_from_saturation { 0.0 } else { reach };
        }
        if is_physical && is_rising_from_saturation {
            reach = point.pressure;
        }
        was_physical = is_physical;
    }
    reach
}
