//! The bare equation, for the oracle that the tests hold the solvers to. It gives no verdicts, and is
//! no part of the interface.

use super::Fluid;
use crate::models::{Condensation, Eos};

#[doc(hidden)]
impl Fluid {
    fn eos_with<'a>(&'a self, mole_fractions: Option<&'a [f64]>) -> Eos<'a, f64> {
        mole_fractions.map_or(self.eos(), |fractions| self.eos().phase_with(fractions))
    }

    /// p, u, s, cv and ∂p/∂ρ, whether or not they are a state.
    pub fn bare_equation(&self, t: f64, density: f64, mole_fractions: Option<&[f64]>) -> [f64; 5] {
        let point = self.eos_with(mole_fractions).point(t, density);
        [point.pressure, point.energy, point.entropy, point.cv, point.dp_drho]
    }

    /// The lowest and the highest temperature, and the highest pressure at `t`.
    pub fn bare_limits(&self, t: f64, mole_fractions: Option<&[f64]>) -> [f64; 3] {
        let limits = self.solver.domain.one_fluid(self.eos_with(mole_fractions)).limits;
        [
            limits.lowest_temperature,
            limits.highest_temperature,
            limits.highest_pressure.min(limits.freezing_pressure(t)),
        ]
    }

    /// The published dew and bubble pressure of a pseudo-pure fluid; NaN above the top of its dome.
    pub fn bare_ancillaries(&self, t: f64) -> Option<[f64; 2]> {
        let Condensation::Ancillaries(ancillaries) = self.model.condensation else { return None };
        Some(if t < ancillaries.top.temperature { (ancillaries.pressures)(t) } else { [f64::NAN; 2] })
    }
}
