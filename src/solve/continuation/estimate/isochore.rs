//! A start from ρ and u.

use super::boiling::{Isochore, WIDER};
use super::foot::Foot;
use super::near_critical::RoughPlace;
use super::rough::{COLDEST, DOUBT, DOUBTFUL_STRIPS, Estimate, PACKED, RoughFluid};
use crate::math::Mask;
use crate::models::Point;
use crate::solve::continuation::anchor::Anchors;
use crate::solve::continuation::easing::Limit;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::seams::STRIP;
use crate::solve::critical::NO_LOOP_ABOVE;
use crate::solve::fast::Fast;

/// ρ/ρ_c above which a fluid is near its melting line or the highest pressure.
const COMPRESSED: f64 = 3.3;
/// Beyond a liquid's density, repulsion gives back what attraction took, this many times as fast.
const REPULSION: f64 = 3.0;
/// No bridge seems warmer than this many critical temperatures.
const WARMEST_BRIDGE: f64 = 1.15;
/// The pressures at the foot of the bridge are known to within this in ln p.
const FOOT_DOUBT: f64 = 0.03;

impl<R: Fast> RoughFluid<'_, R> {
    #[inline(always)]
    pub fn on_isochore(
        &self,
        anchors: &mut impl Anchors<R>,
        density: R,
        energy: R,
        wanted: R::Mask,
    ) -> Estimate<R> {
        let edges = &self.surface.edges;
        let is_cool = energy.below(self.ideal_energy(edges.scales.temperature * WARMEST_BRIDGE));
        let mut high = self.near_critical([density, energy], wanted & is_cool);
        // These need no other start, unless the components are so unlike that the floor rises.
        let is_inside = high.is_well_inside & edges.is_level_at(R::splat(0.0));
        let (none, no_lanes) = (R::splat(f64::NAN), R::Mask::from_bits(0));
        let mut estimate = Estimate { coordinates: [none; 2], is_beyond: no_lanes, is_put_off: no_lanes };
        let mut floor = none;
        if (wanted & !is_inside).any() {
            let foot = self.foot();
            let is_anchored;
            (estimate, is_anchored) = self.single_phase(density, energy, &foot, wanted & !is_inside);
            estimate.replace(is_inside, [none; 2]);
            estimate.is_beyond = estimate.is_beyond & !is_inside;
            let may_boil = is_inside | self.may_boil(density, &estimate, &foot, [is_anchored, wanted]);
            estimate.is_put_off = self.put_off(may_boil);
            let may_boil = may_boil & !estimate.is_put_off;
            (high.is_wet, floor) = (high.is_wet & may_boil, R::select(is_inside, none, foot.floor));
            if (may_boil & !high.is_high).any() {
                self.lower_down(anchors, [density, energy], &foot, (&mut estimate, &mut high), may_boil);
            }
        }
        let (way, is_wet) = (R::select(high.is_high, high.way, f64::NAN), high.is_wet);
        if !is_wet.any() {
            return estimate;
        }
        let (start, [is_on_bridge, is_liquid]) =
            self.on_bridge(anchors, [density, energy], [way, high.ln_pressure], is_wet);
        estimate.replace(is_on_bridge & start[0].above(0.0) | is_liquid & start[0].above(floor), start);
        estimate.is_beyond = estimate.is_beyond | is_on_bridge;
        estimate
    }

    /// By the `estimate` of a single phase.
    #[inline(always)]
    fn may_boil(
        &self,
        density: R,
        estimate: &Estimate<R>,
        foot: &Foot<R>,
        [is_anchored, wanted]: [R::Mask; 2],
    ) -> R::Mask {
        let (scales, [highest, lowest]) = (&self.surface.edges.scales, foot.ln_pressures);
        let ([t, ln_p], reduced) = (estimate.coordinates, density * self.critical_volume);
        let is_liquid = reduced.above(scales.liquid_density(foot.floor) * WIDER[1])
            | is_anchored & reduced.above(1.0) & ln_p.above(highest + FOOT_DOUBT);
        let may_boil = wanted & t.below(scales.temperature * WARMEST_BRIDGE) & !is_liquid;
        if !may_boil.any() {
            return may_boil;
        }
        may_boil & (density * self.gas_constant * foot.floor).ln().above(lowest - FOOT_DOUBT)
    }

    /// Adds the lanes that `may_boil` below the bridge's upper part: to the `place`, and below the floor to the `estimate`.
    #[inline(always)]
    fn lower_down(
        &self,
        anchors: &mut impl Anchors<R>,
        [density, energy]: [R; 2],
        foot: &Foot<R>,
        (estimate, place): (&mut Estimate<R>, &mut RoughPlace<R>),
        may_boil: R::Mask,
    ) {
        let (mut is_low, liquid) =
            (may_boil & !place.is_high, self.surface.edges.scales.liquid_density(foot.floor));
        let (isochore, mut bounds) =
            (Isochore::new(self, foot, density), [foot.ln_pressures[1], R::splat(f64::MAX)]);
        let coldest = isochore.coldest();
        let may_freeze = is_low & energy.below(coldest.energy + self.binding(liquid) * DOUBT);
        if may_freeze.any() {
            let (start, may_be_warmer, most) = self.below_foot(anchors, foot, [density, energy], may_freeze);
            let is_found = may_freeze & start[0].above(0.0);
            estimate.replace(is_found, start);
            estimate.is_beyond = estimate.is_beyond | is_found;
            is_low = is_low & (!is_found | may_be_warmer);
            bounds = [R::select(is_found, start[1], bounds[0]), R::select(is_found, most, bounds[1])];
        }
        if is_low.any() {
            let boiling = isochore.with_energy(energy, &coldest);
            let ln_p = boiling.ln_pressure.at_least(bounds[0]).at_most(bounds[1]);
            place.ln_pressure = R::select(is_low, ln_p, place.ln_pressure);
            place.is_wet = place.is_wet | is_low & (boiling.is_wet | may_freeze);
        }
    }

    /// As if there were no bridge. Also the lanes in which the equation itself gave the anchor.
    #[inline(always)]
    fn single_phase(&self, density: R, energy: R, foot: &Foot<R>, wanted: R::Mask) -> (Estimate<R>, R::Mask) {
        let mut floor = foot.floor;
        let (edges, [cold, hot]) = (&self.surface.edges, &self.surface.perfect);
        let (reduced, liquid) = (density * self.critical_volume, edges.scales.densest_liquid());
        let binding =
            self.binding(reduced.at_most((liquid - reduced).mul_add(REPULSION, liquid)).at_least(0.0));
        let mut t = self.ideal_temperature(energy + binding, R::splat(0.0));
        let mut ln_p =
            self.ln_pressure(density, binding, t.at_least(floor).at_most(edges.highest_temperature));
        let is_cool = wanted & t.below(edges.scales.temperature * NO_LOOP_ABOVE) & !edges.is_level_at(ln_p);
        if is_cool.any() {
            floor =
                R::select(is_cool, edges.at(edges.rested_pressure(Jet::constant(ln_p))).floor.value, floor);
        }
        let is_cold = t.below(floor.mul_add(1.0 + DOUBTFUL_STRIPS * STRIP, binding * DOUBT / cold.cv));
        let is_hot = t.above(edges.highest_temperature * (1.0 - DOUBTFUL_STRIPS * STRIP));
        let is_beyond =
            is_cold | is_hot | reduced.above(COMPRESSED) | ln_p.above(edges.ln_highest_pressure - STRIP);
        let mut is_anchored = wanted & (is_cold | is_hot) & reduced.below(PACKED);
        if (is_anchored & !is_hot).any() {
            is_anchored = is_anchored & (is_hot | !self.is_inside_dome(density, foot));
        }
        if is_anchored.any() {
            // Beyond a limit in temperature the anchor has the state's own density.
            let limit = R::select(is_hot, edges.highest_temperature, floor);
            let anchor = self.surface.eos.at_density(limit, density, false);
            let mut found =
                [limit + (energy - anchor.energy) / R::select(is_hot, hot.cv, cold.cv), anchor.pressure];
            let strip = Limit { temperature: floor, inwards: 1.0, gain: anchor.cv / cold.cv };
            let is_easing = is_anchored & !is_hot & strip.is_easing(found[0]);
            if is_easing.any() {
                let eased = eased_from(&strip, &anchor, found[0], foot, reduced.above(1.0));
                found = [R::select(is_easing, eased[0], found[0]), R::select(is_easing, eased[1], found[1])];
            }
            // Inside the dome a false branch may seem physical, and give any temperature.
            let is_plausible = anchor.is_physical()
                & (is_hot | found[0].below(edges.scales.temperature.at_least(floor) * NO_LOOP_ABOVE));
            is_anchored = is_anchored & is_plausible & found[1].within(0.0, edges.ln_highest_pressure.exp());
            (t, ln_p) = (R::select(is_anchored, found[0], t), R::select(is_anchored, found[1].ln(), ln_p));
        }
        let coordinates = [t.at_least(floor * COLDEST), ln_p];
        (Estimate { coordinates, is_beyond, is_put_off: R::Mask::from_bits(0) }, is_anchored)
    }

    /// Whether the floor surely has no single phase of this density.
    #[inline(always)]
    fn is_inside_dome(&self, density: R, foot: &Foot<R>) -> R::Mask {
        // The margins: in ln p for the gas, and as a share of the liquid's density.
        const GAS: f64 = 1.0;
        const LIQUID: f64 = 0.8;
        let (edges, highest) = (&self.surface.edges, foot.ln_pressures[0]);
        edges.is_level_at(highest)
            & (density * self.gas_constant * foot.floor).ln().above(highest + GAS)
            & (density * self.critical_volume).below(edges.scales.liquid_density(foot.floor) * LIQUID)
    }

    /// Of a single phase, by van der Waals's equation as far as that is positive.
    #[inline(always)]
    fn ln_pressure(&self, density: R, binding: R, t: R) -> R {
        const LEAST_COMPRESSIBILITY: f64 = 0.1;
        // The share of the energy of attraction that shows in pv.
        const COHESION: f64 = 0.5;
        let (packing, highest) =
            (density * self.critical_volume * PACKED.recip(), self.surface.edges.ln_highest_pressure.exp());
        let thermal = self.gas_constant * t;
        let p = density
            * (thermal / (-packing + 1.0) - binding * COHESION).at_least(thermal * LEAST_COMPRESSIBILITY);
        R::select(packing.below(1.0), p.at_most(highest), packing * highest).ln()
    }
}

/// T and p of a state in the floor's `strip`, from its `anchor` on the floor and the `t` that this would give.
#[inline(always)]
fn eased_from<R: Fast>(
    strip: &Limit<R>,
    anchor: &Point<R>,
    t: R,
    foot: &Foot<R>,
    is_dense: R::Mask,
) -> [R; 2] {
    // The share by which the rise in pressure may be off. A liquid has so little that it counts as one within that.
    const RISE_ERROR: f64 = 0.02;
    // It then starts this far in ln p above the foot of the bridge.
    const CLEARANCE: f64 = 0.3;
    let [eased, rested] = strip.eased(t);
    let rise = anchor.dp_dt * (rested - strip.temperature);
    let p = anchor.pressure + rise;
    let is_liquid = is_dense & p.above(rise * -RISE_ERROR);
    [eased, R::select(is_liquid, p.at_least((foot.ln_pressures[0] + CLEARANCE).exp()), p)]
}
