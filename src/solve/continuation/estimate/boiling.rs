//! A start on the bridge from ρ and u, above the floor.

use super::foot::Foot;
use super::rough::RoughFluid;
use crate::math::{Mask, Real};
use crate::models::Number;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::lever::{Lever, at_rest};
use crate::solve::continuation::surface::{Anchors, Coordinates};
use crate::solve::critical::wilson;

/// The bridge reaches this far beyond the estimated densities of the saturated gas and liquid.
pub const WIDER: [f64; 2] = [0.2, 1.1];

/// The rough fluid at one mean density, while it boils.
pub struct Isochore<'a, R> {
    fluid: &'a RoughFluid<'a, R>,
    /// ρ/ρ_c.
    density: R,
    floor: R,
    /// Times (T_c/T − 1)², it takes Wilson's vapour pressure through the foot of the bridge.
    bend: R,
}

pub struct Boiling<R: Real> {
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
        let miss = foot.ln_pressures[0] - scales.ln_pressure - wilson(tau, scales.acentric_factor);
        Self {
            fluid,
            density: density * fluid.critical_volume,
            floor: foot.floor,
            bend: miss / (tau - 1.0).square(),
        }
    }

    #[inline(always)]
    pub fn at(&self, t: R) -> Boiling<R> {
        const CRITICAL_COMPRESSIBILITY: f64 = 0.29;
        let scales = &self.fluid.surface.edges.scales;
        let tau = scales.temperature / t;
        let ln_p = (tau - 1.0).square().mul_add(self.bend, wilson(tau, scales.acentric_factor));
        let p = ln_p.exp();
        let gas = p * p.square().mul_add(1.0 - CRITICAL_COMPRESSIBILITY, CRITICAL_COMPRESSIBILITY) * tau;
        let liquid = scales.liquid_density(t);
        let share = ((liquid / self.density - 1.0) * gas / (liquid - gas)).at_least(0.0).at_most(1.0);
        let [of_gas, of_liquid] = [
            self.fluid.binding(gas.at_most(self.density)),
            self.fluid.binding(liquid.at_least(self.density)),
        ];
        Boiling {
            ln_pressure: ln_p + scales.ln_pressure,
            energy: self.fluid.ideal_energy(t) - share.mul_add(of_gas - of_liquid, of_liquid),
            is_wet: self.density.within(gas * WIDER[0], liquid * WIDER[1]),
        }
    }

    #[inline(always)]
    pub fn with_energy(&self, energy: R) -> Boiling<R> {
        // Of the temperature's range, to less than the error of the rough fluid.
        const HALVINGS: usize = 5;
        let mut half = (self.fluid.surface.edges.scales.temperature - self.floor) * 0.5;
        let mut t = self.floor + half;
        for _ in 0..HALVINGS {
            half = half * 0.5;
            t = t + R::select(self.at(t).energy.below(energy), half, -half);
        }
        self.at(t)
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
        const NEAR: f64 = 0.03;
        const LONGEST_STEP: f64 = 1.5;
        const MAX_STEPS: usize = 10;
        let mut steps = 0;
        while wanted.any() {
            let variable = Jet::variables(ln_p, ln_p)[1];
            let local = self.surface.edges.at(variable);
            let Some(bridge) = &local.bridge else { break };
            wanted = wanted & bridge.is_full(local.floor);
            let ends @ [gas, liquid] = &at_rest(anchors, bridge, local.floor, variable, wanted);
            let share = (-liquid.volume).plus(density.recip()) / (gas.volume - liquid.volume);
            let miss = liquid.energy.towards(gas.energy, share).plus(-energy);
            let step = (-miss.value / miss.by_ln_p).at_least(-LONGEST_STEP).at_most(LONGEST_STEP);
            // The gas's share is linear in p rather than in ln p.
            let curvature = (gas.energy.value - liquid.energy.value) * share.by_ln_p / miss.by_ln_p;
            let step = step / (curvature * step).mul_add(0.5, 1.0).at_least(0.5);
            let moving = wanted & step.abs().above(NEAR);
            if !moving.any() || steps == MAX_STEPS {
                let lever = Lever::between(ends, bridge, step);
                let latent =
                    (gas.energy.value - liquid.energy.value) / (gas.volume.value - liquid.volume.value);
                let ([t, ln_p], is_liquid) = lever.locate(
                    ln_p + step,
                    [density, energy],
                    wanted,
                    #[inline(always)]
                    |v, u| ln_p + step + (density.recip() - v).mul_add(latent, u - energy) / miss.by_ln_p,
                    #[inline(always)]
                    |next| Lever::between(ends, bridge, next - ln_p),
                );
                let start = [t, ln_p + R::select(is_liquid, CLEARANCE, 0.0)];
                return (
                    start,
                    [wanted & !is_liquid & lever.may_hold(density, energy), wanted & !moving & is_liquid],
                );
            }
            (ln_p, steps) = (R::select(moving, ln_p + step, ln_p), steps + 1);
        }
        ([ln_p; 2], [R::Mask::from_bits(0); 2])
    }
}
