//! A start on the surface without tables, as a composition per call needs it.
//!
//! It rests on corresponding states: the ideal gas, less an energy of attraction in proportion to the density,
//! as in van der Waals's equation. On the bridge, which is too steep for that, the anchors themselves follow.

use super::follow::liquid_density;
use super::jet::Jet;
use super::lever::{Lever, at_rest};
use super::seams::{Local, STRIP};
use super::surface::{Anchors, COLDEST_GAS, Coordinates, Surface};
use crate::math::{Mask, Real};
use crate::models::Number;
use crate::quantity::Variable;
use crate::solve::critical::{NO_LOOP_ABOVE, wilson};

/// ρ/ρ_c of a fluid at the highest pressures, and above which a fluid is near those or its melting line.
const PACKED: f64 = 4.0;
const COMPRESSED: f64 = 3.3;
/// The bridge reaches this far beyond the densities of the saturated gas and liquid.
const WIDER: [f64; 2] = [0.7, 1.1];
/// Near the floor, a saturated gas may be this much thinner than the estimate.
const VAPOUR_DOUBT: f64 = 0.02;
/// No start is colder than this share of the floor.
const COLDEST: f64 = 0.02;
/// The energy of attraction is known to within this share.
const DOUBT: f64 = 0.12;

/// The coordinates, and the lanes in which they are probably not a state of the equation.
pub type Estimate<R> = (Coordinates<R>, <R as Real>::Mask);

/// A fluid that boils.
struct Boiling<R: Real> {
    ln_pressure: R,
    /// ρ/ρ_c of the gas and of the liquid.
    densities: [R; 2],
    energy: R,
    /// Whether its mean density lies between those.
    is_wet: R::Mask,
}

struct Estimator<'a, R> {
    surface: &'a Surface<'a, R>,
    gas_constant: R,
    /// Per kilogram.
    critical_volume: R,
    /// The energy that attraction takes at the critical density.
    attraction: R,
}

/// From (p, h), (p, u) or (ρ, u).
#[inline(never)]
pub fn estimate<R: Number>(
    surface: &Surface<R>,
    anchors: &mut impl Anchors<R>,
    [first, second]: [Variable; 2],
    &[x, y]: &[R; 2],
    &wanted: &R::Mask,
) -> Estimate<R> {
    R::accelerated(
        #[inline(always)]
        || match first {
            Variable::Pressure => Estimator::new(surface).on_isobar(anchors, x, second, y, wanted),
            _ => Estimator::new(surface).on_isochore(anchors, x, y, wanted),
        },
    )
}

impl<'a, R: Number> Estimator<'a, R> {
    #[inline(always)]
    fn new(surface: &'a Surface<'a, R>) -> Self {
        let (scales, gas_constant) = (&surface.edges.scales, surface.eos.gas_constant());
        // Over R T_c. This fits liquid nitrogen, carbon dioxide and water.
        let strength = scales.acentric_factor.mul_add(2.0, 1.75) * f64::from(surface.edges.seams.has_dome);
        let critical_volume = scales.volume * surface.eos.moles_per_kg;
        Self {
            surface,
            gas_constant,
            critical_volume,
            attraction: strength * gas_constant * scales.temperature,
        }
    }

    /// u of the ideal gas, where it is cold.
    #[inline(always)]
    fn ideal_energy(&self, t: R) -> R {
        let cold = &self.surface.perfect[0];
        cold.cv.mul_add(t - cold.temperature, cold.energy)
    }

    /// At which the ideal gas's u + `work` T has this value.
    #[inline(always)]
    fn ideal_temperature(&self, value: R, work: R) -> R {
        let [cold, hot] = &self.surface.perfect;
        let (above_cold, above_hot) = (
            value - work.mul_add(cold.temperature, cold.energy),
            value - work.mul_add(hot.temperature, hot.energy),
        );
        let chord = (above_cold - above_hot) / (hot.temperature - cold.temperature);
        let slope = R::select(above_cold.below(0.0), cold.cv + work, chord);
        R::select(
            above_hot.above(0.0),
            hot.temperature + above_hot / (hot.cv + work),
            cold.temperature + above_cold / slope,
        )
    }

