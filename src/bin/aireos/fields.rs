//! The fields of a state: which a fluid has, and how they are headed, compared and written.

use aireos::{Fluid, HumidityMeasure, Pair, Phase, Property, State, Status};
use serde_json::{Map, Value};

/// The fields of the C struct, by number. The last three are the transport properties.
pub const FIELDS: &[Property] = Property::ALL.split_at(20).0;
pub const THERMODYNAMIC_FIELDS: &[Property] = FIELDS.split_at(17).0;

pub fn is_transport(property: Property) -> bool {
    FIELDS[THERMODYNAMIC_FIELDS.len()..].contains(&property)
}

/// Whether this is the equation's own single phase at the inputs: not moved, continued or wet.
pub fn is_as_asked(state: &State) -> bool {
    !matches!(state.status, Status::Clamped | Status::Continued) && state.phase != Phase::TwoPhase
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
pub fn heading(name: &str, unit: &str) -> String {
    if unit.is_empty() { name.to_owned() } else { format!("{name} [{unit}]") }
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

pub fn to_json(
    state: &State,
    fields: &[Property],
    humidity: &[(HumidityMeasure, f64)],
) -> Map<String, Value> {
    let numbers = fields.iter().map(|&property| (property.name(), field(state, property).into()));
    let humidity = humidity.iter().map(|&(measure, value)| (measure.name(), value.into()));
    let entries = numbers.chain([("phase", state.phase.name().into())]).chain(humidity);
    entries.map(|(name, value)| (name.to_owned(), value)).collect()
}
