//! Phase equilibrium.

use super::constants::aireos_status;
use super::fluid::aireos_fluid;
use super::state::aireos_state;
use super::{arguments, guard};
use crate::error::Result;
use crate::models::MAX_COMPONENTS;
use crate::{Equilibrium, Fluid};
use std::ptr::null_mut;

/// A liquid and a gas in equilibrium: 448 bytes. Each state has its phase's own composition, the
/// fluid's datum, and the transport properties.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_equilibrium {
    /// The denser phase.
    pub liquid: aireos_state,
    /// The thinner phase.
    pub gas: aireos_state,
    /// The gas's share of the mass.
    pub vapour_fraction: f64,
    /// The gas's share of the moles.
    pub vapour_mole_fraction: f64,
    /// 0.
    pub reserved: [f64; 6],
}

/// Runs one of the calls below. `mole_fractions` are the liquid's and the gas's.
///
/// # Safety
/// The contract of the boundary; each array is NULL or has room for `n_components` values.
unsafe fn report(
    fluid: *const aireos_fluid,
    out: *mut aireos_equilibrium,
    n_components: usize,
    mole_fractions: [*mut f64; 2],
    find: impl FnOnce(&Fluid) -> Result<Equilibrium>,
) -> aireos_status {
    let status = guard(|| {
        // SAFETY: the caller's promise.
        let (fluid, out) = unsafe { (arguments::fluid(fluid)?, arguments::output("out", out)?) };
        if mole_fractions.iter().any(|array| !array.is_null()) {
            fluid.check_count("n_components", n_components)?;
        }
        let found = find(fluid)?;
        let Equilibrium { liquid, gas, vapour_fraction, vapour_mole_fraction, .. } = found;
        *out = aireos_equilibrium {
            liquid: liquid.into(),
            gas: gas.into(),
            vapour_fraction,
            vapour_mole_fraction,
            reserved: [0.0; 6],
        };
        for (array, values) in
            mole_fractions.into_iter().zip([found.liquid_mole_fractions(), found.gas_mole_fractions()])
        {
            if !array.is_null() {
                // SAFETY: the caller's promise, and the count was checked.
                unsafe { array.copy_from_nonoverlapping(values.as_ptr(), values.len()) };
            }
        }
        Ok(found.status)
    });
    if status < 0 {
        let (liquid, gas) = (aireos_state::failed(), aireos_state::failed());
        let failed = aireos_equilibrium {
            liquid,
            gas,
            vapour_fraction: f64::NAN,
            vapour_mole_fraction: f64::NAN,
            reserved: [0.0; 6],
        };
        // SAFETY: the caller's promise.
        unsafe {
            out.as_mut().into_iter().for_each(|out| *out = failed);
            mole_fractions.into_iter().for_each(|array| blank_components(array, n_components));
        }
    }
    status
}

/// A count beyond any fluid's is not trusted.
///
/// # Safety
/// `array` is NULL or valid for writing `count` doubles.
unsafe fn blank_components(array: *mut f64, count: usize) {
    // SAFETY: the caller's promise.
    unsafe { arguments::blank(array, if count <= MAX_COMPONENTS { count } else { 0 }) }
}

/// The saturated liquid and vapour of a pure fluid. `given` is AIREOS_TEMPERATURE or
/// AIREOS_PRESSURE, and `value` is in K or Pa. The vapour fraction is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_saturation_at(
    fluid: *const aireos_fluid,
    given: i32,
    value: f64,
    out: *mut aireos_equilibrium,
) -> aireos_status {
    // SAFETY: the contract of the boundary.
    unsafe {
        report(fluid, out, 0, [null_mut(); 2], |fluid| {
            fluid.saturation_at(arguments::property(given)?, value)
        })
    }
}

/// The whole fluid as a saturated liquid, and its first bubble. `given` is AIREOS_TEMPERATURE or
/// AIREOS_PRESSURE. `gas_mole_fractions` is NULL, or receives the bubble's for each component that
/// the fluid lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_bubble_point_at(
    fluid: *const aireos_fluid,
    given: i32,
    value: f64,
    out: *mut aireos_equilibrium,
    n_components: usize,
    gas_mole_fractions: *mut f64,
) -> aireos_status {
    let find = |fluid: &Fluid| fluid.bubble_point_at(arguments::property(given)?, value);
    // SAFETY: the contract of the boundary.
    unsafe { report(fluid, out, n_components, [null_mut(), gas_mole_fractions], find) }
}

/// The whole fluid as a saturated gas, and its first drop. `given` is AIREOS_TEMPERATURE or
/// AIREOS_PRESSURE. `liquid_mole_fractions` is NULL, or receives the drop's for each component that
/// the fluid lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_dew_point_at(
    fluid: *const aireos_fluid,
    given: i32,
    value: f64,
    out: *mut aireos_equilibrium,
    n_components: usize,
    liquid_mole_fractions: *mut f64,
) -> aireos_status {
    let find = |fluid: &Fluid| fluid.dew_point_at(arguments::property(given)?, value);
    // SAFETY: the contract of the boundary.
    unsafe { report(fluid, out, n_components, [liquid_mole_fractions, null_mut()], find) }
}

/// The phases at a temperature and pressure. If there is only one, both states are that phase, and
/// the vapour fraction is 0 or 1. Each array is NULL, or receives a mole fraction for each component
/// that the fluid lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_split_at(
    fluid: *const aireos_fluid,
    temperature: f64,
    pressure: f64,
    out: *mut aireos_equilibrium,
    n_components: usize,
    liquid_mole_fractions: *mut f64,
    gas_mole_fractions: *mut f64,
) -> aireos_status {
    let arrays = [liquid_mole_fractions, gas_mole_fractions];
    // SAFETY: the contract of the boundary.
    unsafe { report(fluid, out, n_components, arrays, |fluid| fluid.split_at(temperature, pressure)) }
}

/// The fugacity coefficient of each component that the fluid lists, in the single-phase state with
/// inputs x and y of `pair`. A component that is absent gets its value at infinite dilution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fugacity_coefficients_at(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    n_components: usize,
    out: *mut f64,
) -> aireos_status {
    guard(|| {
        // SAFETY: the contract of the boundary. `out` is not NULL where it is lent, and the count
        // is the fluid's.
        let (fluid, out) = unsafe {
            blank_components(out, n_components);
            let fluid = arguments::fluid(fluid)?;
            let count = fluid.check_count("n_components", n_components)?;
            arguments::output("out", out)?;
            (fluid, std::slice::from_raw_parts_mut(out, count))
        };
        fluid.fugacity_coefficients_at(arguments::pair(pair)?, x, y, out)
    })
}
