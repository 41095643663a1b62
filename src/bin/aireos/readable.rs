//! Lines of a table for a person: states side by side, what matters most first.

use aireos::{HumidityMeasure, Phase, Property, State};

use crate::fields::field;
use crate::humid::EVERYDAY;
use crate::output::{self, round, short};

const ZERO_CELSIUS: f64 = 273.15;

type Conversion = fn(f64) -> f64;

/// A line of SI values with their unit, and then in the unit of everyday use, if that is another.
pub fn line(name: &str, values: &[f64], unit: &str) -> Vec<String> {
    let everyday: Option<(Conversion, &str)> = match unit {
        // To the millikelvin, so that rounding does not show near 0 °C.
        "K" => Some((|kelvin| ((kelvin - ZERO_CELSIUS) * 1e3).round() / 1e3, "°C")),
        "Pa" => Some((|pascal| pascal / 1e5, "bar")),
        "kg/kg" => Some((|ratio| round(1e3 * ratio, 5), "g/kg")),
        _ if name.starts_with("relative_humidity") => Some((|fraction| round(1e2 * fraction, 4), "%")),
        _ => None,
    };
    let mut cells = output::line(name, values, unit);
    if let Some((convert, unit)) = everyday {
        let values: Vec<_> = values.iter().map(|&value| short(convert(value), 6)).collect();
        cells.push(format!("{} {unit}", values.join(" to ")));
    }
    cells
}

pub fn property_line(states: &[State], property: Property) -> Vec<String> {
    let values: Vec<_> = states.iter().map(|state| field(state, property)).collect();
    line(property.name(), &values, property.unit())
}

/// Temperature, pressure, density and phase, then the humidity of each state if each has one.
pub fn first_lines(states: &[State], humidities: &[Vec<(HumidityMeasure, f64)>]) -> Vec<Vec<String>> {
    let first = [Property::Temperature, Property::Pressure, Property::Density];
    let mut lines = first.map(|property| property_line(states, property)).to_vec();
    let phases = states.iter().map(|state| state.phase.name());
    lines.push(["phase"].into_iter().chain(phases).map(String::from).collect());
    if states.iter().any(|state| state.phase == Phase::TwoPhase) {
        lines.push(property_line(states, Property::VapourFraction));
    }
    let is_freezing = states.iter().any(|state| state.temperature < ZERO_CELSIUS);
    let over_water = is_freezing.then_some(HumidityMeasure::RelativeHumidityOverWater);
    for measure in EVERYDAY.into_iter().chain(over_water) {
        let value =
            |humidity: &Vec<(_, f64)>| humidity.iter().find(|entry| entry.0 == measure).map(|entry| entry.1);
        let Some(values) = humidities.iter().map(value).collect::<Option<Vec<_>>>() else { break };
        // A dry gas has no dew point.
        if measure.unit() != "K" || !values.contains(&0.0) {
            lines.push(line(measure.name(), &values, measure.unit()));
        }
    }
    lines
}
