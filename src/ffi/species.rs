//! What the fluid is made of at a state.

use super::constants::aireos_status;
use super::fluid::aireos_fluid;
use super::{arguments, guard};
use crate::models::MAX_COMPONENTS;
use libc::c_char;
use std::ffi::CStr;

/// How many species aireos_species_at gives; 0 for a NULL fluid. Model equilibrium-air has 13, and
/// the species of every other model are its components.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_species_count(fluid: *const aireos_fluid) -> usize {
    // SAFETY: the contract of the boundary.
    unsafe { fluid.as_ref() }.map_or(0, |fluid| fluid.0.species().len())
}

/// The name of species number `index`, counted from 0, such as "NO+": static text, or NULL past the
/// last one or for a NULL fluid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_species_name(
    fluid: *const aireos_fluid,
    index: usize,
) -> *const c_char {
    // SAFETY: the contract of the boundary.
    let name = unsafe { fluid.as_ref() }.and_then(|fluid| fluid.0.c_species_name(index));
    name.map_or(std::ptr::null(), CStr::as_ptr)
}

/// The mole fraction of each of the fluid's species, in the state with inputs x and y of `pair`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_species_at(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    n_species: usize,
    mole_fractions: *mut f64,
) -> aireos_status {
    guard(|| {
        // SAFETY: the contract of the boundary. A count beyond any fluid's is not trusted, and the
        // array is lent only if it is not NULL and the count is the fluid's.
        let (fluid, out) = unsafe {
            arguments::blank(mole_fractions, if n_species <= MAX_COMPONENTS { n_species } else { 0 });
            let fluid = arguments::fluid(fluid)?;
            fluid.check_species_count(n_species)?;
            arguments::output("mole_fractions", mole_fractions)?;
            (fluid, std::slice::from_raw_parts_mut(mole_fractions, n_species))
        };
        fluid.species_at(arguments::pair(pair)?, x, y, out)
    })
}
