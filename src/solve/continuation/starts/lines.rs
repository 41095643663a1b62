//! Along an isobar across the bridge, u is nearly linear in v. Some of those lines tell the pressure of a state roughly.

use crate::math::Lanes;
use crate::solve::continuation::ends::Ends;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::ordinary::Corner;
use crate::solve::continuation::seams::{Edges, Local};

/// The lines are this share of their distance from the top apart, in ln p, and within these bounds. The chord between
/// two then misses by less than a few cells of the table of the ends.
const SPACING: f64 = 0.4;
pub const SPACINGS: [f64; 2] = [0.03, 0.2];
/// The last line is this far below that table's end, where the bridge may have no width.
pub const BELOW_TIP: f64 = 1e-4;
/// The lines below a state are counted in so many sums, which do not wait for each other.
const SUMS: usize = 4;

/// u at v = 0, and du/dv. NaN where there is none.
type Line = [f64; 2];

pub struct Lines {
    /// Two neighbours, each with its ln p.
    cells: Vec<[f64; 6]>,
    /// The second of each.
    upper: Vec<[Line; SUMS]>,
    /// One that passes over all of the bridge's foot, and the last.
    over_foot: Line,
    highest: Line,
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
    pub fn new(corners: &[[Corner; 2]], foot_pressure: f64) -> Self {
        let line = |[[.., gas_volume, gas_energy], [_, p, volume, energy]]: [Corner; 2]| {
            let slope = (gas_energy - energy) / (gas_volume - volume);
            [energy - slope * volume, slope, p.ln()]
        };
        let cell = |pair: &[[Corner; 2]]| std::array::from_fn(|k| line(pair[k / 3])[k % 3]);
        let cells: Vec<[f64; 6]> = corners.windows(2).map(cell).collect();
        let upper = |cell: Option<&[f64; 6]>| cell.map_or([f64::NAN; 2], |cell| [cell[3], cell[4]]);
        Self {
            upper: cells.chunks(SUMS).map(|cells| std::array::from_fn(|k| upper(cells.get(k)))).collect(),
            over_foot: upper(cells.iter().find(|cell| cell[2] > foot_pressure.ln())),
            highest: upper(cells.last()),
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

    /// By the chord between the nearest on either side. Only if some lane is under the tip.
    #[inline(always)]
    pub fn ln_pressure<R: Lanes>(&self, volume: R, energy: R) -> R {
        let mut counts = [R::splat(0.0); SUMS];
        for lines in &self.upper {
            for (count, &line) in counts.iter_mut().zip(lines) {
                *count = R::select(energy.above(energy_on(line, volume)), *count + 1.0, *count);
            }
        }
        let cell = (counts[0] + counts[1] + (counts[2] + counts[3]) + 0.5).look_up(&self.cells);
        let (below, above) =
            (volume.mul_add(cell[1], cell[0]) - energy, volume.mul_add(cell[4], cell[3]) - energy);
        (cell[5] - cell[2]).mul_add(below / (below - above), cell[2])
    }
}

#[inline(always)]
fn energy_on<R: Lanes>([constant, slope]: Line, volume: R) -> R {
    volume.mul_add(slope, constant)
}
