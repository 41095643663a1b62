//! Adiabatic compressors and turbines in steady flow. The states are total states.

use super::numerics::{Search, integrate, no_convergence};
use super::{Argument, Process};
use crate::{Fluid, Pair, Result, State, Status};

const MOST_STAGES: i32 = 100;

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

fn higher_pressure(start: &State, end_pressure: f64) -> Result<f64> {
    let requirement = "must not be below the start's in a compression";
    Argument("end_pressure", end_pressure, "Pa").must(end_pressure >= start.pressure, requirement)
}

impl Fluid {
    /// Compresses to `end_pressure`. The work is the rise in enthalpy.
    pub fn compress(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        efficiency: Efficiency,
    ) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        self.machine(start, higher_pressure(&start, end_pressure)?, efficiency)
    }

    /// Expands to `end_pressure`. The work is negative: it leaves the gas.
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
        self.machine(start, end_pressure, efficiency)
    }

    /// Compresses in `stages` of equal pressure ratio. Between two stages the gas is cooled to
    /// `cooler_temperature`, if it is hotter, and loses the fraction `cooler_pressure_loss` of its
    /// pressure. The end is the last stage's outlet, and the heat is that of all coolers.
    #[allow(clippy::too_many_arguments, reason = "the arguments of the C function")]
    pub fn compress_in_stages(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        efficiency: Efficiency,
        stages: i32,
        cooler_temperature: f64,
        cooler_pressure_loss: f64,
    ) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        higher_pressure(&start, end_pressure)?;
        let count = Argument("stages", f64::from(stages), "");
        let count = count.must((1..=MOST_STAGES).contains(&stages), "must be from 1 to 100")?;
        Argument("cooler_temperature", cooler_temperature, "K").positive()?;
        let loss = Argument("cooler_pressure_loss", cooler_pressure_loss, "");
        let kept =
            1.0 - loss.must((0.0..1.0).contains(&cooler_pressure_loss), "must be a fraction below 1")?;
        let ratio = (end_pressure / start.pressure / kept.powf(count - 1.0)).powf(1.0 / count);

        let (mut inlet, mut work, mut heat, mut status) = (start, 0.0, 0.0, Status::Ok);
        for _ in 1..stages {
            let stage = self.machine(inlet, inlet.pressure * ratio, efficiency)?;
            let pressure = stage.end.pressure * kept;
            inlet = self.state_at(Pair::PH, pressure, stage.end.enthalpy)?;
            if inlet.temperature > cooler_temperature {
                inlet = self.state_at(Pair::TP, cooler_temperature, pressure)?;
                heat += inlet.enthalpy - stage.end.enthalpy;
            }
            (work, status) = (work + stage.work, status.graver(stage.status));
        }
        let last = self.machine(inlet, end_pressure, efficiency)?;
        let whole = Process::between(start, last.end).warned(status).warned(last.status);
        Ok(Process { work: work + last.work, heat, ..whole })
    }

    /// The efficiencies of a compressor, if the pressure rises, or else of a turbine, from its
    /// measured end states. They exceed 1 if the entropy falls: that machine was not adiabatic.
    pub fn efficiencies(&self, pair: Pair, x: f64, y: f64, end_x: f64, end_y: f64) -> Result<Efficiencies> {
        let (start, end) = (self.state_at(pair, x, y)?, self.state_at(pair, end_x, end_y)?);
        let measured = Process::between(start, end);
        let log_ratio = (end.pressure / start.pressure).ln();
        Argument("end pressure", end.pressure, "Pa")
            .must(log_ratio.abs() > 1e-9, "must differ from the start's")?;
        let ideal = self.state_at(Pair::PS, end.pressure, start.entropy)?;
        let isentropic_ratio = measured.enthalpy_change / (ideal.enthalpy - start.enthalpy);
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
        let found = search.run(|ratio| {
            let (entropy, warning) = self.polytropic_entropy(&start, end.pressure, ratio)?;
            Ok(((entropy - end.entropy) / scale, (ratio, warning)))
        })?;
        let (polytropic_ratio, warning) = found.ok_or(no_convergence("the polytropic efficiency"))?;
        Ok(Efficiencies {
            isentropic: work_ratio(isentropic_ratio, &start, end.pressure),
            polytropic: work_ratio(polytropic_ratio, &start, end.pressure),
            status: measured.warned(ideal.status).warned(warning).status,
        })
    }

    fn machine(&self, start: State, end_pressure: f64, efficiency: Efficiency) -> Result<Process> {
        let (Efficiency::Isentropic(value) | Efficiency::Polytropic(value)) = efficiency;
        let ratio = work_ratio(Argument::efficiency(value)?, &start, end_pressure);
        let (end, warning) = match efficiency {
            _ if end_pressure == start.pressure => (start, Status::Ok),
            Efficiency::Isentropic(_) => {
                let ideal = self.state_at(Pair::PS, end_pressure, start.entropy)?;
                let enthalpy = start.enthalpy + ratio * (ideal.enthalpy - start.enthalpy);
                (self.state_at(Pair::PH, end_pressure, enthalpy)?, ideal.status)
            }
            Efficiency::Polytropic(_) => {
                let (entropy, warning) = self.polytropic_entropy(&start, end_pressure, ratio)?;
                (self.state_at(Pair::PS, end_pressure, entropy)?, warning)
            }
        };
        let process = Process::between(start, end).warned(warning);
        Ok(Process { work: process.enthalpy_change, ..process })
    }

    /// The entropy at the end of the path dh = `ratio` v dp. With T ds = dh − v dp it follows
    /// ds = (`ratio` − 1) Z R d(ln p), in which only Z varies.
    fn polytropic_entropy(&self, start: &State, end_pressure: f64, ratio: f64) -> Result<(f64, Status)> {
        let log_ratio = (end_pressure / start.pressure).ln();
        let ideal_rise = (ratio - 1.0) * self.info().gas_constant * log_ratio;
        let (mean_z, warning) = integrate(|progress, share| {
            let pressure = start.pressure * (progress * log_ratio).exp();
            let state = self.state_at(Pair::PS, pressure, start.entropy + share * ideal_rise)?;
            Ok((
                state.pressure / (state.density * self.info().gas_constant * state.temperature),
                state.status,
            ))
        })?;
        Ok((start.entropy + mean_z * ideal_rise, warning))
    }
}
