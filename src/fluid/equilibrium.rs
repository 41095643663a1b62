//! Phase equilibrium: saturation, bubble and dew points, the (T, p) split and fugacities.

use super::evaluate::{Needs, Wanted, value};
use super::{Fluid, State};
use crate::error::{Cause, Error, Result, Status};
use crate::models::MAX_COMPONENTS;
use crate::quantity::{Pair, Property, Variable};
use crate::solve::{Coexistence, Input, Side};

/// A liquid and a gas in equilibrium. Each state has its phase's own composition, the fluid's
/// datum, and the transport properties.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Equilibrium {
    /// The denser phase.
    pub liquid: State,
    /// The thinner phase.
    pub gas: State,
    /// The gas's share of the mass.
    pub vapour_fraction: f64,
    /// The gas's share of the moles.
    pub vapour_mole_fraction: f64,
    /// [`Status::Ok`], or a warning. [`Status::Metastable`] says that a third phase, such as ice, is
    /// more stable than these two.
    pub status: Status,
    /// Of the gas and of the liquid.
    mole_fractions: [[f64; MAX_COMPONENTS]; 2],
    components: usize,
}

impl Equilibrium {
    /// One for each of the fluid's [`components`](Fluid::components).
    pub fn liquid_mole_fractions(&self) -> &[f64] {
        &self.mole_fractions[1][..self.components]
    }

    /// One for each of the fluid's [`components`](Fluid::components).
    pub fn gas_mole_fractions(&self) -> &[f64] {
        &self.mole_fractions[0][..self.components]
    }
}

impl Fluid {
    /// The saturated liquid and vapour of a pure fluid. `given` is [`Property::Temperature`] or
    /// [`Property::Pressure`]. The vapour fraction is 0.
    ///
    /// # Errors
    /// Those of [`bubble_point_at`](Self::bubble_point_at), and [`Status::Unsupported`] for a mixture.
    pub fn saturation_at(&self, given: Property, value: f64) -> Result<Equilibrium> {
        if self.model.composition.pure().is_none() {
            let refusal = "a mixture boils over a range: ask for its bubble point or its dew point";
            return Err(Cause::new(Status::Unsupported, refusal).of_name("saturation"));
        }
        self.bubble_point_at(given, value)
    }

    /// The whole fluid as a saturated liquid, and its first bubble. `given` is
    /// [`Property::Temperature`] or [`Property::Pressure`].
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for another property or a value that is not finite;
    /// [`Status::OutOfRange`] beyond the limits or the critical point; [`Status::Unsupported`] for a
    /// model with no liquid, or a pseudo-pure fluid.
    pub fn bubble_point_at(&self, given: Property, value: f64) -> Result<Equilibrium> {
        self.saturation_point(Side::Liquid, given, value)
    }

    /// The whole fluid as a saturated gas, and its first drop. `given` is
    /// [`Property::Temperature`] or [`Property::Pressure`].
    ///
    /// # Errors
    /// Those of [`bubble_point_at`](Self::bubble_point_at).
    pub fn dew_point_at(&self, given: Property, value: f64) -> Result<Equilibrium> {
        self.saturation_point(Side::Gas, given, value)
    }

    /// The phases at a temperature and pressure. If there is only one, both states are that phase,
    /// and the vapour fraction is 0 or 1.
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for an input that is not finite; [`Status::OutOfRange`] beyond the
    /// limits, or where a solid forms; [`Status::Unsupported`] for three phases, a model with no
    /// liquid, or a pseudo-pure fluid.
    pub fn split_at(&self, temperature: f64, pressure: f64) -> Result<Equilibrium> {
        check_finite(Property::Temperature, temperature)?;
        check_finite(Property::Pressure, pressure)?;
        let found = self.solver.split(self.eos(), temperature, pressure);
        found
            .and_then(|found| self.describe(&found))
            .map_err(|cause| cause.of_state(Pair::TP, temperature, pressure))
    }

    /// f_i/(x_i p) of each of the [`components`](Self::components), in the single-phase state with
    /// inputs `x` and `y`. A component that is absent gets its value at infinite dilution.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at); [`Status::InvalidArgument`] for a slice of another
    /// length; [`Status::TwoPhase`] for two phases, and [`Status::OutOfRange`] for a continued state.
    pub fn fugacity_coefficients_at(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        coefficients: &mut [f64],
    ) -> Result<Status> {
        let count = self.check_count("n_components", coefficients.len())?;
        let (eos, needs) = (self.eos(), Needs::default());
        let hint = self.attempt_one(&eos, (pair, x, y), needs, Wanted::Nothing).err().flatten();
        let solution = self.search(&eos, (pair, x, y), hint, needs)?.solution;
        if solution.continued.is_some() {
            let refusal = "the equation has no single phase there, and range=continue gives no fugacities";
            return Err(Cause::new(Status::OutOfRange, refusal).of_state(pair, x, y));
        }
        if solution.sample.phases.is_some() {
            let refusal = "the state has two phases, and each has its own fugacity coefficients";
            return Err(Cause::new(Status::TwoPhase, refusal).of_state(pair, x, y));
        }
        coefficients.copy_from_slice(&eos.fugacity_coefficients(&solution.sample.point)[..count]);
        Ok(solution.status)
    }

    fn saturation_point(&self, side: Side, given: Property, value: f64) -> Result<Equilibrium> {
        let variable = match given {
            Property::Temperature => Variable::Temperature,
            Property::Pressure => Variable::Pressure,
            _ => {
                let requirement = "it must be the temperature, 0, or the pressure, 1";
                return Err(Error::argument("given", f64::from(given as i32), "", requirement));
            }
        };
        check_finite(given, value)?;
        let found = self.solver.saturation_point(self.eos(), side, Input(variable, value));
        found
            .and_then(|found| self.describe(&found))
            .map_err(|cause| cause.of_argument(given.name(), value, given.unit()))
    }

    fn describe(&self, found: &Coexistence) -> Result<Equilibrium, Cause> {
        let status = match (found.metastable, self.solver.domain.limits.is_extrapolated(&found.points[0])) {
            (true, _) => Status::Metastable,
            (false, true) => Status::Extrapolated,
            (false, false) => Status::Ok,
        };
        let state = |k: usize| {
            let point = &found.points[k];
            // A phase with the fluid's own composition has the fluid's own transport correlation.
            let is_own = found.mole_fractions[0] == found.mole_fractions[1];
            let eos = if is_own { self.eos() } else { self.eos().phase_with(&found.mole_fractions[k]) };
            let transport = self.checked(self.transport_at(&eos, point))?;
            let fields =
                std::array::from_fn(|i| value(&eos, point, &transport, found.kinds[k], Property::ALL[i]));
            Ok(State::new(fields, (found.kinds[k], status)))
        };
        Ok(Equilibrium {
            gas: state(0)?,
            liquid: state(1)?,
            vapour_fraction: found.vapour_fraction,
            vapour_mole_fraction: found.vapour_mole_fraction,
            status,
            mole_fractions: found.mole_fractions,
            components: self.components().len(),
        })
    }
}

pub(super) fn check_finite(property: Property, value: f64) -> Result<()> {
    if value.is_finite() {
        Ok(())
    } else {
        Err(Error::argument(property.name(), value, property.unit(), "it must be finite"))
    }
}
