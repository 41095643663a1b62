//! A start on the bridge from ρ and u, above the floor.

use super::foot::Foot;
use super::rough::RoughFluid;
use crate::math::{Mask, Real};
use crate::solve::continuation::anchor::Anchors;
use crate::solve::continuation::course::End;
use crate::solve::continuation::crossing::Crossing;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::seams::Local;
use crate::solve::continuation::surface::Coordinates;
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

impl<R: Fast> RoughFluid<'_, R> {
    /// Newton's method in ln p on the lever rule. Also the lanes that end on the bridge, and those that end in the
    /// liquid beside it.
    #[inline(always)]
    pub fn on_bridge(
        &self,
        anchors: &mut impl Anchors<R>,
        [density, energy]: [R; 2],
        mut ln_p: R,
        mut wanted: R::Mask,
    ) -> (Coordinates<R>, [R::Mask; 2]) {
        // A liquid starts this far in ln p from the bridge.
        const CLEARANCE: f64 = 0.1;
        // Over a step in ln p this small, the ends' courses hold well enough to find the way across.
        const NEAR: f64 = 0.3;
        // What such a step leaves open, as a share of ln(v_gas/v_liquid).
        const DOUBT: f64 = 1e-3;
        // Across the bridge: those courses are no better than what this leaves.
        const LAST_STEP: f64 = 1e-2;
        const LONGEST_STEP: f64 = 1.5;
        const MAX_STEPS: usize = 10;
        let (mut steps, ln_volume, tip) = (0, -density.ln(), self.surface.edges.top().ln_tip_pressure());
        while wanted.any() {
            let Local { floor, bridge: Some(bridge), .. } =
                &self.surface.edges.at(Jet::variables(ln_p, ln_p)[1])
            else {
                break;
            };
            wanted = wanted & bridge.is_full(*floor);
            let ends = &End::evaluated(anchors, bridge, bridge.places_apart(*floor), ln_p, wanted);
            let crossing = Crossing { ends, z: R::splat(0.0), bridge, floor: *floor, ln_volume, energy };
            let [step, progress] = crossing.line();
            let step = step.at_least(-LONGEST_STEP).at_most(LONGEST_STEP);
            let moving = wanted & step.abs().above(NEAR) & (ln_p + step).below(tip);
            if moving.any() && steps < MAX_STEPS {
                (ln_p, steps) = (R::select(moving, ln_p + step, ln_p), steps + 1);
                continue;
            }
            let (is_on_bridge, is_liquid) =
                (wanted & progress.within(-DOUBT, 1.0 + DOUBT), wanted & progress.below(-DOUBT));
            let [way, shift] = crossing.locate([Crossing::way(progress), step], LAST_STEP, is_on_bridge);
            let start = [bridge.temperature(way, shift), ln_p + shift + R::select(is_liquid, CLEARANCE, 0.0)];
            let start = self.refined(
                anchors,
                start,
                way,
                [ln_volume, energy],
                is_on_bridge & start[0].above(floor.value),
            );
            return (start, [is_on_bridge, is_liquid & !moving]);
        }
        ([ln_p; 2], [R::Mask::from_bits(0); 2])
    }

    /// Once more, from the anchors of that start. This is a step of the surface's iteration, but one that follows the
    /// sharp bends at the bridge's ends.
    #[inline(always)]
    fn refined(
        &self,
        anchors: &mut impl Anchors<R>,
        [t, ln_p]: Coordinates<R>,
        way: R,
        [ln_volume, energy]: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        const LAST_STEP: f64 = 1e-3;
        if !wanted.any() {
            return [t, ln_p];
        }
        let Local { floor, bridge: Some(bridge), .. } = &self.surface.edges.at(Jet::variables(ln_p, ln_p)[1])
        else {
            return [t, ln_p];
        };
        let wanted = wanted & bridge.is_full(*floor);
        let [gas, liquid] =
            bridge.anchor_temperatures(Jet::constant(bridge.temperature(way, R::splat(0.0))), *floor);
        let ends = &End::evaluated(anchors, bridge, [gas.value, liquid.value], ln_p, wanted);
        let crossing = Crossing { ends, z: R::splat(0.0), bridge, floor: *floor, ln_volume, energy };
        let [way, shift] = crossing.locate([way, R::splat(0.0)], LAST_STEP, wanted);
        let is_found = wanted & way.above(0.0);
        [R::select(is_found, bridge.temperature(way, shift), t), R::select(is_found, ln_p + shift, ln_p)]
    }
}
