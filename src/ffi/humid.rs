//! Humid air.

use super::constants::aireos_status;
use super::fluid::{aireos_fluid, hand_over};
use super::{arguments, guard};
use crate::{Error, Fluid, Humidity, HumidityMeasure, Status};
use libc::c_char;

/// Humidity measure: the mole fraction of water over that at saturation, which below 0 C is over ice.
pub const AIREOS_RELATIVE_HUMIDITY: i32 = 1;
/// Humidity measure: the temperature of saturation, K; below 0 C, the frost point.
pub const AIREOS_DEW_POINT: i32 = 2;
/// Humidity measure: kg of water for each kg of dry gas.
pub const AIREOS_HUMIDITY_RATIO: i32 = 3;

/// The water in a gas at one temperature and pressure: 64 bytes. Without water every field is 0.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_humidity {
    /// 1 at saturation; 0 where water cannot condense at all, as above its critical temperature.
    pub relative_humidity: f64,
    /// K.
    pub dew_point: f64,
    /// kg/kg of dry gas.
    pub humidity_ratio: f64,
    /// mol/mol of humid gas.
    pub water_mole_fraction: f64,
    /// 0.
    pub reserved: [f64; 4],
}

/// Makes a fluid, as aireos_fluid_new does, from a dry gas such as "air" and the water that it holds
/// at a temperature and pressure. `measure` is AIREOS_RELATIVE_HUMIDITY, AIREOS_DEW_POINT or
/// AIREOS_HUMIDITY_RATIO. Water becomes the last component. If the gas is supersaturated, the fluid
/// is made and the status is AIREOS_METASTABLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_new_humid(
    model: *const c_char,
    dry_composition: *const c_char,
    options: *const c_char,
    measure: i32,
    value: f64,
    temperature: f64,
    pressure: f64,
    out: *mut *mut aireos_fluid,
) -> aireos_status {
    let mut warning = Status::Ok;
    // SAFETY: the contract of the boundary.
    let status = unsafe {
        hand_over(out, || {
            let (model, dry) =
                (arguments::text("model", model)?, arguments::text("dry_composition", dry_composition)?);
            let options = if options.is_null() { "" } else { arguments::text("options", options)? };
            let unknown = || {
                Error::argument("measure", measure.into(), "", "the humidity measures are numbered 1 to 3")
            };
            let measure = HumidityMeasure::from_number(measure).ok_or_else(unknown)?;
            let fluid;
            (fluid, warning) = Fluid::new_humid(model, dry, options, measure, value, temperature, pressure)?;
            Ok(fluid)
        })
    };
    if status < 0 { status } else { warning as aireos_status }
}

/// The humidity of the fluid as a gas at this temperature and pressure, whatever its options. If it
/// is supersaturated, the status is AIREOS_METASTABLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_humidity_at(
    fluid: *const aireos_fluid,
    temperature: f64,
    pressure: f64,
    out: *mut aireos_humidity,
) -> aireos_status {
    let filled =
        |[relative_humidity, dew_point, humidity_ratio, water_mole_fraction]: [f64; 4]| aireos_humidity {
            relative_humidity,
            dew_point,
            humidity_ratio,
            water_mole_fraction,
            reserved: [0.0; 4],
        };
    guard(|| {
        // SAFETY: the contract of the boundary.
        let out = unsafe { arguments::output("out", out)? };
        *out = filled([f64::NAN; 4]);
        // SAFETY: the contract of the boundary.
        let Humidity { relative_humidity, dew_point, humidity_ratio, water_mole_fraction, status } =
            unsafe { arguments::fluid(fluid)? }.humidity_at(temperature, pressure)?;
        *out = filled([relative_humidity, dew_point, humidity_ratio, water_mole_fraction]);
        Ok(status)
    })
}
