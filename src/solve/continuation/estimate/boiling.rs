//! The pressure at which the rough fluid boils with a given ρ and u.

use super::foot::Foot;
use super::rough::RoughFluid;
use crate::math::Real;
use crate::solve::critical::wilson;
use crate::solve::fast::Fast;

/// The bridge reaches this far beyond the estimated densities of the saturated gas and liquid.
pub const WIDER: [f64; 2] = [0.2, 1.1];

/// The rough fluid at one mean density, while it boils.
pub struct Isochore<'a, R> {
    fluid: &'a RoughFluid<'a, R>,
    /// ρ/ρ_c.
    density: R,
    floor: R,
    /// The temperatures of the gas and of the liquid over that of the boiling line.
    rests: [R; 2],
    /// Times (T_c/T − 1)², it takes Wilson's vapour pressure through the foot of the bridge.
    bend: R,
}

#[derive(Clone, Copy)]
pub struct Boiling<R: Real> {
    tau: R,
    pub ln_pressure: R,
    pub energy: R,
    /// Whether the mean density lies between those of the gas and of the liquid.
    pub is_wet: R::Mask,
}

impl<'a, R: Fast> Isochore<'a, R> {
    #[inline(always)]
    pub fn new(fluid: &'a RoughFluid<'a, R>, foot: &Foot<R>, density: R) -> Self {
        let scales = &fluid.surface.edges.scales;
        let tau = scales.temperature / foot.floor;
        let miss = foot.ln_boiling_pressure - scales.ln_pressure - wilson(tau, scales.acentric_factor);
        Self {
            fluid,
            density: density * fluid.critical_volume,
            floor: foot.floor,
            rests: foot.rests,
            bend: miss / (tau - 1.0).square(),
        }
    }

    /// With the liquid on the floor.
    #[inline(always)]
    pub fn coldest(&self) -> Boiling<R> {
        self.at(self.fluid.surface.edges.scales.temperature * self.rests[1] / self.floor)
    }

    /// Where the boiling line has this T_c/T.
    #[inline(always)]
    fn at(&self, tau: R) -> Boiling<R> {
        const CRITICAL_COMPRESSIBILITY: f64 = 0.29;
        let scales = &self.fluid.surface.edges.scales;
        let ln_p = (tau - 1.0).square().mul_add(self.bend, wilson(tau, scales.acentric_factor));
        let (p, line) = (ln_p.exp(), scales.temperature / tau);
        let gas = p * p.square().mul_add(1.0 - CRITICAL_COMPRESSIBILITY, CRITICAL_COMPRESSIBILITY) * tau
            / self.rests[0];
        let liquid = scales.liquid_density(line * self.rests[1]);
        let share = ((liquid / self.density - 1.0) * gas / (liquid - gas)).at_least(0.0).at_most(2.0);
        let [of_gas, of_liquid] = [
            self.fluid.ideal_energy(line * self.rests[0]) - self.fluid.binding(gas),
            self.fluid.ideal_energy(line * self.rests[1]) - self.fluid.binding(liquid.at_least(self.density)),
        ];
        Boiling {
            tau,
            ln_pressure: ln_p + scales.ln_pressure,
            energy: share.mul_add(of_gas - of_liquid, of_liquid),
            is_wet: self.density.within(gas * WIDER[0], liquid * WIDER[1]),
        }
    }

    /// By quartering the way from the `coldest` to the critical point, and then the chord. Beyond that point it goes to the tip.
    #[inline(always)]
    pub fn with_energy(&self, energy: R, coldest: &Boiling<R>) -> Boiling<R> {
        const ROUNDS: usize = 2;
        // Of the way to the tip, so that there is a bridge.
        const HIGHEST_SHARE: f64 = 0.9;
        // d ln T/d ln p along the critical isochore.
        const WARMING: f64 = 0.17;
        let edges = &self.fluid.surface.edges;
        let tip = edges.top().ln_tip_pressure();
        let warmest = (tip - edges.scales.ln_pressure).mul_add(WARMING, 1.0) * edges.scales.temperature;
        let mut high = [tip, self.fluid.ideal_energy(warmest) - self.fluid.binding(self.density)];
        let (mut low, mut part) = (*coldest, coldest.tau - 1.0);
        for _ in 0..ROUNDS {
            part = part * 0.25;
            // These do not wait for each other.
            let trials = [
                self.at(low.tau - part),
                self.at(part.mul_add(-2.0, low.tau)),
                self.at(part.mul_add(-3.0, low.tau)),
            ];
            for trial in trials {
                let is_low = trial.energy.below(energy);
                let is_high = !is_low & trial.ln_pressure.below(high[0]);
                high = [
                    R::select(is_high, trial.ln_pressure, high[0]),
                    R::select(is_high, trial.energy, high[1]),
                ];
                low = Boiling {
                    tau: R::select(is_low, trial.tau, low.tau),
                    ln_pressure: R::select(is_low, trial.ln_pressure, low.ln_pressure),
                    energy: R::select(is_low, trial.energy, low.energy),
                    is_wet: is_low & trial.is_wet | !is_low & low.is_wet,
                };
            }
        }
        let share = ((energy - low.energy) / (high[1] - low.energy)).at_least(0.0).at_most(HIGHEST_SHARE);
        Boiling { ln_pressure: share.mul_add(high[0] - low.ln_pressure, low.ln_pressure), energy, ..low }
    }
}
