//! Where on the bridge a state lies: the lever rule between the gas and the liquid that are at rest there.

use super::course::End;
use super::jet::Jet;
use super::seams::{Bridge, RESTING};
use crate::math::{Mask, Real, exp_of_each};
use crate::models::Point;
use crate::quantity::Variable;

/// The bridge at one pressure.
#[derive(Clone, Copy)]
pub struct Lever<R> {
    pub pressure: R,
    /// Of the gas and of the liquid at rest.
    pub volumes: [R; 2],
    pub energies: [R; 2],
    /// Of the cold and the warm end.
    pub temperatures: [R; 2],
    /// The width over which each anchor comes to rest.
    pub overlap: R,
    /// How each moves before that: ∂u/∂T and ∂ ln v/∂T along the isobar.
    pub heat_capacities: [R; 2],
    pub expansivities: [R; 2],
}

/// The gas's share while the anchors rest, and what a kelvin of each adds to that.
pub type Share<R> = (R, [R; 2]);

/// ∂u/∂T and ∂ ln v/∂T at constant pressure.
#[inline(always)]
pub fn along_isobar<R: Real>(point: &Point<R>) -> [R; 2] {
    let expansivity = point.dp_dt / (point.density * point.dp_drho);
    [
        (point.temperature * point.dp_dt - point.pressure).mul_add(expansivity / point.density, point.cv),
        expansivity,
    ]
}

impl<R: Real> Lever<R> {
    /// At `p`, where the `ends` have this z.
    #[inline(always)]
    pub fn between(ends: &[End<R>; 2], z: R, bridge: &Bridge<R>, floor: Jet<R>, p: R) -> Self {
        let ([cold, warm], [gas, liquid]) = (bridge.ends, bridge.resting_places(floor));
        let ways = [gas.value - warm.value, liquid.value - cold.value];
        let v = [ends[0].ln_volume.at(z, ways[0]), ends[1].ln_volume.at(z, ways[1])];
        let u = [ends[0].energy.at(z, ways[0]), ends[1].energy.at(z, ways[1])];
        Self {
            pressure: p,
            volumes: exp_of_each([v[0][0], v[1][0]]),
            energies: [u[0][0], u[1][0]],
            temperatures: [cold.value, warm.value],
            overlap: bridge.overlap.value,
            heat_capacities: [u[0][1], u[1][1]],
            expansivities: [v[0][1], v[1][1]],
        }
    }

    #[inline(always)]
    fn resting_places(&self) -> [R; 2] {
        [
            self.overlap.mul_add(-RESTING, self.temperatures[1]),
            self.overlap.mul_add(RESTING, self.temperatures[0]),
        ]
    }

    /// The share at which u or h has this value.
    #[inline(always)]
    pub fn share(&self, variable: Variable, value: R) -> Share<R> {
        let (mut values, mut slopes) = (self.energies, self.heat_capacities);
        if variable == Variable::Enthalpy {
            for k in 0..2 {
                let work = self.pressure * self.volumes[k];
                (values[k], slopes[k]) = (values[k] + work, work.mul_add(self.expansivities[k], slopes[k]));
            }
        }
        let per_gap = (values[0] - values[1]).recip();
        ((value - values[1]) * per_gap, [slopes[0] * per_gap, slopes[1] * per_gap])
    }

    /// Whether this u or h lies between the bridge's ends.
    #[inline(always)]
    pub fn holds(&self, variable: Variable, value: R) -> R::Mask {
        let ((share, [gas, liquid]), way) = (self.share(variable, value), self.overlap * RESTING);
        share.within(-way * liquid, way.mul_add(gas, 1.0))
    }

    /// The temperature at which the gas has this share.
    #[inline(always)]
    fn at_share(&self, share: R) -> R {
        let (growth, [cold, warm]) = (self.volumes[0] / self.volumes[1] - 1.0, self.temperatures);
        let progress = share.at_least(0.0).mul_add(growth, 1.0).ln() / (growth + 1.0).ln();
        (warm - cold).mul_add(Jet::inverse_smooth_step(progress.at_least(f64::EPSILON)), cold)
    }

    /// The inverse of that.
    #[inline(always)]
    fn share_at(&self, t: Jet<R>) -> Jet<R> {
        let (growth, [cold, warm]) = (self.volumes[0] / self.volumes[1] - 1.0, self.temperatures);
        (t.plus(-cold).times((warm - cold).recip()).smooth_step().times((growth + 1.0).ln()).exp() + -1.0)
            .times(growth.recip())
    }

    /// The temperature at which the anchors, with their motion, come to this share.
    #[inline(always)]
    pub fn temperature(&self, wanted @ (share, slopes): Share<R>) -> R {
        const STEPS: usize = 3;
        // A start keeps this share of the gas's motion inside the warm end, where the share is flat.
        const INSIDE: f64 = 0.25;
        let inner = share.at_most((self.overlap * RESTING).mul_add(slopes[0] * -INSIDE, 1.0));
        let (mut t, [gas, liquid]) = (self.at_share(inner), self.resting_places());
        let is_lagging = t.below(liquid + self.overlap) & slopes[1].above(0.0);
        if is_lagging.any() {
            // Until the liquid rests, the gas has less than its share at that point, and the liquid's lag
            // makes up the difference.
            let lag = ((self.share_at(Jet::constant(liquid + self.overlap)).value - share) / slopes[1])
                .at_least(0.0);
            let depth =
                R::select(lag.below(self.overlap), (lag * self.overlap).sqrt() * 2.0, lag + self.overlap);
            t = R::select(is_lagging, t.at_least(liquid + self.overlap - depth), t);
        }
        let is_moving = is_lagging | t.above(gas - self.overlap) & slopes[0].above(0.0);
        for _ in 0..if is_moving.any() { STEPS } else { 0 } {
            t = R::select(is_moving, self.refined(t, wanted), t);
        }
        t
    }

    /// One of Newton's steps towards that.
    #[inline(always)]
    fn refined(&self, t: R, (share, slopes): Share<R>) -> R {
        let (here, overlap) = (Jet::variables(t, t)[0], Jet::constant(self.overlap));
        let ([gas, liquid], [cold, warm]) = (self.resting_places(), self.temperatures);
        let gas = here.soft_floor(Jet::constant(gas), overlap).plus(-gas).times(slopes[0]) + 1.0;
        let liquid = here.soft_ceiling(Jet::constant(liquid), overlap).plus(-liquid).times(slopes[1]);
        let found = liquid.towards(gas, self.share_at(here));
        // The share is flat at the cold end. No step goes more than half way there, or more than half an overlap away.
        (t + (share - found.value) / found.by_t)
            .at_least((t + cold) * 0.5)
            .at_most(warm.at_most(t + self.overlap * 0.5))
    }
}
