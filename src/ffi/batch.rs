//! Batches over the caller's arrays.

use super::constants::aireos_status;
use super::fluid::aireos_fluid;
use super::{arguments, guard};
use crate::error::Result;
use crate::fluid::{Arrays, Input, Output};
use crate::models::MAX_COMPONENTS;
use crate::{Property, Status};
use std::ptr;

/// Many states at once, in SIMD lanes: columns[k][i] receives properties[k] at (x[i], y[i]). Only
/// what is asked for is computed. An output column may be one of the input arrays.
///
/// A point that fails gets NaN and leaves the others right. `statuses` is NULL, or receives each
/// point's status. The call returns the first failure, else the largest warning. A point's result is
/// the same to the bit whatever its position, its neighbours or n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_batch(
    fluid: *const aireos_fluid,
    pair: i32,
    n: usize,
    x: *const f64,
    y: *const f64,
    n_properties: usize,
    properties: *const i32,
    columns: *const *mut f64,
    statuses: *mut aireos_status,
) -> aireos_status {
    let (mass_fractions, partial_enthalpies) = (ptr::null(), ptr::null());
    let n_components = None;
    let arrays = Pointers {
        n,
        x,
        y,
        n_components,
        mass_fractions,
        n_properties,
        properties,
        columns,
        partial_enthalpies,
        statuses,
    };
    // SAFETY: the contract of the boundary.
    unsafe { arrays.run(fluid, pair) }
}

/// aireos_batch with a composition for each point, by the rules of aireos_mixture_state_at:
/// mass_fractions[j][i] is that of component j at point i. `partial_enthalpies` is NULL, or
/// partial_enthalpies[j][i] receives that component's partial enthalpy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_mixture_batch(
    fluid: *const aireos_fluid,
    pair: i32,
    n: usize,
    x: *const f64,
    y: *const f64,
    n_components: usize,
    mass_fractions: *const *const f64,
    n_properties: usize,
    properties: *const i32,
    columns: *const *mut f64,
    partial_enthalpies: *const *mut f64,
    statuses: *mut aireos_status,
) -> aireos_status {
    let n_components = Some(n_components);
    let arrays = Pointers {
        n,
        x,
        y,
        n_components,
        mass_fractions,
        n_properties,
        properties,
        columns,
        partial_enthalpies,
        statuses,
    };
    // SAFETY: the contract of the boundary.
    unsafe { arrays.run(fluid, pair) }
}

/// The arguments of a batch. They are used as [`Arrays`] only after `check`.
struct Pointers {
    n: usize,
    x: *const f64,
    y: *const f64,
    n_components: Option<usize>,
    mass_fractions: *const *const f64,
    n_properties: usize,
    properties: *const i32,
    columns: *const *mut f64,
    partial_enthalpies: *const *mut f64,
    statuses: *mut aireos_status,
}

impl Pointers {
    /// # Safety
    /// The contract of the boundary holds for `fluid` and for every field.
    unsafe fn run(mut self, fluid: *const aireos_fluid, pair: i32) -> aireos_status {
        let mut has_finished = false;
        let status = guard(|| {
            // SAFETY: the caller's promise.
            let fluid = unsafe { arguments::fluid(fluid)? };
            let pair = arguments::pair(pair)?;
            self.n_components.map(|count| fluid.check_count("n_components", count)).transpose()?;
            // SAFETY: the caller's promise.
            unsafe { self.check()? };
            let outcome = fluid.run_batch(pair, &mut self);
            has_finished = true;
            outcome
        });
        if !has_finished {
            // SAFETY: the caller's promise.
            unsafe { self.fail_every_point(status) };
        }
        status
    }

    /// # Safety
    /// As for `run`.
    unsafe fn check(&self) -> Result<()> {
        let n = arguments::length::<f64>("n", self.n)?;
        let present = |name, pointer: *const f64| {
            if pointer.is_null() && n > 0 { Err(arguments::null(name)) } else { Ok(()) }
        };
        present("x", self.x)?;
        present("y", self.y)?;
        let components = self.n_components.unwrap_or(0);
        // SAFETY: the caller's promise.
        unsafe {
            for &number in arguments::array("properties", self.properties, self.n_properties)? {
                arguments::property(number)?;
            }
            for &column in arguments::array("columns", self.columns, self.n_properties)? {
                present("an entry of columns", column)?;
            }
            for &column in arguments::array("mass_fractions", self.mass_fractions, components)? {
                present("an entry of mass_fractions", column)?;
            }
            for &column in arguments::array("", self.partial_enthalpies, components).unwrap_or_default() {
                present("an entry of partial_enthalpies", column)?;
            }
        }
        Ok(())
    }

    /// Blanks every output that can be reached.
    ///
    /// # Safety
    /// As for `run`.
    #[cold]
    unsafe fn fail_every_point(&self, status: aireos_status) {
        let Ok(n) = arguments::length::<f64>("n", self.n) else { return };
        let components = self.n_components.filter(|&count| count <= MAX_COMPONENTS).unwrap_or(0);
        // SAFETY: the caller's promise.
        unsafe {
            let columns = arguments::array("", self.columns, self.n_properties).unwrap_or_default();
            let enthalpies = arguments::array("", self.partial_enthalpies, components).unwrap_or_default();
            columns.iter().chain(enthalpies).for_each(|&column| arguments::blank(column, n));
            if !self.statuses.is_null() {
                std::slice::from_raw_parts_mut(self.statuses, n).fill(status);
            }
        }
    }
}

// The batch keeps to the counts that these methods give, and `check` has seen every pointer.
impl Arrays for Pointers {
    fn points(&self) -> usize {
        self.n
    }

    fn columns(&self) -> usize {
        self.n_properties
    }

    fn property(&self, column: usize) -> Property {
        // SAFETY: see above the block.
        Property::from_number(unsafe { *self.properties.add(column) }).unwrap_or(Property::Temperature)
    }

    fn components(&self) -> Option<usize> {
        self.n_components
    }

    fn wants_partial_enthalpies(&self) -> bool {
        !self.partial_enthalpies.is_null()
    }

    fn read(&self, input: Input, start: usize, values: &mut [f64]) {
        // SAFETY: see above the block.
        unsafe {
            let source = match input {
                Input::X => self.x,
                Input::Y => self.y,
                Input::MassFraction(i) => *self.mass_fractions.add(i),
            };
            source.add(start).copy_to_nonoverlapping(values.as_mut_ptr(), values.len());
        }
    }

    fn write(&mut self, output: Output, start: usize, values: &[f64]) {
        // SAFETY: see above the block.
        unsafe {
            let target = match output {
                Output::Column(k) => *self.columns.add(k),
                Output::PartialEnthalpy(i) => *self.partial_enthalpies.add(i),
            };
            target.add(start).copy_from_nonoverlapping(values.as_ptr(), values.len());
        }
    }

    fn report(&mut self, start: usize, count: usize, status: Status) {
        if !self.statuses.is_null() {
            // SAFETY: see above the block.
            unsafe { std::slice::from_raw_parts_mut(self.statuses.add(start), count) }
                .fill(status as aireos_status);
        }
    }
}
