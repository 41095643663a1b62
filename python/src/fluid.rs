//! The methods of a fluid. Each takes its choices first and its numbers last, so that Python can
//! fix the former and broadcast the latter.

#![allow(clippy::too_many_arguments, reason = "they are the arguments of the library's calls")]

use crate::arrays::{Input, Integers, Outcome, Output, Points};
use crate::report::{OrRaise, measure_of, pair_of, property_of};
use crate::rows::{
    Row, efficiency_of, equilibrium_row, humidity_row, path_of, process_row, speed_of, state_row,
};
use aireos::process::{Cooler, Process};
use pyo3::prelude::*;

/// Bounds the list of coolers; the library refuses far fewer stages than this.
const MOST_COOLERS: i32 = 10_000;

#[pyclass(frozen, module = "aireos._native")]
pub struct Fluid(pub aireos::Fluid);

fn process(found: aireos::Result<Process>) -> PyResult<Row> {
    Ok(process_row(&found.or_raise()?, &[]))
}

#[pymethods]
impl Fluid {
    #[new]
    fn new(py: Python<'_>, model: &str, composition: &str, options: &str) -> PyResult<Self> {
        py.detach(|| aireos::Fluid::new(model, composition, options)).map(Self).or_raise()
    }

    #[staticmethod]
    fn humid(
        model: &str,
        dry: &str,
        options: &str,
        measure: i32,
        value: f64,
        t: f64,
        p: f64,
    ) -> PyResult<(i32, Self)> {
        let made = aireos::Fluid::new_humid(model, dry, options, measure_of(measure)?, value, t, p);
        made.map(|(fluid, status)| (status as i32, Self(fluid))).or_raise()
    }

