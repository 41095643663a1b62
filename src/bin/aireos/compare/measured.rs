//! The points of a comparison, from a file.

use std::path::Path;

use aireos::{Pair, Property};
use aireos_input::quantity::Quantity;
use aireos_input::quoted;
use aireos_input::table::{Row, Table};
use anyhow::{Context, Result, bail};
use indicatif::ProgressBar;

use super::points::{Point, Truth, known_for};
use crate::grid::{Range, RangeWords};
use crate::saturated::{Inputs, Phases};
use crate::source::{self, Reading, StateColumns};

const MOST_POINTS: usize = 1_000_000;
/// Cells without a measurement. The NIST WebBook writes the last two at the critical point.
const NO_VALUE: [&str; 3] = ["", "undefined", "infinite"];

/// The rows of a file that lie in the range, if one is given. Any bad row stops the comparison.
/// `model` gives the molar mass and the saturation line.
pub fn read(
    path: &Path,
    reading: &Reading,
    range: &RangeWords,
    property: Property,
    model: &Phases,
    notes: &mut Vec<String>,
) -> Result<Vec<Point>> {
    let range = range.parse_or(Range { temperature: [0.0, f64::MAX], pressure: [0.0, f64::MAX] })?;
    let mut table = reading.open(path, &ProgressBar::hidden())?;
    table.molar_mass = Some(model.fluid.info().molar_mass);
    let mut known =
        Quantity::named(known_for(property).name()).context("this property cannot be read from a file")?;
    if known == Quantity::Density && !table.has(known) && table.has(Quantity::CompressibilityFactor) {
        known = Quantity::CompressibilityFactor;
    }
    let states = StateColumns::find(&table, [Quantity::Temperature, Quantity::Pressure, known])?;

    let (mut points, mut row, mut unmeasured) = (Vec::new(), Row::default(), 0);
    while table.read(&mut row)? {
        for state in &states {
            if row.fault.is_none() && NO_VALUE.contains(&row.cell(state.columns[2].index)) {
                unmeasured += 1;
                continue;
            }
            let point = point(&table, &row, state);
            let point = point.with_context(|| format!("{}, line {}", source::name(path), row.line))?;
            if range.contains(point.temperature, point.pressure) {
                points.push(point);
            }
        }
        if points.len() > MOST_POINTS {
            bail!("{} has more than the limit of {MOST_POINTS} points", source::name(path));
        }
    }
    if points.is_empty() {
        bail!("{} has no measured point in the range", source::name(path));
    }
    if unmeasured > 0 {
        notes.push(format!("{unmeasured} rows without a value for {} are left out", known.symbol()));
    }
    let in_doubt = points.iter().filter(|point| is_in_doubt(point, model)).count();
    if in_doubt > 0 && property != Property::Pressure {
        notes.push(format!(
            "{in_doubt} rows are on the saturation line within their digits; a column 'phase' of liquid or vapour \
             settles which is meant"
        ));
    }
    if let Some(heading) = table.mention_of_humidity() {
        notes
            .push(format!("column {} is not used: the gas is that of --fluid in every row", quoted(heading)));
    }
    Ok(points)
}

fn point(table: &Table, row: &Row, state: &StateColumns<3>) -> Result<Point> {
    let [temperature, pressure, value] =
        state.columns.map(|column| match (column.quantity, table.value(row, column)?) {
            (Quantity::Enthalpy | Quantity::Entropy, value) => Ok(value),
            (_, value) if value > 0.0 => Ok(value),
            (quantity, _) => bail!("the {} must be positive", quantity.name().replace('_', " ")),
        });
    let is_z = state.columns[2].quantity == Quantity::CompressibilityFactor;
    Ok(Point {
        temperature: temperature?,
        pressure: pressure?,
        truth: if is_z { Truth::CompressibilityFactor(value?) } else { Truth::Value(value?) },
        side: state.side(row),
        rounding: [0, 1].map(|k| table.rounding(row, state.columns[k])),
    })
}

fn is_in_doubt(point: &Point, model: &Phases) -> bool {
    let inputs = Inputs { pair: Pair::TP, x: point.temperature, y: point.pressure, side: None };
    point.side.is_none() && model.state(inputs, false, || point.rounding).is_ok_and(|found| found.is_on_line)
}
