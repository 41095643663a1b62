//! The critical point of an equation at fixed composition: exactly, and by Kay's rule.

use super::isotherm::Isotherm;
use crate::data::substances::Substance;
use crate::math::Real;
use crate::math::roots::{Probe, find_root};
use crate::models::{Eos, Point};

/// No isotherm loops above this many times the temperature of Kay's rule. The mixing rules of the
/// models depart from his by 25 % at most.
pub const NO_LOOP_ABOVE: f64 = 1.5;
/// Flows stay below this many critical pressures.
pub const ORDINARY_PRESSURE: f64 = 15.0;

/// The warmest point of the dome: K, Pa, kg/m³.
#[derive(Clone, Copy, Debug)]
pub struct Top {
    pub temperature: f64,
    pub pressure: f64,
    pub density: f64,
}

impl Top {
    /// The state at which the least ∂p/∂ρ of an isotherm is zero.
    pub fn of(eos: &Eos<f64>) -> Option<Self> {
        Self::by(eos, |isotherm| isotherm.least_stiffness())
            .or_else(|| Self::by(eos, |isotherm| isotherm.least_of_rival_stiffnesses()))
    }

    fn by(eos: &Eos<f64>, least_stiffness: fn(&Isotherm) -> (f64, f64)) -> Option<Self> {
        // The relative step of the difference in temperature.
        const STEP: f64 = 1e-7;
        // The largest ρ(∂p/∂ρ)/p at a true zero; a jump between two minima leaves more.
        const FLAT: f64 = 1e-6;
        let estimate = eos.pseudocritical().0;
        let found = find_root(0.3 * estimate, 3.0 * estimate, estimate, |t| {
            let (density, least) = least_stiffness(&Isotherm::new(*eos, t));
            // The minimum moves with T, but that changes its value only to second order.
            let slope =
                (Isotherm::new(*eos, t * (1.0 + STEP)).station(density).stiffness - least) / (t * STEP);
            Probe::<_, ()>::Value { residual: least, slope, found: (t, density) }
        });
        let Point { temperature, pressure, density, dp_drho, .. } =
            found.map(|(t, density)| eos.point(t, density)).ok()?;
        (pressure > 0.0 && dp_drho.abs() < FLAT * pressure / density).then_some(Self {
            temperature,
            pressure,
            density,
        })
    }
}

/// The components' constants, averaged by mole (Kay 1936).
#[derive(Clone, Copy)]
pub struct Pseudocritical {
    pub temperature: f64,
    pub pressure: f64,
    /// m³/mol.
    pub volume: f64,
    pub acentric_factor: f64,
}

impl Pseudocritical {
    pub fn of(eos: &Eos<f64>) -> Self {
        let (temperature, volume) = eos.pseudocritical();
        let acentric_factor =
            average(eos, |substance| substance.acentric_factor).unwrap_or(eos.model.acentric_factor);
        Self { temperature, pressure: Self::pressure(eos), volume, acentric_factor }
    }

    #[inline(always)]
    pub fn pressure(eos: &Eos<f64>) -> f64 {
        average(eos, |substance| substance.critical_pressure).unwrap_or(eos.model.critical.pressure)
    }

    /// Whether a physical `point` is on the gas branch and well short of its end.
    pub fn is_thin_gas(&self, eos: &Eos<f64>, point: &Point<f64>) -> bool {
        // Every false branch is denser than this many critical densities, or softer than this
        // share of the ideal gas, or stiffer than the concave gas branch, on which ρ ∂p/∂ρ ≤ p.
        const THIN: f64 = 0.25;
        const LEAST_STIFFNESS: f64 = 0.3;
        const ROUNDING: f64 = 1e-12;
        point.density * eos.moles_per_kg * self.volume < THIN
            && point.dp_drho > LEAST_STIFFNESS * eos.gas_constant() * point.temperature
            && point.density * point.dp_drho < point.pressure * (1.0 + ROUNDING)
    }

    /// With no dome to consult: whether a physical `point` is too warm for its isotherm to loop, or
    /// is a thin gas far below saturation.
    pub fn is_certainly_gas(&self, eos: &Eos<f64>, point: &Point<f64>) -> bool {
        // Wilson's vapour pressure is too high by up to a factor of 30 at a triple point. It is a
        // lower bound for a critical temperature this much higher, and at least this acentric factor.
        const WARMER: f64 = 1.2;
        const LEAST_ACENTRIC_FACTOR: f64 = 0.4;
        let tau = self.temperature / point.temperature;
        // Below half the critical temperature, Aungier's vapour pressure falls faster still.
        let ln_saturation =
            wilson(WARMER * tau * (0.5 * tau).max(1.0), self.acentric_factor.max(LEAST_ACENTRIC_FACTOR));
        NO_LOOP_ABOVE * tau < 1.0
            || self.is_thin_gas(eos, point) && Real::ln(point.pressure / self.pressure) < ln_saturation
    }
}

/// Of a composition that came with the call.
#[inline(always)]
fn average(eos: &Eos<f64>, constant: impl Fn(&Substance) -> f64) -> Option<f64> {
    Some(
        eos.fractions?
            .iter()
            .zip(&eos.model.composition.members)
            .map(|(fraction, member)| fraction * constant(&member.substance))
            .sum(),
    )
}

/// ln(p_sat/p_c) at τ = T_c/T, roughly (Wilson 1968).
#[inline(always)]
pub fn wilson<R: Real>(tau: R, acentric_factor: R) -> R {
    (acentric_factor + 1.0) * 5.373 * (-tau + 1.0)
}
