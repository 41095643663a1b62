//! Humid air.

use super::constants::aireos_status;
use super::fluid::{aireos_fluid, hand_over};
use super::{arguments, guard};
use crate::{Error, Fluid, HumidityMeasure, Result, Status};
use libc::c_char;

/// Humidity measure: the mole fraction of water over that at saturation, which below 0 C is over ice.
pub const AIREOS_RELATIVE_HUMIDITY: i32 = 1;
/// Humidity measure: the temperature of saturation, K; below 0 C, the frost point.
pub const AIREOS_DEW_POINT: i32 = 2;
/// Humidity measure: kg of water for each kg of dry gas.
pub const AIREOS_HUMIDITY_RATIO: i32 = 3;
/// Humidity measure: the temperature of adiabatic saturation, K; below 0 C, by ice.
pub const AIREOS_WET_BULB: i32 = 4;
/// Humidity measure: the relative humidity over liquid water even below 0 C, as weather stations report it.
pub const AIREOS_RELATIVE_HUMIDITY_OVER_WATER: i32 = 5;
/// Humidity measure: moles of water for each mole of the humid gas.
pub const AIREOS_WATER_MOLE_FRACTION: i32 = 6;

/// The water in a gas at one temperature and pressure: 64 bytes. Without water every field but
/// the wet bulb is 0.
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
    /// K; 0 where there is none.
    pub wet_bulb: f64,
    /// Over liquid water, which below 0 C is supercooled.
    pub relative_humidity_over_water: f64,
    /// 0.
    pub reserved: [f64; 2],
}

fn measure_of(name: &'static str, number: i32) -> Result<HumidityMeasure> {
    HumidityMeasure::from_number(number)
        .ok_or_else(|| Error::argument(name, number.into(), "", "the humidity measures are numbered 1 to 6"))
}

/// Makes a fluid, as aireos_fluid_new does, from a dry gas such as "air" and the water that it holds
/// at a temperature and pressure. `measure` is a humidity measure, such as AIREOS_RELATIVE_HUMIDITY.
/// Water becomes the last component. The fluid is made with the warnings of aireos_humidity_at too.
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
            let measure = measure_of("measure", measure)?;
            let fluid;
            (fluid, warning) = Fluid::new_humid(model, dry, options, measure, value, temperature, pressure)?;
            Ok(fluid)
        })
    };
    if status < 0 { status } else { warning as aireos_status }
}

/// The humidity of the fluid as a gas at this temperature and pressure, whatever its options. The
/// status is AIREOS_METASTABLE if it is supersaturated, else AIREOS_EXTRAPOLATED if it holds water
/// above 10 MPa.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_humidity_at(
    fluid: *const aireos_fluid,
    temperature: f64,
    pressure: f64,
    out: *mut aireos_humidity,
) -> aireos_status {
    guard(|| {
        // SAFETY: the contract of the boundary.
        let out = unsafe { arguments::output("out", out)? };
        *out = aireos_humidity {
            relative_humidity: f64::NAN,
            dew_point: f64::NAN,
            humidity_ratio: f64::NAN,
            water_mole_fraction: f64::NAN,
            wet_bulb: f64::NAN,
            relative_humidity_over_water: f64::NAN,
            reserved: [0.0; 2],
        };
        // SAFETY: the contract of the boundary.
        let found = unsafe { arguments::fluid(fluid)? }.humidity_at(temperature, pressure)?;
        *out = aireos_humidity {
            relative_humidity: found.relative_humidity,
            dew_point: found.dew_point,
            humidity_ratio: found.humidity_ratio,
            water_mole_fraction: found.water_mole_fraction,
            wet_bulb: found.wet_bulb,
            relative_humidity_over_water: found.relative_humidity_over_water,
            reserved: [0.0; 2],
        };
        Ok(found.status)
    })
}

/// Turns the `value` of one humidity measure into the `wanted_measure`, for the fluid's dry gas at this
/// temperature and pressure. The fluid's own water does not count, so dry "air" serves. The warnings
/// are those of aireos_humidity_at.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_convert_humidity(
    fluid: *const aireos_fluid,
    measure: i32,
    value: f64,
    temperature: f64,
    pressure: f64,
    wanted_measure: i32,
    out: *mut f64,
) -> aireos_status {
    guard(|| {
        // SAFETY: the contract of the boundary.
        let out = unsafe { arguments::output("out", out)? };
        *out = f64::NAN;
        // SAFETY: the contract of the boundary.
        let fluid = unsafe { arguments::fluid(fluid)? };
        let (measure, wanted) =
            (measure_of("measure", measure)?, measure_of("wanted_measure", wanted_measure)?);
        let status;
        (*out, status) = fluid.convert_humidity(measure, value, temperature, pressure, wanted)?;
        Ok(status)
    })
}
