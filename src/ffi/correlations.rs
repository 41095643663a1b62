//! Correlations beside the equation of state.

use super::constants::aireos_status;
use super::fluid::aireos_fluid;
use super::{arguments, guard};
use crate::error::{Result, Status};

/// Writes what `compute` gives to the named outputs, or NaN to all of them if anything fails.
///
/// # Safety
/// Each output is NULL or valid for writing a double.
unsafe fn deliver<const N: usize>(
    outputs: [(&'static str, *mut f64); N],
    compute: impl FnOnce() -> Result<([f64; N], Status)>,
) -> aireos_status {
    guard(|| {
        // SAFETY: the caller's promise; no two of the references live at once.
        unsafe {
            outputs.iter().for_each(|output| arguments::blank(output.1, 1));
            outputs.iter().try_for_each(|&(name, pointer)| arguments::output(name, pointer).map(drop))?;
            let (values, status) = compute()?;
            outputs.iter().zip(values).for_each(|(output, value)| output.1.write(value));
            Ok(status)
        }
    })
}

/// Z0 and Z1 of Lee and Kesler's tables, for Z = Z0 + omega Z1, in the simple fluid's stable phase.
/// The tables span reduced temperatures of 0.3 to 4 and reduced pressures up to 10; from there to
/// 100 the values come with AIREOS_EXTRAPOLATED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_lee_kesler(
    reduced_temperature: f64,
    reduced_pressure: f64,
    z0: *mut f64,
    z1: *mut f64,
) -> aireos_status {
    let compute =
        || crate::lee_kesler(reduced_temperature, reduced_pressure).map(|z| ([z.z0, z.z1], z.status));
    // SAFETY: the contract of the boundary.
    unsafe { deliver([("z0", z0), ("z1", z1)], compute) }
}

/// B in m3/kg and C in m6/kg2 of the fluid's equation of state, for Z = 1 + B rho + C rho^2 + ...
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_virial_coefficients(
    fluid: *const aireos_fluid,
    temperature: f64,
    second: *mut f64,
    third: *mut f64,
) -> aireos_status {
    // SAFETY: the contract of the boundary.
    unsafe {
        deliver([("second", second), ("third", third)], || {
            let found = arguments::fluid(fluid)?.virial_coefficients(temperature)?;
            Ok(([found.second, found.third], found.status))
        })
    }
}

/// The saturated liquid's volume by Rackett's equation, m3/kg, from 0.2 to 1 critical temperatures.
/// It uses the substance's critical constants; a mixture's are averaged by mole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_rackett_volume(
    fluid: *const aireos_fluid,
    temperature: f64,
    out: *mut f64,
) -> aireos_status {
    // SAFETY: the contract of the boundary.
    unsafe {
        deliver([("out", out)], || Ok(([arguments::fluid(fluid)?.rackett_volume(temperature)?], Status::Ok)))
    }
}

/// The liquid's volume at `temperature` and `pressure`, m3/kg, scaled from a known one by the
/// reduced densities of Lee and Kesler's liquid. Both temperatures are from 0.3 to 1 critical ones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_scaled_liquid_volume(
    fluid: *const aireos_fluid,
    known_temperature: f64,
    known_pressure: f64,
    known_volume: f64,
    temperature: f64,
    pressure: f64,
    out: *mut f64,
) -> aireos_status {
    // SAFETY: the contract of the boundary.
    unsafe {
        deliver([("out", out)], || {
            let fluid = arguments::fluid(fluid)?;
            let found = fluid.scaled_liquid_volume(
                known_temperature,
                known_pressure,
                known_volume,
                temperature,
                pressure,
            );
            found.map(|(volume, status)| ([volume], status))
        })
    }
}
