//! Where on the bridge an isobar has a given u or h: the lever rule, and Newton's method on the anchors' motion.

use super::bridge::{Bridge, RESTING, gas_share};
use super::course::End;
use super::jet::Jet;
use crate::math::{Mask, Real, exp_of_each};

/// The bridge at one pressure, and what is sought on it.
pub struct Lever<R> {
    /// Of the gas and of the liquid at their `places`: ln v and u, each with its derivative by T.
    ln_volumes: [[R; 2]; 2],
    energies: [[R; 2]; 2],
    places: [R; 2],
    /// The temperatures of the cold and the warm end, and those at which the gas and the liquid come to rest.
    ends: [R; 2],
    rests: [R; 2],
    overlap: R,
    floor: R,
    /// u + `work` v is to be `target`.
    work: R,
    target: R,
    /// The gas's share if the anchors stayed at their places, and what a kelvin of each adds to that.
    share: R,
    slopes: [R; 2],
    /// What a joule adds.
    per_gap: R,
    /// v_gas/v_liquid there.
    ratio: R,
}

impl<R: Real> Lever<R> {
    /// Where the `ends` have this z.
    #[inline(always)]
    pub fn new(ends: &[End<R>; 2], z: R, bridge: &Bridge<R>, floor: Jet<R>, [work, target]: [R; 2]) -> Self {
        let ([cold, warm], places, rests) =
            (bridge.ends, bridge.places_apart(floor), bridge.resting_places(floor));
        let ways = [places[0] - warm.value, places[1] - cold.value];
        let ln_volumes = [ends[0].ln_volume.at(z, ways[0]), ends[1].ln_volume.at(z, ways[1])];
        let energies = [ends[0].energy.at(z, ways[0]), ends[1].energy.at(z, ways[1])];
        let (volumes, mut sums) = (exp_of_each([ln_volumes[0][0], ln_volumes[1][0]]), energies);
        for (k, [value, slope]) in sums.iter_mut().enumerate() {
            let flow_work = work * volumes[k];
            (*value, *slope) = (*value + flow_work, flow_work.mul_add(ln_volumes[k][1], *slope));
        }
        let ([gas, liquid], per_gap) = (sums, (sums[0][0] - sums[1][0]).recip());
        Self {
            ln_volumes,
            energies,
            places,
            ends: [cold.value, warm.value],
            rests: [rests[0].value, rests[1].value],
            overlap: bridge.overlap.value,
            floor: floor.value,
            work,
            target,
            share: (target - liquid[0]) * per_gap,
            slopes: [gas[1] * per_gap, liquid[1] * per_gap],
            per_gap,
            ratio: volumes[0] / volumes[1],
        }
    }

    /// Whether the target lies between the bridge's ends.
    #[inline(always)]
    pub fn holds(&self) -> R::Mask {
        self.share.above(-self.motion() * self.slopes[1]) & self.is_short_of_gas()
    }

    /// Whether it lies below the warm end.
    #[inline(always)]
    pub fn is_short_of_gas(&self) -> R::Mask {
        self.share.below(self.motion().mul_add(self.slopes[0], 1.0))
    }

    /// Of an anchor from its place to its end.
    #[inline(always)]
    fn motion(&self) -> R {
        // It is not quite linear in h.
        const MARGIN: f64 = 1.02;
        (self.ends[1] - self.places[0]) * MARGIN
    }

    /// Whether the target and this much `heat` are more than the bridge has at `t`, with its liquid on the floor.
    #[inline(always)]
    pub fn exceeds(&self, t: R, heat: R) -> R::Mask {
        heat.mul_add(self.per_gap, self.share)
            .above((self.floor - self.rests[1]).mul_add(self.slopes[1], self.share_at(t)))
    }

