//! Starts on the bridge of the fluid's own composition, from the table of its ends.

use super::foot::Foot;
use super::lines::{BELOW_TIP, Lines, SPACINGS};
use crate::math::{Lanes, Mask};
use crate::solve::continuation::bridge::Bridge;
use crate::solve::continuation::crossing::{Crossing, MAX_STEPS, Sought};
use crate::solve::continuation::ends::Ends;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::lever::Lever;
use crate::solve::continuation::ordinary::Corner;
use crate::solve::continuation::seams::{Edges, Local, STRIP};
use crate::solve::continuation::surface::{Coordinates, Surface};

/// A step across the bridge this small leaves an error that the surface takes as none. Within 1 in ln p of the top,
/// where the bridge is less steep, it is the second.
const LAST_STEP: [f64; 2] = [3e-4, 1.2e-3];
/// In ln p, the bridge at one pressure serves for this many times the square of the way to its top, within these bounds.
const REACH: f64 = 0.4;
const REACHES: [f64; 2] = [6e-4, 0.08];
/// At its foot the liquid stays on the floor, so that a little energy goes a long way. So both are shorter there.
const REACHES_AT_FOOT: [f64; 2] = [3e-3, 1e-3];
const LAST_STEP_AT_FOOT: f64 = 4e-5;
/// Below this progress the gas takes up so little energy that the second of those reaches holds.
const LITTLE_GAS: f64 = 0.1;
/// The foot's closed form keeps the gas at rest. So the lever rule mends it on an isochore that meets the floor within the
/// first of these of the warm end, in ln p, once it has risen by the second, which takes it out of the floor's strip.
const WARM_GAS: [f64; 2] = [0.6, 0.1];
/// From this progress on, an anchor has all but come to rest.
const AT_REST: f64 = 0.04;
/// Above the foot, the ends need not be looked up again after a shift this short.
const STRAIGHT: f64 = 1e-4;
/// Whether a state lies between the ends is known to within this share of ln(v_gas/v_liquid).
const DOUBT: f64 = 1e-6;

pub struct Levers {
    pub lines: Lines,
    foot: Option<Foot>,
    /// Down to the end of the floor's strip, no state on the bridge has less u or h.
    least_energy: f64,
    /// The surface's c below the floor, and its p_0.
    heat_capacity: f64,
    gas_pressure: f64,
}

/// The pressure from which an isochore's steps start.
#[derive(Clone, Copy)]
struct FirstPressure<R: Lanes> {
    ln_pressure: R,
    /// In ln p below the bridge's top.
    depth: R,
    /// How far the lever rule may move it.
    longest_shift: R,
    /// The lanes that have it from the foot's closed form, and those that have it from the inner lines.
    is_at_foot: R::Mask,
    is_inner: R::Mask,
}

impl<R: Lanes> FirstPressure<R> {
    /// [`Crossing::line`], with a closer progress for the inner lanes.
    #[inline(always)]
    fn on_line(&self, crossing: &Crossing<R>, sought: Sought<R>) -> [R; 2] {
        let [shift, outer] = crossing.line(sought, self.longest_shift);
        // Near the top that shift is too long to tell where an inner state lies.
        let progress = R::select(self.is_inner, outer.at_least(AT_REST).at_most(1.0 - AT_REST), outer);
        // Above its top the bridge closes, and the anchors never rest.
        let may_rest = self.is_inner & self.depth.above(0.0);
        if !may_rest.any() {
            return [shift, progress];
        }
        let at_rest = crossing.progress_at_rest(sought[0]);
        [shift, R::select(may_rest & at_rest.within(AT_REST, 1.0 - AT_REST), at_rest, progress)]
    }
}

impl Levers {
    /// From the `corners` of the lines. The foot ends below `foot_pressure`.
    pub fn new(surface: &Surface<f64>, ends: &Ends, corners: &[[Corner; 2]], foot_pressure: f64) -> Self {
        let heat_capacity = surface.perfect[0].cv;
        let below_strip = |[_, [t, .., energy]]: &[Corner; 2]| energy - heat_capacity * t * STRIP;
        Self {
            lines: Lines::new(&surface.edges, ends, corners, foot_pressure),
            foot: Foot::new(&surface.edges, ends, heat_capacity, foot_pressure.ln()),
            least_energy: corners.iter().map(below_strip).fold(f64::MAX, f64::min),
            heat_capacity,
            gas_pressure: surface.gas_pressure,
        }
    }

