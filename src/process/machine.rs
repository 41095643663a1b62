//! Adiabatic compressors and turbines in steady flow. The states are total states.

use super::numerics::{Search, integrate, no_convergence};
use super::{Argument, Process};
use crate::data::MOLAR_GAS_CONSTANT;
use crate::{Fluid, Pair, Result, State, Status};

/// The states of the gas in a machine, from a pair of inputs.
pub(super) type States<'a> = &'a dyn Fn(Pair, f64, f64) -> Result<State>;

/// A machine's efficiency, as a fraction.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Efficiency {
    /// Compares the work with that of the isentrope to the same pressure.
    Isentropic(f64),
    /// The isentropic efficiency of every infinitesimal step of the path.
    Polytropic(f64),
}

/// The efficiencies of an adiabatic machine between two states.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Efficiencies {
    /// See [`Efficiency::Isentropic`].
    pub isentropic: f64,
    /// See [`Efficiency::Polytropic`].
    pub polytropic: f64,
    /// [`Status::Ok`], or the largest warning of any state on the way.
    pub status: Status,
}

/// Turns an efficiency into actual work over ideal work, and back.
fn work_ratio(efficiency: f64, start: &State, end_pressure: f64) -> f64 {
    if end_pressure > start.pressure { 1.0 / efficiency } else { efficiency }
}

pub(super) fn higher_pressure(start: &State, end_pressure: f64) -> Result<Argument> {
    let argument = Argument("end_pressure", end_pressure, "Pa");
    argument.must(end_pressure >= start.pressure, "must not be below the start's in a compression")?;
    Ok(argument)
}

impl Fluid {
    /// Compresses to `end_pressure`. The work is the rise in enthalpy.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a pressure that falls or an efficiency that is no fraction.
    pub fn compress(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        efficiency: Efficiency,
    ) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        let argument = higher_pressure(&start, end_pressure)?;
        argument.blame(machine(&|pair, x, y| self.state_at(pair, x, y), start, end_pressure, efficiency))
    }

    /// Expands to `end_pressure`. The work is negative: it leaves the gas.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a pressure that rises or an efficiency that is no fraction.
    pub fn expand(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        efficiency: Efficiency,
    ) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        let argument = Argument("end_pressure", end_pressure, "Pa");
        argument.positive()?;
        argument.must(end_pressure <= start.pressure, "must not be above the start's in an expansion")?;
        argument.blame(machine(&|pair, x, y| self.state_at(pair, x, y), start, end_pressure, efficiency))
    }

    /// The efficiencies of a compressor, if the pressure rises, or else of a turbine, from its
    /// measured end states. They exceed 1 if the entropy falls: that machine was not adiabatic.
    ///
    /// If only the isentropic end is wet, it is taken as both phases in equilibrium. Where that
    /// would be ice, it is the supersaturated gas, with [`Status::Metastable`].
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// equal pressures, or work that goes the wrong way.
    pub fn efficiencies(&self, pair: Pair, x: f64, y: f64, end_x: f64, end_y: f64) -> Result<Efficiencies> {
        let (start, end) = (self.state_at(pair, x, y)?, self.state_at(pair, end_x, end_y)?);
        let measured = Process::between(start, end);
        let log_ratio = (end.pressure / start.pressure).ln();
        let outlet = Argument("end pressure", end.pressure, "Pa");
        outlet.must(log_ratio.abs() > 1e-9, "must differ from the start's")?;
        let isentropic_end = self.state_at(Pair::PS, end.pressure, start.entropy);
        let is_wet = isentropic_end.as_ref().is_err_and(|error| error.status() == Status::TwoPhase);
        let (ideal_enthalpy, ideal_status) = outlet.blame(match isentropic_end {
            Err(refusal) if is_wet => self.wet_enthalpy(&end, start.entropy).ok_or(refusal),
            ideal => ideal.map(|ideal| (ideal.enthalpy, ideal.status)),
        })?;
        let isentropic_ratio = measured.enthalpy_change / (ideal_enthalpy - start.enthalpy);
        let requirement = "must be positive in a compressor and negative in a turbine";
        Argument("enthalpy change", measured.enthalpy_change, "J/kg")
            .must(isentropic_ratio > 0.0, requirement)?;

        // An ideal gas has Δs = (work ratio − 1) R ln(p₂/p₁), which is the guess.
        let scale = self.info().gas_constant * log_ratio;
        let excess = measured.entropy_change / scale;
        let search = Search {
            anchor: (1.0, -excess),
            guess: (1.0 + excess).max(0.01),
            limit: 1e9_f64.powf(excess.signum()),
        };
        let states = |pair, x, y| self.state_at(pair, x, y);
        let found = search.run(|ratio| match polytropic_entropy(&states, &start, end.pressure, ratio) {
            Ok((entropy, warning)) => Ok(((entropy - end.entropy) / scale, Ok((ratio, warning)))),
            // A path that turns wet is on the isentrope's side of the measured one.
            Err(error) if is_wet && error.status() == Status::TwoPhase => Ok((-excess, Err(error))),
            Err(error) => Err(error),
        });
        let found = found.and_then(|found| found.ok_or(no_convergence("the polytropic efficiency"))?);
        let (polytropic_ratio, warning) = outlet.blame(found)?;
        Ok(Efficiencies {
            isentropic: work_ratio(isentropic_ratio, &start, end.pressure),
            polytropic: work_ratio(polytropic_ratio, &start, end.pressure),
            status: measured.warned(ideal_status).warned(warning).status,
        })
    }
}

/// One adiabatic stage.
pub(super) fn machine(
    states: States,
    start: State,
    end_pressure: f64,
    efficiency: Efficiency,
) -> Result<Process> {
    let (Efficiency::Isentropic(value) | Efficiency::Polytropic(value)) = efficiency;
    let ratio = work_ratio(Argument::efficiency(value)?, &start, end_pressure);
    let (end, warning) = match efficiency {
        _ if end_pressure == start.pressure => (start, Status::Ok),
        Efficiency::Isentropic(_) => {
            let ideal = states(Pair::PS, end_pressure, start.entropy)?;
            let enthalpy = start.enthalpy + ratio * (ideal.enthalpy - start.enthalpy);
            (states(Pair::PH, end_pressure, enthalpy)?, ideal.status)
        }
        Efficiency::Polytropic(_) => {
            let (entropy, warning) = polytropic_entropy(states, &start, end_pressure, ratio)?;
            (states(Pair::PS, end_pressure, entropy)?, warning)
        }
    };
    let process = Process::between(start, end).warned(warning);
    Ok(Process { work: process.enthalpy_change, ..process })
}

/// The entropy at the end of the path dh = `ratio` v dp. With T ds = dh − v dp it follows
/// ds = (`ratio` − 1) Z R d(ln p), in which only Z varies.
fn polytropic_entropy(states: States, start: &State, end_pressure: f64, ratio: f64) -> Result<(f64, Status)> {
    let (log_ratio, gas_constant) =
        ((end_pressure / start.pressure).ln(), MOLAR_GAS_CONSTANT / start.molar_mass);
    let ideal_rise = (ratio - 1.0) * gas_constant * log_ratio;
    let (mean_z, warning) = integrate(|progress, share| {
        let pressure = start.pressure * (progress * log_ratio).exp();
        let state = states(Pair::PS, pressure, start.entropy + share * ideal_rise)?;
        Ok((state.pressure / (state.density * gas_constant * state.temperature), state.status))
    })?;
    Ok((start.entropy + mean_z * ideal_rise, warning))
}