    /// About the temperature that has the target, and the lanes in which an anchor is not at rest there. Below the floor it
    /// is that of the lever rule alone.
    #[inline(always)]
    pub fn start(&self, mut wanted: R::Mask) -> (R, R::Mask) {
        // It keeps this share of the gas's motion inside the warm end, where the share is flat.
        const INSIDE: f64 = 0.25;
        let ([cold, warm], [gas, liquid], overlap) = (self.ends, self.rests, self.overlap);
        let mut t =
            self.at_share(self.share.at_most((self.places[0] - warm).mul_add(self.slopes[0] * INSIDE, 1.0)));
        if (wanted & cold.below(self.floor)).any() {
            wanted = wanted & (!cold.below(self.floor) | self.exceeds(self.floor, R::splat(0.0)));
        }
        let is_lagging = wanted & t.below(liquid + overlap) & self.slopes[1].above(0.0);
        if is_lagging.any() {
            // Until the liquid rests, the gas has less than its share at that point, and the liquid's lag
            // makes up the difference.
            let lag = ((self.share_at(liquid + overlap) - self.share) / self.slopes[1]).at_least(0.0);
            let depth = R::select(lag.below(overlap), (lag * overlap).sqrt() * 2.0, lag + overlap);
            let is_open = (warm - cold).above(overlap * (2.0 * RESTING + 2.0));
            t = R::select(is_lagging & is_open, t.at_least(liquid + overlap - depth), t);
        }
        (t, is_lagging | wanted & t.above(gas - overlap))
    }

    /// From that start, to the temperature itself in the `moving` lanes.
    #[inline(always)]
    pub fn settle(&self, (mut t, mut moving): (R, R::Mask)) -> R {
        // As a share of the bridge's width: a step this small leaves an error that the surface takes as none.
        const LAST_STEP: f64 = 3e-4;
        const MAX_STEPS: usize = 6;
        let ([cold, warm], overlap) = (self.ends, self.overlap);
        for _ in 0..MAX_STEPS {
            if !moving.any() {
                break;
            }
            // The share is flat at the cold end. No step goes more than half way there, or more than an overlap away.
            let miss = self.miss(t);
            let next =
                (t - miss.value / miss.by_t).at_least((t + cold) * 0.5).at_most(warm.at_most(t + overlap));
            (t, moving) =
                (R::select(moving, next, t), moving & (next - t).abs().above((warm - cold) * LAST_STEP));
        }
        t
    }

    /// The temperature at which the gas has this share, between anchors at their places.
    #[inline(always)]
    fn at_share(&self, share: R) -> R {
        let ([cold, warm], expansion) = (self.ends, self.ln_volumes[0][0] - self.ln_volumes[1][0]);
        let progress = share.at_least(0.0).mul_add(self.ratio - 1.0, 1.0).ln() / expansion;
        (warm - cold).mul_add(Jet::inverse_smooth_step(progress.at_least(f64::EPSILON)), cold)
    }

    /// The inverse of that.
    #[inline(always)]
    fn share_at(&self, t: R) -> R {
        let expansion = self.ln_volumes[0][0] - self.ln_volumes[1][0];
        ((self.progress(Jet::constant(t)).value * expansion).exp() - 1.0) / (self.ratio - 1.0)
    }

    #[inline(always)]
    fn progress(&self, t: Jet<R>) -> Jet<R> {
        t.plus(-self.ends[0]).times((self.ends[1] - self.ends[0]).recip()).smooth_step()
    }

    /// What the bridge has over the target at `t`.
    #[inline(always)]
    fn miss(&self, t: R) -> Jet<R> {
        let (t, overlap) = (Jet::variables(t, t)[0], Jet::constant(self.overlap));
        let motions = [
            t.soft_floor(Jet::constant(self.rests[0]), overlap).plus(-self.places[0]),
            t.soft_ceiling(Jet::constant(self.rests[1]), overlap).plus(-self.places[1]),
        ];
        let (ln_volumes, mut sums) = (moved(self.ln_volumes, motions), moved(self.energies, motions));
        let volumes = exp_of_each([ln_volumes[0].value, ln_volumes[1].value]);
        for k in 0..2 {
            sums[k] = sums[k] + ln_volumes[k].chain(volumes[k], volumes[k]).times(self.work);
        }
        let share = gas_share(self.progress(t), ln_volumes[0] - ln_volumes[1], volumes[0] / volumes[1]);
        sums[1].towards(sums[0], share).plus(-self.target)
    }
}

/// From each anchor's value and slope.
#[inline(always)]
fn moved<R: Real>([gas, liquid]: [[R; 2]; 2], motions: [Jet<R>; 2]) -> [Jet<R>; 2] {
    [motions[0].times(gas[1]).plus(gas[0]), motions[1].times(liquid[1]).plus(liquid[0])]
}
