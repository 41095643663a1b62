//! The real-gas property file of CFX: nine tables by temperature and pressure.

use std::io::{self, Write};

use aireos::{Fluid, Pair, Phase, Property, State, Status};
use anyhow::{Result, bail};

use super::isobar::{BelowSaturation, Isobar, Node, is_dry};
use super::nodes::{Errors, Nodes};
use super::{Report, Request};
use crate::edge::last_state;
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

pub fn write(
    request: &Request,
    name: &str,
    description: &str,
    below: &BelowSaturation,
    file: &mut dyn Write,
) -> Result<Report> {
    let (fluid, temperatures, pressures) = (request.fluid, request.temperatures()?, request.pressures()?);
    let (mut all, mut saturated) = (Vec::new(), Vec::new());
    for &pressure in &pressures {
        let Isobar { nodes, edge } = Isobar::new(fluid, pressure, &temperatures, below)?;
        all.extend(nodes);
        saturated.push(node_of(&edge));
    }
    let nodes =
        Nodes { across: temperatures.len(), values: all.iter().map(|node| node_of(&node.state)).collect() };
    let truth = |around: &[usize]| {
        let any = |is: fn(&Node) -> bool| around.iter().any(|&node| is(&all[node]));
        let jumps =
            any(|node| node.state.phase == Phase::Gas) && any(|node| node.state.phase == Phase::Liquid);
        match below {
            _ if jumps || any(|node| node.is_clipped) => None,
            BelowSaturation::Metastable(vapour) if any(|node| node.state.phase == Phase::Gas) => {
                Some(&**vapour)
            }
            _ => Some(fluid),
        }
    };
    let errors = Errors::new(TABLES).measure_bilinear(&nodes, truth, node_of)?;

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

    let count =
        |is: fn(&State) -> bool| all.iter().filter(|node| !node.is_clipped && is(&node.state)).count();
    let figures = vec![
        ("extrapolated_nodes", count(|state| state.status == Status::Extrapolated).into(), ""),
        ("metastable_nodes", count(|state| state.status == Status::Metastable).into(), ""),
        ("liquid_nodes", count(|state| state.phase == Phase::Liquid).into(), "with their true values"),
        ("clipped_nodes", all.iter().filter(|node| node.is_clipped).count().into(), ""),
    ];
    Ok(Report { errors, figures, notes: notes(&all, &temperatures, below) })
}

/// Says where the table does not hold the equation, or cannot be interpolated.
fn notes(all: &[Node], temperatures: &[f64], below: &BelowSaturation) -> Vec<String> {
    let clipped = || all.iter().zip(temperatures.iter().cycle()).filter(|(node, _)| node.is_clipped);
    let mut notes = Vec::new();
    if let (Some((first, _)), Some((last, _))) = (clipped().next(), clipped().last()) {
        let warmest = clipped().map(|(_, &temperature)| temperature).fold(0.0, f64::max);
        let held = match below {
            BelowSaturation::Metastable(_) => "the coldest vapour before the spinodal",
            _ => "the saturated vapour, or the coldest fluid,",
        };
        notes.push(format!(
            "{} nodes, from {} to {} bar and up to {} K, do not hold their own state, but {held} at their pressure.",
            clipped().count(),
            short(first.state.pressure / 1e5, 5),
            short(last.state.pressure / 1e5, 5),
            short(warmest, 5),
        ));
    }
    let has = |phase| all.iter().any(|node| node.state.phase == phase);
    if has(Phase::Gas) && has(Phase::Liquid) {
        notes.push(
            "The table jumps between vapour and liquid. The errors leave out the cells with that jump."
                .into(),
        );
    }
    notes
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
        last_state(info.lowest_pressure, info.critical_pressure.max(1.0), |p| coldest(p).ok().filter(is_dry));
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
        ("P_TRIPLE", triple.filter(|_| condenses).map_or(info.lowest_pressure, |state| state.pressure)),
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
