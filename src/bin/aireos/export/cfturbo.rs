//! The constants that describe a gas to CFturbo, and how good its models are with them.

use std::f64::consts::PI;
use std::io::Write;

use aireos::{Fluid, Pair, Property, State};
use anyhow::Result;
use serde_json::{Map, Value};

use super::nodes::Inspector;
use crate::common::Common;
use crate::fields;
use crate::grid::{Range, Spacing};
use crate::output::{self, Exact, percent, round, short};

/// CFturbo's names for the models that are made from constants, and ours.
const MODELS: [(&str, &str); 5] = [
    ("Perfect", "ideal"),
    ("Redlich-Kwong", "redlich-kwong"),
    ("Aungier/Redlich-Kwong", "aungier-redlich-kwong"),
    ("Soave/Redlich-Kwong", "soave-redlich-kwong"),
    ("Peng-Robinson", "peng-robinson"),
];
/// Errors are measured at this many temperatures, and as many pressures.
const SAMPLES: usize = 21;
/// Constants are rounded as they are printed, so that the errors are those of what is typed in.
const DIGITS: usize = 7;

/// The cubic through `f` at the Chebyshev nodes of a range, which is close to the best one.
fn fit_cubic([low, high]: [f64; 2], f: impl Fn(f64) -> Result<f64>) -> Result<[f64; 4]> {
    let nodes =
        [1.0, 3.0, 5.0, 7.0].map(|odd| (low + high) / 2.0 + (high - low) / 2.0 * (odd * PI / 8.0).cos());
    let mut differences = [f(nodes[0])?, f(nodes[1])?, f(nodes[2])?, f(nodes[3])?];
    for order in 1..4 {
        for i in (order..4).rev() {
            differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }
    // Newton's form, multiplied out from the inside.
    let mut a = [0.0; 4];
    for (node, difference) in nodes.into_iter().zip(differences).rev() {
        a = [difference - node * a[0], a[0] - node * a[1], a[1] - node * a[2], a[2] - node * a[3]];
    }
    Ok(a)
}

/// The largest relative error in density, if the model gives every state.
fn density_error(model: &str, options: &str, states: &[State]) -> Option<f64> {
    let fluid = Fluid::new(model, "custom", options).ok()?;
    states.iter().try_fold(0.0, |largest: f64, exact| {
        let state = fluid.state_at(Pair::TP, exact.temperature, exact.pressure).ok()?;
        Some(largest.max((state.density / exact.density - 1.0).abs()))
    })
}

pub fn print(fluid: &Fluid, range: Range, common: &Common, out: &mut dyn Write) -> Result<()> {
    let temperatures = Spacing::Linear.nodes(range.temperature, SAMPLES)?;
    let (mut inspector, mut states) = (Inspector::default(), Vec::new());
    for pressure in Spacing::Linear.nodes(range.pressure, SAMPLES)? {
        for &temperature in &temperatures {
            states.push(inspector.accept(fluid.state_at(Pair::TP, temperature, pressure))?);
        }
    }
    let ideal_cp = |temperature| {
        Ok(fluid.property_at(Pair::TP, temperature, range.pressure[0], Property::IdealGasCp)?.0)
    };
    let polynomial = fit_cubic(range.temperature, ideal_cp)?.map(|coefficient| round(coefficient, DIGITS));
    let mut fit_error = 0.0_f64;
    for &temperature in &temperatures {
        let fitted = polynomial.iter().rev().fold(0.0, |sum, coefficient| sum * temperature + coefficient);
        fit_error = fit_error.max((fitted / ideal_cp(temperature)? - 1.0).abs());
    }

    let info = fluid.info();
    let constants = [
        ("molar_mass", info.molar_mass, "kg/mol"),
        ("critical_temperature", info.critical_temperature, "K"),
        ("critical_pressure", info.critical_pressure, "Pa"),
        ("critical_density", info.critical_density, "kg/m3"),
        ("acentric_factor", info.acentric_factor, ""),
    ];
    let mut options: String =
        constants.iter().map(|(key, value, _)| format!("{key}={} ", short(*value, DIGITS))).collect();
    options += &format!("cp={}", polynomial.map(|coefficient| Exact(coefficient).to_string()).join(","));
    let constants = [&[("gas_constant", info.gas_constant, "J/(kg K)")], &constants[..]].concat();
    let errors = MODELS.map(|(theirs, ours)| (theirs, ours, density_error(ours, &options, &states)));

    let middle = &states[states.len() / 2];
    let (middle, fields) = fields::fullest(fluid, Pair::TP, middle.temperature, middle.pressure)?;
    let shown = [Property::CompressibilityFactor, Property::Cp, Property::Conductivity, Property::Viscosity];
    let shown: Vec<_> = shown.into_iter().filter(|property| fields.contains(property)).collect();
    // CFturbo keeps the kinematic viscosity for some fluids.
    let kinematic_viscosity = shown.contains(&Property::Viscosity).then(|| middle.viscosity / middle.density);

    if common.json {
        let mut object: Map<_, _> =
            constants.iter().map(|&(name, value, _)| (name.to_owned(), value.into())).collect();
        object.insert("cp_polynomial".into(), polynomial.to_vec().into());
        object.insert("cp_polynomial_error".into(), fit_error.into());
        object.insert("range".into(), range.to_json());
        object.insert("middle".into(), fields::to_json(&middle, fields, &[]).into());
        if let Some(value) = kinematic_viscosity {
            object["middle"]["kinematic_viscosity"] = value.into();
        }
        let errors = errors.iter().map(|&(_, ours, error)| (ours.to_owned(), Value::from(error)));
        object.insert("density_error".into(), errors.collect::<Map<_, _>>().into());
        object.insert("options".into(), options.into());
        return output::json(out, &object.into());
    }

    writeln!(out, "{}, for {}\n", common.describe(fluid), range.describe())?;
    let rows: Vec<_> =
        constants.iter().map(|&(name, value, unit)| output::line(name, &[value], unit)).collect();
    output::table(out, &rows, 1..2)?;
    writeln!(
        out,
        "\ncp of the ideal gas = a0 + a1 T + a2 T^2 + a3 T^3 in J/(kg K), within {}:",
        percent(fit_error)
    )?;
    let rows: Vec<_> =
        (0..4).map(|power| output::line(&format!("a{power}"), &[polynomial[power]], "")).collect();
    output::table(out, &rows, 1..2)?;
    writeln!(out, "\nWhere one value must serve, at {}:", super::nodes::place(&middle))?;
    let line = |&property: &Property| {
        output::line(property.name(), &[fields::field(&middle, property)], property.unit())
    };
    let kinematic = kinematic_viscosity.map(|value| output::line("kinematic_viscosity", &[value], "m2/s"));
    output::table(out, &shown.iter().map(line).chain(kinematic).collect::<Vec<_>>(), 1..2)?;
    writeln!(out, "\nLargest density error with these constants:")?;
    let rows = errors.map(|(theirs, ours, error)| {
        vec![theirs.to_owned(), error.map_or("no state".to_owned(), percent), format!("--model {ours}")]
    });
    output::table(out, &rows, 1..2)?;
    Ok(writeln!(out, "\nThe same gas in aireos:\n--fluid custom --options \"{options}\"")?)
}
