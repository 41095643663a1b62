//! Where on the bridge a density and an energy lie: Newton's method on the courses of its two ends, which needs no
//! evaluation of the equation.
//!
//! The unknowns are the way across, from 0 at the cold end to 1 at the warm one, and a shift in ln p. They take the
//! places of T and ln p in a [`Jet`].

use super::bridge::Bridge;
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
    /// Of the state that is sought.
    pub ln_volume: R,
    pub energy: R,
}

/// The gas and the liquid, away from their ends.
struct Moved<R> {
    ln_volumes: [Jet<R>; 2],
    energies: [Jet<R>; 2],
}

impl<R: Real> Crossing<'_, R> {
    /// The shift at which the lever rule between the outermost anchors gives this energy, by one of Halley's steps and up to
    /// the `longest`; and there ln(v/v_liquid) as a share of ln(v_gas/v_liquid). That is between 0 and 1 on the bridge.
    #[inline(always)]
    pub fn line(&self, longest: R) -> [R; 2] {
        // The liquid is no colder than the floor.
        let (sunk, none) = (self.floor - self.bridge.ends[0], Jet::constant(0.0));
        let outer = self.anchors([none, Jet::select(sunk.value.above(0.0), sunk, none)], R::splat(0.0));
        let miss =
            outer.energies[1].towards(outer.energies[0], outer.lever_rule(self.ln_volume)).plus(-self.energy);
        let per_rise = miss.by_ln_p.recip();
        // What the gas's share adds is linear in p rather than in ln p.
        let (step, curvature) =
            (-miss.value * per_rise, outer.energies[1].by_ln_p.mul_add(-per_rise, 1.0).at_least(0.0));
        let shift =
            (step / (curvature * step).mul_add(0.5, 1.0).at_least(0.5)).at_least(-longest).at_most(longest);
        let (z, [gas, liquid]) = (self.z + shift, self.ends);
        let sunk = shifted(sunk, shift).value.at_least(0.0);
        let (gas, liquid) = (gas.ln_volume.at(z, none.value)[0], liquid.ln_volume.at(z, sunk)[0]);
        [shift, (self.ln_volume - liquid) / (gas - liquid)]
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
    pub fn locate(&self, mut place: [R; 2], size: f64, mut moving: R::Mask) -> ([R; 2], R) {
        let mut chill = R::splat(0.0);
        for _ in 0..MAX_STEPS {
            if !moving.any() {
                break;
            }
            let (step, next_chill) = self.step(place, moving);
            chill = R::select(moving, next_chill, chill);
            moving = Self::advance(&mut place, step, R::splat(size), moving);
        }
        (place, chill)
    }

    /// Newton's step from a `place`, and T* − T after it. In the floor's strip and below, the anchors stay further up
    /// the isochore, and the state is colder by the energy that this takes.
    #[inline(always)]
    pub fn step(&self, place: [R; 2], wanted: R::Mask) -> ([R; 2], R) {
        let (misses @ [ln_volume, energy], floor) = (self.misses(place), self.floor.value);
        let (step, height) = (Jet::newton_step(misses), self.height(place));
        let lanes = wanted & height.after(step).below(floor * STRIP);
        if !lanes.any() {
            return (step, R::splat(0.0));
        }
        let isochore = [-ln_volume.by_ln_p, ln_volume.by_t];
        let per_warming = height.change(isochore).recip();
        let limit = Limit {
            temperature: floor,
            inwards: 1.0,
            gain: energy.change(isochore) * per_warming / self.heat_capacity,
        };
        let [t, rested] = limit.eased(limit.gain.mul_add(height.after(step), floor));
        let way_up = (rested - floor - height.after(step)) * per_warming;
        let step = [
            R::select(lanes, isochore[0].mul_add(way_up, step[0]), step[0]),
            R::select(lanes, isochore[1].mul_add(way_up, step[1]), step[1]),
        ];
        (step, R::select(lanes, rested - t, 0.0))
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

    /// What the bridge has over the ln v and the u that are sought.
    #[inline(always)]
    fn misses(&self, [way, shift]: [R; 2]) -> [Jet<R>; 2] {
        let &Bridge { ends: [cold, warm], overlap, strength } = self.bridge;
        let (cold, warm, overlap) = (shifted(cold, shift), shifted(warm, shift), shifted(overlap, shift));
        let [gas_rest, liquid_rest] =
            Bridge { ends: [cold, warm], overlap, strength }.resting_places(shifted(self.floor, shift));
        let across = Jet::variables(way, way)[0];
        let t = cold.towards(warm, across);
        let motions = [t.soft_floor(gas_rest, overlap) - warm, t.soft_ceiling(liquid_rest, overlap) - cold];
        let (moved, progress) = (self.anchors(motions, shift), across.smooth_step());
        [
            moved.ln_volumes[1].towards(moved.ln_volumes[0], progress).plus(-self.ln_volume),
            moved.energies[1]
                .towards(moved.energies[0], moved.share(self.ln_volume, progress))
                .plus(-self.energy),
        ]
    }

    /// T* less the floor.
    #[inline(always)]
    fn height(&self, [way, shift]: [R; 2]) -> Jet<R> {
        let [cold, warm] = self.bridge.ends;
        shifted(cold - self.floor, shift) + Jet::variables(way, way)[0] * shifted(warm - cold, shift)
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
