//! The points of a comparison with their true values, and a model's error at one.

use aireos::{Fluid, Pair, Property, Status};
use aireos_input::quantity::Side;
use anyhow::{Result, bail};

use crate::fields::{field, is_as_asked, is_transport, relative_error};
use crate::grid::Range;
use crate::saturated::{Inputs, Phases};

pub struct Point {
    pub temperature: f64,
    pub pressure: f64,
    pub truth: Truth,
    /// The phase that a file names, and the rounding of its temperature and its pressure.
    pub side: Option<Side>,
    pub rounding: [f64; 2],
}

pub enum Truth {
    /// The property itself; when that is the pressure, the density.
    Value(f64),
    /// Z, which each model turns into a density with its own gas constant.
    CompressibilityFactor(f64),
}

/// The property that a point must know for `property` to be compared.
pub fn known_for(property: Property) -> Property {
    if property == Property::Pressure { Property::Density } else { property }
}

impl Point {
    /// The model's value of `property` here, if it gives a state, and the true one.
    pub fn values(&self, phases: &Phases, property: Property) -> Option<[f64; 2]> {
        let Self { temperature, pressure, side, rounding, .. } = *self;
        let known = match self.truth {
            Truth::Value(value) => value,
            Truth::CompressibilityFactor(z) => {
                pressure / (z * phases.fluid.info().gas_constant * temperature)
            }
        };
        let (pair, y, exact) = match property {
            Property::Pressure => (Pair::TRho, known, pressure),
            _ => (Pair::TP, pressure, known),
        };
        let found =
            phases.state(Inputs { pair, x: temperature, y, side }, is_transport(property), || rounding);
        Some([field(&found.ok().map(|found| found.state).filter(is_as_asked)?, property), exact])
    }

    /// The model's relative error here, if it gives a state.
    pub fn error_of(&self, phases: &Phases, property: Property) -> Option<f64> {
        let [value, exact] = self.values(phases, property)?;
        Some(relative_error(property, value, exact, phases.fluid.info().gas_constant, self.temperature))
    }
}

/// The nodes of a grid at which `standard` gives a state.
pub fn computed(
    standard: &Fluid,
    temperatures: &[f64],
    pressures: &[f64],
    property: Property,
    notes: &mut Vec<String>,
) -> Result<Vec<Point>> {
    let (mut points, mut first_reason, mut extrapolated) = (Vec::new(), None, 0);
    let at = if is_transport(property) { Fluid::state_with_transport_at } else { Fluid::state_at };
    for &temperature in temperatures {
        for &pressure in pressures {
            match at(standard, Pair::TP, temperature, pressure) {
                Ok(state) if is_as_asked(&state) => {
                    extrapolated += usize::from(state.status == Status::Extrapolated);
                    points.push(Point {
                        temperature,
                        pressure,
                        truth: Truth::Value(field(&state, known_for(property))),
                        side: None,
                        rounding: [0.0; 2],
                    });
                }
                _ if first_reason.is_some() => {}
                Ok(_) => {
                    first_reason =
                        Some(format!("{temperature} K and {pressure} Pa is not a single phase in range"))
                }
                Err(error) => first_reason = Some(error.to_string()),
            }
        }
    }
    let model = standard.model();
    if let Some(reason) = first_reason {
        if points.is_empty() {
            bail!("model {model} gives no state in this range: {reason}");
        }
        let missing = temperatures.len() * pressures.len() - points.len();
        notes.push(format!(
            "{missing} points are left out, where {model} gives no state; the first: {reason}"
        ));
    }
    if extrapolated > 0 {
        notes.push(format!("{extrapolated} points are past the published range of {model}"));
    }
    Ok(points)
}

/// The smallest range that holds every point.
pub fn extent(points: &[Point]) -> Range {
    let ends = |of: fn(&Point) -> f64| {
        points
            .iter()
            .map(of)
            .fold([f64::INFINITY, 0.0], |[low, high], value| [low.min(value), f64::max(high, value)])
    };
    Range { temperature: ends(|point| point.temperature), pressure: ends(|point| point.pressure) }
}
