//! Timed calls through the C ABI.

#![allow(unsafe_code, reason = "the benchmark calls the C functions")]

use crate::rounds::best_of;
use aireos::ffi::batch::{aireos_batch, aireos_mixture_batch};
use aireos::ffi::fluid::{aireos_fluid, aireos_fluid_free, aireos_fluid_new};
use aireos::ffi::state::{aireos_mixture_state_at, aireos_state, aireos_state_at};
use aireos::{Fluid, Pair, Property};
use aireos_testing::states::inputs_of;
use std::ffi::CString;
use std::hint::black_box;
use std::ptr;

const FULL_STATE: [Property; 10] = {
    use Property::*;
    [Temperature, Pressure, Density, Enthalpy, Entropy, Cp, Cv, SoundSpeed, Viscosity, Conductivity]
};

/// A C handle, and the same fluid in Rust to prepare inputs with.
pub struct Subject {
    handle: *mut aireos_fluid,
    pub fluid: Fluid,
}

// SAFETY: a handle is immutable.
unsafe impl Sync for Subject {}

impl Drop for Subject {
    fn drop(&mut self) {
        // SAFETY: `new` made the handle.
        unsafe { aireos_fluid_free(self.handle) };
    }
}

pub struct Work<'a> {
    subject: &'a Subject,
    pair: Pair,
    x: Vec<f64>,
    y: Vec<f64>,
    pub with_transport: bool,
}

impl Subject {
    pub fn new(model: &str, composition: &str) -> Self {
        Self::with_options(model, composition, "")
    }

    pub fn with_options(model: &str, composition: &str, options: &str) -> Self {
        let fluid = Fluid::new(model, composition, options).unwrap_or_else(|error| panic!("{error}"));
        let [model, composition, options] =
            [model, composition, options].map(|text| CString::new(text).expect("no zero byte"));
        let mut handle = ptr::null_mut();
        // SAFETY: three strings and a place for the handle.
        let status =
            unsafe { aireos_fluid_new(model.as_ptr(), composition.as_ptr(), options.as_ptr(), &mut handle) };
        assert_eq!(status, 0);
        Self { handle, fluid }
    }

    /// The inputs of `pair` for those (T, p) points that are single-phase.
    pub fn work(&self, pair: Pair, points: &[[f64; 2]]) -> Work<'_> {
        let states = points.iter().filter_map(|&[t, p]| self.fluid.state_at(Pair::TP, t, p).ok());
        let (x, y) = states.map(|state| inputs_of(&state, pair).into()).unzip();
        Work { subject: self, pair, x, y, with_transport: false }
    }

    /// The same with the fluid's own composition given at each point, which has seams of its own.
    pub fn work_per_call(&self, pair: Pair, points: &[[f64; 2]]) -> Work<'_> {
        let fractions: Vec<f64> = self.fluid.components().map(|component| component.mass_fraction).collect();
        let states = points
            .iter()
            .filter_map(|&[t, p]| self.fluid.mixture_state_at(Pair::TP, t, p, &fractions, None).ok());
        let (x, y) = states.map(|state| inputs_of(&state, pair).into()).unzip();
        Work { subject: self, pair, x, y, with_transport: false }
    }

    /// One call of `aireos_state_at`; whether it gave a state.
    pub fn call(&self, pair: Pair, [x, y]: [f64; 2], flags: u32, state: &mut aireos_state) -> bool {
        // SAFETY: a live handle and a state.
        unsafe { aireos_state_at(self.handle, pair as i32, x, y, flags, state) >= 0 }
    }
}

impl Work<'_> {
    /// The same points over and over, `count` in all.
    pub fn resized(mut self, count: usize) -> Self {
        [self.x, self.y] = [self.x, self.y].map(|values| values.into_iter().cycle().take(count).collect());
        self
    }

    pub fn single(&self) -> f64 {
        let mut state = aireos_state::default();
        best_of(self.x.len(), || {
            for (&x, &y) in self.x.iter().zip(&self.y) {
                assert!(self.subject.call(
                    self.pair,
                    [x, y],
                    self.with_transport.into(),
                    black_box(&mut state)
                ));
            }
        })
    }

    pub fn batch(&self) -> f64 {
        self.in_calls_of(self.x.len())
    }

    pub fn in_calls_of(&self, n: usize) -> f64 {
        let mut pass = self.batch_pass(n);
        best_of(self.x.len(), &mut pass)
    }

    /// One pass over the points, in calls of `n`.
    pub fn batch_pass(&self, n: usize) -> impl FnMut() {
        let (properties, mut columns) = self.columns(n);
        move || {
            let columns = columns.each_mut().map(|column| column.as_mut_ptr());
            for (x, y) in self.x.chunks(n).zip(self.y.chunks(n)) {
                let (handle, pair, count) = (self.subject.handle, self.pair as i32, properties.len());
                // SAFETY: every array has at least `x.len()` values.
                let status = unsafe {
                    aireos_batch(
                        handle,
                        pair,
                        x.len(),
                        x.as_ptr(),
                        y.as_ptr(),
                        count,
                        properties.as_ptr(),
                        columns.as_ptr(),
                        ptr::null_mut(),
                    )
                };
                assert!(status >= 0);
            }
        }
    }

    /// Singly and in a batch, with the fluid's own composition given at each point.
    pub fn with_composition_per_call(&self) -> [f64; 2] {
        let (handle, pair, n) = (self.subject.handle, self.pair as i32, self.x.len());
        let fractions: Vec<f64> =
            self.subject.fluid.components().map(|component| component.mass_fraction).collect();
        let mut state = aireos_state::default();
        let single = best_of(n, || {
            for (&x, &y) in self.x.iter().zip(&self.y) {
                // SAFETY: a live handle, its number of fractions, and a state.
                let status = unsafe {
                    aireos_mixture_state_at(
                        handle,
                        pair,
                        x,
                        y,
                        fractions.len(),
                        fractions.as_ptr(),
                        0,
                        &mut state,
                        ptr::null_mut(),
                    )
                };
                assert!(status >= 0);
            }
        });
        let fields: Vec<Vec<f64>> = fractions.iter().map(|&fraction| vec![fraction; n]).collect();
        let fields: Vec<_> = fields.iter().map(Vec::as_ptr).collect();
        let (properties, mut columns) = self.columns(n);
        let columns = columns.each_mut().map(|column| column.as_mut_ptr());
        let batch = best_of(n, || {
            let (x, y, none) = (self.x.as_ptr(), self.y.as_ptr(), ptr::null_mut());
            let (count, properties) = (properties.len(), properties.as_ptr());
            // SAFETY: every array has `n` values.
            let status = unsafe {
                aireos_mixture_batch(
                    handle,
                    pair,
                    n,
                    x,
                    y,
                    fields.len(),
                    fields.as_ptr(),
                    count,
                    properties,
                    columns.as_ptr(),
                    ptr::null(),
                    none,
                )
            };
            assert!(status >= 0);
        });
        [single, batch]
    }

    fn columns(&self, n: usize) -> (Vec<i32>, [Vec<f64>; 10]) {
        let count = if self.with_transport { 10 } else { 8 };
        let properties = FULL_STATE[..count].iter().map(|&property| property as i32).collect();
        (properties, std::array::from_fn(|k| vec![1.0; if k < count { n } else { 0 }]))
    }
}
