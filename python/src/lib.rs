//! `aireos._native`: the library's calls, with numbers for its enums and rows of numbers for its
//! structs. The Python files of the package give them their names; `_native.pyi` lists them.

mod arrays;
mod fluid;
mod getter;
mod report;
mod rows;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::{fluid::Fluid, getter::Getter};

    use crate::report::OrRaise;
    use aireos::{HumidityMeasure, Pair, Property};
    use pyo3::prelude::*;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn models() -> Vec<(&'static str, Option<&'static str>, &'static str)> {
        aireos::models().map(|model| (model.name, model.short_name, model.description)).collect()
    }

    #[pyfunction]
    fn substances() -> Vec<&'static str> {
        aireos::substances().collect()
    }

    #[pyfunction]
    fn aliases(substance: &str) -> Vec<&'static str> {
        aireos::aliases(substance).to_vec()
    }

    /// The name, number and unit of each.
    #[pyfunction]
    fn properties() -> Vec<(&'static str, i32, &'static str)> {
        Property::ALL.iter().map(|&property| (property.name(), property as i32, property.unit())).collect()
    }

    /// The number of each, and the names of its inputs.
    #[pyfunction]
    fn pairs() -> Vec<(i32, [&'static str; 2])> {
        Pair::ALL.iter().map(|&pair| (pair as i32, pair.inputs().map(Property::name))).collect()
    }

    #[pyfunction]
    fn humidity_measures() -> Vec<(&'static str, i32)> {
        HumidityMeasure::ALL.iter().map(|&measure| (measure.name(), measure as i32)).collect()
    }

    #[pyfunction]
    fn lee_kesler(reduced_temperature: f64, reduced_pressure: f64) -> PyResult<(i32, Vec<f64>)> {
        let terms = aireos::lee_kesler(reduced_temperature, reduced_pressure).or_raise()?;
        Ok((terms.status as i32, vec![terms.z0, terms.z1]))
    }
}
