//! A start from p, and u or h.

use super::rough::{COLDEST, DOUBT, DOUBTFUL_STRIPS, Estimate, PACKED, RoughFluid};
use crate::math::Mask;
use crate::quantity::Variable;
use crate::solve::continuation::anchor::Anchors;
use crate::solve::continuation::course::End;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::lever::Lever;
use crate::solve::continuation::seams::{Local, STRIP};
use crate::solve::continuation::surface::COLDEST_GAS;
use crate::solve::continuation::table::work;
use crate::solve::fast::Fast;

/// A liquid's heat capacity is about this many R more than the ideal gas's cv.
const LIQUID_HEAT: f64 = 4.5;
/// ρ/ρ_c at the cold end near the bridge's top, where the liquid is denser than a boiling one.
const COMPRESSED_LIQUID: f64 = 1.8;
/// Below the floor p_s rises to 3p, and the bridge's temperatures by at most this factor.
const BRIDGE_RISE: f64 = 1.1;

impl<R: Fast> RoughFluid<'_, R> {
    #[inline(always)]
    pub fn on_isobar(
        &self,
        anchors: &mut impl Anchors<R>,
        p: R,
        variable: Variable,
        target: R,
        wanted: R::Mask,
    ) -> Estimate<R> {
        let (edges, ln_p) = (&self.surface.edges, p.ln());
        let local = edges.at(edges.rested_pressure(Jet::variables(ln_p, ln_p)[1]));
        let (floor, mut is_put_off) = (local.floor.value, R::Mask::from_bits(0));
        let ([gas, mut t], is_cold) = self.temperatures(&local, p, variable, target);
        let mut is_beyond = is_cold
            | t.above(edges.highest_temperature * (1.0 - STRIP))
            | ln_p.above(edges.ln_highest_pressure - STRIP);

        if let Some(bridge) = &local.bridge {
            let [cold, warm] = [bridge.ends[0].value, bridge.ends[1].value];
            let liquid = edges.scales.liquid_density(cold).at_least(COMPRESSED_LIQUID);
            let least = self.ideal_energy(cold) - self.binding(liquid) * (1.0 + DOUBT);
            let is_near = wanted & bridge.is_full(local.floor) & gas.below(warm) & target.above(least);
            let may_cross = wanted & is_cold & cold.below(floor) & floor.below(warm * BRIDGE_RISE);
            is_put_off = self.put_off(is_near | may_cross);
            let is_near = is_near & !is_put_off;
            if is_near.any() {
                let ends = End::evaluated(anchors, bridge, bridge.places_apart(local.floor), ln_p, is_near);
                let lever =
                    Lever::new(&ends, R::splat(0.0), bridge, local.floor, [work(variable, p), target]);
                let (is_on_bridge, across) = (is_near & lever.holds(), lever.settle(lever.start(is_near)));
                // Below the floor p_s/p is about floor/T, which must bring this part of the bridge up to the floor.
                let raised = floor / ((floor - across) / bridge.ends[1].by_ln_p + 1.0);
                let is_thinning = is_on_bridge & raised.above(floor * COLDEST_GAS);
                t = R::select(is_thinning, t.at_least(raised), t);
                let is_above_floor = is_on_bridge & across.above(floor);
                let beside = R::select(across.above(local.line), gas.at_least(warm), t.at_most(cold));
                t = R::select(is_above_floor, across, R::select(is_near & !is_on_bridge, beside, t));
                is_beyond = is_beyond | is_on_bridge;
            }
        }
        let mut ln_coordinate = ln_p;
        let is_thinned = t.below(floor) | t.above(edges.highest_temperature);
        if is_thinned.any() {
            ln_coordinate = R::select(is_thinned, self.surface.rough_coordinate(t, p, floor).ln(), ln_p);
        }
        Estimate { coordinates: [t, ln_coordinate], is_beyond, is_put_off }
    }

    /// That of a gas, and that of whatever lies on the floor, as if there were no bridge. Also the lanes that may be
    /// below the floor.
    #[inline(always)]
    fn temperatures(&self, local: &Local<R>, p: R, variable: Variable, target: R) -> ([R; 2], R::Mask) {
        let (edges, floor, cv) = (&self.surface.edges, local.floor.value, self.surface.perfect[0].cv);
        let is_enthalpy = f64::from(variable == Variable::Enthalpy);
        // The pv of a fluid at the critical volume.
        let displacement = p.at_most(edges.ln_highest_pressure.exp()) * self.critical_volume;
        let gas = self.ideal_temperature(
            target - displacement * (is_enthalpy / PACKED),
            self.gas_constant * is_enthalpy,
        );

        // On the floor, in critical densities.
        let (ideal, boiling) =
            (displacement / (self.gas_constant * floor), edges.scales.liquid_density(floor));
        let dense = boiling.at_least((ideal.recip() + PACKED.recip()).recip());
        let is_dense = floor.below(local.line) | ideal.above(1.0);
        let binding = self.binding(R::select(is_dense, dense.at_most(edges.scales.densest_liquid()), ideal));
        let flow_work = displacement * is_enthalpy / R::select(is_dense, dense, ideal);
        let surplus = target - (self.ideal_energy(floor) - binding + flow_work);

        let doubt = (binding + R::select(is_dense, flow_work, 0.0))
            .mul_add(DOUBT, cv * floor * (DOUBTFUL_STRIPS * STRIP));
        let is_cold = surplus.below(doubt);
        let thinned =
            (surplus / (cv + flow_work / floor)).at_most(flow_work.mul_add(1.0 - COLDEST_GAS, surplus) / cv);
        let cold = (floor + R::select(is_dense, surplus / cv, thinned))
            .at_most(floor * (1.0 - STRIP))
            .at_least(floor * COLDEST);
        let liquid = floor + surplus / self.gas_constant.mul_add(LIQUID_HEAT, cv);
        ([gas, R::select(is_cold, cold, R::select(is_dense, liquid.at_least(gas), gas))], is_cold)
    }
}
