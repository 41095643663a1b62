//! Starts on the bridge of the fluid's own composition, from the table of its ends.

use super::lines::{BELOW_TIP, Lines, SPACINGS};
use crate::math::{Lanes, Mask};
use crate::solve::continuation::crossing::{Crossing, MAX_STEPS};
use crate::solve::continuation::ends::Ends;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::lever::Lever;
use crate::solve::continuation::ordinary::Corner;
use crate::solve::continuation::seams::{Edges, Local};
use crate::solve::continuation::surface::Coordinates;

/// A step across the bridge this small leaves an error that the surface takes as none. Within 1 in ln p of the top,
/// where the bridge is less steep, it is the second.
const LAST_STEP: [f64; 2] = [3e-4, 1.2e-3];
/// In ln p, the bridge at one pressure serves for this many times the square of the way to its top, within these bounds.
const REACH: f64 = 0.4;
const REACHES: [f64; 2] = [6e-4, 0.08];
/// At its foot the liquid stays on the floor, so that a little energy goes a long way.
const REACH_AT_FOOT: f64 = 3e-3;
/// The lines leave out the heat that the liquid takes in the floor's strip. It passes for this much in ln p.
const FLOOR_DOUBT: f64 = 0.25;
/// Whether a state lies between the ends is known to within this share of ln(v_gas/v_liquid).
const DOUBT: f64 = 1e-6;

pub struct Levers {
    pub lines: Lines,
    /// Above the floor, no state on the bridge has less u or h.
    least_energy: f64,
    /// The surface's c below the floor.
    heat_capacity: f64,
}

impl Levers {
    /// From the `corners` of the lines. The foot ends below `foot_pressure`.
    pub fn new(corners: &[[Corner; 2]], heat_capacity: f64, foot_pressure: f64) -> Self {
        let least_energy = corners.iter().map(|[_, [.., energy]]| *energy).fold(f64::MAX, f64::min);
        Self { lines: Lines::new(corners, foot_pressure), least_energy, heat_capacity }
    }

    /// T on the bridge, from ln p and what a [`Lever`] seeks; NaN elsewhere.
    #[inline(always)]
    pub fn on_isobar<R: Lanes>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        ln_p: R,
        sought: [R; 2],
        wanted: R::Mask,
    ) -> R {
        let none = R::splat(f64::NAN);
        let wanted = wanted & ends.covers(ln_p) & sought[1].above(self.least_energy);
        if !wanted.any() {
            return none;
        }
        let Local { floor, bridge: Some(bridge), .. } = edges.seams.at(Jet::constant(ln_p)) else {
            return none;
        };
        let (courses, z) = ends.at(ln_p);
        let lever = Lever::new(&courses, z, &bridge, floor, sought);
        let wanted = wanted & lever.holds();
        if !wanted.any() {
            return none;
        }
        R::select(wanted, lever.temperature(wanted), none)
    }

    /// T and ln p_s, from ρ and u. Near the foot the isochore meets the floor at about `ln_floor_pressure`; elsewhere
    /// that is zero.
    #[inline(always)]
    pub fn on_isochore<R: Lanes>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        [density, energy]: [R; 2],
        ln_floor_pressure: R,
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, volume, ln_volume) = ([R::splat(f64::NAN); 2], density.recip(), -density.ln());
        let heat_capacity = R::splat(self.heat_capacity);
        let mut wanted = wanted & self.lines.is_under_tip(volume, energy);
        if !wanted.any() {
            return none;
        }
        let (is_at_foot, mut ln_p) = (ln_floor_pressure.above(0.0), self.lines.ln_pressure(volume, energy));
        let is_on_floor = is_at_foot & !ln_p.above(ln_floor_pressure + FLOOR_DOUBT);
        ln_p = R::select(is_on_floor, ln_floor_pressure, ln_p).at_least(ends.range[0]);
        let depth = (edges.top().ln_pressure - ln_p).at_least(0.0);
        let reach = (depth.square() * REACH).at_least(REACHES[0]).at_most(R::select(
            is_at_foot,
            REACH_AT_FOOT,
            REACHES[1],
        ));
        let last_step = R::select(depth.below(1.0), LAST_STEP[1], LAST_STEP[0]);
        // The place is a way across and a shift from ln p. One that is beyond reach moves ln p itself.
        let (mut place, mut chill, mut moving, mut steps) = (none, R::splat(0.0), wanted, 0);
        while moving.any() && steps < MAX_STEPS {
            let Local { floor, bridge: Some(bridge), .. } = &edges.seams.at(Jet::variables(ln_p, ln_p)[1])
            else {
                wanted = wanted & !moving;
                break;
            };
            let (courses, z) = ends.at(ln_p);
            let crossing =
                Crossing { ends: &courses, z, bridge, floor: *floor, ln_volume, energy, heat_capacity };
            if steps == 0 {
                let [shift, progress] = crossing.line(R::select(is_on_floor, 0.0, SPACINGS[1]));
                wanted =
                    wanted & progress.within(-DOUBT, 1.0 + DOUBT) & ends.covers(ln_p + shift + BELOW_TIP);
                (place, moving) = ([crossing.way(progress), shift], wanted);
            }
            let mut is_far = R::Mask::from_bits(0);
            while moving.any() && !is_far.any() && steps < MAX_STEPS {
                let (step, next_chill) = crossing.step(place, moving);
                chill = R::select(moving, next_chill, chill);
                let going_on = Crossing::advance(&mut place, step, last_step, moving);
                // After a long first step, the shift is not yet known well enough.
                is_far = moving & place[1].abs().above(reach) & if steps == 0 { !going_on } else { moving };
                (moving, steps) = (going_on | is_far, steps + 1);
            }
            let next = R::select(is_far, (ln_p + place[1]).at_most(ends.range[1] - BELOW_TIP), ln_p);
            (ln_p, place[1]) = (next, place[1] - (next - ln_p));
        }
        if !wanted.any() {
            return none;
        }
        let ([way, _], ln_p) = (place, ln_p + place[1]);
        let Some(bridge) = edges.seams.at(Jet::constant(ln_p)).bridge else { return none };
        let [cold, warm] = [bridge.ends[0].value, bridge.ends[1].value];
        [R::select(wanted, way.mul_add(warm - cold, cold) - chill, f64::NAN), ln_p]
    }
}
