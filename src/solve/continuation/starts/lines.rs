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

/// u at v = 0, and du/dv. NaN where there is none.
type Line = [f64; 2];

/// The line through the ends, the inner one, the volumes between which that serves, and ln p.
type Isobar = [f64; 8];

pub struct Lines {
    /// Two neighbours.
    cells: Vec<[f64; 16]>,
    /// The second of each, from the top down.
    upper: Vec<[Line; SUMS]>,
    /// One that passes over all of the bridge's foot, and the last.
    over_foot: Line,
    highest: Line,
    /// At these [`HEIGHTS`].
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

impl Lines {
    /// Through these `corners`. The foot ends below `foot_pressure`.
    pub fn new(edges: &Edges<f64>, ends: &Ends, corners: &[[Corner; 2]], foot_pressure: f64) -> Self {
        let isobars: Vec<_> = corners.iter().map(|corners| isobar(edges, ends, corners)).collect();
        let cells: Vec<[f64; 16]> =
            isobars.windows(2).map(|pair| std::array::from_fn(|k| pair.as_flattened()[k])).collect();
        let upper = |cell: Option<&[f64; 16]>| cell.map_or([f64::NAN; 2], |cell| [cell[8], cell[9]]);
        Self {
            upper: cells
                .rchunks(SUMS)
                .map(|cells| std::array::from_fn(|k| upper(cells.iter().nth_back(k))))
                .collect(),
            over_foot: upper(cells.iter().find(|cell| cell[6] > foot_pressure.ln())),
            highest: upper(cells.last()),
            high: HEIGHTS
                .map(|height| upper(cells.iter().find(|cell| cell[14] > edges.top().ln_pressure + height))),
            cells,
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
        let (low, high) = cell.split_at(8);
        let share_between = |k: usize| {
            (volume.mul_add(low[k + 1], low[k]) - energy, volume.mul_add(high[k + 1], high[k]) - energy)
        };
        let ((below, above), (inner_below, inner_above)) = (share_between(0), share_between(2));
        let (outer, inner) = (below / (below - above), inner_below / (inner_below - inner_above));
        let is_inner =
            volume.within(inner.mul_add(high[4] - low[4], low[4]), inner.mul_add(high[5] - low[5], low[5]));
        (R::select(is_inner, inner, outer).mul_add(high[6] - low[6], low[6]), is_inner)
    }
}

fn isobar(edges: &Edges<f64>, ends: &Ends, &[gas, liquid]: &[Corner; 2]) -> Isobar {
    let ln_p = liquid[1].ln();
    let state = |way: f64| state_at(edges, ends, ln_p, way).unwrap_or([f64::NAN; 2]);
    let line = |[gas_volume, gas_energy]: [f64; 2], [volume, energy]: [f64; 2]| {
        let slope = (gas_energy - energy) / (gas_volume - volume);
        [energy - slope * volume, slope]
    };
    let ([a, b], [c, d]) =
        (line([gas[2], gas[3]], [liquid[2], liquid[3]]), line(state(1.0 - INNER[0]), state(INNER[0])));
    [a, b, c, d, state(INNER[1])[0], state(1.0 - INNER[1])[0], ln_p, 0.0]
}

/// v and u this `way` across.
fn state_at(edges: &Edges<f64>, ends: &Ends, ln_p: f64, way: f64) -> Option<[f64; 2]> {
    let (Local { floor, bridge, .. }, (courses, z)) = (edges.at(Jet::constant(ln_p)), ends.at(ln_p));
    Some(Crossing { ends: &courses, z, bridge: &bridge?, floor, heat_capacity: 0.0 }.state(way))
}

#[inline(always)]
fn energy_on<R: Lanes>([constant, slope]: Line, volume: R) -> R {
    volume.mul_add(slope, constant)
}
