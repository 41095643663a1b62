//! One property from one pair, with everything but the two numbers settled beforehand.

use crate::fluid::Fluid;
use crate::report::{OrRaise, pair_of, property_of, warn};
use aireos::{Pair, Property, Status};
use pyo3::prelude::*;

/// What `PropsSI` keeps for each form of call, so that a repeated one looks up no names.
#[pyclass(frozen, module = "aireos._native")]
pub struct Getter {
    fluid: Py<Fluid>,
    pair: Pair,
    /// Whether the caller gives y before x.
    is_swapped: bool,
    property: Property,
    /// From the caller's units to the library's for both inputs, and back for the result.
    factors: [f64; 3],
}

#[pymethods]
impl Getter {
    #[new]
    fn new(
        fluid: Py<Fluid>,
        pair: i32,
        is_swapped: bool,
        property: i32,
        factors: [f64; 3],
    ) -> PyResult<Self> {
        Ok(Self { fluid, pair: pair_of(pair)?, is_swapped, property: property_of(property)?, factors })
    }

    #[pyo3(signature = (first, second, /))]
    fn at(&self, py: Python<'_>, first: f64, second: f64) -> PyResult<f64> {
        let (first, second) = (first * self.factors[0], second * self.factors[1]);
        let (x, y) = if self.is_swapped { (second, first) } else { (first, second) };
        let (value, status) = self.fluid.get().0.property_at(self.pair, x, y, self.property).or_raise()?;
        if status != Status::Ok {
            warn(py, status)?;
        }
        Ok(value * self.factors[2])
    }
}
