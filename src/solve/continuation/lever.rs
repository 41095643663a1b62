//! Where on the bridge a state lies: the lever rule between the gas and the liquid that are at rest there.

use super::jet::Jet;
use super::seams::{Bridge, Local};
use super::spline::Splines;
use super::surface::{Anchor, Anchors, Place, Surface};
use crate::math::{Lanes, Mask, Real, each_lane};
use crate::models::Point;
use crate::quantity::Variable;

/// In ln p. The bridge is steep, and between nodes this close a start needs no second step.
const SPACING: f64 = Splines::SPACING / 16.0;

/// The bridge at one pressure.
#[derive(Clone, Copy)]
pub struct Lever<R> {
    /// Of the gas and of the liquid at rest.
    pub volumes: [R; 2],
    pub energies: [R; 2],
    /// Of the cold and the warm end.
    pub temperatures: [R; 2],
    /// How far the gas's share seems to go beyond 0 and 1, since the anchors move near the ends.
    pub margin: R,
}

/// The bridge of the fluid's own composition.
#[derive(Default)]
pub struct Levers {
    ln_first_pressure: f64,
    /// The seven numbers of a lever, with pv for the gas's volume; their changes to the next; the row's number.
    rows: Vec<[f64; 15]>,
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
        let step = [R::splat(0.0), step];
        let heat = gas.point.cp().at_least(liquid.point.cp()) * bridge.overlap.value * 2.0;
        Self {
            volumes: [gas.volume.ln().after(step).exp(), liquid.volume.after(step)],
            energies: [gas.energy.after(step), liquid.energy.after(step)],
            temperatures: [bridge.ends[0].after(step), bridge.ends[1].after(step)],
            margin: heat / (gas.energy.value - liquid.energy.value),
        }
    }

    /// The gas's share at which ρ, u or h has this value.
    #[inline(always)]
    pub fn share(&self, variable: Variable, value: R, p: R) -> R {
        let ([gas, liquid], value) = match variable {
            Variable::Density => (self.volumes, value.recip()),
            Variable::Enthalpy => (
                [p.mul_add(self.volumes[0], self.energies[0]), p.mul_add(self.volumes[1], self.energies[1])],
                value,
            ),
            _ => (self.energies, value),
        };
        (value - liquid) / (gas - liquid)
    }

    #[inline(always)]
    pub fn holds(&self, share: R) -> R::Mask {
        share.within(-self.margin, self.margin + 1.0)
    }

    /// Where the gas has this share.
    #[inline(always)]
    pub fn temperature(&self, share: R) -> R {
        // Closer to an end, the anchor's motion counts for more than the share.
        const LEAST_PROGRESS: f64 = 1e-4;
        let (expansion, [cold, warm]) = (self.volumes[0] / self.volumes[1], self.temperatures);
        let progress = share.at_least(0.0).mul_add(expansion - 1.0, 1.0).ln() / expansion.ln();
        (warm - cold).mul_add(
            Jet::inverse_smooth_step(progress.at_least(LEAST_PROGRESS).at_most(1.0 - LEAST_PROGRESS)),
            cold,
        )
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
        let numbers =
            |(ln_p, Lever { volumes: v, energies: u, temperatures: t, margin }, _): (f64, Lever<f64>, _)| {
                [v[0] * ln_p.exp(), v[1], u[0], u[1], t[0], t[1], margin]
            };
        let row = |(place, pair): (usize, &[_])| {
            let [low, high] = [pair[0], pair[1]].map(numbers);
            std::array::from_fn(|k| match k {
                0..7 => low[k],
                7..14 => high[k - 7] - low[k - 7],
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
        let share = position - row[14];
        for k in 0..7 {
            row[k] = row[k + 7].mul_add(share, row[k]);
        }
        Lever {
            volumes: [row[0] / p, row[1]],
            energies: [row[2], row[3]],
            temperatures: [row[4], row[5]],
            margin: row[6],
        }
    }

    /// The ln p at which the lever's line has this volume and energy; NaN where there is none.
    #[inline(always)]
    pub fn pressure_of<R: Lanes>(&self, volume: R, energy: R, wanted: R::Mask) -> R {
        let mut ln_p = R::splat(f64::NAN);
        let (Some(first), Some(last)) = (self.lines.first(), self.lines.last()) else { return ln_p };
        let is_between =
            energy.above(volume.mul_add(first[1], first[0])) & energy.below(volume.mul_add(last[1], last[0]));
        for lane in each_lane((is_between & wanted).bits()) {
            let (volume, energy) = (volume.lanes()[lane], energy.lanes()[lane]);
            let excess = |line: &[f64; 2]| line[0] + line[1] * volume - energy;
            let place = self.lines.partition_point(|line| excess(line) < 0.0).saturating_sub(1);
            if let Some([low, high, next]) = self.lines[place..].first_chunk() {
                // The root of the chord, corrected by the parabola through a third node.
                let (per_rise, bend) =
                    ((excess(high) - excess(low)).recip(), excess(next) - 2.0 * excess(high) + excess(low));
                let chord = -excess(low) * per_rise;
                let share = chord + 0.5 * chord * (1.0 - chord) * bend * per_rise;
                ln_p.lanes_mut()[lane] = self.ln_first_pressure + (place as f64 + share) * SPACING;
            }
        }
        ln_p
    }
}
