//! Where on the bridge a state lies: the lever rule between the gas and the liquid that are at rest there.

use super::jet::Jet;
use super::seams::{Bridge, Local, RESTING};
use super::spline::Splines;
use super::surface::{Anchor, Anchors, Coordinates, Place, Surface};
use super::table::{Places, bisect};
use crate::math::{Lanes, Mask, Real, grown};
use crate::models::Point;
use crate::quantity::Variable;

/// In ln p. The bridge is steep, and between nodes this close a start needs no second step.
const SPACING: f64 = Splines::SPACING / 16.0;

/// Beyond this share of gas, a volume tells the pressure rather than the share.
const NEARLY_GAS: f64 = 0.98;

/// The bridge at one pressure.
#[derive(Clone, Copy)]
pub struct Lever<R> {
    pressure: R,
    /// Of the gas and of the liquid at rest.
    volumes: [R; 2],
    energies: [R; 2],
    /// Of the cold and the warm end.
    temperatures: [R; 2],
    /// The width over which each anchor comes to rest.
    overlap: R,
    /// How each moves before that: ∂u/∂T and ∂ ln v/∂T along the isobar.
    heat_capacities: [R; 2],
    expansivities: [R; 2],
}

/// The bridge of the fluid's own composition.
pub struct Levers {
    ln_first_pressure: f64,
    /// The numbers of a lever, with pv for the gas's volume; the changes of the first six to the next; the row's number.
    rows: Vec<[f64; 18]>,
    /// Across the bridge u is linear in v: u at v = 0, and du/dv.
    lines: Vec<[f64; 2]>,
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
    fn share(&self, variable: Variable, value: R) -> (R, [R; 2]) {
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
    fn temperature_of_both(&self, density: R, energy: R, is_gas: R::Mask) -> R {
        let t = self.temperature(Variable::Density, density);
        if is_gas.any() { R::select(is_gas, self.temperature(Variable::Energy, energy), t) } else { t }
    }

    /// At which ρ, u or h has this value.
    #[inline(always)]
    pub fn temperature(&self, variable: Variable, value: R) -> R {
        // Newton's steps for the motion of the anchors near the ends.
        const STEPS: usize = 3;
        let ((share, slopes), way) = (self.share(variable, value), self.overlap * RESTING);
        let (growth, [cold, warm]) = (self.volumes[0] / self.volumes[1] - 1.0, self.temperatures);
        let (expansion, inner) = (
            (growth + 1.0).ln(),
            share.at_least(way * slopes[1].abs()).at_most(way.mul_add(slopes[0] * -0.25, 1.0)),
        );
        let mut t = (warm - cold)
            .mul_add(Jet::inverse_smooth_step(inner.mul_add(growth, 1.0).ln() / expansion), cold);
        let [gas, liquid] = self.resting_places();
        let is_moving = t.above(gas - self.overlap) | t.below(liquid + self.overlap);
        // At a given density, the pressure would have to move too.
        if variable == Variable::Density || !is_moving.any() {
            return t;
        }
        let (per_width, per_growth, overlap) =
            ((warm - cold).recip(), growth.recip(), Jet::constant(self.overlap));
        for _ in 0..STEPS {
            let here = Jet::variables(t, t)[0];
            let of_gas = (here.plus(-cold).times(per_width).smooth_step().times(expansion).exp() + -1.0)
                .times(per_growth);
            let gas = here.soft_floor(Jet::constant(gas), overlap).plus(-gas).times(slopes[0]) + 1.0;
            let liquid = here.soft_ceiling(Jet::constant(liquid), overlap).plus(-liquid).times(slopes[1]);
            let found = liquid.towards(gas, of_gas);
            t = R::select(
                is_moving,
                (t + (share - found.value) / found.by_t).at_least(cold).at_most(warm),
                t,
            );
        }
        t
    }
}

impl Levers {
    /// Also the anchors at every node.
    pub fn new(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>) -> (Self, Vec<Point<f64>>) {
        let mut node = |ln_p: f64| {
            let Local { floor, bridge, .. } = surface.edges.at(Jet::constant(ln_p));
            let bridge = bridge.filter(|bridge| bridge.is_full(floor))?;
            let ends = at_rest(anchors, &bridge, floor, Jet::constant(ln_p), true);
            let lever = Lever::between(&ends, &bridge, 0.0);
            lever.volumes.iter().all(|volume| volume.is_finite()).then_some((
                ln_p,
                lever,
                ends.map(|end| end.point),
            ))
        };
        let ln_pressures = (0..)
            .map(|k| f64::from(k) * SPACING)
            .take_while(|&ln_p| ln_p < surface.edges.ln_highest_pressure);
        let nodes: Vec<_> =
            ln_pressures.map(&mut node).skip_while(Option::is_none).map_while(|node| node).collect();
        let numbers = |(ln_p, lever, _): (f64, Lever<f64>, _)| {
            let Lever {
                volumes: v,
                energies: u,
                temperatures: t,
                overlap,
                heat_capacities: c,
                expansivities: e,
                ..
            } = lever;
            [v[0] * ln_p.exp(), v[1], u[0], u[1], t[0], t[1], overlap, c[0], c[1], e[0], e[1]]
        };
        let row = |(place, pair): (usize, &[_])| {
            let [low, high] = [pair[0], pair[1]].map(numbers);
            std::array::from_fn(|k| match k {
                0..11 => low[k],
                11..17 => high[k - 11] - low[k - 11],
                _ => place as f64,
            })
        };
        let line = |&(_, Lever { volumes: v, energies: u, .. }, _): &(f64, Lever<f64>, _)| {
            let slope = (u[0] - u[1]) / (v[0] - v[1]);
            [u[1] - slope * v[1], slope]
        };
        let levers = Self {
            ln_first_pressure: nodes.first().map_or(0.0, |node| node.0),
            rows: nodes.windows(2).enumerate().map(row).collect(),
            lines: nodes.iter().map(line).collect(),
        };
        (levers, nodes.iter().flat_map(|node| node.2).collect())
    }

