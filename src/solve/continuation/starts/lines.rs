//! Along an isobar across the bridge, u is nearly linear in v. Some of those lines tell the pressure of a state roughly.

use crate::math::{Lanes, Mask};
use crate::solve::continuation::crossing::Crossing;
use crate::solve::continuation::ends::Ends;
use crate::solve::continuation::estimate::UPPER_PART;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::ordinary::Corner;
use crate::solve::continuation::seams::{Edges, Local};

/// The lines are this share of their distance from the top apart, in ln p, and within these bounds. The chord between
/// two then misses by less than a few cells of the table of the ends.
const SPACING: f64 = 0.4;
pub const SPACINGS: [f64; 2] = [0.02, 0.2];
/// Further across than the first of these ways from either end, the anchors are at rest. That bends the line, and the
/// inner one through those states serves from the second on.
const INNER: [f64; 2] = [0.3, 0.2];
/// In ln p from the bridge's top: where its upper part starts, and where its ends bend so much that a start takes longer.
const HEIGHTS: [f64; 2] = [UPPER_PART, -0.035];
/// The last line is this far below that table's end, where the bridge may have no width.
pub const BELOW_TIP: f64 = 1e-4;
/// The lines over a state are counted in so many sums, which do not wait for each other.
const SUMS: usize = 4;

/// The numbers of an isobar, filled up to a vector.
const ROW: usize = 8;

/// u at v = 0, and du/dv. NaN where there is none.
type Line = [f64; 2];

/// One isobar across the bridge.
#[derive(Clone, Copy)]
struct Isobar<R> {
    ln_pressure: R,
    /// The line through the ends, and the inner one.
    outer: [R; 2],
    inner: [R; 2],
    /// Between which the inner one serves.
    volumes: [R; 2],
}

pub struct Lines {
    /// The rows of two neighbours.
    cells: Vec<[f64; 2 * ROW]>,
    /// The outer line of the second of each, from the top down.
    upper: Vec<[Line; SUMS]>,
    /// One that passes over all of the bridge's foot, and the last.
    over_foot: Line,
    highest: Line,
    /// At the [`HEIGHTS`].
    high: [Line; 2],
}

/// The gas and the liquid at the ends of every line.
pub fn corners(edges: &Edges<f64>, ends: &Ends) -> Vec<[Corner; 2]> {
    let (top, last) = (edges.top().ln_pressure, ends.range[1] - BELOW_TIP);
    let next = |&ln_p: &f64| {
        (ln_p < last).then(|| last.min(ln_p + (SPACING * (top - ln_p)).clamp(SPACINGS[0], SPACINGS[1])))
    };
    std::iter::successors((ends.range[0] < last).then_some(ends.range[0]), next)
        .map_while(|ln_p| corners_at(edges, ends, ln_p))
        .collect()
}

/// The liquid is no colder than the floor.
fn corners_at(edges: &Edges<f64>, ends: &Ends, ln_p: f64) -> Option<[Corner; 2]> {
    let (Local { floor, bridge, .. }, (courses, z)) = (edges.at(Jet::constant(ln_p)), ends.at(ln_p));
    let [cold, warm] = bridge?.ends.map(|end| end.value);
    Some([(courses[0], warm), (courses[1], cold)].map(|(end, t)| {
        let way = (floor.value - t).max(0.0);
        let [ln_volume, energy] = [end.ln_volume, end.energy].map(|course| course.at(z, way)[0]);
        [t + way, ln_p.exp(), ln_volume.exp(), energy]
    }))
}

impl Isobar<f64> {
    fn new(
        edges: &Edges<f64>,
        ends: &Ends,
        &[[.., gas_volume, gas_energy], [_, p, volume, energy]]: &[Corner; 2],
    ) -> Option<Self> {
        let (Local { floor, bridge, .. }, (courses, z)) = (edges.at(Jet::constant(p.ln())), ends.at(p.ln()));
        let crossing = Crossing { ends: &courses, z, bridge: &bridge?, floor, heat_capacity: 0.0 };
        let [resting, serving] = INNER.map(|way| [crossing.state(way), crossing.state(1.0 - way)]);
        let line = |[[volume, energy], [gas_volume, gas_energy]]: [[f64; 2]; 2]| {
            let slope = (gas_energy - energy) / (gas_volume - volume);
            [energy - slope * volume, slope]
        };
        Some(Self {
            ln_pressure: p.ln(),
            outer: line([[volume, energy], [gas_volume, gas_energy]]),
            inner: line(resting),
            volumes: serving.map(|[volume, _]| volume),
        })
    }

