//! From the library's failures and warnings to Python's, and from numbers to the library's enums.

use aireos::{Error, HumidityMeasure, Pair, Property, Status};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

const STATUS_MODULE: &str = "aireos._status";

/// An `aireos.Error` with the library's message and status.
pub fn exception(error: &Error) -> PyErr {
    let arguments = (error.to_string(), error.status() as i32);
    Python::attach(|py| {
        let made = py.import(STATUS_MODULE).and_then(|module| module.call_method1("Error", arguments));
        made.map_or_else(|failure| failure, PyErr::from_value)
    })
}

/// Issues an `aireos.StatusWarning`. It fails if the program has made that warning an error.
#[cold]
pub fn warn(py: Python<'_>, status: Status) -> PyResult<()> {
    py.import(STATUS_MODULE)?.call_method1("warn", (status as i32,)).map(drop)
}

pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for aireos::Result<T> {
    #[inline]
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| exception(&error))
    }
}

pub fn unknown(what: &str, name: impl std::fmt::Display) -> PyErr {
    PyValueError::new_err(format!("unknown {what} {name}"))
}

pub fn pair_of(number: i32) -> PyResult<Pair> {
    Pair::from_number(number).ok_or_else(|| unknown("pair", number))
}

pub fn property_of(number: i32) -> PyResult<Property> {
    Property::from_number(number).ok_or_else(|| unknown("property", number))
}

pub fn measure_of(number: i32) -> PyResult<HumidityMeasure> {
    HumidityMeasure::from_number(number).ok_or_else(|| unknown("measure of humidity", number))
}
