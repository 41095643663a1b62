//! Anchors that follow an iteration on the surface, in every lane at once and with no safeguards.
//!
//! Each starts from the one before it, from a table, or else from the model's density solver. One that
//! has hardly moved is not evaluated again.

use super::anchor::{Anchors, Place};
use super::seams::Edges;
use crate::math::{Mask, Real};
use crate::models::{Bracket, Eos, Expansion, Point};
use crate::solve::fast::Fast;
use crate::solve::newton::Step;

/// In ln T and ln ρ, for a gas. Over such a step first order leaves out less than 1e-10 of a value.
const REACH: f64 = 8e-6;
/// The derivatives are those of the point that was evaluated. Solvers that work in (T, p) take ∂h/∂p, which near
/// 1 K is a small difference of them, so there the reach is this.
const SHORT_REACH: f64 = 1e-6;
/// Enough for a step of the iteration that is not its last.
const LONG_REACH: f64 = 1e-2;
/// Enough for an estimate. It has only this one, so an anchor stays as it is while other lanes ask again.
const ROUGH_REACH: f64 = 2e-3;
/// After a step of this many reaches, the model's density solver is well within one.
const LAST_STEP: f64 = 50.0;
/// An anchor with less weight than this gets no longer reach.
const LEAST_WEIGHT: f64 = 1e-4;
/// A longer step is no better than a fresh start.
const FAR: f64 = 0.4;
const MAX_STEPS: usize = 6;

/// What knows the density of anchors on the seams.
pub trait Densities {
    /// NaN where it does not.
    fn at<R: Fast>(&self, place: &Place<R>) -> R;
}

pub struct Follower<'a, R: Real, D> {
    eos: &'a Eos<'a, R>,
    edges: &'a Edges<'a, R>,
    densities: Option<&'a D>,
    with_entropy: bool,
    is_temperature_given: bool,
    /// The lanes with an anchor that is not yet within reach.
    unsettled: R::Mask,
    /// By rank: the last point that was evaluated, its side, and whether it started from a table.
    last: [Point<R>; 2],
    was_liquid: [R::Mask; 2],
    had_start: [R::Mask; 2],
}

impl<'a, R: Fast, D: Densities> Follower<'a, R, D> {
    #[inline(always)]
    pub fn new(
        eos: &'a Eos<'a, R>,
        edges: &'a Edges<'a, R>,
        densities: Option<&'a D>,
        with_entropy: bool,
        is_temperature_given: bool,
    ) -> Self {
        let (last, none) = ([Point::splat(R::splat(f64::NAN)); 2], [R::Mask::from_bits(0); 2]);
        Self {
            eos,
            edges,
            densities,
            with_entropy,
            is_temperature_given,
            unsettled: none[0],
            last,
            was_liquid: none,
            had_start: none,
        }
    }

    /// The lanes whose anchors were rough, since this was last asked.
    #[inline(always)]
    pub fn take_unsettled(&mut self) -> R::Mask {
        std::mem::replace(&mut self.unsettled, R::Mask::from_bits(0))
    }

    #[inline(always)]
    fn reach(&self) -> f64 {
        if self.is_temperature_given { SHORT_REACH } else { REACH }
    }

    /// By the model's density solver, which for a liquid stays above the critical density.
    #[inline(always)]
    fn solved(&self, place: &Place<R>, wanted: R::Mask) -> Point<R> {
        let (t, scales) = (R::select(wanted, place.temperature.value, f64::NAN), &self.edges.scales);
        let (reduced, critical_density) = (t / scales.temperature, scales.volume.recip());
        let is_liquid = place.is_liquid & reduced.below(1.0);
        let bracket = Bracket {
            low: R::select(is_liquid, critical_density, 0.0),
            high: R::splat(f64::MAX),
            start: R::select(is_liquid, scales.liquid_density(t) * critical_density, 0.0),
            last_step: LAST_STEP * self.reach(),
        };
        self.eos.at_pressure(t, R::select(wanted, place.pressure, f64::NAN), &bracket, self.with_entropy)
    }

