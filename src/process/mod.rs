//! Changes of state: closed-system paths, throttles, compressors and turbines, nozzles and shocks.
//!
//! Each is a method of [`Fluid`](crate::Fluid) that takes the start as a pair of inputs and works
//! with every model. None allocates. Work and heat are in J/kg, positive into the gas.
//!
//! ```
//! use aireos::process::Efficiency;
//! use aireos::{Fluid, Pair};
//!
//! let air = Fluid::new("reference", "air", "")?;
//! let stage = air.compress(Pair::TP, 300.0, 1e5, 4e5, Efficiency::Isentropic(0.8))?;
//! assert!(stage.work > 180e3 && stage.end.temperature > 480.0);
//! # Ok::<(), aireos::Error>(())
//! ```

mod closed;
mod flow;
mod machine;
mod numerics;
mod stages;
mod wet;

pub use closed::Path;
pub use flow::Speed;
pub use machine::{Efficiencies, Efficiency};
pub use stages::Cooler;
pub(crate) use stages::MOST_STAGES;

use crate::{Error, Result, State, Status};

/// A change from one state to another. What a process does not have is 0.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Process {
    /// The state that the caller gave, without transport properties.
    pub start: State,
    /// The state reached, without transport properties.
    pub end: State,
    /// J/kg into the gas: piston work on a closed path, shaft work in a machine.
    pub work: f64,
    /// J/kg into the gas.
    pub heat: f64,
    /// J/kg, end less start.
    pub internal_energy_change: f64,
    /// J/kg, end less start.
    pub enthalpy_change: f64,
    /// J/(kg K), end less start.
    pub entropy_change: f64,
    /// m/s.
    pub start_velocity: f64,
    /// m/s.
    pub end_velocity: f64,
    /// kg/(m² s): density times velocity at the end.
    pub mass_flux: f64,
    /// [`Status::Ok`], or the largest warning of any state on the way.
    pub status: Status,
}

impl Process {
    /// At rest, with no work and no heat.
    fn between(start: State, end: State) -> Self {
        Self {
            start,
            end,
            work: 0.0,
            heat: 0.0,
            internal_energy_change: end.internal_energy - start.internal_energy,
            enthalpy_change: end.enthalpy - start.enthalpy,
            entropy_change: end.entropy - start.entropy,
            start_velocity: 0.0,
            end_velocity: 0.0,
            mass_flux: 0.0,
            status: start.status.graver(end.status),
        }
    }

    fn moving(self, start_velocity: f64, end_velocity: f64) -> Self {
        Self { start_velocity, end_velocity, mass_flux: self.end.density * end_velocity, ..self }
    }

    fn warned(self, warning: Status) -> Self {
        Self { status: self.status.graver(warning), ..self }
    }
}

/// An argument, by its name in the C header.
#[derive(Clone, Copy)]
struct Argument(&'static str, f64, &'static str);

impl Argument {
    /// The value, if it is finite and `holds`.
    fn must(self, holds: bool, requirement: &'static str) -> Result<f64> {
        let Self(_, value, _) = self;
        match (value.is_finite(), holds) {
            (true, true) => Ok(value),
            (true, false) => Err(self.refuse(requirement)),
            (false, _) => Err(self.refuse("must be a finite number")),
        }
    }

    fn refuse(self, reason: &'static str) -> Error {
        Error::argument(self.0, self.1, self.2, reason)
    }

    /// Names this argument in the failure of a state that the caller never gave.
    fn blame<T>(self, outcome: Result<T>) -> Result<T> {
        outcome.map_err(|error| error.caused_by(self.0, self.1, self.2))
    }

    fn positive(self) -> Result<f64> {
        self.must(self.1 > 0.0, "must be positive")
    }

    fn not_negative(self) -> Result<f64> {
        self.must(self.1 >= 0.0, "must not be negative")
    }

    fn efficiency(value: f64) -> Result<f64> {
        Self("efficiency", value, "").must((1e-6..=1.0).contains(&value), "must be a fraction from 1e-6 to 1")
    }
}
