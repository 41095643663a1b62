//! `aireos state`, and the two words that fix a state.

use std::io::Write;

use aireos::{Fluid, Pair, Property, State, Status};
use anyhow::{Result, anyhow, bail};
use clap::Args;
use serde_json::{Map, Value};

use crate::input::units::{Quantity, parse_assignment};
use crate::{Common, output};

/// The fields of the C struct, by number. The last three are the transport properties.
pub const FIELDS: &[Property] = Property::ALL.split_at(20).0;
pub const THERMODYNAMIC_FIELDS: &[Property] = FIELDS.split_at(17).0;

#[derive(Args)]
pub struct Inputs {
    /// Two of T, p, rho, u, h and s, in either order, such as T=25C p=10bar
    #[arg(required = true, num_args = 2, value_name = "NAME=VALUE")]
    inputs: Vec<String>,
}

impl Inputs {
    pub fn parse(&self) -> Result<(Pair, f64, f64)> {
        parse_pair(&self.inputs)
    }
}

/// The pair and its x and y, from two words such as `p=10bar` and `T=25C`.
pub fn parse_pair(words: &[String]) -> Result<(Pair, f64, f64)> {
    let [first, second] = words else { bail!("a state needs two inputs, as in T=25C p=10bar") };
    let ((first, x), (second, y)) = (parse_assignment(first)?, parse_assignment(second)?);
    let (pair, order) = pair_of(first, second)?;
    Ok(if order[0] == first { (pair, x, y) } else { (pair, y, x) })
}

/// The pair of these two quantities, and their order in it.
pub fn pair_of(first: Quantity, second: Quantity) -> Result<(Pair, [Quantity; 2])> {
    let find = |order: [Quantity; 2]| {
        let is_it = |pair: &&Pair| pair.inputs().map(Property::name) == order.map(Quantity::name);
        Pair::ALL.iter().find(is_it).map(|&pair| (pair, order))
    };
    find([first, second]).or_else(|| find([second, first])).ok_or_else(|| {
        anyhow!(
            "{} and {} are not a pair of inputs: give T with p or rho; rho with p, u, h or s; or two of p, h and s",
            first.symbol(),
            second.symbol()
        )
    })
}

/// The state, with transport properties if the fluid has them there.
pub fn fullest(fluid: &Fluid, pair: Pair, x: f64, y: f64) -> aireos::Result<(State, &'static [Property])> {
    match fluid.state_with_transport_at(pair, x, y) {
        Err(error) if error.status() == Status::Unsupported => {
            Ok((fluid.state_at(pair, x, y)?, THERMODYNAMIC_FIELDS))
        }
        state => Ok((state?, FIELDS)),
    }
}

/// The fields that this fluid can fill: the transport properties need a correlation.
pub fn available_fields(fluid: &Fluid) -> &'static [Property] {
    let info = fluid.info();
    let thin_gas = fullest(fluid, Pair::TP, info.max_temperature, 1.0);
    thin_gas.map_or(FIELDS, |(_, fields)| fields)
}

/// Whether a table shows this field unasked.
pub fn is_everyday(property: Property) -> bool {
    property as i32 <= Property::CompressibilityFactor as i32
        || matches!(property, Property::Viscosity | Property::Conductivity)
}

/// Such as `density [kg/m3]`.
pub fn heading(property: Property) -> String {
    match property.unit() {
        "" => property.name().to_owned(),
        unit => format!("{} [{unit}]", property.name()),
    }
}

/// The size of `value - exact` as a fraction. Energy and entropy have an arbitrary zero, so their
/// errors are fractions of RT and of R.
pub fn relative_error(
    property: Property,
    value: f64,
    exact: f64,
    gas_constant: f64,
    temperature: f64,
) -> f64 {
    let scale = match property {
        Property::InternalEnergy | Property::Enthalpy => gas_constant * temperature,
        Property::Entropy => gas_constant,
        _ => exact,
    };
    ((value - exact) / scale).abs()
}

/// What [`relative_error`] divides by, where it is not the value itself.
pub fn error_scale(property: Property) -> &'static str {
    match property {
        Property::InternalEnergy | Property::Enthalpy => " of RT",
        Property::Entropy => " of R",
        _ => "",
    }
}

/// One of the [`FIELDS`].
pub fn field(state: &State, property: Property) -> f64 {
    state.get(property).expect("the property is a field of the state")
}

pub fn to_json(state: &State, fields: &[Property]) -> Map<String, Value> {
    let numbers = fields.iter().map(|&property| (property.name().to_owned(), field(state, property).into()));
    numbers.chain([("phase".to_owned(), state.phase.name().into())]).collect()
}

pub fn run(inputs: &Inputs, common: &Common, out: &mut dyn Write) -> Result<()> {
    let (pair, x, y) = inputs.parse()?;
    let fluid = common.make_fluid()?;
    let (state, fields) = fullest(&fluid, pair, x, y)?;
    let mut values: Vec<_> = fields.iter().map(|&property| (property, field(&state, property))).collect();
    for &property in &Property::ALL[FIELDS.len()..] {
        match fluid.property_at(pair, x, y, property) {
            Ok((value, _)) => values.push((property, value)),
            // Some have no meaning inside the dome.
            Err(error) if matches!(error.status(), Status::Unsupported | Status::TwoPhase) => {}
            Err(error) => return Err(error.into()),
        }
    }

    if common.json {
        let mut object = to_json(&state, fields);
        object.extend(values.iter().map(|&(property, value)| (property.name().to_owned(), value.into())));
        object.insert("status".into(), state.status.text().into());
        return output::json(out, &object.into());
    }
    writeln!(out, "{}\n", common.describe(&fluid))?;
    let mut rows: Vec<_> = values
        .iter()
        .map(|&(property, value)| output::line(property.name(), &[value], property.unit()))
        .collect();
    rows.push(output::words(&["phase", state.phase.name()]));
    rows.push(output::words(&["status", state.status.text()]));
    Ok(output::table(out, &rows, 1..2)?)
}
