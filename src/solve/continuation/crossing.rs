//! Where on the bridge a density and an energy lie, or at its foot a pressure and an energy: Newton's method on the
//! courses of its two ends, which needs no evaluation of the equation.
//!
//! The unknowns are the way across, from 0 at the cold end to 1 at the warm one, and a shift in ln p. They take the
//! places of T and ln p in a [`Jet`].

use super::bridge::{Bridge, gas_share};
use super::course::End;
use super::easing::Limit;
use super::jet::Jet;
use super::seams::STRIP;
use crate::math::{Mask, Real, exp_of_each};

/// From a fair start it takes two or three.
pub const MAX_STEPS: usize = 6;

/// The bridge near one pressure.
pub struct Crossing<'a, R> {
    /// The gas's and the liquid's, and their z at that pressure.
    pub ends: &'a [End<R>; 2],
    pub z: R,
    pub bridge: &'a Bridge<R>,
    pub floor: Jet<R>,
    /// The surface's c below it.
    pub heat_capacity: R,
}

/// ln v and u of the state that is sought.
pub type Sought<R> = [R; 2];

/// The gas and the liquid, away from their ends.
struct Moved<R> {
    ln_volumes: [Jet<R>; 2],
    energies: [Jet<R>; 2],
}

impl<R: Real> Crossing<'_, R> {
    /// The shift at which the lever rule between the outermost anchors gives this energy, by one of Halley's steps and up to
    /// the `longest`; and there ln(v/v_liquid) as a share of ln(v_gas/v_liquid). That is between 0 and 1 on the bridge.
    #[inline(always)]
    pub fn line(&self, [ln_volume, energy]: Sought<R>, longest: R) -> [R; 2] {
        // The liquid is no colder than the floor.
        let (sunk, none, mut shift) = (self.floor - self.bridge.ends[0], Jet::constant(0.0), R::splat(0.0));
        if longest.above(0.0).any() {
            let outer = self.anchors([none, Jet::select(sunk.value.above(0.0), sunk, none)], R::splat(0.0));
            let miss =
                outer.energies[1].towards(outer.energies[0], outer.lever_rule(ln_volume)).plus(-energy);
            let per_rise = miss.by_ln_p.recip();
            // What the gas's share adds is linear in p rather than in ln p.
            let (step, curvature) =
                (-miss.value * per_rise, outer.energies[1].by_ln_p.mul_add(-per_rise, 1.0).at_least(0.0));
            let step = step / (curvature * step).mul_add(0.5, 1.0).at_least(0.5);
            shift = R::select(longest.above(0.0), step.at_least(-longest).at_most(longest), shift);
        }
        let (z, [gas, liquid]) = (self.z + shift, self.ends);
        let sunk = sunk.by_ln_p.mul_add(shift, sunk.value).at_least(0.0);
        let (gas, liquid) = (gas.ln_volume.at(z, none.value)[0], liquid.ln_volume.at(z, sunk)[0]);
        [shift, (ln_volume - liquid) / (gas - liquid)]
    }

    /// The same share between the anchors at rest, without a shift.
    #[inline(always)]
    pub fn progress_at_rest(&self, ln_volume: R) -> R {
        let ([gas, liquid], [cold, warm]) = (self.bridge.resting_places(self.floor), self.bridge.ends);
        let gas = self.ends[0].ln_volume.at(self.z, gas.value - warm.value)[0];
        let liquid = self.ends[1].ln_volume.at(self.z, liquid.value - cold.value)[0];
        (ln_volume - liquid) / (gas - liquid)
    }

    /// v and u of the anchors' mean at this `way`.
    pub fn state(&self, way: R) -> [R; 2] {
        let (moved, [progress, _]) = self.anchors_at([way, R::splat(0.0)]);
        let ln_volume = moved.ln_volumes[1].towards(moved.ln_volumes[0], progress).value;
        [
            ln_volume.exp(),
            moved.energies[1].towards(moved.energies[0], moved.share(ln_volume, progress)).value,
        ]
    }

    /// About the way that has such a `progress`.
    #[inline(always)]
    pub fn way(&self, progress: R) -> R {
        // It keeps this far from the ends, where the progress is flat.
        const INNER: f64 = 1e-9;
        // Where the bridge closes to this many overlaps its anchors never rest, and the progress is the way itself.
        const CLOSED: f64 = 3.5;
        let (progress, [cold, warm]) = (progress.at_least(INNER).at_most(1.0 - INNER), self.bridge.ends);
        let (way, closed) = (
            Jet::rough_inverse_smooth_step(progress),
            self.bridge.overlap.value * CLOSED / (warm.value - cold.value),
        );
        closed.at_most(1.0).pow(6).mul_add(progress - way, way)
    }

    /// The way and the shift, from a start; and T* − T. It ends after a step of this `size`.
    #[inline(always)]
    pub fn locate(
        &self,
        sought: Sought<R>,
        mut place: [R; 2],
        size: f64,
        mut moving: R::Mask,
    ) -> ([R; 2], R) {
        let mut chill = R::splat(0.0);
        for _ in 0..MAX_STEPS {
            if !moving.any() {
                break;
            }
            let (step, next_chill) = self.step(sought, place, moving);
            chill = R::select(moving, next_chill, chill);
            moving = Self::advance(&mut place, step, R::splat(size), moving);
        }
        (place, chill)
    }

    /// The same on an isobar in the floor's strip, from a `way` and what a lever seeks. There p_s is not p, and the
    /// shift is their ratio's logarithm. The `pressure` is p/p_0.
    #[inline(always)]
    pub fn locate_on_isobar(
        &self,
        sought: [R; 2],
        pressure: R,
        way: R,
        size: f64,
        mut moving: R::Mask,
    ) -> ([R; 2], R) {
        let (mut place, mut chill) = ([way, R::splat(0.0)], R::splat(0.0));
        for _ in 0..MAX_STEPS {
            if !moving.any() {
                break;
            }
            // The shift over T* − T, to second order.
            let per_chill =
                self.bridge.temperature(place[0], place[1]).mul_add(pressure + 1.0, chill * -0.5).recip();
            let (step, next_chill) = self.isobaric_step(sought, per_chill, place, moving);
            chill = R::select(moving, next_chill, chill);
            moving = Self::advance(&mut place, step, R::splat(size), moving);
        }
        (place, chill)
    }

    /// Newton's step from a `place`, and T* − T after it.
    #[inline(always)]
    pub fn step(&self, [ln_volume, energy]: Sought<R>, place: [R; 2], wanted: R::Mask) -> ([R; 2], R) {
        let (moved, [progress, height]) = self.anchors_at(place);
        let misses = [
            moved.ln_volumes[1].towards(moved.ln_volumes[0], progress).plus(-ln_volume),
            moved.energies[1].towards(moved.energies[0], moved.share(ln_volume, progress)).plus(-energy),
        ];
        self.eased(misses, R::splat(0.0), height, wanted)
    }

    /// The same for the state at which u + `work` v is `target`, and whose shift is `per_chill` times T* − T.
    #[inline(always)]
    fn isobaric_step(
        &self,
        [work, target]: [R; 2],
        per_chill: R,
        place: [R; 2],
        wanted: R::Mask,
    ) -> ([R; 2], R) {
        let (Moved { ln_volumes: [gas, liquid], energies }, [progress, height]) = self.anchors_at(place);
        let volumes = exp_of_each([gas.value, liquid.value]);
        let share = gas_share(progress, gas - liquid, volumes[0] / volumes[1]);
        let flow_works = [work * volumes[0], work * volumes[1]];
        let gas = energies[0] + gas.chain(flow_works[0], flow_works[0]);
        let liquid = energies[1] + liquid.chain(flow_works[1], flow_works[1]);
        let misses = [Jet::variables(place[0], place[1])[1], liquid.towards(gas, share).plus(-target)];
        self.eased(misses, per_chill, height, wanted)
    }

    /// In the floor's strip and below, a state is colder than its anchors. For each kelvin of that, the first of the
    /// `misses` may be `per_chill` more, and the second, which is that of an energy, c more.
    #[inline(always)]
    fn eased(
        &self,
        misses @ [first, energy]: [Jet<R>; 2],
        per_chill: R,
        height: Jet<R>,
        wanted: R::Mask,
    ) -> ([R; 2], R) {
        let (step, floor) = (Jet::newton_step(misses), self.floor.value);
        let lanes = wanted & height.after(step).below(floor * STRIP);
        if !lanes.any() {
            return (step, R::splat(0.0));
        }
        let way_up = Jet::newton_step([
            Jet { value: -per_chill, ..first },
            Jet { value: -self.heat_capacity, ..energy },
        ]);
        let limit = Limit { temperature: floor, inwards: 1.0, gain: height.change(way_up).recip() };
        let [t, rested] = limit.eased(limit.gain.mul_add(height.after(step), floor));
        let chill = rested - t;
        let step = [
            R::select(lanes, way_up[0].mul_add(chill, step[0]), step[0]),
            R::select(lanes, way_up[1].mul_add(chill, step[1]), step[1]),
        ];
        (step, R::select(lanes, chill, 0.0))
    }

    /// Takes a `step` in the `moving` lanes. Returns those in which it is larger than `size`.
    #[inline(always)]
    pub fn advance(
        [way, shift]: &mut [R; 2],
        [by_way, by_shift]: [R; 2],
        size: R,
        moving: R::Mask,
    ) -> R::Mask {
        // A shift counts for so much of the way.
        const SHIFT_WEIGHT: f64 = 0.1;
        // No step goes more than half the way to the cold end, or far beyond the warm one.
        *way = R::select(moving, (*way + by_way).at_least(*way * 0.5).at_most(*way + 0.25), *way);
        *shift = R::select(moving, *shift + by_shift, *shift);
        moving & by_shift.abs().mul_add(SHIFT_WEIGHT, by_way.abs()).above(size)
    }

    /// The anchors of a place; its progress in ln v from the liquid to the gas, and its height T* less the floor.
    #[inline(always)]
    fn anchors_at(&self, [way, shift]: [R; 2]) -> (Moved<R>, [Jet<R>; 2]) {
        let &Bridge { ends: [cold, warm], overlap, strength } = self.bridge;
        let (cold, warm) = (shifted_end(cold, shift), shifted_end(warm, shift));
        let (overlap, floor) = (shifted(overlap, shift), shifted(self.floor, shift));
        let [gas_rest, liquid_rest] = Bridge { ends: [cold, warm], overlap, strength }.resting_places(floor);
        let across = Jet::variables(way, way)[0];
        let t = cold.towards(warm, across);
        let motions = [t.soft_floor(gas_rest, overlap) - warm, t.soft_ceiling(liquid_rest, overlap) - cold];
        (self.anchors(motions, shift), [across.smooth_step(), t - floor])
    }

    /// Each moved by so many kelvins from its end.
    #[inline(always)]
    fn anchors(&self, motions: [Jet<R>; 2], shift: R) -> Moved<R> {
        let (z, [gas, liquid]) = (self.z + shift, self.ends);
        Moved {
            ln_volumes: [gas.ln_volume.moved(z, motions[0]), liquid.ln_volume.moved(z, motions[1])],
            energies: [gas.energy.moved(z, motions[0]), liquid.energy.moved(z, motions[1])],
        }
    }
}

