//! The library's structs as rows of numbers, in the order in which `_results.py` reads them.

use crate::report::unknown;
use aireos::process::{Cooler, Efficiency, Path, Process, Speed};
use aireos::{Equilibrium, Humidity, Property, State};
use pyo3::prelude::*;

/// A status, which is `Ok` or a warning, and the values.
pub type Row = (i32, Vec<f64>);

/// Every field, then the phase.
fn fields(state: &State) -> impl Iterator<Item = f64> {
    let values = Property::ALL.iter().map_while(|&property| state.get(property));
    values.chain([f64::from(state.phase as i32)])
}

pub fn state_row(state: &State) -> Row {
    let mut values = Vec::with_capacity(Property::ALL.len());
    values.extend(fields(state));
    (state.status as i32, values)
}

pub fn equilibrium_row(found: &Equilibrium) -> Row {
    let states = fields(&found.liquid).chain(fields(&found.gas));
    let shares = [found.vapour_fraction, found.vapour_mole_fraction];
    let fractions = found.liquid_mole_fractions().iter().chain(found.gas_mole_fractions()).copied();
    (found.status as i32, states.chain(shares).chain(fractions).collect())
}

pub fn humidity_row(found: &Humidity) -> Row {
    let measures = vec![
        found.relative_humidity,
        found.dew_point,
        found.humidity_ratio,
        found.wet_bulb,
        found.relative_humidity_over_water,
        found.water_mole_fraction,
    ];
    (found.status as i32, measures)
}

pub fn process_row(found: &Process, coolers: &[Cooler]) -> Row {
    let changes = [
        found.work,
        found.heat,
        found.internal_energy_change,
        found.enthalpy_change,
        found.entropy_change,
        found.start_velocity,
        found.end_velocity,
        found.mass_flux,
    ];
    let coolers = coolers.iter().flat_map(|cooler| {
        [
            cooler.inlet_temperature,
            cooler.inlet_pressure,
            cooler.outlet_temperature,
            cooler.outlet_pressure,
            cooler.heat,
            cooler.condensate,
            cooler.humidity_ratio,
        ]
    });
    let states = fields(&found.start).chain(fields(&found.end));
    (found.status as i32, states.chain(changes).chain(coolers).collect())
}

pub fn path_of(name: &str, exponent: f64) -> PyResult<Path> {
    match name {
        "isothermal" => Ok(Path::Isothermal),
        "isobaric" => Ok(Path::Isobaric),
        "isochoric" => Ok(Path::Isochoric),
        "adiabatic" => Ok(Path::Adiabatic),
        "polytropic" => Ok(Path::Polytropic(exponent)),
        _ => {
            let known = "isothermal, isobaric, isochoric, adiabatic or polytropic";
            Err(unknown("path", format!("'{name}': use {known}")))
        }
    }
}

pub fn efficiency_of(is_polytropic: bool, value: f64) -> Efficiency {
    if is_polytropic { Efficiency::Polytropic(value) } else { Efficiency::Isentropic(value) }
}

pub fn speed_of(is_mach: bool, value: f64) -> Speed {
    if is_mach { Speed::Mach(value) } else { Speed::Velocity(value) }
}
