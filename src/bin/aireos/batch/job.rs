//! What is done with every row.

use aireos::{HumidityMeasure, Pair, Phase, Property, State, Status};
use aireos_input::table::{Row, Table};
use anyhow::{Context, Result};

use super::humid_rows::HumidRows;
use crate::fields::is_transport;
use crate::saturated::{Inputs, Phases};
use crate::source::StateColumns;

/// A column that the batch adds.
#[derive(Clone, Copy, PartialEq)]
pub enum Added {
    Property(Property),
    Humidity(HumidityMeasure),
}

impl Added {
    pub fn name(self) -> &'static str {
        match self {
            Self::Property(property) => property.name(),
            Self::Humidity(measure) => measure.name(),
        }
    }

    pub fn unit(self) -> &'static str {
        match self {
            Self::Property(property) => property.unit(),
            Self::Humidity(measure) => measure.unit(),
        }
    }
}

/// What became of a row, beside its values.
pub enum Outcome {
    /// In doubt is a row on the saturation line that does not name its phase.
    Good {
        phase: Phase,
        status: Status,
        is_in_doubt: bool,
    },
    Bad(Status, String),
}

/// The gas of the rows.
pub enum Gas {
    /// With its humidity ratio, if it has one.
    Fixed(Box<Phases>, Option<f64>),
    Humid(Box<HumidRows>),
}

pub struct Job {
    pub gas: Gas,
    pub pair: Pair,
    pub states: Vec<StateColumns<2>>,
    pub added: Vec<Added>,
}

impl Job {
    /// Appends to `values` one for each added column.
    pub fn evaluate(
        &self,
        table: &Table,
        row: &Row,
        state: &StateColumns<2>,
        values: &mut Vec<f64>,
    ) -> Result<Outcome> {
        let (pair, x, y) =
            (self.pair, table.value(row, state.columns[0])?, table.value(row, state.columns[1])?);
        let with_transport =
            self.added.iter().any(|added| matches!(added, Added::Property(one) if is_transport(*one)));
        match &self.gas {
            Gas::Fixed(phases, ratio) => {
                let side = state.side(row);
                let rounding = || state.columns.map(|column| table.rounding(row, column));
                let found = phases.state(Inputs { pair, x, y, side }, with_transport, rounding)?;
                let (pair, x, y) = found.inputs;
                let other = |property| Ok(found.fluid.property_at(pair, x, y, property)?.0);
                self.fill(values, &found.state, other, found.fluid, *ratio)?;
                let is_in_doubt = found.is_on_line && side.is_none();
                Ok(Outcome::Good { phase: found.state.phase, status: found.state.status, is_in_doubt })
            }
            Gas::Humid(rows) => {
                let sample = rows.sample(table.value(row, rows.column)?, (pair, x, y), with_transport)?;
                self.fill(
                    values,
                    &sample.state,
                    |property| sample.property(property),
                    &rows.fluid,
                    Some(sample.ratio),
                )?;
                Ok(Outcome::Good {
                    phase: sample.state.phase,
                    status: sample.state.status,
                    is_in_doubt: false,
                })
            }
        }
    }

    /// `other` gives the properties that a state does not hold, and `ratio` is its humidity ratio.
    fn fill(
        &self,
        values: &mut Vec<f64>,
        state: &State,
        other: impl Fn(Property) -> aireos::Result<f64>,
        fluid: &aireos::Fluid,
        ratio: Option<f64>,
    ) -> Result<()> {
        let humidity = |wanted| {
            let (known, ratio) =
                (HumidityMeasure::HumidityRatio, ratio.context("the fluid has no humidity")?);
            if wanted == known {
                return Ok(ratio);
            }
            anyhow::Ok(fluid.convert_humidity(known, ratio, state.temperature, state.pressure, wanted)?.0)
        };
        for &added in &self.added {
            values.push(match added {
                Added::Property(property) => state.get(property).map_or_else(|| other(property), Ok)?,
                Added::Humidity(measure) => humidity(measure)?,
            });
        }
        Ok(())
    }
}
