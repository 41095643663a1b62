//! How far a many-term equation stays physical for one substance.
//!
//! Such an equation is fitted to a few substances over a limited range. Elsewhere its isotherms
//! turn over or its cv falls below zero, at places that depend on the substance's constants.

use crate::error::{Error, Result, Status};
use crate::models::{Condensation, Critical, Eos, HIGHEST_TEMPERATURE, Limits, Member, Model};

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
    pub fn limits(&self, [critical_temperature, critical_pressure]: [f64; 2]) -> Limits {
        Limits {
            min_temperature: self.temperatures[0] * critical_temperature,
            max_temperature: self.temperatures[1] * critical_temperature,
            max_pressure: self.max_pressure * critical_pressure,
            lowest_temperature: self.lowest_temperature * critical_temperature,
            highest_temperature: HIGHEST_TEMPERATURE,
            highest_pressure: HIGHEST_PRESSURE * critical_pressure,
            melting_pressure: None,
            has_hotter_model: false,
        }
    }
}

/// Narrows the model's limits to where its equation is physical, at its own composition and for each
/// listed component alone.
pub fn narrow_to_physical(mut model: Model) -> Result<Model> {
    let own =
        Trial { eos: Eos::of(&model), critical: model.critical, acentric_factor: model.acentric_factor };
    let Some((limits, has_liquid)) = own.physical_limits(model.limits) else {
        return Err(Error::setup(
            Status::InvalidArgument,
            "with these constants the equation is not physical",
        ));
    };

    let members = &model.composition.members;
    let alone = members.iter().enumerate().map(|(i, Member { substance, mole_fraction })| {
        let fractions: Vec<_> = (0..members.len()).map(|k| f64::from(k == i)).collect();
        let trial = Trial {
            eos: Eos { fractions: Some(&fractions), moles_per_kg: substance.molar_mass.recip(), ..own.eos },
            critical: Critical {
                temperature: substance.critical_temperature,
                pressure: substance.critical_pressure,
                molar_density: substance.critical_density,
            },
            acentric_factor: substance.acentric_factor,
        };
        let found = match *mole_fraction {
            1.0 => Some(limits),
            _ => trial.physical_limits(model.limits_at(&fractions)).map(|found| found.0),
        };
        (*mole_fraction, found.map_or(NOWHERE, row))
    });
    let (alone, own): (Vec<_>, _) = (alone.collect(), row(limits));
    model.limits_rule = Box::new(move |fractions| {
        // As much as possible is taken as the fluid's own composition, and the rest as pure components.
        let shares = fractions.iter().zip(&alone).filter(|(_, of)| of.0 > 0.0).map(|(x, of)| x / of.0);
        let share = shares.fold(1.0, f64::min);
        let mut means = own.map(|limit| share * limit);
        for (x, (own_x, limits)) in fractions.iter().zip(&alone) {
            means.iter_mut().zip(limits).for_each(|(mean, limit)| *mean += (x - share * own_x) * limit);
        }
        let [
            min_temperature,
            max_temperature,
            max_pressure,
            lowest_temperature,
            highest_temperature,
            highest_pressure,
        ] = means;
        Limits {
            min_temperature,
            max_temperature,
            max_pressure,
            lowest_temperature,
            highest_temperature,
            highest_pressure,
            melting_pressure: None,
            has_hotter_model: false,
        }
    });
    model.limits = limits;
    if !has_liquid {
        model.condensation = Condensation::GasOnly;
    }
    Ok(model)
}

/// The limits of a component for which the equation is physical nowhere, as a [`row`].
const NOWHERE: [f64; 6] = [HIGHEST_TEMPERATURE, 0.0, 0.0, HIGHEST_TEMPERATURE, 0.0, 0.0];

fn row(of: Limits) -> [f64; 6] {
    [
        of.min_temperature,
        of.max_temperature,
        of.max_pressure,
        of.lowest_temperature,
        of.highest_temperature,
        of.highest_pressure,
    ]
}

/// The equation at one composition, and that composition's constants.
struct Trial<'a> {
    eos: Eos<'a, f64>,
    critical: Critical,
    acentric_factor: f64,
}

impl Trial<'_> {
    /// `limits`, narrowed to the longest stretch of isotherms that are physical up to the stated
    /// pressure, and to the pressure that all of those reach; and whether they include a liquid.
    fn physical_limits(&self, limits: Limits) -> Option<(Limits, bool)> {
        let critical_temperature = self.critical.temperature;
        let colder = |t: f64| t * if t > 1.6 * critical_temperature { 0.85 } else { 0.96 };
        let temperatures = std::iter::successors(Some(limits.highest_temperature), |&t| {
            (t > limits.lowest_temperature).then(|| colder(t).max(limits.lowest_temperature))
        });
        let reaches: Vec<(f64, f64)> = temperatures.map(|t| (t, 0.9 * reach(self, t))).collect();
        let stretches = reaches.split(|&(_, reach)| reach < limits.max_pressure);
        let stretch @ &[(hottest, _), .., (coldest, _)] = stretches.max_by_key(|stretch| stretch.len())?
        else {
            return None;
        };
        // Where too little of the dome is left, the range stays clear of it.
        let has_liquid = coldest <= 0.9 * critical_temperature;
        let coldest = if has_liquid { coldest } else { coldest.max(1.1 * critical_temperature).min(hottest) };
        let narrowed = Limits {
            min_temperature: limits.min_temperature.clamp(coldest, hottest),
            max_temperature: limits.max_temperature.clamp(coldest, hottest),
            lowest_temperature: coldest,
            highest_temperature: hottest,
            highest_pressure: stretch
                .iter()
                .fold(limits.highest_pressure, |least, isotherm| least.min(isotherm.1)),
            ..limits
        };
        Some((narrowed, has_liquid))
    }
}

/// The pressure up to which the fluid is physical at `t`; zero if it is not so from the start.
///
/// Below the critical temperature the fluid is the densest stretch that rises from saturation.
/// Those before it are the gas, and false branches inside the dome.
fn reach(Trial { eos, critical, acentric_factor }: &Trial, t: f64) -> f64 {
    let Critical { temperature, pressure, molar_density } = *critical;
    // Wilson's estimate, with room for the equation's own critical point.
    let ln_saturation = 5.373 * (1.0 + acentric_factor) * (1.0 - temperature / t);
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
