//! Two phases in equilibrium, seen as one fluid.

use super::isotherm::Side;
use crate::models::Point;

#[derive(Clone, Copy, Debug)]
pub struct Phases {
    pub gas: Point<f64>,
    pub liquid: Point<f64>,
    /// By mass.
    pub vapour_fraction: f64,
}

impl Phases {
    /// The mass-weighted mean over the two phases.
    pub fn mean(&self, of: impl Fn(&Point<f64>) -> f64) -> f64 {
        self.vapour_fraction * of(&self.gas) + (1.0 - self.vapour_fraction) * of(&self.liquid)
    }

    pub fn larger_side(&self) -> Side {
        if self.vapour_fraction < 0.5 { Side::Liquid } else { Side::Gas }
    }

    /// Roughly dh/dT on an isobar through a dome whose bubble pressure is above its dew pressure.
    pub fn glide_cp(&self, mixture: &Point<f64>) -> f64 {
        let latent_heat = self.gas.enthalpy - self.liquid.enthalpy;
        self.mean(Point::cp) + latent_heat * mixture.dp_dt / (self.liquid.pressure - self.gas.pressure)
    }

    /// The mixture with the derivatives that it has while it stays on a saturation line of slope
    /// `dp_dt`. The single-phase formulas then give its equilibrium sound speed.
    pub fn as_one_fluid(&self, dp_dt: f64) -> Point<f64> {
        let t = self.gas.temperature;
        Point {
            temperature: t,
            density: self.mean(|phase| phase.density.recip()).recip(),
            pressure: self.mean(|phase| phase.pressure),
            energy: self.mean(|phase| phase.energy),
            enthalpy: self.mean(|phase| phase.enthalpy),
            entropy: self.mean(|phase| phase.entropy),
            cv: self.mean(|phase| {
                phase.cv + t * ((dp_dt - phase.dp_dt) / phase.density).powi(2) / phase.dp_drho.max(1e-9)
            }),
            dp_dt,
            dp_drho: 0.0,
            ideal_cp: self.mean(|phase| phase.ideal_cp),
            residual_helmholtz: self.gas.residual_helmholtz,
        }
    }
}