    /// T and ln p_s on the bridge, from p and what a [`Lever`] seeks. T is NaN elsewhere, and below the floor's strip.
    /// `beside` is the temperature that a gas or a liquid in that strip would have, or NaN.
    #[inline(always)]
    pub fn on_isobar<R: Lanes>(
        &self,
        (edges, ends): (&Edges<R>, &Ends),
        [p, ln_p]: [R; 2],
        sought: [R; 2],
        beside: R,
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let none = [R::splat(f64::NAN), ln_p];
        let wanted = wanted & ends.covers(ln_p) & sought[1].above(self.least_energy);
        if !wanted.any() {
            return none;
        }
        let Local { floor, bridge: Some(bridge), .. } = &edges.seams.at(Jet::variables(ln_p, ln_p)[1]) else {
            return none;
        };
        let (courses, z) = ends.at(ln_p);
        let lever = Lever::new(&courses, z, bridge, *floor, sought);
        let ([cold, warm], strip) = (bridge.ends, floor.value * STRIP);
        let (mut at_foot, heat_capacity) =
            (wanted & cold.value.below(floor.value + strip), R::splat(self.heat_capacity));
        let above_foot = wanted & !at_foot & lever.holds();
        if at_foot.any() {
            let rested = edges.rested_temperature(Jet::constant(beside), *floor).value;
            // At the strip's end p_s is more than p by a strip, and the bridge is that much warmer.
            at_foot = at_foot
                & (bridge.contains(rested) | !beside.above(0.0))
                & lever.is_short_of_gas()
                & lever.exceeds(cold.by_ln_p.mul_add(-STRIP, floor.value), heat_capacity * strip);
        }
        if !(above_foot | at_foot).any() {
            return none;
        }
        let (t, moving) = lever.start(above_foot | at_foot);
        let is_easing = at_foot & (moving | t.below(floor.value + strip));
        let t = R::select(above_foot | at_foot, lever.settle((t, moving & above_foot)), f64::NAN);
        if !is_easing.any() {
            return [t, ln_p];
        }
        let crossing = Crossing { ends: &courses, z, bridge, floor: *floor, heat_capacity };
        let way = (t.at_least(floor.value) - cold.value) / (warm.value - cold.value);
        let ([way, shift], chill) =
            crossing.locate_on_isobar(sought, p * self.gas_pressure.recip(), way, LAST_STEP[0], is_easing);
        [R::select(is_easing, bridge.temperature(way, shift) - chill, t), ln_p + shift]
    }