    /// Whether a physical point is surely on the branch of its side, and on no false one inside the dome.
    #[inline(always)]
    fn is_on_branch(&self, point: &Point<R>, is_liquid: R::Mask) -> R::Mask {
        // Over ρ_c, the thinnest liquid and the densest gas: at T_c, per unit of T/T_c below it, and at the most.
        const LIQUID: [f64; 3] = [1.2, 2.0, 1.8];
        const GAS: [f64; 3] = [0.75, -2.5, 0.25];
        // A cold gas is stiffer than this share of the ideal gas, and its isotherm is concave.
        const LEAST_STIFFNESS: f64 = 0.3;
        const ROUNDING: f64 = 1e-12;
        // A true liquid that is so dense has a cv of less than this many times the ideal cp.
        const MOST_CV: f64 = 4.0;
        let scales = &self.edges.scales;
        let chill = -point.temperature / scales.temperature + 1.0;
        let reduced = point.density * self.eos.moles_per_kg * scales.volume;
        let densest_gas = chill.mul_add(GAS[1], GAS[0]);
        let is_stiff = point.dp_drho.above(self.eos.gas_constant() * point.temperature * LEAST_STIFFNESS);
        let is_gas = (reduced.below(densest_gas) | reduced.below(GAS[2]) & is_stiff)
            & (point.density * point.dp_drho).below(point.pressure * (1.0 + ROUNDING));
        let is_dense = reduced.above(chill.mul_add(LIQUID[1], LIQUID[0]).at_most(LIQUID[2]));
        chill.below(0.0)
            | is_liquid & is_dense & point.cv.below(point.ideal_cp * MOST_CV)
            | !is_liquid & is_gas
    }

    /// The stiffer a fluid, the more an error in its density tells, and the shorter the reach.
    #[inline(always)]
    fn is_within_reach(&self, point: &Point<R>, step: &Step<R>, reach: R) -> R::Mask {
        let ideal = self.eos.gas_constant() * point.temperature;
        (step.size().square() * point.dp_drho.at_least(ideal)).not_above(ideal * reach.square())
    }

    #[inline(always)]
    fn evaluated(&self, t: R, density: R) -> Point<R> {
        let expansion = self.eos.model.expansion.as_ref().filter(|_| self.eos.fractions.is_none());
        let Some(residual) = expansion.filter(|_| self.eos.model.residual.has_quicker_expansion()) else {
            return self.eos.at_density(t, density, self.with_entropy);
        };
        let Expansion { point, reach, .. } = self.eos.expand(&**residual, t, density, self.with_entropy);
        Point { dp_drho: R::select(reach.within(0.0, 1.0), point.dp_drho, f64::NAN), ..point }
    }

    /// The density after a `step` from `point`. A dense fluid stiffens as it is compressed.
    #[inline(always)]
    fn predicted(&self, point: &Point<R>, step: R) -> R {
        // ρ (∂²p/∂ρ²)/(2 ∂p/∂ρ) of a liquid, roughly.
        const STIFFENING: f64 = 3.0;
        let dense = (-self.eos.gas_constant() * point.temperature / point.dp_drho + 1.0).at_least(0.0);
        point.density.mul_add(step * (-step * dense).mul_add(STIFFENING, 1.0).at_least(0.7), point.density)
    }