    /// From p, and u or h.
    #[inline(always)]
    fn on_isobar(
        &self,
        anchors: &mut impl Anchors<R>,
        p: R,
        variable: Variable,
        target: R,
        wanted: R::Mask,
    ) -> Estimate<R> {
        let (edges, is_enthalpy) = (&self.surface.edges, f64::from(variable == Variable::Enthalpy));
        let (ln_p, work) = (p.ln(), self.gas_constant * is_enthalpy);
        let local @ Local { floor: Jet { value: floor, .. }, .. } =
            edges.at(edges.rested_pressure(Jet::constant(ln_p)));
        // The pv of a fluid at the critical volume.
        let displacement = p.at_most(edges.ln_highest_pressure.exp()) * self.critical_volume;
        let gas = self.ideal_temperature(target - displacement * (is_enthalpy / PACKED), work);

        let ideal = displacement / (self.gas_constant * floor);
        let dense = liquid_density(floor / edges.scales.temperature)
            .at_least((ideal.recip() + PACKED.recip()).recip());
        let is_dense = floor.below(local.line) | ideal.above(1.0);
        let (binding, density) = (
            self.attraction * R::select(is_dense, dense.at_most(3.0), ideal),
            R::select(is_dense, dense, ideal),
        );
        let (flow_work, cv) = (displacement * is_enthalpy / density, self.surface.perfect[0].cv);
        let surplus = target - (self.ideal_energy(floor) - binding + flow_work);
        let thinned =
            (surplus / (cv + flow_work / floor)).at_most(flow_work.mul_add(1.0 - COLDEST_GAS, surplus) / cv);
        let is_cold = surplus.below(
            (binding + flow_work * R::select(is_dense, 1.0, 0.0)).mul_add(DOUBT, cv * floor * (3.0 * STRIP)),
        );
        let cold = (floor + R::select(is_dense, surplus / cv, thinned))
            .at_most(floor * (1.0 - STRIP))
            .at_least(floor * COLDEST);
        // A liquid's heat capacity is about this much more than the ideal gas's cv.
        let liquid = floor + surplus / self.gas_constant.mul_add(4.5, cv);
        let mut t = R::select(is_cold, cold, R::select(is_dense, liquid.at_least(gas), gas));
        let mut is_beyond = is_cold
            | t.above(edges.highest_temperature * (1.0 - STRIP))
            | ln_p.above(edges.ln_highest_pressure - STRIP);

        if let Some(bridge) = &local.bridge {
            let [cold, warm] = [bridge.ends[0].value, bridge.ends[1].value];
            let least = self.ideal_energy(cold)
                - self.attraction * liquid_density(cold / edges.scales.temperature) * (1.0 + DOUBT);
            let is_near = wanted & bridge.is_full(local.floor) & gas.below(warm) & target.above(least);
            if is_near.any() {
                let ends = at_rest(anchors, bridge, local.floor, Jet::constant(ln_p), is_near);
                let lever = Lever::between(&ends, bridge, R::splat(0.0));
                let (is_on_bridge, across) =
                    (is_near & lever.holds(variable, target), lever.temperature(variable, target));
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
        ([t, ln_coordinate], is_beyond)
    }

    /// From ρ and u.
    #[inline(always)]
    fn on_isochore(
        &self,
        anchors: &mut impl Anchors<R>,
        density: R,
        energy: R,
        wanted: R::Mask,
    ) -> Estimate<R> {
        let (edges, reduced) = (&self.surface.edges, density * self.critical_volume);
        // Below the critical pressure, the floor under a liquid is nearly level.
        let floor = edges.at(Jet::constant(edges.scales.ln_pressure - 3.0)).floor.value;
        let (([mut t, mut ln_p], mut is_beyond), is_anchored) =
            self.single_phase(density, energy, floor, wanted);
        let may_boil = wanted & t.below(edges.scales.temperature) & reduced.below(COMPRESSED);
        if !(edges.seams.has_liquid && may_boil.any()) {
            return ([t, ln_p], is_beyond);
        }
        let coldest @ Boiling { densities: [gas, liquid], .. } =
            self.boiling(floor / edges.scales.temperature, reduced);
        let (surplus, doubt) = (energy - coldest.energy, self.attraction * liquid * DOUBT);
        let mut may_boil = may_boil & reduced.within(gas * VAPOUR_DOUBT, liquid * WIDER[1]);
        let (may_freeze, mut lowest) = (may_boil & surplus.below(doubt), R::splat(f64::MIN));
        if may_freeze.any() {
            let crossing = self.crossing(&coldest, reduced);
            let is_liquid = reduced.above(liquid * WIDER[0]) & ln_p.above(crossing);
            let is_gas = reduced.below(gas * WIDER[0].recip()) & ln_p.below(crossing);
            let is_mixed = may_freeze & !(is_anchored & (is_liquid | is_gas));
            let cold = (floor + surplus.at_most(0.0) / self.surface.perfect[0].cv).at_least(floor * COLDEST);
            (t, ln_p) = (R::select(is_mixed, cold, t), R::select(is_mixed, crossing, ln_p));
            (is_beyond, lowest) =
                (is_beyond | is_mixed & surplus.below(0.0), R::select(may_freeze, crossing, lowest));
            may_boil = may_boil & (!may_freeze | (is_mixed | t.above(floor)) & surplus.above(-doubt));
        }
        if may_boil.any() {
            let boiling = self.boiling_with(energy, floor / edges.scales.temperature, reduced);
            let start = boiling.ln_pressure.at_least(lowest);
            let (found, is_on_bridge) =
                self.on_bridge(anchors, density, energy, start, may_boil & boiling.is_wet);
            let is_on_bridge = is_on_bridge & found[0].above(floor);
            (t, ln_p) = (R::select(is_on_bridge, found[0], t), R::select(is_on_bridge, found[1], ln_p));
            is_beyond = is_beyond | is_on_bridge;
        }
        ([t, ln_p], is_beyond)
    }

    /// As if there were no bridge. Also the lanes in which the equation itself gave the anchor.
    #[inline(always)]
    fn single_phase(&self, density: R, energy: R, mut floor: R, wanted: R::Mask) -> (Estimate<R>, R::Mask) {
        let (edges, [cold, hot]) = (&self.surface.edges, &self.surface.perfect);
        let reduced = density * self.critical_volume;
        // Beyond a liquid's density, repulsion gives back what attraction took.
        let binding = self.attraction * reduced.at_most((-reduced + PACKED) * 3.0).at_least(0.0);
        let mut t = self.ideal_temperature(energy + binding, R::splat(0.0));
        let mut ln_p =
            self.ln_pressure(density, binding, t.at_least(floor).at_most(edges.highest_temperature));
        let is_cool = t.below(edges.scales.temperature * NO_LOOP_ABOVE);
        if is_cool.any() {
            floor =
                R::select(is_cool, edges.at(edges.rested_pressure(Jet::constant(ln_p))).floor.value, floor);
        }
        let is_cold = t.below(floor.mul_add(1.0 + 3.0 * STRIP, binding * DOUBT / cold.cv));
        let is_hot = t.above(edges.highest_temperature * (1.0 - 3.0 * STRIP));
        let is_beyond =
            is_cold | is_hot | reduced.above(COMPRESSED) | ln_p.above(edges.ln_highest_pressure - STRIP);
        let mut is_anchored = wanted & (is_cold | is_hot) & reduced.below(PACKED);
        if is_anchored.any() {
            // Beyond a limit in temperature the anchor has the state's own density.
            let limit = R::select(is_hot, edges.highest_temperature, floor);
            let anchor = self.surface.eos.at_density(limit, density, false);
            is_anchored = is_anchored
                & anchor.is_physical()
                & anchor.pressure.within(0.0, edges.ln_highest_pressure.exp());
            t = R::select(
                is_anchored,
                limit + (energy - anchor.energy) / R::select(is_hot, hot.cv, cold.cv),
                t,
            );
            ln_p = R::select(is_anchored, anchor.pressure.ln(), ln_p);
        }
        (([t.at_least(floor * COLDEST), ln_p], is_beyond), is_anchored)
    }

    /// Of a single phase, by van der Waals's equation as far as that is positive.
    #[inline(always)]
    fn ln_pressure(&self, density: R, binding: R, t: R) -> R {
        const LEAST_COMPRESSIBILITY: f64 = 0.1;
        let (packing, highest) =
            (density * self.critical_volume * PACKED.recip(), self.surface.edges.ln_highest_pressure.exp());
        let thermal = self.gas_constant * t;
        let p =
            density * (thermal / (-packing + 1.0) - binding * 0.5).at_least(thermal * LEAST_COMPRESSIBILITY);
        R::select(packing.below(1.0), p.at_most(highest), packing * highest).ln()
    }

    /// At T/T_c and a mean ρ/ρ_c.
    #[inline(always)]
    fn boiling(&self, t: R, reduced: R) -> Boiling<R> {
        // Z_c, about.
        const CRITICAL: f64 = 0.29;
        let (scales, inverse) = (&self.surface.edges.scales, t.recip());
        let ln_p = wilson(inverse, scales.acentric_factor);
        let p = ln_p.exp();
        let (gas, liquid) = (p * p.square().mul_add(1.0 - CRITICAL, CRITICAL) * inverse, liquid_density(t));
        let mean_by_mass = (liquid + gas - liquid * gas * reduced.recip()).at_least(reduced);
        Boiling {
            ln_pressure: ln_p + scales.ln_pressure,
            densities: [gas, liquid],
            energy: self.ideal_energy(t * scales.temperature) - self.attraction * mean_by_mass,
            is_wet: reduced.within(gas * WIDER[0], liquid * WIDER[1]),
        }
    }

    /// The same with this `energy`, from the `coldest` T/T_c up.
    #[inline(always)]
    fn boiling_with(&self, energy: R, coldest: R, reduced: R) -> Boiling<R> {
        // Of the temperature's range, to about 3 % of the pressure.
        const HALVINGS: usize = 6;
        let mut half = (-coldest + 1.0) * 0.5;
        let mut t = coldest + half;
        for _ in 0..HALVINGS {
            half = half * 0.5;
            t = t + R::select(self.boiling(t, reduced).energy.below(energy), half, -half);
        }
        self.boiling(t, reduced)
    }

    /// The ln p at which the floor crosses the bridge at this density. `coldest` boils on the floor.
    #[inline(always)]
    fn crossing(&self, coldest: &Boiling<R>, reduced: R) -> R {
        // The ends of the bridge tell nothing of the pressure.
        const INNER: f64 = 0.003;
        const LONGEST_STEP: f64 = 5.0;
        let (mut ln_p, [gas, liquid]) = (coldest.ln_pressure, coldest.densities);
        for _ in 0..2 {
            let Local { floor, bridge: Some(bridge), .. } =
                self.surface.edges.at(Jet::variables(ln_p, ln_p)[1])
            else {
                break;
            };
            let expansion = (liquid / gas).ln() - (ln_p - coldest.ln_pressure);
            let progress = ((liquid / reduced).ln() / expansion).at_least(INNER).at_most(1.0 - INNER);
            let t = bridge.ends[0].towards(bridge.ends[1], Jet::constant(Jet::inverse_smooth_step(progress)));
            // 1/T is linear in ln p.
            let step = (floor.value - t.value) * t.value / (floor.value * t.by_ln_p);
            ln_p = R::select(
                bridge.strength.value.above(0.0) & step.abs().below(LONGEST_STEP),
                ln_p + step,
                ln_p,
            );
        }
        ln_p
    }

    /// Newton's method in ln p on the lever rule. Returns the lanes that end on the bridge.
    #[inline(always)]
    fn on_bridge(
        &self,
        anchors: &mut impl Anchors<R>,
        density: R,
        energy: R,
        mut ln_p: R,
        mut wanted: R::Mask,
    ) -> Estimate<R> {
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
            let moving = wanted & step.abs().above(NEAR);
            if !moving.any() || steps == MAX_STEPS {
                let lever = Lever::between(ends, bridge, step);
                let is_on_bridge = wanted & lever.holds_both(density, energy);
                return ([lever.temperature(Variable::Density, density), ln_p + step], is_on_bridge);
            }
            (ln_p, steps) = (R::select(moving, ln_p + step, ln_p), steps + 1);
        }
        ([ln_p; 2], R::Mask::from_bits(0))
    }
}
