//! The real-gas property file of CFX: nine tables of the dry vapour by temperature and pressure.

use std::io::{self, Write};

use aireos::{Fluid, Pair, Phase, Property, State, Status};
use anyhow::{Context, Result, bail};

use super::nodes::{Errors, Inspector, Nodes};
use super::{Report, Request};
use crate::grid::NODE_DIGITS;
use crate::output::short;

/// `TABLE_1` to `TABLE_9`, each with the property that says how its error is scaled.
const TABLES: [(&str, Property); 9] = [
    ("enthalpy", Property::Enthalpy),
    ("sound_speed", Property::SoundSpeed),
    ("specific_volume", Property::Density),
    ("cv", Property::Cv),
    ("cp", Property::Cp),
    ("dp_dv_t", Property::DrhoDpT),
    ("entropy", Property::Entropy),
    ("viscosity", Property::Viscosity),
    ("conductivity", Property::Conductivity),
];

/// T, p and the values of the nine tables.
fn node_of(state: &State) -> Vec<f64> {
    let State {
        temperature,
        pressure,
        density,
        enthalpy,
        sound_speed,
        cv,
        cp,
        entropy,
        viscosity,
        conductivity,
        ..
    } = *state;
    let dp_dv = -density * density / state.drho_dp_t;
    vec![
        temperature,
        pressure,
        enthalpy,
        sound_speed,
        1.0 / density,
        cv,
        cp,
        dp_dv,
        entropy,
        viscosity,
        conductivity,
    ]
}

pub fn parse_name(name: &str) -> Result<String> {
    if !(1..=8).contains(&name.len())
        || !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    {
        bail!("a name has 1 to 8 letters, digits and underscores");
    }
    Ok(name.to_owned())
}

/// Whether the format can hold this state: a stable vapour, or anything above the critical temperature.
fn is_dry(state: &State) -> bool {
    matches!(state.phase, Phase::Gas | Phase::Supercritical)
        && matches!(state.status, Status::Ok | Status::Extrapolated)
}

/// The last dry state on the way from the value `dry` to `wet`, which are both positive.
fn edge_of_dry(mut dry: f64, mut wet: f64, at: impl Fn(f64) -> aireos::Result<State>) -> Option<State> {
    let mut last = at(dry).ok().filter(is_dry)?;
    for _ in 0..45 {
        let middle = dry.sqrt() * wet.sqrt();
        match at(middle).ok().filter(is_dry) {
            Some(state) => (dry, last) = (middle, state),
            None => wet = middle,
        }
    }
    Some(last)
}

/// What the format calls saturation: the dew point, the critical temperature above the critical
/// pressure, and the model's lowest temperature where it knows no liquid.
fn saturation(fluid: &Fluid, pressure: f64, hottest: f64) -> Result<State> {
    let at = |temperature| fluid.state_with_transport_at(Pair::TP, temperature, pressure);
    Inspector::default().accept(at(hottest))?;
    edge_of_dry(hottest, fluid.info().lowest_temperature, at).with_context(|| {
        format!("an .rgp file describes a vapour, and at {pressure} Pa there is none up to {hottest} K")
    })
}

