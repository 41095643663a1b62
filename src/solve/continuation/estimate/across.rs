//! A start on the bridge from ρ and u, and from a pressure that is about right.

use super::rough::RoughFluid;
use crate::math::{Mask, Real};
use crate::solve::continuation::anchor::Anchors;
use crate::solve::continuation::bridge::Bridge;
use crate::solve::continuation::course::End;
use crate::solve::continuation::crossing::{Crossing, Sought};
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::seams::Local;
use crate::solve::continuation::surface::Coordinates;
use crate::solve::fast::Fast;

impl<R: Fast> RoughFluid<'_, R> {
    /// Newton's method in ln p on the lever rule. Also the lanes that end on the bridge, and those that end in the
    /// liquid beside it. The way across is NaN where it is not known.
    #[inline(always)]
    pub fn on_bridge(
        &self,
        anchors: &mut impl Anchors<R>,
        [density, energy]: [R; 2],
        [rough_way, mut ln_p]: [R; 2],
        mut wanted: R::Mask,
    ) -> (Coordinates<R>, [R::Mask; 2]) {
        // A liquid starts this far in ln p from the bridge.
        const CLEARANCE: f64 = 0.1;
        // Over a step in ln p this small, the ends' courses hold well enough to find the way across.
        const NEAR: f64 = 0.3;
        // What such a step leaves open, as a share of ln(v_gas/v_liquid).
        const DOUBT: f64 = 1e-3;
        // Across the bridge: those courses are no better than what this leaves.
        const LAST_STEP: f64 = 3e-2;
        const LONGEST_STEP: f64 = 1.5;
        const MAX_STEPS: usize = 10;
        let (mut steps, sought, tip) =
            (0, [-density.ln(), energy], self.surface.edges.top().ln_tip_pressure());
        while wanted.any() {
            let Local { floor, bridge: Some(bridge), .. } =
                &self.surface.edges.at(Jet::variables(ln_p, ln_p)[1])
            else {
                break;
            };
            wanted = wanted & bridge.is_full(*floor);
            let (mut temperatures, has_way) = (bridge.places_apart(*floor), rough_way.above(f64::MIN));
            if has_way.any() {
                for (own, known) in temperatures.iter_mut().zip(temperatures_at(bridge, *floor, rough_way)) {
                    *own = R::select(has_way, known, *own);
                }
            }
            let ends = &End::evaluated(anchors, bridge, temperatures, ln_p, wanted);
            let crossing = self.crossing(ends, bridge, *floor);
            let [step, progress] = crossing.line(sought, R::splat(LONGEST_STEP));
            let moving = wanted & step.abs().above(NEAR) & (ln_p + step).below(tip);
            if moving.any() && steps < MAX_STEPS {
                (ln_p, steps) = (R::select(moving, ln_p + step, ln_p), steps + 1);
                continue;
            }
            let (is_on_bridge, is_liquid) =
                (wanted & progress.within(-DOUBT, 1.0 + DOUBT), wanted & progress.below(-DOUBT));
            let mut first = [rough_way, R::select(has_way, 0.0, step)];
            if (is_on_bridge & !has_way).any() {
                first[0] = R::select(has_way, rough_way, crossing.way(progress));
            }
            let ([way, shift], chill) = crossing.locate(sought, first, LAST_STEP, is_on_bridge);
            let start =
                [bridge.temperature(way, shift) - chill, ln_p + shift + R::select(is_liquid, CLEARANCE, 0.0)];
            let start = self.refined(anchors, start, way, sought, is_on_bridge);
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
        sought: Sought<R>,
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
        let ends = &End::evaluated(anchors, bridge, temperatures_at(bridge, *floor, way), ln_p, wanted);
        let crossing = self.crossing(ends, bridge, *floor);
        let ([way, shift], chill) = crossing.locate(sought, [way, R::splat(0.0)], LAST_STEP, wanted);
        let is_found = wanted & way.above(0.0);
        [
            R::select(is_found, bridge.temperature(way, shift) - chill, t),
            R::select(is_found, ln_p + shift, ln_p),
        ]
    }

    /// About the pressure at which the `ends` were evaluated.
    #[inline(always)]
    fn crossing<'a>(&self, ends: &'a [End<R>; 2], bridge: &'a Bridge<R>, floor: Jet<R>) -> Crossing<'a, R> {
        let heat_capacity = self.surface.perfect[0].cv;
        Crossing { ends, z: R::splat(0.0), bridge, floor, heat_capacity }
    }
}

/// Of the gas and of the liquid, for a state this `way` across.
#[inline(always)]
fn temperatures_at<R: Real>(bridge: &Bridge<R>, floor: Jet<R>, way: R) -> [R; 2] {
    let [gas, liquid] =
        bridge.anchor_temperatures(Jet::constant(bridge.temperature(way, R::splat(0.0))), floor);
    [gas.value, liquid.value]
}
