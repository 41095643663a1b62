//! A plain table by temperature and pressure.

use std::io::Write;

use aireos::{Pair, State};
use anyhow::Result;

use super::nodes::{Errors, Inspector, Nodes};
use super::{Report, Request};
use crate::fields;
use crate::output::Exact;

pub fn write(request: &Request, file: &mut dyn Write) -> Result<Report> {
    let fluid = request.fluid;
    let mut fields = fields::available_fields(fluid).to_vec();
    fields.retain(|&field| fields::is_everyday(field));
    let node_of = |state: &State| fields.iter().map(|&field| fields::field(state, field)).collect::<Vec<_>>();

    let temperatures = request.temperatures()?;
    let mut nodes = Nodes { across: temperatures.len(), values: Vec::new() };
    let mut inspector = Inspector::default();
    for pressure in request.pressures()? {
        for &temperature in &temperatures {
            let state = fields::fullest(fluid, Pair::TP, temperature, pressure).map(|(state, _)| state);
            nodes.values.push(node_of(&inspector.accept(state)?));
        }
    }
    let errors = Errors::new(fields[2..].iter().map(|&field| (field.name(), field)));
    let errors = errors.measure_bilinear(&nodes, |_| Some(fluid), node_of)?;

    writeln!(
        file,
        "{}",
        fields.iter().map(|field| fields::heading(field.name(), field.unit())).collect::<Vec<_>>().join(",")
    )?;
    for node in &nodes.values {
        writeln!(
            file,
            "{}",
            node.iter().map(|&value| Exact(value).to_string()).collect::<Vec<_>>().join(",")
        )?;
    }
    Ok(Report { errors, figures: inspector.figures(), notes: Vec::new() })
}
