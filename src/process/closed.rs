//! Paths of a closed system: gas behind a piston.

use super::numerics::Search;
use super::{Argument, Process};
use crate::Property::{Density, Pressure, Temperature};
use crate::{Fluid, Pair, Property, Result, State};

/// What stays constant on a closed system's path.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Path {
    /// Temperature.
    Isothermal,
    /// Pressure.
    Isobaric,
    /// Volume.
    Isochoric,
    /// Entropy: the reversible adiabat.
    Adiabatic,
    /// p·vⁿ, with this exponent n.
    Polytropic(f64),
}

impl Fluid {
    /// Follows `path` until `end_property`, which is the temperature, the pressure or the density,
    /// has `end_value`. With an `efficiency` below 1 the end state is the same, the reversible work
    /// is divided by it if it goes in and multiplied if it comes out, and heat makes up the balance.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for the start or the end, and an invalid argument for an
    /// end that the path does not reach or an efficiency that is no fraction.
    #[allow(clippy::too_many_arguments, reason = "the arguments of the C function")]
    pub fn closed_path(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        path: Path,
        end_property: Property,
        end_value: f64,
        efficiency: f64,
    ) -> Result<Process> {
        let efficiency = Argument::efficiency(efficiency)?;
        if let Path::Polytropic(exponent) = path {
            Argument("exponent", exponent, "").must(true, "")?;
        }
        let start = self.state_at(pair, x, y)?;
        let goal = Argument(end_property.name(), end_value, end_property.unit());
        let end = goal.blame(self.end_of_path(&start, path, end_property, end_value))?;
        let process = Process::between(start, end);

        // w = −∫p dv
        let reversible_work = match path {
            Path::Isothermal => process.internal_energy_change - start.temperature * process.entropy_change,
            Path::Isobaric => start.pressure * (1.0 / start.density - 1.0 / end.density),
            Path::Isochoric => 0.0,
            Path::Adiabatic => process.internal_energy_change,
            Path::Polytropic(exponent) => {
                // (p₂v₂ − p₁v₁)/(n − 1), in a form that holds through n = 1.
                let compression = (end.density / start.density).ln();
                let growth = (exponent - 1.0) * compression;
                let mean = if growth == 0.0 { 1.0 } else { growth.exp_m1() / growth };
                start.pressure / start.density * compression * mean
            }
        };
        let work =
            if reversible_work > 0.0 { reversible_work / efficiency } else { reversible_work * efficiency };
        Ok(Process { work, heat: process.internal_energy_change - work, ..process })
    }

    fn end_of_path(&self, start: &State, path: Path, property: Property, value: f64) -> Result<State> {
        if !matches!(property, Temperature | Pressure | Density) {
            let number = Argument("end_property", f64::from(property as i32), "");
            return Err(number.refuse("must be the temperature, the pressure or the density"));
        }
        let goal = Argument(property.name(), value, property.unit());
        goal.positive()?;
        match (path, property) {
            (Path::Isothermal, Temperature)
            | (Path::Isobaric | Path::Polytropic(0.0), Pressure)
            | (Path::Isochoric, Density) => {
                Err(goal.refuse("is constant on this path, so it cannot mark the end"))
            }
            (Path::Isothermal, Pressure) => self.state_at(Pair::TP, start.temperature, value),
            (Path::Isothermal, _) => self.state_at(Pair::TRho, start.temperature, value),
            (Path::Isobaric, Temperature) => self.state_at(Pair::TP, value, start.pressure),
            (Path::Isobaric, _) => self.state_at(Pair::RhoP, value, start.pressure),
            (Path::Isochoric, Temperature) => self.state_at(Pair::TRho, value, start.density),
            (Path::Isochoric, _) => self.state_at(Pair::RhoP, start.density, value),
            (Path::Adiabatic, Pressure) => self.state_at(Pair::PS, value, start.entropy),
            (Path::Adiabatic, _) => {
                reach(start, property, goal, |density| self.state_at(Pair::RhoS, density, start.entropy))
            }
            (Path::Polytropic(exponent), Pressure) => self.state_at(
                Pair::RhoP,
                start.density * (value / start.pressure).powf(1.0 / exponent),
                value,
            ),
            (Path::Polytropic(exponent), _) => reach(start, property, goal, |density| {
                self.state_at(Pair::RhoP, density, start.pressure * (density / start.density).powf(exponent))
            }),
        }
    }
}

/// The state with the `goal` density or temperature on a path that is given by density.
fn reach(
    start: &State,
    property: Property,
    goal: Argument,
    at: impl Fn(f64) -> Result<State>,
) -> Result<State> {
    const NUDGE: f64 = 1e-6;
    const WIDEST_RATIO: f64 = 1e12;

    let Argument(_, value, _) = goal;
    if property == Density {
        return at(value);
    }
    let miss = |state: &State| (state.temperature / value).ln();
    if miss(start).abs() < 1e-12 {
        return Ok(*start);
    }
    // T ∝ ρᵏ near the start gives the direction, and for a perfect gas the answer.
    let near = at(start.density * (1.0 + NUDGE)).or_else(|_| at(start.density * (1.0 - NUDGE)))?;
    let power = (near.temperature / start.temperature).ln() / (near.density / start.density).ln();
    let unreached = goal.refuse("is not reached on this path");
    if !power.is_finite() || power.abs() < NUDGE {
        return Err(unreached);
    }
    let compression = -miss(start) / power;
    let search = Search {
        anchor: (start.density, miss(start)),
        guess: start.density * compression.exp(),
        limit: start.density * WIDEST_RATIO.powf(compression.signum()),
    };
    search.run(|density| at(density).map(|state| (miss(&state), state)))?.ok_or(unreached)
}