    /// The lanes whose pressure is in the table.
    #[inline(always)]
    pub fn covers<R: Real>(&self, ln_p: R) -> R::Mask {
        ln_p.above(self.ln_first_pressure)
            & ln_p.below(self.ln_first_pressure + self.rows.len() as f64 * SPACING)
    }

    /// Only if it covers some lane.
    #[inline(always)]
    pub fn at<R: Real>(&self, p: R, ln_p: R) -> Lever<R> {
        let position = (ln_p - self.ln_first_pressure) * SPACING.recip();
        let mut row = position.look_up(&self.rows);
        let share = position - row[17];
        for k in 0..6 {
            row[k] = row[k + 11].mul_add(share, row[k]);
        }
        Lever {
            pressure: p,
            volumes: [row[0] / p, row[1]],
            energies: [row[2], row[3]],
            temperatures: [row[4], row[5]],
            overlap: row[6],
            heat_capacities: [row[7], row[8]],
            expansivities: [row[9], row[10]],
        }
    }

    /// T and ln p on the bridge, from p and u or h. T is NaN elsewhere.
    #[inline(always)]
    pub fn on_isobar<R: Real>(&self, p: R, variable: Variable, target: R, wanted: R::Mask) -> Coordinates<R> {
        let (none, ln_p) = (R::splat(f64::NAN), p.ln());
        let wanted = wanted & self.covers(ln_p);
        if !wanted.any() {
            return [none, ln_p];
        }
        let lever = self.at(p, ln_p);
        let wanted = wanted & lever.holds(variable, target);
        [if wanted.any() { R::select(wanted, lever.temperature(variable, target), none) } else { none }, ln_p]
    }

    /// Likewise from ρ and u, where the lever's line has them.
    #[inline(always)]
    pub fn on_isochore<R: Lanes>(&self, density: R, energy: R, wanted: R::Mask) -> Coordinates<R> {
        let (none, volume) = ([R::splat(f64::NAN); 2], density.recip());
        let [first, .., _, last] = self.lines[..] else { return none };
        let wanted = wanted
            & energy.above(volume.mul_add(first[1], first[0]))
            & energy.below(volume.mul_add(last[1], last[0]));
        if !wanted.any() {
            return none;
        }
        let places = bisect(
            [0; _],
            self.lines.len(),
            #[inline(always)]
            |places, stride| self.excess(places, stride, volume, energy),
        );
        let (low, high) = (self.excess(&places, 0, volume, energy), self.excess(&places, 1, volume, energy));
        // The root of the chord, corrected by the parabola through a third node.
        let (per_rise, bend) =
            ((high - low).recip(), self.excess(&places, 2, volume, energy) - high * 2.0 + low);
        let chord = -low * per_rise;
        let position =
            R::from_fn(|lane| places[lane] as f64) + chord + chord * (-chord + 1.0) * bend * per_rise * 0.5;
        let mut ln_p = position.mul_add(SPACING, self.ln_first_pressure);
        let p = ln_p.exp();
        let lever = self.at(p, ln_p);
        let wanted = wanted & self.covers(ln_p) & lever.holds_both(density, energy);
        if !wanted.any() {
            return none;
        }
        let share = lever.share(Variable::Energy, energy).0;
        let is_gas = wanted & share.above(NEARLY_GAS);
        let mut t = lever.temperature_of_both(density, energy, is_gas);
        let [swelling, warming] = lever.motion(t, share);
        let is_moving = wanted & warming.abs().above(0.0);
        if is_moving.any() {
            // Without the motion, the state lies on the line of a pressure near by.
            let slope = (lever.energies[0] - lever.energies[1]) / (lever.volumes[0] - lever.volumes[1]);
            let step = R::select(is_moving, swelling.mul_add(slope, -warming) * per_rise * SPACING, 0.0);
            let p = grown(p, step);
            ln_p = ln_p + step;
            t = R::select(
                is_moving,
                self.at(p, ln_p).temperature_of_both((volume - swelling).recip(), energy, is_gas),
                t,
            );
        }
        [R::select(wanted, t, f64::NAN), ln_p]
    }

    /// Of the line `offset` further on, over `energy`.
    #[inline(always)]
    fn excess<R: Lanes>(&self, places: &Places, offset: usize, volume: R, energy: R) -> R {
        let line = |lane: usize| self.lines[(places[lane] + offset).min(self.lines.len() - 1)];
        volume.mul_add(R::from_fn(|lane| line(lane)[1]), R::from_fn(|lane| line(lane)[0]) - energy)
    }
}