    /// T and ln p_s, from ρ and u. Near the foot, `on_floor` has the ln p and the u at which the isochore meets the floor;
    /// elsewhere it is NaN.
    #[inline(always)]
    pub fn on_isochore<R: Lanes>(
        &self,
        (edges, ends): (&Edges<R>, &Ends),
        [density, energy]: [R; 2],
        on_floor: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, volume, sought) = ([R::splat(f64::NAN); 2], density.recip(), [-density.ln(), energy]);
        let heat_capacity = R::splat(self.heat_capacity);
        let mut wanted = wanted & self.lines.is_under_tip(volume, energy);
        if !wanted.any() {
            return none;
        }
        let first @ FirstPressure { ln_pressure: mut ln_p, depth, is_at_foot, .. } =
            self.first_pressure((edges, ends), [volume, energy], on_floor, wanted);
        let mut reach = (depth.square() * REACH).at_least(REACHES[0]).at_most(REACHES[1]);
        let last_step = R::select(depth.below(1.0), LAST_STEP[1], LAST_STEP[0]);
        let last_step = R::select(is_at_foot, LAST_STEP_AT_FOOT, last_step);
        // The place is a way across and a shift from ln p. One that is beyond reach moves ln p itself.
        let (mut place, mut chill, mut moving, mut steps) = (none, R::splat(0.0), wanted, 0);
        let mut rested = none[0];
        while moving.any() && steps < MAX_STEPS {
            let Local { floor, bridge: Some(bridge), .. } = &edges.seams.at(Jet::variables(ln_p, ln_p)[1])
            else {
                wanted = wanted & !moving;
                break;
            };
            let (courses, z) = ends.at(ln_p);
            let crossing = Crossing { ends: &courses, z, bridge, floor: *floor, heat_capacity };
            if steps == 0 {
                let [shift, progress] = first.on_line(&crossing, sought);
                wanted =
                    wanted & progress.within(-DOUBT, 1.0 + DOUBT) & ends.covers(ln_p + shift + BELOW_TIP);
                let at_foot = R::select(progress.below(LITTLE_GAS), REACHES_AT_FOOT[1], REACHES_AT_FOOT[0]);
                reach = R::select(is_at_foot, at_foot, reach);
                (place, moving) = ([crossing.way(progress), R::select(first.is_inner, 0.0, shift)], wanted);
            }
            let mut is_far = R::Mask::from_bits(0);
            while moving.any() && !is_far.any() && steps < MAX_STEPS {
                let (step, next_chill) = crossing.step(sought, place, moving);
                chill = R::select(moving, next_chill, chill);
                let going_on = Crossing::advance(&mut place, step, last_step, moving);
                // After a long first step, the shift is not yet known well enough.
                is_far = moving & place[1].abs().above(reach) & if steps == 0 { !going_on } else { moving };
                (moving, steps) = (going_on | is_far, steps + 1);
            }
            rested = bridge.temperature(place[0], place[1]);
            let next = R::select(is_far, (ln_p + place[1]).at_most(ends.range[1] - BELOW_TIP), ln_p);
            (ln_p, place[1]) = (next, place[1] - (next - ln_p));
        }
        let ([way, shift], ln_p) = (place, ln_p + place[1]);
        let is_bent = wanted & !shift.abs().below(R::select(is_at_foot, REACHES_AT_FOOT[0], STRAIGHT));
        if is_bent.any() {
            let bridge = edges.seams.at(Jet::constant(ln_p)).bridge;
            let [cold, warm] = match &bridge {
                Some(Bridge { ends: [cold, warm], .. }) => [cold.value, warm.value],
                None => none,
            };
            rested = R::select(is_bent, way.mul_add(warm - cold, cold), rested);
        }
        [R::select(wanted, rested - chill, f64::NAN), ln_p]
    }

    #[inline(always)]
    fn first_pressure<R: Lanes>(
        &self,
        (edges, ends): (&Edges<R>, &Ends),
        [volume, energy]: [R; 2],
        on_floor: [R; 2],
        wanted: R::Mask,
    ) -> FirstPressure<R> {
        let mut ln_p = R::splat(f64::NAN);
        if let (Some(foot), true) = (&self.foot, on_floor[0].above(0.0).any()) {
            ln_p = foot.ln_pressure(on_floor, energy);
        }
        let (is_at_foot, mut is_inner) = (ln_p.above(0.0), R::Mask::from_bits(0));
        if (wanted & !is_at_foot).any() {
            let (chord, lanes) = self.lines.ln_pressure(volume, energy, wanted & !is_at_foot);
            (ln_p, is_inner) = (R::select(is_at_foot, ln_p, chord), lanes & !is_at_foot);
        }
        let is_warm_gas =
            on_floor[0].below(ends.range[0] + WARM_GAS[0]) & (ln_p - on_floor[0]).above(WARM_GAS[1]);
        let ln_pressure = ln_p.at_least(ends.range[0]);
        FirstPressure {
            ln_pressure,
            depth: (edges.top().ln_pressure - ln_pressure).at_least(0.0),
            longest_shift: R::select(is_at_foot & !is_warm_gas, 0.0, SPACINGS[1]),
            is_at_foot,
            is_inner,
        }
    }
}