pub fn write(
    request: &Request,
    name: &str,
    description: &str,
    clip: bool,
    file: &mut dyn Write,
) -> Result<Report> {
    let (fluid, temperatures, pressures) = (request.fluid, request.temperatures()?, request.pressures()?);
    let mut nodes = Nodes { across: temperatures.len(), values: Vec::new() };
    let (mut inspector, mut saturated, mut is_clipped) = (Inspector::default(), Vec::new(), Vec::new());
    for &pressure in &pressures {
        let edge = saturation(fluid, pressure, temperatures[temperatures.len() - 1])?;
        for &temperature in &temperatures {
            let state = fluid.state_with_transport_at(Pair::TP, temperature, pressure);
            let is_wet = temperature < edge.temperature && !state.as_ref().is_ok_and(is_dry);
            if is_wet && !clip {
                bail!(
                    "the range crosses the saturation line or the model's limit: at {pressure} Pa the dry vapour ends \
                     at {} K. Start above that, or give --clip-at-saturation",
                    short(edge.temperature, 6)
                );
            }
            nodes.values.push(node_of(&if is_wet { edge } else { inspector.accept(state)? }));
            is_clipped.push(is_wet);
        }
        saturated.push(node_of(&edge));
    }
    let errors = Errors::new(TABLES).measure_bilinear(fluid, &nodes, |node| !is_clipped[node], node_of)?;

    let parameters = parameters(fluid, name, description, &temperatures, &pressures);
    for section in ["HEADER", "DATA"] {
        writeln!(
            file,
            "$$$${section}\n$$${name}\n{}\n$$PARAM\n{}",
            integers(&[1]),
            integers(&[parameters.len()])
        )?;
        for (key, value) in &parameters {
            writeln!(file, "{key}\n{value}")?;
        }
    }
    writeln!(file, "$$SUPER_TABLE\n{}", integers(&[TABLES.len()]))?;
    for table in 1..=TABLES.len() {
        writeln!(file, "$TABLE_{table}\n{}", integers(&[temperatures.len(), pressures.len()]))?;
        let column =
            |nodes: &[Vec<f64>], column: usize| nodes.iter().map(|node| node[column]).collect::<Vec<_>>();
        write_array(file, &temperatures)?;
        write_array(file, &pressures)?;
        write_array(file, &column(&nodes.values, table + 1))?;
        write_array(file, &column(&saturated, 0))?;
        write_array(file, &column(&saturated, table + 1))?;
    }

    let mut figures = inspector.figures();
    figures.push(("clipped_nodes", is_clipped.iter().filter(|&&clipped| clipped).count().into(), ""));
    Ok(Report { errors, figures })
}

/// The 26 entries of a file without a saturation table.
fn parameters(
    fluid: &Fluid,
    name: &str,
    description: &str,
    temperatures: &[f64],
    pressures: &[f64],
) -> Vec<(String, String)> {
    const DRY_VAPOUR: usize = 3;
    const SI_UNITS: usize = 1;

    let info = fluid.info();
    // The model's range starts at the triple point, if it knows one.
    let coldest = |pressure| fluid.state_at(Pair::TP, info.min_temperature, pressure);
    let condenses = !coldest(info.critical_pressure).as_ref().is_ok_and(is_dry);
    let triple =
        edge_of_dry(info.lowest_pressure, info.critical_pressure.max(1.0), coldest).filter(|_| condenses);
    let description = format!("aireos: {description}").chars().filter(char::is_ascii).take(50).collect();
    let mut entries = vec![
        ("DESCRIPTION".to_owned(), description),
        ("NAME".to_owned(), name.to_owned()),
        ("INDEX".to_owned(), name.to_owned()),
        ("MODEL".to_owned(), integers(&[DRY_VAPOUR])),
        ("UNITS".to_owned(), integers(&[SI_UNITS])),
    ];
    let reals = [
        ("PMIN_SUPERHEAT", pressures[0]),
        ("PMAX_SUPERHEAT", pressures[pressures.len() - 1]),
        ("TMIN_SUPERHEAT", temperatures[0]),
        ("TMAX_SUPERHEAT", temperatures[temperatures.len() - 1]),
        ("TMIN_SATURATION", 0.0),
        ("TMAX_SATURATION", 0.0),
        ("SUPERCOOLING", 0.0),
        ("P_CRITICAL", info.critical_pressure),
        ("P_TRIPLE", triple.map_or(info.lowest_pressure, |state| state.pressure)),
        ("T_CRITICAL", info.critical_temperature),
        ("T_TRIPLE", info.min_temperature),
        ("GAS_CONSTANT", info.gas_constant),
    ];
    entries.extend(reals.map(|(key, value)| (key.to_owned(), real(value))));
    entries.extend(
        (1..=TABLES.len())
            .map(|table| (format!("TABLE_{table}"), integers(&[temperatures.len(), pressures.len()]))),
    );
    entries
}

fn integers(values: &[usize]) -> String {
    values.iter().map(|value| format!("{value:10}")).collect()
}

/// As Fortran's `ES17.7E3` writes it.
fn real(value: f64) -> String {
    let text = format!("{value:.*e}", NODE_DIGITS - 1);
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    format!("{mantissa:>12}E{:+04}", exponent.parse::<i32>().unwrap_or(0))
}

fn write_array(file: &mut dyn Write, values: &[f64]) -> io::Result<()> {
    values
        .chunks(5)
        .try_for_each(|line| writeln!(file, "{}", line.iter().map(|&value| real(value)).collect::<String>()))
}
