//! A start on the bridge from ρ and u, above the floor.

use super::foot::Foot;
use super::rough::RoughFluid;
use crate::math::{Mask, Real};
use crate::models::Number;
use crate::solve::continuation::anchor::Anchors;
use crate::solve::continuation::course::End;
use crate::solve::continuation::crossing::Crossing;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::surface::Coordinates;
use crate::solve::critical::wilson;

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

impl<'a, R: Number> Isochore<'a, R> {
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

    /// By bisection from the `coldest` to the critical point, and then the chord. Beyond that point it goes to the tip.
    #[inline(always)]
    pub fn with_energy(&self, energy: R, coldest: &Boiling<R>) -> Boiling<R> {
        const HALVINGS: usize = 4;
        // Of the way to the tip, so that there is a bridge.
        const HIGHEST_SHARE: f64 = 0.9;
        // d ln T/d ln p along the critical isochore.
        const WARMING: f64 = 0.17;
        let edges = &self.fluid.surface.edges;
        let tip = edges.top().ln_tip_pressure();
        let warmest = (tip - edges.scales.ln_pressure).mul_add(WARMING, 1.0) * edges.scales.temperature;
        let mut high = [tip, self.fluid.ideal_energy(warmest) - self.fluid.binding(self.density)];
        let (mut low, mut half) = (*coldest, coldest.tau - 1.0);
        for _ in 0..HALVINGS {
            half = half * 0.5;
            let middle = self.at(low.tau - half);
            let is_low = middle.energy.below(energy);
            high =
                [R::select(is_low, high[0], middle.ln_pressure), R::select(is_low, high[1], middle.energy)];
            low = Boiling {
                tau: R::select(is_low, middle.tau, low.tau),
                ln_pressure: R::select(is_low, middle.ln_pressure, low.ln_pressure),
                energy: R::select(is_low, middle.energy, low.energy),
                is_wet: is_low & middle.is_wet | !is_low & low.is_wet,
            };
        }
        let share = ((energy - low.energy) / (high[1] - low.energy)).at_least(0.0).at_most(HIGHEST_SHARE);
        Boiling { ln_pressure: share.mul_add(high[0] - low.ln_pressure, low.ln_pressure), energy, ..low }
    }
}

impl<R: Number> RoughFluid<'_, R> {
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
        // After a step in ln p this small, the surface's own iteration is as quick.
        const NEAR: f64 = 0.3;
        // What such a step leaves open, as a share of ln(v_gas/v_liquid).
        const DOUBT: f64 = 1e-3;
        const LONGEST_STEP: f64 = 1.5;
        const MAX_STEPS: usize = 10;
        // Across the bridge: the anchors are no better than what this leaves.
        const LAST_STEP: f64 = 2e-3;
        let (mut steps, ln_volume) = (0, -density.ln());
        let tip = self.surface.edges.top().ln_tip_pressure();
        while wanted.any() {
            let variable = Jet::variables(ln_p, ln_p)[1];
            let local = self.surface.edges.at(variable);
            let Some(bridge) = &local.bridge else { break };
            wanted = wanted & bridge.is_full(local.floor);
            let ends = &End::from_rest(anchors, bridge, local.floor, ln_p, wanted);
            let crossing = Crossing { ends, z: R::splat(0.0), bridge, floor: local.floor, ln_volume, energy };
            let [step, progress] = crossing.line();
            let step = step.at_least(-LONGEST_STEP).at_most(LONGEST_STEP);
            let moving = wanted & step.abs().above(NEAR) & (ln_p + step).below(tip);
            if !moving.any() || steps == MAX_STEPS {
                let (is_on_bridge, is_liquid) =
                    (wanted & progress.within(-DOUBT, 1.0 + DOUBT), wanted & progress.below(-DOUBT));
                let [way, shift] = crossing.locate([step, progress], LAST_STEP, is_on_bridge);
                let line = bridge.ends[0].towards(bridge.ends[1], Jet::constant(way));
                // 1/T is linear in ln p.
                let t = line.value.square() / line.by_ln_p.mul_add(-shift, line.value);
                let start = [t, ln_p + shift + R::select(is_liquid, CLEARANCE, 0.0)];
                return (start, [is_on_bridge, is_liquid & !moving]);
            }
            (ln_p, steps) = (R::select(moving, ln_p + step, ln_p), steps + 1);
        }
        ([ln_p; 2], [R::Mask::from_bits(0); 2])
    }
}
