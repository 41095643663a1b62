//! The points of a comparison and their true values, from a model or from a file.

use std::path::Path;

use aireos::{Fluid, Pair, Phase, Property, State, Status};
use anyhow::{Context, Result, bail};
use indicatif::ProgressBar;

use crate::grid::{Range, RangeWords};
use crate::input::table::Row;
use crate::input::units::Quantity;
use crate::source::{self, Reading};
use crate::state::{field, relative_error};

const MOST_MEASURED_POINTS: usize = 1_000_000;

pub struct Point {
    pub temperature: f64,
    pub pressure: f64,
    truth: Truth,
}

enum Truth {
    /// The property itself; when that is the pressure, the density.
    Value(f64),
    /// Z, which each model turns into a density with its own gas constant.
    CompressibilityFactor(f64),
}

/// A state that was moved or that has two phases is not the one that the point describes.
fn is_as_asked(state: &State) -> bool {
    state.status != Status::Clamped && state.phase != Phase::TwoPhase
}

/// The property that a point must know for `property` to be compared.
fn known_for(property: Property) -> Property {
    if property == Property::Pressure { Property::Density } else { property }
}

impl Point {
    /// The relative error of `fluid` here, if it gives a state.
    pub fn error_of(&self, fluid: &Fluid, property: Property) -> Option<f64> {
        let Self { temperature, pressure, .. } = *self;
        let gas_constant = fluid.info().gas_constant;
        let known = match self.truth {
            Truth::Value(value) => value,
            Truth::CompressibilityFactor(z) => pressure / (z * gas_constant * temperature),
        };
        let (state, exact) = match property {
            Property::Pressure => (fluid.state_at(Pair::TRho, temperature, known), pressure),
            _ => (fluid.state_at(Pair::TP, temperature, pressure), known),
        };
        let state = state.ok().filter(is_as_asked)?;
        Some(relative_error(property, field(&state, property), exact, gas_constant, temperature))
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
    for &temperature in temperatures {
        for &pressure in pressures {
            match standard.state_at(Pair::TP, temperature, pressure) {
                Ok(state) if is_as_asked(&state) => {
                    extrapolated += usize::from(state.status == Status::Extrapolated);
                    points.push(Point {
                        temperature,
                        pressure,
                        truth: Truth::Value(field(&state, known_for(property))),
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

/// The rows of a file that lie in the range, if one is given. Any bad row stops the comparison.
pub fn measured(
    path: &Path,
    reading: &Reading,
    range: &RangeWords,
    property: Property,
    notes: &mut Vec<String>,
) -> Result<Vec<Point>> {
    let range = range.parse_or(Range { temperature: [0.0, f64::MAX], pressure: [0.0, f64::MAX] })?;
    let mut table = reading.open(path, &ProgressBar::hidden())?;
    let mut known =
        Quantity::named(known_for(property).name()).context("this property cannot be read from a file")?;
    if known == Quantity::Density && !table.has(known) && table.has(Quantity::CompressibilityFactor) {
        known = Quantity::CompressibilityFactor;
    }
    let column = |quantity| source::column(&table, quantity);
    let columns = [column(Quantity::Temperature)?, column(Quantity::Pressure)?, column(known)?];

    let (mut points, mut row, mut unmeasured) = (Vec::new(), Row::default(), 0);
    while table.read(&mut row)? {
        if row.fault.is_none() && row.cell(columns[2].index).is_empty() {
            unmeasured += 1;
            continue;
        }
        let [temperature, pressure, value] = columns.map(|column| {
            let value = table.value(&row, column).and_then(|value| match column.quantity {
                Quantity::Enthalpy | Quantity::Entropy => Ok(value),
                _ if value > 0.0 => Ok(value),
                quantity => bail!("the {} must be positive", quantity.name().replace('_', " ")),
            });
            value.with_context(|| format!("{}, line {}", source::name(path), row.line))
        });
        let (temperature, pressure, value) = (temperature?, pressure?, value?);
        let truth = if known == Quantity::CompressibilityFactor {
            Truth::CompressibilityFactor
        } else {
            Truth::Value
        };
        if range.contains(temperature, pressure) {
            points.push(Point { temperature, pressure, truth: truth(value) });
        }
        if points.len() > MOST_MEASURED_POINTS {
            bail!("{} has more than the limit of {MOST_MEASURED_POINTS} points", source::name(path));
        }
    }
    if points.is_empty() {
        bail!("{} has no measured point in the range", source::name(path));
    }
    if unmeasured > 0 {
        notes.push(format!("{unmeasured} rows without a value for {} are left out", known.symbol()));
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
