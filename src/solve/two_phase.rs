//! Two phases in equilibrium, seen as one fluid.

use super::isotherm::Side;
use crate::models::{Eos, Point};

/// The most components that a fluid lists if its states have phases of different composition.
const MAX_UNMIXED: usize = 5;

#[derive(Clone, Copy, Debug)]
pub struct Phases {
    pub gas: Point<f64>,
    pub liquid: Point<f64>,
    /// By mass.
    pub vapour_fraction: f64,
    /// Of the gas and of the liquid, if they are not the fluid's own.
    pub mole_fractions: Option<[[f64; MAX_UNMIXED]; 2]>,
}

impl Phases {
    /// The mass-weighted mean over the two phases.
    pub fn mean(&self, of: impl Fn(&Point<f64>) -> f64) -> f64 {
        self.vapour_fraction * of(&self.gas) + (1.0 - self.vapour_fraction) * of(&self.liquid)
    }

    /// Likewise, of something that depends on each phase's composition. `whole` is both together.
    pub fn mean_by_phase(&self, whole: &Eos<f64>, of: impl Fn(&Eos<f64>, &Point<f64>) -> f64) -> f64 {
        let Some([gas, liquid]) = &self.mole_fractions else {
            return self.mean(|phase| of(whole, phase));
        };
        self.vapour_fraction * of(&whole.phase_with(gas), &self.gas)
            + (1.0 - self.vapour_fraction) * of(&whole.phase_with(liquid), &self.liquid)
    }

    pub fn larger_side(&self) -> Side {
        if self.vapour_fraction < 0.5 { Side::Liquid } else { Side::Gas }
    }

    /// Roughly dh/dT on an isobar through a dome whose bubble pressure is above its dew pressure.
    pub fn glide_cp(&self, mixture: &Point<f64>) -> f64 {
        if self.mole_fractions.is_some() {
            return mixture.cp();
        }
        let latent_heat = self.gas.enthalpy - self.liquid.enthalpy;
        self.mean(Point::cp) + latent_heat * mixture.dp_dt / (self.liquid.pressure - self.gas.pressure)
    }

    /// The mixture with the derivatives that it has while it stays on a saturation line of slope
    /// `dp_dt`. The single-phase formulas then give its equilibrium sound speed.
    pub fn as_one_fluid(&self, dp_dt: f64) -> Point<f64> {
        let (t, density) = (self.gas.temperature, self.mean(|phase| phase.density.recip()).recip());
        Point {
            temperature: t,
            density,
            pressure: self.mean(|phase| phase.pressure),
            energy: self.mean(|phase| phase.energy),
            enthalpy: self.mean(|phase| phase.enthalpy),
            entropy: self.mean(|phase| phase.entropy),
            cv: self.mean(|phase| {
                phase.cv + t * ((dp_dt - phase.dp_dt) / phase.density).powi(2) / phase.dp_drho.max(1e-9)
            }),
            dp_dt,
            dp_drho: 0.0,
            dh_dln_rho: -t * dp_dt / density,
            ideal_cp: self.mean(|phase| phase.ideal_cp),
            residual_helmholtz: self.gas.residual_helmholtz,
        }
    }
}
