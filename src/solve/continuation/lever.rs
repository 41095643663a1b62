//! Where on the bridge a state lies: the lever rule between the gas and the liquid that are at rest there.

use super::jet::Jet;
use super::seams::{Bridge, RESTING};
use super::surface::{Anchor, Anchors, Coordinates, Place};
use crate::math::{Mask, Real};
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

/// The gas and the liquid at rest on a `bridge`, at `p`.
#[inline(always)]
pub fn at_rest<R: Real>(
    anchors: &mut impl Anchors<R>,
    bridge: &Bridge<R>,
    floor: Jet<R>,
    ln_p: Jet<R>,
    wanted: R::Mask,
) -> [Anchor<R>; 2] {
    let [gas, liquid] = bridge.resting_places(floor);
    let place = Place {
        rank: 0,
        temperature: gas,
        pressure: ln_p.value.exp(),
        ln_pressure: ln_p,
        is_liquid: !wanted,
        is_on_bridge: wanted,
        wanted,
    };
    [anchors.at(&place), anchors.at(&Place { rank: 1, temperature: liquid, is_liquid: wanted, ..place })]
}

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
    /// Between anchors at rest, and a small `step` in ln p on from them.
    #[inline(always)]
    pub fn between([gas, liquid]: &[Anchor<R>; 2], bridge: &Bridge<R>, step: R) -> Self {
        let (step, [of_gas, of_liquid]) =
            ([R::splat(0.0), step], [along_isobar(&gas.point), along_isobar(&liquid.point)]);
        Self {
            pressure: gas.point.pressure,
            volumes: [gas.volume.ln().after(step).exp(), liquid.volume.after(step)],
            energies: [gas.energy.after(step), liquid.energy.after(step)],
            temperatures: [bridge.ends[0].after(step), bridge.ends[1].after(step)],
            overlap: bridge.overlap.value,
            heat_capacities: [of_gas[0], of_liquid[0]],
            expansivities: [of_gas[1], of_liquid[1]],
        }
    }

    /// Of the gas's anchor or the liquid's, at its own temperature.
    #[inline(always)]
    pub fn volume(&self, rank: usize, t: R) -> R {
        let growth = (t - self.resting_places()[rank]) * self.expansivities[rank];
        self.volumes[rank].mul_add(growth, self.volumes[rank])
    }

    #[inline(always)]
    fn resting_places(&self) -> [R; 2] {
        [
            self.overlap.mul_add(-RESTING, self.temperatures[1]),
            self.overlap.mul_add(RESTING, self.temperatures[0]),
        ]
    }

    /// The share at which ρ, u or h has this value.
    #[inline(always)]
    pub fn share(&self, variable: Variable, value: R) -> Share<R> {
        let (mut values, mut slopes) = (self.energies, self.heat_capacities);
        for k in 0..2 {
            let (volume, growth) = (self.volumes[k], self.volumes[k] * self.expansivities[k]);
            (values[k], slopes[k]) = match variable {
                Variable::Density => (volume, growth),
                Variable::Enthalpy => {
                    (self.pressure.mul_add(volume, values[k]), self.pressure.mul_add(growth, slopes[k]))
                }
                _ => (values[k], slopes[k]),
            };
        }
        let (value, per_gap) = (
            if variable == Variable::Density { value.recip() } else { value },
            (values[0] - values[1]).recip(),
        );
        ((value - values[1]) * per_gap, [slopes[0] * per_gap, slopes[1] * per_gap])
    }

    /// What the anchors' motion adds to v and to u at a temperature on the bridge, where the gas has about this share.
    #[inline(always)]
    fn motion(&self, t: R, share: R) -> [R; 2] {
        let ([gas, liquid], t, overlap) =
            (self.resting_places(), Jet::constant(t), Jet::constant(self.overlap));
        let share = share.at_least(0.0).at_most(1.0);
        let gas = (t.soft_floor(Jet::constant(gas), overlap).value - gas) * share;
        let liquid = (t.soft_ceiling(Jet::constant(liquid), overlap).value - liquid) * (-share + 1.0);
        let (v, e, c) = (self.volumes, self.expansivities, self.heat_capacities);
        [gas.mul_add(v[0] * e[0], liquid * v[1] * e[1]), gas.mul_add(c[0], liquid * c[1])]
    }

    /// Whether this u or h lies between the bridge's ends.
    #[inline(always)]
    pub fn holds(&self, variable: Variable, value: R) -> R::Mask {
        let ((share, [gas, liquid]), way) = (self.share(variable, value), self.overlap * RESTING);
        share.within(-way * liquid, way.mul_add(gas, 1.0))
    }

    /// Whether a density and an energy on the lever's line may lie between the ends. The volume tells at the liquid's
    /// end, and the energy at the gas's.
    #[inline(always)]
    pub fn may_hold(&self, density: R, energy: R) -> R::Mask {
        // The pressure of each end is a little off the line's. These are the margins, in the anchors' motion.
        const MARGINS: [f64; 2] = [1.4, 0.3];
        let ((by_energy, [gas, _]), way) = (self.share(Variable::Energy, energy), self.overlap * RESTING);
        let (by_volume, [_, liquid]) = self.share(Variable::Density, density);
        by_volume.above(way * liquid.abs() * -MARGINS[1])
            & by_energy.below((way * MARGINS[0]).mul_add(gas, 1.0))
    }

    /// What both tell: the density or, in a state that is nearly gas, the energy. There the density tells the pressure.
    #[inline(always)]
    fn share_of_both(&self, density: R, energy: R) -> Share<R> {
        const NEARLY_GAS: f64 = 0.98;
        let (by_energy, [gas, _]) = self.share(Variable::Energy, energy);
        let (is_gas, none) = (by_energy.above(NEARLY_GAS), R::splat(0.0));
        (
            R::select(is_gas, by_energy, self.share(Variable::Density, density).0),
            [R::select(is_gas, gas, none), none],
        )
    }

    /// T and ln p of a density and an energy on this lever's line, which is that of `ln_p`. Less the anchors' motion,
    /// they lie on another. `line_through` gives its ln p from a volume and an energy, and `at` its lever.
    /// Also the lanes that end beyond the cold end, in the liquid.
    #[inline(always)]
    pub fn locate(
        &self,
        mut ln_p: R,
        [density, energy]: [R; 2],
        wanted: R::Mask,
        line_through: impl Fn(R, R) -> R,
        at: impl Fn(R) -> Self,
    ) -> (Coordinates<R>, R::Mask) {
        // A step this long, as a share of the way from the cold end, is too long for Newton's method.
        const LONG: f64 = 0.03;
        let mut share = self.share_of_both(density, energy);
        let (mut t, [gas, liquid]) = (self.temperature(share), self.resting_places());
        let is_moving = wanted & !t.within(liquid + self.overlap, gas - self.overlap);
        if is_moving.any() {
            let (volume, [swelling, warming]) = (density.recip(), self.motion(t, share.0));
            let moved = at(line_through(volume - swelling, energy - warming));
            let (next, start) = (
                moved.share_of_both((volume - swelling).recip(), energy),
                t + moved.temperatures[0] - self.temperatures[0],
            );
            share.0 = R::select(is_moving, next.0, share.0);
            t = R::select(is_moving, moved.refined(start, next), t);
            let is_flat = is_moving
                & (t - start).abs().above((start - moved.temperatures[0]) * LONG)
                & share.0.below(0.5);
            if is_flat.any() {
                t = R::select(is_flat, moved.at_share(share.0), t);
            }
            // Once more for the pressure, so that the anchors that start the surface's iteration also end it.
            let [swelling, warming] = moved.motion(t, share.0);
            ln_p = R::select(is_moving, line_through(volume - swelling, energy - warming), ln_p);
        }
        ([t, ln_p], share.0.not_above(0.0))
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