impl<R: Real> Moved<R> {
    /// The gas's share in a state with this ln v, which is to have this `progress`.
    #[inline(always)]
    fn share(&self, ln_volume: R, progress: Jet<R>) -> Jet<R> {
        // Where the bridge closes the two volumes may be the same. Below this ln(v_gas/v_liquid) a series serves.
        const ALIKE: f64 = 0.05;
        let (share, expansion) = (self.lever_rule(ln_volume), self.ln_volumes[0] - self.ln_volumes[1]);
        let is_alike = expansion.value.below(ALIKE);
        if !is_alike.any() {
            return share;
        }
        Jet::select(is_alike, progress + progress * (progress + -1.0) * expansion * 0.5, share)
    }

    #[inline(always)]
    fn lever_rule(&self, ln_volume: R) -> Jet<R> {
        let [gas, liquid] = self.ln_volumes;
        let [of_gas, of_liquid] = exp_of_each([gas.value - ln_volume, liquid.value - ln_volume]);
        let (gas, liquid) = (gas.chain(of_gas, of_gas), liquid.chain(of_liquid, of_liquid));
        (-liquid + 1.0) / (gas - liquid)
    }
}

/// A function of ln p, to first order.
#[inline(always)]
fn shifted<R: Real>(of: Jet<R>, shift: R) -> Jet<R> {
    Jet { value: of.by_ln_p.mul_add(shift, of.value), by_t: R::splat(0.0), by_ln_p: of.by_ln_p }
}

/// The temperature of an end, to second order: 1/T is nearly linear in ln p.
#[inline(always)]
fn shifted_end<R: Real>(end: Jet<R>, shift: R) -> Jet<R> {
    let bend = end.by_ln_p.square() / end.value;
    let chord = bend.mul_add(shift, end.by_ln_p);
    Jet { value: chord.mul_add(shift, end.value), by_t: R::splat(0.0), by_ln_p: bend.mul_add(shift, chord) }
}
