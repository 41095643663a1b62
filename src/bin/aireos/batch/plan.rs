//! From a file's headings and the flags to the job that is done with every row.

use aireos::{Fluid, HumidityMeasure, Pair, Property};
use aireos_input::quantity::Quantity;
use aireos_input::quoted;
use aireos_input::table::Table;
use anyhow::{Context, Result, anyhow, bail};
use clap::Args;

use super::humid_rows::HumidRows;
use super::job::{Added, Gas, Job};
use crate::common::Common;
use crate::inputs::{needs_datum, pair_of};
use crate::output::tell;
use crate::saturated::Phases;
use crate::source::{self, StateColumns};
use crate::{fields, humid};

#[derive(Args)]
pub struct Wishes {
    /// The properties to add, such as density,sound_speed or dew_point; `aireos state --all` shows their names
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    properties: Vec<String>,
    /// The two columns that fix the state, such as rho,u [default: T,p, or the only two there are]
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    inputs: Vec<String>,
    /// Take the gas as --fluid gives it, even if the file has a column of humidity
    #[arg(long)]
    ignore_humidity: bool,
}

/// Says on standard error how the file is understood.
pub fn plan(fluid: Fluid, table: &mut Table, wishes: &Wishes, common: &Common) -> Result<Job> {
    let (pair, inputs) = choose_inputs(table, &wishes.inputs)?;
    let states = StateColumns::find(table, inputs)?;
    if states.len() > 1 {
        tell(
            "note: this is a saturation table, so each row is written twice: for its liquid and for its vapour",
        );
    }
    if needs_datum(pair) {
        tell(format_args!("note: the datum is {}", common.datum(&fluid)));
    }
    let humid_rows = if wishes.ignore_humidity { None } else { humid_rows(&fluid, table, pair, common)? };
    let ratio = humid::own_ratio(&fluid);
    let mut added = match &wishes.properties[..] {
        [] => default_properties(&fluid, pair, common.json),
        names => named_properties(names, ratio.is_some() || humid_rows.is_some())?,
    };
    let gas = match humid_rows {
        Some(rows) => {
            if wishes.properties.is_empty() && rows.column.quantity != Quantity::HumidityRatio {
                added.push(Added::Humidity(HumidityMeasure::HumidityRatio));
            }
            Gas::Humid(Box::new(rows))
        }
        None => {
            table.molar_mass = Some(fluid.info().molar_mass);
            Gas::Fixed(Box::new(Phases::new(fluid, &common.fluid, &common.option_words().join(" "))), ratio)
        }
    };
    Ok(Job { gas, pair, states, added })
}

/// `None`, with the reason on standard error, where a column of humidity cannot be used.
fn humid_rows(fluid: &Fluid, table: &Table, pair: Pair, common: &Common) -> Result<Option<HumidRows>> {
    let Some(mentioned) = table.mention_of_humidity() else { return Ok(None) };
    let unused = |heading: &str, reason: &str| {
        tell(format_args!(
            "warning: column {} is not used, so the gas is that of --fluid: {reason}",
            quoted(heading)
        ));
        Ok(None)
    };
    let Some((quantity, measure)) =
        table.humidity().and_then(|found| Some((found, humid::measure_of(found)?)))
    else {
        return unused(
            mentioned,
            "if it holds a humidity, name it as in --column 'RH=HEADING' or 'dew_point=HEADING'",
        );
    };
    if fluid.components().any(|component| component.name == "water") {
        return unused(mentioned, "that lists water already");
    }
    let column =
        source::column(table, quantity, None).context("the humidity (--ignore-humidity leaves it out)")?;
    let heading = &table.names[column.index];
    let rows = match HumidRows::new(common, column, measure, pair) {
        Ok(rows) => rows,
        Err(error) => return unused(heading, &error.to_string()),
    };
    let below_freezing = match measure {
        HumidityMeasure::RelativeHumidity => {
            " (below 0 °C over ice; for over water give --column 'RH_water=HEADING')"
        }
        HumidityMeasure::DewPoint => " (below 0 °C the frost point)",
        _ => "",
    };
    let (heading, name) = (quoted(heading), measure.name().replace('_', " "));
    tell(format_args!(
        "note: column {heading} is used as the {name} of each row{below_freezing}; --ignore-humidity turns that off"
    ));
    Ok(Some(rows))
}

fn choose_inputs(table: &Table, names: &[String]) -> Result<(Pair, [Quantity; 2])> {
    if !names.is_empty() {
        let quantity = |name: &String| {
            Quantity::named(name).with_context(|| format!("--inputs: {} is unknown", quoted(name)))
        };
        let [first, second] = names else { bail!("--inputs takes two names, such as rho,u") };
        return pair_of(quantity(first)?, quantity(second)?);
    }
    let found: Vec<Quantity> = Quantity::INPUTS.into_iter().filter(|&quantity| table.has(quantity)).collect();
    match found[..] {
        // `Q` is as often a flow, so it serves only for want of two others.
        [first, second] | [first, second, Quantity::VapourFraction] => pair_of(first, second),
        [first @ Quantity::Temperature, second @ Quantity::Pressure, ..] => pair_of(first, second),
        _ => {
            let symbols: Vec<_> = found.into_iter().map(Quantity::symbol).collect();
            bail!("the file has columns for {}: choose two with --inputs", symbols.join(", "))
        }
    }
}

/// JSON gets the whole C struct. A table gets the everyday properties that it does not have yet.
fn default_properties(fluid: &Fluid, pair: Pair, json: bool) -> Vec<Added> {
    let available = fields::available_fields(fluid).iter().copied();
    let wanted =
        |property: &Property| json || fields::is_everyday(*property) && !pair.inputs().contains(property);
    available.filter(wanted).map(Added::Property).collect()
}

fn named_properties(names: &[String], is_humid: bool) -> Result<Vec<Added>> {
    let properties = Property::ALL.iter().copied().map(Added::Property);
    let known: Vec<_> = properties.chain(HumidityMeasure::ALL.iter().copied().map(Added::Humidity)).collect();
    let mut added = Vec::new();
    for name in names {
        let wanted = Quantity::named(name).map_or(name.trim(), |quantity| quantity.name()).replace('-', "_");
        let found =
            known.iter().find(|known| known.name().eq_ignore_ascii_case(&wanted)).ok_or_else(|| {
                let known: Vec<_> = known.iter().map(|known| known.name()).collect();
                anyhow!("unknown property {}; there are {}", quoted(name), known.join(", "))
            })?;
        if matches!(found, Added::Humidity(_)) && !is_humid {
            bail!("the property {} needs a column of humidity, or a --fluid with water", quoted(name));
        }
        if !added.contains(found) {
            added.push(*found);
        }
    }
    Ok(added)
}
