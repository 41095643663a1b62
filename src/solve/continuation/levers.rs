//! Starts on the bridge of the fluid's own composition, from the table of its ends.

use super::crossing::Crossing;
use super::ends::Ends;
use super::jet::Jet;
use super::lever::Lever;
use super::ordinary::Corner;
use super::seams::{Edges, Local};
use super::surface::Coordinates;
use crate::math::{Lanes, Mask};

/// The lines are this share of their distance from the top apart, in ln p, and within these bounds. The chord between
/// two then misses by less than a few cells of the table.
const SPACING: f64 = 0.4;
const SPACINGS: [f64; 2] = [0.03, 0.2];
/// The last line is this far below the table's end, where the bridge may have no width.
const BELOW_TIP: f64 = 1e-4;
/// What is left of that after one step, as a share of ln(v_gas/v_liquid).
const DOUBT: f64 = 1e-6;
/// A step across the bridge this small leaves an error that the surface takes as none.
const LAST_STEP: f64 = 3e-4;

pub struct Levers {
    /// Across the bridge u is nearly linear in v. A row has two neighbours: u at v = 0, du/dv and ln p of each.
    lines: Vec<[f64; 6]>,
    /// Above the floor, no state on the bridge has less u or h.
    least_energy: f64,
}

/// The ends of the bridge at `ln_p`. The liquid's is no colder than the floor.
pub fn corners(edges: &Edges<f64>, ends: &Ends, ln_p: f64) -> Option<[Corner; 2]> {
    let (Local { floor, bridge, .. }, (courses, z)) = (edges.at(Jet::constant(ln_p)), ends.at(ln_p));
    let [cold, warm] = bridge?.ends.map(|end| end.value);
    Some([(courses[0], warm), (courses[1], cold)].map(|(end, t)| {
        let way = (floor.value - t).max(0.0);
        let [ln_volume, energy] = [end.ln_volume, end.energy].map(|course| course.at(z, way)[0]);
        [t + way, ln_p.exp(), ln_volume.exp(), energy]
    }))
}

impl Levers {
    /// Also the ends of every line.
    pub fn new(edges: &Edges<f64>, ends: &Ends) -> (Self, Vec<Corner>) {
        let (top, last) = (edges.top().ln_pressure, ends.range[1] - BELOW_TIP);
        let next = |&ln_p: &f64| {
            (ln_p < last).then(|| last.min(ln_p + (SPACING * (top - ln_p)).clamp(SPACINGS[0], SPACINGS[1])))
        };
        let corners: Vec<_> = std::iter::successors((ends.range[0] < last).then_some(ends.range[0]), next)
            .map_while(|ln_p| corners(edges, ends, ln_p))
            .collect();
        let line = |[[.., gas_volume, gas_energy], [_, p, volume, energy]]: [Corner; 2]| {
            let slope = (gas_energy - energy) / (gas_volume - volume);
            [energy - slope * volume, slope, p.ln()]
        };
        let row = |pair: &[[Corner; 2]]| std::array::from_fn(|k| line(pair[k / 3])[k % 3]);
        let least_energy = corners.iter().map(|[_, [.., energy]]| *energy).fold(f64::MAX, f64::min);
        (Self { lines: corners.windows(2).map(row).collect(), least_energy }, corners.concat())
    }

    /// T and ln p on the bridge, from p and what a [`Lever`] seeks. T is NaN elsewhere.
    #[inline(always)]
    pub fn on_isobar<R: Lanes>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        p: R,
        sought: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, ln_p) = (R::splat(f64::NAN), p.ln());
        let wanted = wanted & ends.covers(ln_p) & sought[1].above(self.least_energy);
        if !wanted.any() {
            return [none, ln_p];
        }
        let Local { floor, bridge: Some(bridge), .. } = edges.seams.at(Jet::constant(ln_p)) else {
            return [none, ln_p];
        };
        let (courses, z) = ends.at(ln_p);
        let lever = Lever::new(&courses, z, &bridge, floor, sought);
        let wanted = wanted & lever.holds();
        if !wanted.any() {
            return [none, ln_p];
        }
        [R::select(wanted, lever.temperature(wanted), none), ln_p]
    }

    /// Likewise from ρ and u.
    #[inline(always)]
    pub fn on_isochore<R: Lanes>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        [density, energy]: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, volume) = ([R::splat(f64::NAN); 2], density.recip());
        let (Some(first), Some(last)) = (self.lines.first(), self.lines.last()) else { return none };
        let wanted = wanted
            & energy.above(volume.mul_add(first[1], first[0]))
            & energy.below(volume.mul_add(last[4], last[3]));
        if !wanted.any() {
            return none;
        }
        let ln_p = self.ln_pressure(volume, energy);
        let Local { floor, bridge: Some(bridge), .. } = &edges.seams.at(Jet::variables(ln_p, ln_p)[1]) else {
            return none;
        };
        let (courses, z) = ends.at(ln_p);
        let crossing =
            Crossing { ends: &courses, z, bridge, floor: *floor, ln_volume: -density.ln(), energy };
        let [shift, progress] = crossing.line();
        let wanted = wanted & progress.within(-DOUBT, 1.0 + DOUBT);
        if !wanted.any() {
            return none;
        }
        let [way, shift] = crossing.locate([Crossing::way(progress), shift], LAST_STEP, wanted);
        let ln_p = ln_p + shift;
        let Some(bridge) = edges.seams.at(Jet::constant(ln_p)).bridge else { return none };
        let [cold, warm] = [bridge.ends[0].value, bridge.ends[1].value];
        [R::select(wanted, way.mul_add(warm - cold, cold), f64::NAN), ln_p]
    }

    /// Of the line through a volume and an energy, by the chord between the nearest on either side.
    #[inline(always)]
    fn ln_pressure<R: Lanes>(&self, volume: R, energy: R) -> R {
        let mut position = R::splat(0.5);
        for row in &self.lines {
            position = position + R::select(volume.mul_add(row[4], row[3]).below(energy), 1.0, 0.0);
        }
        let row = position.look_up(&self.lines);
        let (below, above) =
            (volume.mul_add(row[1], row[0]) - energy, volume.mul_add(row[4], row[3]) - energy);
        (row[5] - row[2]).mul_add(below / (below - above), row[2])
    }
}
