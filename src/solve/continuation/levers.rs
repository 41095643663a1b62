//! The bridge of the fluid's own composition, as a table of levers.

use super::jet::Jet;
use super::lever::{Lever, at_rest};
use super::seams::Local;
use super::spline::Splines;
use super::surface::{Anchors, Coordinates, Surface};
use super::table::{Places, bisect, places};
use crate::math::{Lanes, Mask, Real, grown};
use crate::models::Point;
use crate::quantity::Variable;

/// In ln p. The bridge is steep, and between nodes this close a start needs no second step.
const SPACING: f64 = Splines::SPACING / 16.0;

/// A row holds the numbers of a lever, then the changes of the first few to the next row, then its own number.
const NUMBERS: usize = 11;
const INTERPOLATED: usize = 6;
const ROW: usize = NUMBERS + INTERPOLATED + 1;

pub struct Levers {
    ln_first_pressure: f64,
    /// With pv for the gas's volume.
    rows: Vec<[f64; ROW]>,
    /// Across the bridge u is linear in v: u at v = 0, and du/dv.
    lines: Vec<[f64; 2]>,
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
                0..NUMBERS => low[k],
                _ if k == ROW - 1 => place as f64,
                _ => high[k - NUMBERS] - low[k - NUMBERS],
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
        let share = position - row[ROW - 1];
        for k in 0..INTERPOLATED {
            row[k] = row[k + NUMBERS].mul_add(share, row[k]);
        }
        let [
            gas_work,
            liquid_volume,
            gas_energy,
            liquid_energy,
            cold,
            warm,
            overlap,
            gas_heat,
            liquid_heat,
            gas_growth,
            liquid_growth,
            ..,
        ] = row;
        Lever {
            pressure: p,
            volumes: [gas_work / p, liquid_volume],
            energies: [gas_energy, liquid_energy],
            temperatures: [cold, warm],
            overlap,
            heat_capacities: [gas_heat, liquid_heat],
            expansivities: [gas_growth, liquid_growth],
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
        [
            if wanted.any() {
                R::select(wanted, lever.temperature(lever.share(variable, target)), none)
            } else {
                none
            },
            ln_p,
        ]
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
        let places = self.near(volume, energy);
        let ln_p = self.root(&places, volume, energy);
        let p = ln_p.exp();
        let lever = self.at(p, ln_p);
        let wanted = wanted & self.covers(ln_p) & lever.may_hold(density, energy);
        if !wanted.any() {
            return none;
        }
        let ([t, ln_p], is_liquid) = lever.locate(
            ln_p,
            [density, energy],
            wanted,
            #[inline(always)]
            |volume, energy| self.root(&places, volume, energy),
            #[inline(always)]
            |next| self.at(grown(p, next - ln_p), next),
        );
        [R::select(wanted & !is_liquid, t, f64::NAN), ln_p]
    }

    /// The lines next to a volume and an energy: bisection among every so many, and then the chord between two of those.
    #[inline(always)]
    fn near<R: Lanes>(&self, volume: R, energy: R) -> Places {
        // The chord misses by about one line.
        const STRIDE: usize = 32;
        let last = self.lines.len() - 1;
        let stride = STRIDE.min(last);
        let coarse = bisect::<R>(
            [0; _],
            last.div_ceil(STRIDE),
            #[inline(always)]
            |lane, place| {
                let [offset, slope] = self.lines[(place * STRIDE).min(last)];
                volume.lanes()[lane] * slope + offset < energy.lanes()[lane]
            },
        );
        let coarse = coarse.map(|place| (place * STRIDE).min(last - stride));
        let (low, high) =
            (self.excess(&coarse, 0, volume, energy), self.excess(&coarse, stride, volume, energy));
        let position = (low / (low - high)).mul_add(stride as f64, R::from_fn(|lane| coarse[lane] as f64));
        places(position.at_most(last as f64 - 2.0))
    }

    /// The ln p of the line through a volume and an energy: the root of the chord from `places` to the next,
    /// corrected by the parabola through a third node.
    #[inline(always)]
    fn root<R: Lanes>(&self, places: &Places, volume: R, energy: R) -> R {
        let (low, high) = (self.excess(places, 0, volume, energy), self.excess(places, 1, volume, energy));
        let (per_rise, bend) =
            ((high - low).recip(), self.excess(places, 2, volume, energy) - high * 2.0 + low);
        let chord = -low * per_rise;
        let position =
            R::from_fn(|lane| places[lane] as f64) + chord + chord * (-chord + 1.0) * bend * per_rise * 0.5;
        position.mul_add(SPACING, self.ln_first_pressure)
    }

    /// Of the line `offset` further on, over `energy`.
    #[inline(always)]
    fn excess<R: Lanes>(&self, places: &Places, offset: usize, volume: R, energy: R) -> R {
        let line = |lane: usize| self.lines[(places[lane] + offset).min(self.lines.len() - 1)];
        volume.mul_add(R::from_fn(|lane| line(lane)[1]), R::from_fn(|lane| line(lane)[0]) - energy)
    }
}
