//! States over NumPy arrays, which the caller has made flat, contiguous and of doubles.

use crate::report::exception;
use aireos::{Fluid, Pair, Property, Status};
use numpy::{PyArray1, PyReadonlyArray1, PyReadwriteArray1};
use pyo3::exceptions::PyBaseException;
use pyo3::prelude::*;

pub type Input<'py> = PyReadonlyArray1<'py, f64>;
pub type Output<'py> = PyReadwriteArray1<'py, f64>;
pub type Integers<'py> = Bound<'py, PyArray1<i32>>;
/// The first failure, and each point's status unless all are `Ok`.
pub type Outcome<'py> = (Option<Py<PyBaseException>>, Option<Integers<'py>>);

/// The points of a batch. Without mass fractions the composition is the fluid's own.
pub struct Points<'a> {
    pair: Pair,
    x: &'a [f64],
    y: &'a [f64],
    mass_fractions: Vec<&'a [f64]>,
}

impl<'a> Points<'a> {
    /// `inputs` are x, y and any mass fractions.
    pub fn new(pair: Pair, inputs: &'a [Input<'_>]) -> PyResult<Self> {
        let slices = inputs.iter().map(Input::as_slice).collect::<Result<Vec<_>, _>>()?;
        match slices[..] {
            [x, y, ref rest @ ..] if slices.iter().all(|slice| slice.len() == x.len()) => {
                Ok(Self { pair, x, y, mass_fractions: rest.to_vec() })
            }
            _ => Err(pyo3::exceptions::PyValueError::new_err("a batch needs x and y, of one length")),
        }
    }

    /// Fills a column for each property. Any further columns receive the partial enthalpies.
    pub fn batch<'py>(
        &self,
        py: Python<'py>,
        fluid: &Fluid,
        properties: &[Property],
        outputs: &mut [Output<'py>],
    ) -> PyResult<Outcome<'py>> {
        let Self { pair, x, y, ref mass_fractions } = *self;
        let mut outputs = outputs.iter_mut().map(Output::as_slice_mut).collect::<Result<Vec<_>, _>>()?;
        let count = properties.len().min(outputs.len());
        let (columns, enthalpies) = outputs.split_at_mut(count);
        let (outcome, statuses) = py.detach(|| {
            let mut statuses = vec![Status::Ok; x.len()];
            let outcome = if mass_fractions.is_empty() {
                fluid.batch(pair, x, y, properties, columns, Some(&mut statuses))
            } else {
                let enthalpies = (!enthalpies.is_empty()).then_some(enthalpies);
                let statuses = Some(&mut statuses[..]);
                fluid.mixture_batch(pair, x, y, mass_fractions, properties, columns, enthalpies, statuses)
            };
            let is_ok = matches!(outcome, Ok(Status::Ok));
            (outcome, (!is_ok).then(|| statuses.into_iter().map(|status| status as i32).collect()))
        });
        let failure = outcome.err().map(|error| exception(&error).into_value(py));
        Ok((failure, statuses.map(|statuses| PyArray1::from_vec(py, statuses))))
    }

    /// The phase of each point, or 0 if it fails. A batch does not give it.
    pub fn phases<'py>(&self, py: Python<'py>, fluid: &Fluid) -> Integers<'py> {
        let mut fractions = Vec::new();
        let phase = |i: usize| {
            fractions.clear();
            fractions.extend(self.mass_fractions.iter().map(|column| column[i]));
            let state = if fractions.is_empty() {
                fluid.state_at(self.pair, self.x[i], self.y[i])
            } else {
                fluid.mixture_state_at(self.pair, self.x[i], self.y[i], &fractions, None)
            };
            state.map_or(0, |state| state.phase as i32)
        };
        PyArray1::from_vec(py, py.detach(|| (0..self.x.len()).map(phase).collect()))
    }
}
