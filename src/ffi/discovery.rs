//! Versions, the lists of names, and what a fluid is made of.

use super::constants::{AIREOS_ABI_VERSION, aireos_status};
use super::fluid::aireos_fluid;
use super::{arguments, guard};
use crate::error::{Cause, Status};
use crate::{Property, models};
use libc::c_char;
use std::ffi::CStr;
use std::ptr;

/// A fluid's constants and limits: 160 bytes.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_info {
    /// kg/mol.
    pub molar_mass: f64,
    /// J/(kg K).
    pub gas_constant: f64,
    /// K. The critical point is the equation's own; for a mixture, that of the mixture taken as one
    /// fluid. An equation that has none gives the substance's.
    pub critical_temperature: f64,
    /// Pa.
    pub critical_pressure: f64,
    /// kg/m3.
    pub critical_density: f64,
    /// Pitzer's omega.
    pub acentric_factor: f64,
    /// The published range starts here, K.
    pub min_temperature: f64,
    /// The published range ends here, K.
    pub max_temperature: f64,
    /// The published range ends here, Pa.
    pub max_pressure: f64,
    /// No colder state is given, K.
    pub lowest_temperature: f64,
    /// No hotter state is given, K.
    pub highest_temperature: f64,
    /// No state of lower pressure is given, Pa.
    pub lowest_pressure: f64,
    /// No state of higher pressure is given, Pa.
    pub highest_pressure: f64,
    /// 0.
    pub reserved: [f64; 7],
}

/// A component that a fluid lists: 64 bytes.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct aireos_component {
    /// Static text, such as "nitrogen"; empty after a failure.
    pub name: *const c_char,
    /// It may be zero.
    pub mole_fraction: f64,
    /// It may be zero.
    pub mass_fraction: f64,
    /// kg/mol.
    pub molar_mass: f64,
    /// Of the ideal gas at 298.15 K, J/kg. A state's enthalpy does not include it.
    pub formation_enthalpy: f64,
    /// 0.
    pub reserved: [f64; 3],
}

fn or_null(text: Option<&CStr>) -> *const c_char {
    text.map_or(ptr::null(), CStr::as_ptr)
}

/// The version of the binary interface: 1. Releases only add to it.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_abi_version() -> u32 {
    AIREOS_ABI_VERSION
}

/// The release, as static text: major.minor.patch.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The name of model number `index`, counted from 0: static text, or NULL past the last.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_model_name(index: usize) -> *const c_char {
    or_null(models::catalogue().nth(index).map(|row| row.name))
}

/// The name of substance number `index`, counted from 0: static text, or NULL past the last.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_substance_name(index: usize) -> *const c_char {
    or_null(models::substances().nth(index).map(|substance| substance.name))
}

/// A property's name, such as "sound_speed": static text, or NULL for an unknown number.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_property_name(property: i32) -> *const c_char {
    or_null(Property::from_number(property).map(Property::c_name))
}

/// The full name of the fluid's model: static text, or NULL for a NULL fluid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_model(fluid: *const aireos_fluid) -> *const c_char {
    // SAFETY: the contract of the boundary.
    or_null(unsafe { fluid.as_ref() }.map(|fluid| fluid.0.c_model()))
}

/// The publications that the fluid's equation comes from: text that lives as long as the fluid, or
/// NULL for a NULL fluid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_citation(fluid: *const aireos_fluid) -> *const c_char {
    // SAFETY: the contract of the boundary.
    or_null(unsafe { fluid.as_ref() }.map(|fluid| fluid.0.c_citation()))
}

/// The fluid's constants and limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_info(
    fluid: *const aireos_fluid,
    out: *mut aireos_info,
) -> aireos_status {
    guard(|| {
        // SAFETY: the contract of the boundary; the struct is doubles only.
        let (info, out) = unsafe {
            arguments::blank(out.cast(), size_of::<aireos_info>() / size_of::<f64>());
            (arguments::fluid(fluid)?.info(), arguments::output("out", out)?)
        };
        *out = aireos_info {
            molar_mass: info.molar_mass,
            gas_constant: info.gas_constant,
            critical_temperature: info.critical_temperature,
            critical_pressure: info.critical_pressure,
            critical_density: info.critical_density,
            acentric_factor: info.acentric_factor,
            min_temperature: info.min_temperature,
            max_temperature: info.max_temperature,
            max_pressure: info.max_pressure,
            lowest_temperature: info.lowest_temperature,
            highest_temperature: info.highest_temperature,
            lowest_pressure: info.lowest_pressure,
            highest_pressure: info.highest_pressure,
            reserved: [0.0; 7],
        };
        Ok(Status::Ok)
    })
}

/// How many components the fluid lists; 0 for a NULL fluid. Pseudo-pure air is one component.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_component_count(fluid: *const aireos_fluid) -> usize {
    // SAFETY: the contract of the boundary.
    unsafe { fluid.as_ref() }.map_or(0, |fluid| fluid.0.components().len())
}

/// Component number `index` of the fluid, counted from 0 in the order given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_component(
    fluid: *const aireos_fluid,
    index: usize,
    out: *mut aireos_component,
) -> aireos_status {
    let describe = |name: &CStr, [mole_fraction, mass_fraction, molar_mass, formation_enthalpy]: [f64; 4]| {
        aireos_component {
            name: name.as_ptr(),
            mole_fraction,
            mass_fraction,
            molar_mass,
            formation_enthalpy,
            reserved: [0.0; 3],
        }
    };
    guard(|| {
        // SAFETY: the contract of the boundary.
        let out = unsafe { arguments::output("out", out)? };
        *out = describe(c"", [f64::NAN; 4]);
        // SAFETY: the contract of the boundary.
        let fluid = unsafe { arguments::fluid(fluid)? };
        let Some((name, found)) = fluid.c_component_name(index).zip(fluid.components().nth(index)) else {
            let cause = Cause::new(Status::InvalidArgument, "it must be less than the number of components");
            return Err(cause.limit(fluid.components().len() as f64, "").of_argument(
                "index",
                index as f64,
                "",
            ));
        };
        *out = describe(
            name,
            [found.mole_fraction, found.mass_fraction, found.molar_mass, found.formation_enthalpy],
        );
        Ok(Status::Ok)
    })
}
