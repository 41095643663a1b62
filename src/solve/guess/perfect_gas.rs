//! The guess of a gas with constant cp.

use crate::math::Real;
use crate::models::{Eos, Limits, STANDARD_PRESSURE};
use crate::quantity::{Pair, Variable};

/// It matches the fluid's ideal gas at these temperatures, K.
const ANCHORS: [f64; 2] = [300.0, 700.0];

/// A temperature and a density.
pub type Guess<R> = [R; 2];

#[derive(Clone, Copy)]
pub struct PerfectGas {
    enthalpy: f64,
    /// At the standard pressure.
    entropy: f64,
    /// Δh/ΔT.
    cp: f64,
    /// Δs/Δln T.
    entropic_cp: f64,
    /// Of those two.
    inverses: [f64; 2],
}

impl PerfectGas {
    pub fn new(eos: &Eos<f64>) -> Self {
        let [cold, warm] = ANCHORS.map(|t| eos.ideal_enthalpy_and_entropy(t));
        let cp = (warm[0] - cold[0]) / (ANCHORS[1] - ANCHORS[0]);
        let entropic_cp = (warm[1] - cold[1]) / (ANCHORS[1] / ANCHORS[0]).ln();
        Self {
            enthalpy: cold[0],
            entropy: cold[1],
            cp,
            entropic_cp,
            inverses: [cp, entropic_cp].map(f64::recip),
        }
    }

    #[inline(always)]
    pub fn guess<R: Real>(&self, gas_constant: R, limits: &Limits, pair: Pair, x: R, y: R) -> Guess<R> {
        let unbounded = self.temperature(gas_constant, pair, x, y);
        let temperature = match pair.variables().0 {
            Variable::Temperature => x,
            _ => unbounded.at_least(limits.lowest_temperature).at_most(limits.highest_temperature),
        };
        let density = match pair {
            Pair::TP => y / (gas_constant * temperature),
            Pair::PH | Pair::PS | Pair::PU => x / (gas_constant * temperature),
            Pair::HS | Pair::TS => self.density(gas_constant, temperature, y),
            Pair::TRho => y,
            Pair::RhoU | Pair::RhoP | Pair::RhoH | Pair::RhoS => x,
            Pair::TH | Pair::TQ | Pair::PQ => R::splat(f64::NAN),
        };
        [temperature, density]
    }

    #[inline(always)]
    fn temperature<R: Real>(&self, gas_constant: R, pair: Pair, x: R, y: R) -> R {
        let t = ANCHORS[0];
        match pair {
            Pair::TP | Pair::TRho | Pair::TS | Pair::TH | Pair::TQ => x,
            Pair::PQ => R::splat(t),
            Pair::RhoP => y / (x * gas_constant),
            Pair::RhoU | Pair::PU => (y + (self.cp * t - self.enthalpy)) * (-gas_constant + self.cp).recip(),
            Pair::PH | Pair::RhoH => (y - self.enthalpy).mul_add(self.inverses[0], t),
            Pair::HS => (x - self.enthalpy).mul_add(self.inverses[0], t),
            Pair::PS => {
                let gain = gas_constant.mul_add((x * STANDARD_PRESSURE.recip()).ln(), y - self.entropy);
                (gain * self.inverses[1]).exp() * t
            }
            Pair::RhoS => {
                let gain =
                    gas_constant.mul_add((x * gas_constant * (t / STANDARD_PRESSURE)).ln(), y - self.entropy);
                (gain / (-gas_constant + self.entropic_cp)).exp() * t
            }
        }
    }

    #[inline(always)]
    fn density<R: Real>(&self, gas_constant: R, temperature: R, entropy: R) -> R {
        let loss = (temperature * ANCHORS[0].recip()).ln().mul_add(self.entropic_cp, -entropy + self.entropy);
        (loss * gas_constant.recip()).exp() * ((gas_constant * temperature).recip() * STANDARD_PRESSURE)
    }
}