    /// An anchor is evaluated once if it has moved beyond the `short` reach, and then until it is within the `long` one.
    /// Also the lanes in which it is not yet within the short one.
    #[inline(always)]
    fn follow(&mut self, place: &Place<R>, [short, long]: [R; 2]) -> (Point<R>, R::Mask) {
        let &Place { rank, pressure: p, is_liquid, wanted, .. } = place;
        let (t, was_liquid, mut last) = (place.temperature.value, self.was_liquid[rank], self.last[rank]);
        let mut step = step_to(&last, t, p);
        let is_fresh = wanted & (!step.size().below(FAR) | is_liquid & !was_liquid | was_liquid & !is_liquid);
        let mut start = R::splat(f64::NAN);
        if is_fresh.any() {
            if let Some(densities) = self.densities {
                start = R::select(is_fresh, densities.at(place), start);
            }
            let unknown = is_fresh & !start.above(0.0);
            if unknown.any() {
                last = replaced(unknown, self.solved(place, unknown), &last);
                step = step_to(&last, t, p);
            }
            self.had_start[rank] = self.had_start[rank] & !is_fresh | start.above(0.0);
            self.was_liquid[rank] = was_liquid & !is_fresh | is_liquid & is_fresh;
        }
        for steps in 0..MAX_STEPS {
            let reach = if steps == 0 { short } else { long };
            let has_start = start.above(0.0);
            let moving =
                has_start | wanted & !self.is_within_reach(&last, &step, reach) & step.size().below(FAR);
            if !moving.any() {
                break;
            }
            if (moving & !has_start).any() {
                start = R::select(has_start, start, self.predicted(&last, step.density));
            }
            last = replaced(moving, self.evaluated(t, start), &last);
            (step, start) = (step_to(&last, t, p), R::splat(f64::NAN));
        }
        self.last[rank] = last;
        let unsettled = wanted & !self.is_within_reach(&last, &step, short);
        let mut is_found = self.is_within_reach(&last, &step, long) & last.is_physical();
        if self.edges.seams.has_dome && (wanted & !self.had_start[rank]).any() {
            is_found = is_found & (self.had_start[rank] | self.is_on_branch(&last, is_liquid));
        }
        step.finish(&mut last);
        let density = R::select(is_found, last.density, f64::NAN);
        (Point { temperature: t, pressure: p, density, ..last }, unsettled)
    }
}

impl<R: Fast, D: Densities> Anchors<R> for Follower<'_, R, D> {
    #[inline(always)]
    fn point(&mut self, place: &Place<R>) -> Point<R> {
        // What first order leaves out counts only with the anchor's weight.
        let leeway = place.weight.at_least(LEAST_WEIGHT).sqrt().recip();
        let reach = leeway * self.reach();
        // On the bridge the first steps move the anchors so far that it would be a waste to settle them.
        let may_wait =
            place.is_on_bridge & R::Mask::from_bits(if self.is_temperature_given { 0 } else { !0 });
        let (point, unsettled) = self.follow(place, [reach, R::select(may_wait, LONG_REACH, reach)]);
        self.unsettled = self.unsettled | unsettled;
        point
    }
}

/// The same anchors for an estimate. They come through a call, which keeps the code small.
pub struct Rough<'a, F>(pub &'a mut F);

impl<R: Fast, D: Densities> Anchors<R> for Rough<'_, Follower<'_, R, D>> {
    #[inline(never)]
    fn point(&mut self, place: &Place<R>) -> Point<R> {
        R::accelerated(
            #[inline(always)]
            || self.0.follow(place, [R::splat(ROUGH_REACH); 2]).0,
        )
    }
}

/// Mostly it is every lane.
#[inline(always)]
fn replaced<R: Real>(lanes: R::Mask, new: Point<R>, old: &Point<R>) -> Point<R> {
    if lanes.all() { new } else { Point::select(lanes, &new, old) }
}

/// With p/T linear in ρ and in 1/T, as it is in a perfect gas.
#[inline(always)]
fn step_to<R: Real>(from: &Point<R>, t: R, p: R) -> Step<R> {
    let (warming, inverse) = (t - from.temperature, t.recip());
    let miss = from.dp_dt.mul_add(-warming, p - from.pressure) * from.temperature * inverse;
    Step { temperature: warming * inverse, density: miss / (from.density * from.dp_drho) }
}