    fn model(&self) -> &'static str {
        self.0.model()
    }

    fn citation(&self) -> &str {
        self.0.citation()
    }

    fn transport_sources(&self) -> Vec<(&str, &str, &str)> {
        self.0.transport_sources().map(|of| (of.component, of.viscosity, of.conductivity)).collect()
    }

    fn components(&self) -> Vec<(&'static str, f64, f64, f64, f64)> {
        let components = self.0.components();
        components
            .map(|c| (c.name, c.mole_fraction, c.mass_fraction, c.molar_mass, c.formation_enthalpy))
            .collect()
    }

    fn info(&self) -> [f64; 13] {
        let info = self.0.info();
        [
            info.molar_mass,
            info.gas_constant,
            info.critical_temperature,
            info.critical_pressure,
            info.critical_density,
            info.acentric_factor,
            info.min_temperature,
            info.max_temperature,
            info.max_pressure,
            info.lowest_temperature,
            info.highest_temperature,
            info.lowest_pressure,
            info.highest_pressure,
        ]
    }

    fn state(&self, pair: i32, x: f64, y: f64) -> PyResult<Row> {
        Ok(state_row(&self.0.state_at(pair_of(pair)?, x, y).or_raise()?))
    }

    fn property(&self, pair: i32, property: i32, x: f64, y: f64) -> PyResult<(i32, f64)> {
        let (value, status) = self.0.property_at(pair_of(pair)?, x, y, property_of(property)?).or_raise()?;
        Ok((status as i32, value))
    }

    fn mixture_property(
        &self,
        pair: i32,
        property: i32,
        x: f64,
        y: f64,
        mass_fractions: Vec<f64>,
    ) -> PyResult<(i32, f64)> {
        let (pair, properties, mut value) = (pair_of(pair)?, [property_of(property)?], [0.0]);
        let fractions: Vec<_> = mass_fractions.iter().map(std::slice::from_ref).collect();
        let outcome =
            self.0.mixture_batch(pair, &[x], &[y], &fractions, &properties, &mut [&mut value], None, None);
        Ok((outcome.or_raise()? as i32, value[0]))
    }

    fn batch<'py>(
        &self,
        py: Python<'py>,
        pair: i32,
        inputs: Vec<Input<'py>>,
        properties: Vec<i32>,
        mut outputs: Vec<Output<'py>>,
    ) -> PyResult<Outcome<'py>> {
        let properties = properties.into_iter().map(property_of).collect::<PyResult<Vec<_>>>()?;
        Points::new(pair_of(pair)?, &inputs)?.batch(py, &self.0, &properties, &mut outputs)
    }

    fn phases<'py>(&self, py: Python<'py>, pair: i32, inputs: Vec<Input<'py>>) -> PyResult<Integers<'py>> {
        Ok(Points::new(pair_of(pair)?, &inputs)?.phases(py, &self.0))
    }

    fn saturation(&self, given: i32, value: f64) -> PyResult<Row> {
        Ok(equilibrium_row(&self.0.saturation_at(property_of(given)?, value).or_raise()?))
    }

    fn bubble_point(&self, given: i32, value: f64) -> PyResult<Row> {
        Ok(equilibrium_row(&self.0.bubble_point_at(property_of(given)?, value).or_raise()?))
    }

    fn dew_point(&self, given: i32, value: f64) -> PyResult<Row> {
        Ok(equilibrium_row(&self.0.dew_point_at(property_of(given)?, value).or_raise()?))
    }

    fn split(&self, t: f64, p: f64) -> PyResult<Row> {
        Ok(equilibrium_row(&self.0.split_at(t, p).or_raise()?))
    }

    fn fugacity_coefficients(&self, pair: i32, x: f64, y: f64) -> PyResult<Row> {
        let mut coefficients = vec![0.0; self.0.components().len()];
        let status = self.0.fugacity_coefficients_at(pair_of(pair)?, x, y, &mut coefficients).or_raise()?;
        Ok((status as i32, coefficients))
    }

    fn species_names(&self) -> Vec<&'static str> {
        self.0.species().collect()
    }

    fn species(&self, pair: i32, x: f64, y: f64) -> PyResult<Row> {
        let mut mole_fractions = vec![0.0; self.0.species().len()];
        let status = self.0.species_at(pair_of(pair)?, x, y, &mut mole_fractions).or_raise()?;
        Ok((status as i32, mole_fractions))
    }

    fn humidity(&self, t: f64, p: f64) -> PyResult<Row> {
        Ok(humidity_row(&self.0.humidity_at(t, p).or_raise()?))
    }

    fn convert_humidity(&self, measure: i32, wanted: i32, value: f64, t: f64, p: f64) -> PyResult<Row> {
        let converted = self.0.convert_humidity(measure_of(measure)?, value, t, p, measure_of(wanted)?);
        converted.map(|(value, status)| (status as i32, vec![value])).or_raise()
    }

    fn virial_coefficients(&self, t: f64) -> PyResult<Row> {
        let found = self.0.virial_coefficients(t).or_raise()?;
        Ok((found.status as i32, vec![found.second, found.third]))
    }

    fn rackett_volume(&self, t: f64) -> PyResult<Row> {
        Ok((0, vec![self.0.rackett_volume(t).or_raise()?]))
    }

    fn scaled_liquid_volume(
        &self,
        known_t: f64,
        known_p: f64,
        known_v: f64,
        t: f64,
        p: f64,
    ) -> PyResult<Row> {
        let (volume, status) = self.0.scaled_liquid_volume(known_t, known_p, known_v, t, p).or_raise()?;
        Ok((status as i32, vec![volume]))
    }

    fn closed_path(
        &self,
        path: &str,
        end_property: i32,
        pair: i32,
        x: f64,
        y: f64,
        end_value: f64,
        exponent: f64,
        efficiency: f64,
    ) -> PyResult<Row> {
        let (path, end_property) = (path_of(path, exponent)?, property_of(end_property)?);
        process(self.0.closed_path(pair_of(pair)?, x, y, path, end_property, end_value, efficiency))
    }

    fn compress(
        &self,
        is_polytropic: bool,
        pair: i32,
        x: f64,
        y: f64,
        end_p: f64,
        eta: f64,
    ) -> PyResult<Row> {
        process(self.0.compress(pair_of(pair)?, x, y, end_p, efficiency_of(is_polytropic, eta)))
    }

    fn expand(&self, is_polytropic: bool, pair: i32, x: f64, y: f64, end_p: f64, eta: f64) -> PyResult<Row> {
        process(self.0.expand(pair_of(pair)?, x, y, end_p, efficiency_of(is_polytropic, eta)))
    }

    /// With a number of `coolers`, they drain.
    fn compress_in_stages(
        &self,
        is_polytropic: bool,
        stages: i32,
        coolers: Option<i32>,
        pair: i32,
        x: f64,
        y: f64,
        end_p: f64,
        eta: f64,
        cooler_t: f64,
        loss: f64,
    ) -> PyResult<Row> {
        let (pair, eta) = (pair_of(pair)?, efficiency_of(is_polytropic, eta));
        let Some(count) = coolers else {
            return process(self.0.compress_in_stages(pair, x, y, end_p, eta, stages, cooler_t, loss));
        };
        let mut coolers = vec![Cooler::default(); count.clamp(0, MOST_COOLERS) as usize];
        let found =
            self.0.compress_with_coolers(pair, x, y, end_p, eta, stages, cooler_t, loss, &mut coolers);
        Ok(process_row(&found.or_raise()?, &coolers))
    }

    fn efficiencies(&self, pair: i32, x: f64, y: f64, end_x: f64, end_y: f64) -> PyResult<Row> {
        let found = self.0.efficiencies(pair_of(pair)?, x, y, end_x, end_y).or_raise()?;
        Ok((found.status as i32, vec![found.isentropic, found.polytropic]))
    }

    fn static_to_total(&self, is_mach: bool, pair: i32, x: f64, y: f64, speed: f64) -> PyResult<Row> {
        process(self.0.static_to_total(pair_of(pair)?, x, y, speed_of(is_mach, speed)))
    }

    fn total_to_static(&self, is_mach: bool, pair: i32, x: f64, y: f64, speed: f64) -> PyResult<Row> {
        process(self.0.total_to_static(pair_of(pair)?, x, y, speed_of(is_mach, speed)))
    }

    fn normal_shock(&self, is_mach: bool, pair: i32, x: f64, y: f64, speed: f64) -> PyResult<Row> {
        process(self.0.normal_shock(pair_of(pair)?, x, y, speed_of(is_mach, speed)))
    }

    fn nozzle(&self, pair: i32, x: f64, y: f64, back_pressure: f64) -> PyResult<Row> {
        process(self.0.nozzle(pair_of(pair)?, x, y, back_pressure))
    }

    fn throttle(
        &self,
        pair: i32,
        x: f64,
        y: f64,
        end_p: f64,
        velocity: f64,
        area_ratio: f64,
    ) -> PyResult<Row> {
        process(self.0.throttle(pair_of(pair)?, x, y, end_p, velocity, area_ratio))
    }
}