    fn row(&self) -> [f64; ROW] {
        let Self { ln_pressure, outer: [a, b], inner: [c, d], volumes: [e, f] } = *self;
        [a, b, c, d, e, f, ln_pressure, 0.0]
    }
}

impl<R: Lanes> Isobar<R> {
    #[inline(always)]
    fn from_row(row: &[R]) -> Self {
        Self {
            ln_pressure: row[6],
            outer: [row[0], row[1]],
            inner: [row[2], row[3]],
            volumes: [row[4], row[5]],
        }
    }
}

impl Lines {
    /// Through these `corners`. The foot ends below `foot_pressure`.
    pub fn new(edges: &Edges<f64>, ends: &Ends, corners: &[[Corner; 2]], foot_pressure: f64) -> Self {
        let isobars: Vec<_> = corners.iter().map_while(|corners| Isobar::new(edges, ends, corners)).collect();
        let cell = |pair: &[Isobar<f64>]| std::array::from_fn(|k| pair[k / ROW].row()[k % ROW]);
        let outer = |isobar: Option<&Isobar<f64>>| isobar.map_or([f64::NAN; 2], |isobar| isobar.outer);
        let upper = isobars.get(1..).unwrap_or_default();
        let over = |ln_p: f64| isobars.iter().skip_while(move |isobar| isobar.ln_pressure <= ln_p);
        Self {
            cells: isobars.windows(2).map(cell).collect(),
            upper: upper
                .rchunks(SUMS)
                .map(|some| std::array::from_fn(|k| outer(some.iter().nth_back(k))))
                .collect(),
            over_foot: outer(over(foot_pressure.ln()).nth(1)),
            highest: outer(upper.last()),
            high: HEIGHTS.map(|height| outer(over(edges.top().ln_pressure + height).next())),
        }
    }

    #[inline(always)]
    pub fn is_over_foot<R: Lanes>(&self, volume: R, energy: R) -> R::Mask {
        energy.above(energy_on(self.over_foot, volume))
    }

    #[inline(always)]
    pub fn is_under_tip<R: Lanes>(&self, volume: R, energy: R) -> R::Mask {
        energy.below(energy_on(self.highest, volume))
    }

    /// The lanes over each of the [`HEIGHTS`].
    #[inline(always)]
    pub fn are_high<R: Lanes>(&self, volume: R, energy: R) -> [R::Mask; 2] {
        [energy.above(energy_on(self.high[0], volume)), energy.above(energy_on(self.high[1], volume))]
    }

    /// By the chord between the nearest on either side; and the lanes that have it from the inner lines. Only if some lane is
    /// under the tip.
    #[inline(always)]
    pub fn ln_pressure<R: Lanes>(&self, volume: R, energy: R, wanted: R::Mask) -> (R, R::Mask) {
        let (mut counts, mut lanes) = ([R::splat(0.0); SUMS], wanted);
        for lines in &self.upper {
            let searching = lanes;
            for (count, &line) in counts.iter_mut().zip(lines) {
                lanes = searching & energy.below(energy_on(line, volume));
                *count = R::select(lanes, *count + 1.0, *count);
            }
            if !lanes.any() {
                break;
            }
        }
        let over = counts[0] + counts[1] + (counts[2] + counts[3]);
        let cell = (-over + (self.cells.len() as f64 + 0.5)).look_up(&self.cells);
        let (low, high) = (Isobar::from_row(&cell[..ROW]), Isobar::from_row(&cell[ROW..]));
        let outer = share_between([low.outer, high.outer], volume, energy);
        let inner = share_between([low.inner, high.inner], volume, energy);
        let is_inner = volume.within(
            inner.mul_add(high.volumes[0] - low.volumes[0], low.volumes[0]),
            inner.mul_add(high.volumes[1] - low.volumes[1], low.volumes[1]),
        );
        (
            R::select(is_inner, inner, outer).mul_add(high.ln_pressure - low.ln_pressure, low.ln_pressure),
            is_inner,
        )
    }
}

/// Of the way from one line to the other.
#[inline(always)]
fn share_between<R: Lanes>([low, high]: [[R; 2]; 2], volume: R, energy: R) -> R {
    let (below, above) = (volume.mul_add(low[1], low[0]) - energy, volume.mul_add(high[1], high[0]) - energy);
    below / (below - above)
}

#[inline(always)]
fn energy_on<R: Lanes>([constant, slope]: Line, volume: R) -> R {
    volume.mul_add(slope, constant)
}
