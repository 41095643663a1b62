//! `aireos state`.

use std::io::Write;

use aireos::{Fluid, Pair, Property, Status};
use anyhow::Result;
use clap::Args;

use crate::common::Common;
use crate::fields::{self, FIELDS, field};
use crate::inputs::{Given, Inputs, needs_datum};
use crate::{humid, output, readable};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// Show every property, the derivatives too
    #[arg(long, alias = "derivatives")]
    all: bool,
}

/// Each species and its mole fraction; none if they are only the components that the user listed.
fn reacting_species(fluid: &Fluid, pair: Pair, x: f64, y: f64) -> aireos::Result<Vec<(&'static str, f64)>> {
    if fluid.species().eq(fluid.components().map(|component| component.name)) {
        return Ok(Vec::new());
    }
    let mut fractions = vec![0.0; fluid.species().len()];
    fluid.species_at(pair, x, y, &mut fractions)?;
    Ok(fluid.species().zip(fractions).collect())
}

pub fn run(arguments: &Arguments, common: &Common, out: &mut dyn Write) -> Result<()> {
    let start = arguments.inputs.start(common)?;
    let (fluid, Given { pair, x, y, .. }) = (&start.fluid, &start.given);
    let refusal = |error| start.given.refusal(&error, fluid, common);
    let (state, available) = fields::fullest(fluid, *pair, *x, *y).map_err(refusal)?;
    let mut values: Vec<_> = available.iter().map(|&property| (property, field(&state, property))).collect();
    for &property in &Property::ALL[FIELDS.len()..] {
        match fluid.property_at(*pair, *x, *y, property) {
            Ok((value, _)) => values.push((property, value)),
            // Some have no meaning inside the dome.
            Err(error) if matches!(error.status(), Status::Unsupported | Status::TwoPhase) => {}
            Err(error) => return Err(refusal(error)),
        }
    }
    let humidity = humid::measures(fluid, &state, humid::own_ratio(fluid));
    let species = reacting_species(fluid, *pair, *x, *y).map_err(refusal)?;
    let datum = needs_datum(*pair).then(|| common.datum(fluid));

    if common.json {
        let mut object = fields::to_json(&state, available, &humidity);
        object.extend(values.iter().map(|&(property, value)| (property.name().to_owned(), value.into())));
        if !species.is_empty() {
            let fractions = species.iter().map(|&(name, fraction)| (name.to_owned(), fraction.into()));
            object.insert("species".into(), serde_json::Value::Object(fractions.collect()));
        }
        object.insert("status".into(), state.status.text().into());
        object.extend(datum.map(|datum| ("datum".to_owned(), datum.into())));
        return output::json(out, &object.into());
    }
    writeln!(out, "{}\n", start.describe(common))?;
    let mut rows = readable::first_lines(&[state], &[humidity]);
    values.retain(|(property, _)| {
        let is_of_species =
            matches!(property, Property::MolarMass | Property::FrozenCp | Property::FrozenSoundSpeed);
        let is_wanted = arguments.all
            || is_of_species && !species.is_empty()
            || fields::is_everyday(*property)
            || *property == Property::Prandtl;
        is_wanted && rows.iter().all(|row| row[0] != property.name())
    });
    rows.push(Vec::new());
    rows.extend(
        values.iter().map(|&(property, value)| output::line(property.name(), &[value], property.unit())),
    );
    rows.extend(species.iter().map(|&(name, fraction)| output::line(name, &[fraction], "mol/mol")));
    rows.push(output::words(&["status", state.status.text()]));
    output::table(out, &rows, 1..2)?;
    if let Some(datum) = datum {
        writeln!(out, "\nThe datum is {datum}.")?;
    }
    Ok(())
}
