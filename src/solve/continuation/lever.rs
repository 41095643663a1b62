//! Where on the bridge a state lies: the lever rule between the gas and the liquid that are at rest there.

use super::jet::Jet;
use super::seams::{Bridge, RESTING};
use super::surface::{Anchor, Anchors, Place};
use crate::math::{Mask, Real};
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

impl<R: Real> Lever<R> {
    /// Between anchors at rest, and a small `step` in ln p on from them.
    #[inline(always)]
    pub fn between([gas, liquid]: &[Anchor<R>; 2], bridge: &Bridge<R>, step: R) -> Self {
        let (step, ends) = ([R::splat(0.0), step], [&gas.point, &liquid.point]);
        let ([mut heat_capacities, mut expansivities], p) = ([step; 2], gas.point.pressure);
        for (k, end) in ends.into_iter().enumerate() {
            expansivities[k] = end.dp_dt / (end.density * end.dp_drho);
            heat_capacities[k] =
                (end.temperature * end.dp_dt - p).mul_add(expansivities[k] / end.density, end.cv);
        }
        Self {
            pressure: p,
            volumes: [gas.volume.ln().after(step).exp(), liquid.volume.after(step)],
            energies: [gas.energy.after(step), liquid.energy.after(step)],
            temperatures: [bridge.ends[0].after(step), bridge.ends[1].after(step)],
            overlap: bridge.overlap.value,
            heat_capacities,
            expansivities,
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

    /// The gas's share at which ρ, u or h has this value while the anchors rest, and what a kelvin of each adds to that.
    #[inline(always)]
    pub fn share(&self, variable: Variable, value: R) -> (R, [R; 2]) {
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

    /// How much warmer than at rest each anchor is, at a temperature on the bridge.
    #[inline(always)]
    fn leads(&self, t: R) -> [R; 2] {
        let ([gas, liquid], t, overlap) =
            (self.resting_places(), Jet::constant(t), Jet::constant(self.overlap));
        [
            t.soft_floor(Jet::constant(gas), overlap).value - gas,
            t.soft_ceiling(Jet::constant(liquid), overlap).value - liquid,
        ]
    }

    /// What the anchors' motion adds to v and to u at a temperature on the bridge, where the gas has about this share.
    #[inline(always)]
    pub fn motion(&self, t: R, share: R) -> [R; 2] {
        let [gas, liquid] = self.leads(t);
        let (gas, liquid) = (gas * share, liquid * (-share + 1.0));
        let (v, e, c) = (self.volumes, self.expansivities, self.heat_capacities);
        [gas.mul_add(v[0] * e[0], liquid * v[1] * e[1]), gas.mul_add(c[0], liquid * c[1])]
    }

    /// Whether this u or h lies between the bridge's ends.
    #[inline(always)]
    pub fn holds(&self, variable: Variable, value: R) -> R::Mask {
        let ((share, [gas, liquid]), way) = (self.share(variable, value), self.overlap * RESTING);
        share.within(-way * liquid, way.mul_add(gas, 1.0))
    }

    /// Likewise a density and an energy that lie on the lever's line. The volume tells at the liquid's end, and the
    /// energy at the gas's.
    #[inline(always)]
    pub fn holds_both(&self, density: R, energy: R) -> R::Mask {
        // The pressure of the ends is a little off the line's.
        const WIDER: f64 = 1.4;
        let ((share, [_, liquid]), way) =
            (self.share(Variable::Density, density), self.overlap * (WIDER * RESTING));
        let (by_energy, [gas, _]) = self.share(Variable::Energy, energy);
        share.above(-way * liquid.abs()) & by_energy.below(way.mul_add(gas, 1.0))
    }

    /// By the density or, in the lanes that are nearly gas, by the energy.
    #[inline(always)]
    pub fn temperature_of_both(&self, density: R, energy: R, is_gas: R::Mask) -> R {
        let t = self.temperature(Variable::Density, density);
        if is_gas.any() { R::select(is_gas, self.temperature(Variable::Energy, energy), t) } else { t }
    }

    /// For a density and an energy on the lever's line: the temperature, what the anchors' motion adds to ln p, and whether
    /// they are on the bridge. `slope` is dT/d ln p of its cold end.
    #[inline(always)]
    pub fn place_of_both(&self, density: R, energy: R, slope: R) -> ([R; 2], R::Mask) {
        let (share, is_gas) = (self.share(Variable::Density, density).0, self.is_nearly_gas(energy));
        let mut t = self.at_share(share.at_least(f64::MIN_POSITIVE).at_most(1.0));
        if is_gas.any() {
            t = R::select(is_gas, self.temperature(Variable::Energy, energy), t);
        }
        // The liquid keeps its temperature while the bridge moves under it, and the gas keeps its density.
        let [gas, liquid] = self.leads(t);
        ([t - liquid, gas / t - liquid / slope], share.above(0.0) & self.holds_both(density, energy))
    }

    /// Whether the volume tells the pressure rather than the share.
    #[inline(always)]
    pub fn is_nearly_gas(&self, energy: R) -> R::Mask {
        const LEAST_SHARE: f64 = 0.98;
        self.share(Variable::Energy, energy).0.above(LEAST_SHARE)
    }

    /// The temperature at which the gas has this share.
    #[inline(always)]
    fn at_share(&self, share: R) -> R {
        let (growth, [cold, warm]) = (self.volumes[0] / self.volumes[1] - 1.0, self.temperatures);
        (warm - cold)
            .mul_add(Jet::inverse_smooth_step(share.mul_add(growth, 1.0).ln() / (growth + 1.0).ln()), cold)
    }

    /// The inverse of that.
    #[inline(always)]
    fn share_at(&self, t: Jet<R>) -> Jet<R> {
        let (growth, [cold, warm]) = (self.volumes[0] / self.volumes[1] - 1.0, self.temperatures);
        (t.plus(-cold).times((warm - cold).recip()).smooth_step().times((growth + 1.0).ln()).exp() + -1.0)
            .times(growth.recip())
    }

    /// At which ρ, u or h has this value.
    #[inline(always)]
    pub fn temperature(&self, variable: Variable, value: R) -> R {
        // Newton's steps for the motion of the anchors near the ends.
        const STEPS: usize = 3;
        // A start keeps this share of the gas's motion inside the warm end, where the share is flat.
        const INSIDE: f64 = 0.25;
        let ((share, slopes), way) = (self.share(variable, value), self.overlap * RESTING);
        let inner = share.at_most(way.mul_add(slopes[0] * -INSIDE, 1.0));
        // At a given density, the pressure would have to move too.
        if variable == Variable::Density {
            return self.at_share(inner.at_least(way * slopes[1].abs()));
        }
        let (mut t, [gas, liquid]) =
            (self.at_share(inner.at_least(f64::MIN_POSITIVE)), self.resting_places());
        let is_moving = t.above(gas - self.overlap) | t.below(liquid + self.overlap);
        if !is_moving.any() {
            return t;
        }
        // Until the liquid rests, the gas has less than its share at that point, and the liquid's lag makes up the rest.
        let lag =
            ((self.share_at(Jet::constant(liquid + self.overlap)).value - share) / slopes[1]).at_least(0.0);
        let depth = R::select(lag.below(self.overlap), (lag * self.overlap).sqrt() * 2.0, lag + self.overlap);
        t = R::select(is_moving, t.at_least(liquid + self.overlap - depth), t);
        let (overlap, [cold, warm]) = (Jet::constant(self.overlap), self.temperatures);
        for _ in 0..STEPS {
            let here = Jet::variables(t, t)[0];
            let gas = here.soft_floor(Jet::constant(gas), overlap).plus(-gas).times(slopes[0]) + 1.0;
            let liquid = here.soft_ceiling(Jet::constant(liquid), overlap).plus(-liquid).times(slopes[1]);
            let found = liquid.towards(gas, self.share_at(here));
            t = R::select(
                is_moving,
                (t + (share - found.value) / found.by_t).at_least(cold).at_most(warm),
                t,
            );
        }
        t
    }
}
