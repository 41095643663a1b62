//! Humidity as an input, and the humidity of a state.

use aireos::{Fluid, HumidityMeasure, Pair, Phase, Property, State};
use aireos_input::quantity::Quantity;
use anyhow::{Result, bail};

/// The measures that a table shows of every humid gas.
pub const EVERYDAY: [HumidityMeasure; 4] = [
    HumidityMeasure::RelativeHumidity,
    HumidityMeasure::DewPoint,
    HumidityMeasure::WetBulb,
    HumidityMeasure::HumidityRatio,
];
/// A temperature and a pressure for a measure that depends on neither, in K and Pa.
pub const ROOM: [f64; 2] = [300.0, 1e5];

pub fn measure_of(quantity: Quantity) -> Option<HumidityMeasure> {
    HumidityMeasure::ALL.iter().copied().find(|measure| measure.name() == quantity.name())
}

/// From the inputs of `pair` to a temperature and a pressure at which `measure` gives the water content.
pub fn conditions(measure: HumidityMeasure, pair: Pair) -> Result<fn(f64, f64) -> [f64; 2]> {
    use HumidityMeasure::{DewPoint, HumidityRatio, WaterMoleFraction};
    Ok(match (measure, pair.inputs()) {
        (_, [Property::Temperature, Property::Pressure]) => |t, p| [t, p],
        (HumidityRatio | WaterMoleFraction, _) => |_, _| ROOM,
        (DewPoint, [Property::Pressure, _]) => |p, _| [ROOM[0], p],
        (DewPoint, [_, Property::Pressure]) => |_, p| [ROOM[0], p],
        (DewPoint, _) => bail!("a dew point needs p among the inputs; a humidity_ratio serves with any"),
        _ => bail!(
            "a {} needs the inputs T and p; a humidity_ratio serves with any",
            measure.name().replace('_', " ")
        ),
    })
}

/// The kg of water for each kg of dry gas, if the fluid lists both.
pub fn own_ratio(fluid: &Fluid) -> Option<f64> {
    let water = fluid.components().find(|component| component.name == "water")?;
    (water.mole_fraction < 1.0).then(|| water.mass_fraction / (1.0 - water.mass_fraction))
}

/// The measures of a gas with this humidity ratio: none for a liquid. One that it lacks is 0, as in C.
pub fn measures(fluid: &Fluid, state: &State, ratio: Option<f64>) -> Vec<(HumidityMeasure, f64)> {
    let Some(ratio) = ratio.filter(|_| state.phase != Phase::Liquid) else { return Vec::new() };
    let convert = |wanted| {
        fluid.convert_humidity(
            HumidityMeasure::HumidityRatio,
            ratio,
            state.temperature,
            state.pressure,
            wanted,
        )
    };
    if convert(HumidityMeasure::RelativeHumidity).is_err() {
        return Vec::new();
    }
    HumidityMeasure::ALL
        .iter()
        .map(|&wanted| (wanted, convert(wanted).map_or(0.0, |(value, _)| value)))
        .collect()
}
