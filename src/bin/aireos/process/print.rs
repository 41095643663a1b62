//! The outcome of a process, for a person or as JSON.

use std::io::Write;

use aireos::process::{Cooler, Process};
use aireos::{HumidityMeasure, Property, Status};
use anyhow::Result;
use serde_json::{Map, Value};

use super::follow::{Figures, Outcome};
use crate::common::Common;
use crate::fields::{self, THERMODYNAMIC_FIELDS};
use crate::{humid, output, readable};

/// A name, a value and its unit.
type Figure = (&'static str, f64, &'static str);

fn figures(outcome: &Outcome) -> (Vec<Figure>, Status) {
    match &outcome.figures {
        Figures::Efficiencies(found) => {
            let work = outcome.ends[1].enthalpy - outcome.ends[0].enthalpy;
            let efficiencies = [
                ("isentropic", found.isentropic, "efficiency"),
                ("polytropic", found.polytropic, "efficiency"),
            ];
            ([&efficiencies[..], &[("work", work, "J/kg into the gas")]].concat(), found.status)
        }
        Figures::Process(process) => {
            let mut balances = vec![
                ("work", process.work, "J/kg into the gas"),
                ("heat", process.heat, "J/kg into the gas"),
                ("internal_energy_change", process.internal_energy_change, "J/kg"),
                ("enthalpy_change", process.enthalpy_change, "J/kg"),
                ("entropy_change", process.entropy_change, "J/(kg K)"),
            ];
            if is_drained(outcome) {
                let condensate = outcome.coolers.iter().map(|cooler| cooler.condensate).sum();
                balances.push(("condensate", condensate, "kg/kg"));
            }
            (balances, process.status)
        }
    }
}

fn is_drained(outcome: &Outcome) -> bool {
    !outcome.coolers.is_empty() && humid::own_ratio(&outcome.start.fluid).is_some()
}

/// The fields of the C struct `aireos_cooler`. The last two are of interest for a humid gas alone.
fn cooler_figures(cooler: &Cooler) -> [Figure; 7] {
    [
        ("inlet_temperature", cooler.inlet_temperature, "K"),
        ("inlet_pressure", cooler.inlet_pressure, "Pa"),
        ("outlet_temperature", cooler.outlet_temperature, "K"),
        ("outlet_pressure", cooler.outlet_pressure, "Pa"),
        ("heat", cooler.heat, "J/kg"),
        ("condensate", cooler.condensate, "kg/kg"),
        ("humidity_ratio", cooler.humidity_ratio, "kg/kg"),
    ]
}

/// Of the first state, and of the last with the water that the coolers have left it.
fn humidities(Outcome { start, ends, coolers, .. }: &Outcome) -> [Vec<(HumidityMeasure, f64)>; 2] {
    let own = humid::own_ratio(&start.fluid);
    let left = own.map(|own| coolers.last().map_or(own, |cooler| cooler.humidity_ratio));
    [humid::measures(&start.fluid, &ends[0], own), humid::measures(&start.fluid, &ends[1], left)]
}

fn named(figures: impl IntoIterator<Item = Figure>) -> Map<String, Value> {
    figures.into_iter().map(|(name, value, _)| (name.to_owned(), value.into())).collect()
}

pub fn json(outcome: &Outcome, common: &Common, out: &mut dyn Write) -> Result<()> {
    let (mut object, (figures, status)) = (Map::new(), figures(outcome));
    for ((name, state), humidity) in ["start", "end"].into_iter().zip(&outcome.ends).zip(humidities(outcome))
    {
        object.insert(name.into(), fields::to_json(state, THERMODYNAMIC_FIELDS, &humidity).into());
    }
    object.extend(named(figures));
    if let Figures::Process(process) = &outcome.figures {
        object.insert("start_velocity".into(), process.start_velocity.into());
        object.insert("end_velocity".into(), process.end_velocity.into());
        object.insert("mass_flux".into(), process.mass_flux.into());
    }
    if !outcome.coolers.is_empty() {
        object.insert(
            "coolers".into(),
            outcome.coolers.iter().map(|cooler| named(cooler_figures(cooler))).collect(),
        );
    }
    object.insert("status".into(), status.text().into());
    if outcome.needs_datum {
        object.insert("datum".into(), common.datum(&outcome.start.fluid).into());
    }
    output::json(out, &object.into())
}

pub fn table(outcome: &Outcome, common: &Common, out: &mut dyn Write) -> Result<()> {
    let (ends @ [start, end], (figures, status)) = (&outcome.ends, figures(outcome));
    let mut states = vec![output::words(&["", "start", "end"])];
    states.extend(readable::first_lines(ends, &humidities(outcome)));
    let rest =
        &THERMODYNAMIC_FIELDS[Property::InternalEnergy as usize..=Property::CompressibilityFactor as usize];
    states.extend(rest.iter().map(|&property| readable::property_line(ends, property)));
    let mut totals: Vec<_> =
        figures.iter().map(|&(name, value, unit)| readable::line(name, &[value], unit)).collect();
    if let Figures::Process(process) = &outcome.figures
        && process.start_velocity + process.end_velocity > 0.0
    {
        let Process { start_velocity, end_velocity, mass_flux, .. } = **process;
        let mach = [start_velocity / start.sound_speed, end_velocity / end.sound_speed];
        states.push(output::line("velocity", &[start_velocity, end_velocity], "m/s"));
        states.push(output::line("Mach number", &mach, ""));
        totals.push(output::line("mass_flux", &[mass_flux], "kg/(m2 s) at the end"));
    }
    totals.push(output::words(&["status", status.text()]));

    writeln!(out, "{}\n", outcome.start.describe(common))?;
    output::table(out, &states, 1..3)?;
    writeln!(out)?;
    if !outcome.coolers.is_empty() {
        print_coolers(outcome, out)?;
    }
    output::table(out, &totals, 1..2)?;
    if is_drained(outcome) {
        writeln!(out, "\nWork, heat and condensate are for each kg of humid gas that enters.")?;
    }
    if outcome.needs_datum {
        writeln!(out, "\nThe datum is {}.", common.datum(&outcome.start.fluid))?;
    }
    Ok(())
}

fn print_coolers(outcome: &Outcome, out: &mut dyn Write) -> Result<()> {
    let shown = if is_drained(outcome) { 7 } else { 5 };
    let headings =
        ["cooler", "in K", "in bar", "out K", "out bar", "heat J/kg", "condensate g/kg", "left g/kg dry"];
    let mut rows = vec![output::words(&headings[..=shown])];
    for (number, cooler) in (1..).zip(&outcome.coolers) {
        let scaled = |(_, value, unit): Figure| match unit {
            "Pa" => value / 1e5,
            "kg/kg" => value * 1e3,
            _ => value,
        };
        let cells = cooler_figures(cooler).map(|figure| output::short(scaled(figure), 6));
        rows.push([&[format!("{number}")], &cells[..shown]].concat());
    }
    output::table(out, &rows, 0..shown + 1)?;
    Ok(writeln!(out)?)
}
