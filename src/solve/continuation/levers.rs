//! Starts on the bridge of the fluid's own composition, from the table of its ends.

use super::crossing::Crossing;
use super::ends::Ends;
use super::jet::Jet;
use super::lever::Lever;
use super::ordinary::Corner;
use super::seams::{Edges, Local};
use super::surface::Coordinates;
use crate::math::{Mask, Real};
use crate::quantity::Variable;

/// In ln p, at most. The chord between two lines then misses by less than a cell of the table.
const SPACING: f64 = 0.2;
/// What is left of that after one step, as a share of ln(v_gas/v_liquid).
const DOUBT: f64 = 1e-6;
/// A step across the bridge this small leaves an error that the surface takes as none.
const LAST_STEP: f64 = 3e-4;

pub struct Levers {
    /// Across the bridge u is nearly linear in v. Evenly in ln p over the table: u at v = 0, and du/dv.
    lines: Vec<[f64; 2]>,
    spacing: f64,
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
        let [first, last] = ends.range;
        let count = ((last - first) / SPACING).ceil();
        let spacing = (last - first) / count;
        let corners: Vec<_> = (0..=count as u32)
            .filter(|_| !ends.is_empty())
            .map_while(|k| corners(edges, ends, first + f64::from(k) * spacing))
            .collect();
        let line = |&[[.., gas_volume, gas_energy], [.., volume, energy]]: &[Corner; 2]| {
            let slope = (gas_energy - energy) / (gas_volume - volume);
            [energy - slope * volume, slope]
        };
        (Self { lines: corners.iter().map(line).collect(), spacing }, corners.concat())
    }

    /// T and ln p on the bridge, from p and u or h. T is NaN elsewhere.
    #[inline(always)]
    pub fn on_isobar<R: Real>(
        edges: &Edges<R>,
        ends: &Ends,
        p: R,
        (variable, target): (Variable, R),
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, ln_p) = (R::splat(f64::NAN), p.ln());
        let wanted = wanted & ends.covers(ln_p);
        if !wanted.any() {
            return [none, ln_p];
        }
        let Local { floor, bridge: Some(bridge), .. } = edges.seams.at(Jet::constant(ln_p)) else {
            return [none, ln_p];
        };
        let (courses, z) = ends.at(ln_p);
        let lever = Lever::between(&courses, z, &bridge, floor, p);
        let wanted = wanted & lever.holds(variable, target);
        if !wanted.any() {
            return [none, ln_p];
        }
        [R::select(wanted, lever.temperature(lever.share(variable, target)), none), ln_p]
    }

    /// Likewise from ρ and u.
    #[inline(always)]
    pub fn on_isochore<R: Real>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        [density, energy]: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, volume) = ([R::splat(f64::NAN); 2], density.recip());
        let [first, .., last] = self.lines[..] else { return none };
        let wanted = wanted
            & energy.above(volume.mul_add(first[1], first[0]))
            & energy.below(volume.mul_add(last[1], last[0]));
        if !wanted.any() {
            return none;
        }
        let ln_p = self.position(volume, energy).mul_add(self.spacing, ends.range[0]);
        let Local { floor, bridge: Some(bridge), .. } = &edges.seams.at(Jet::variables(ln_p, ln_p)[1]) else {
            return none;
        };
        let (courses, z) = ends.at(ln_p);
        let crossing =
            Crossing { ends: &courses, z, bridge, floor: *floor, ln_volume: -density.ln(), energy };
        let line = crossing.line();
        let wanted = wanted & line[1].within(-DOUBT, 1.0 + DOUBT);
        if !wanted.any() {
            return none;
        }
        let [way, shift] = crossing.locate(line, LAST_STEP, wanted);
        let ln_p = ln_p + shift;
        let Some(bridge) = edges.seams.at(Jet::constant(ln_p)).bridge else { return none };
        let [cold, warm] = [bridge.ends[0].value, bridge.ends[1].value];
        [R::select(wanted, way.mul_add(warm - cold, cold), f64::NAN), ln_p]
    }

    /// Among the lines, by the chord between the nearest on either side.
    #[inline(always)]
    fn position<R: Real>(&self, volume: R, energy: R) -> R {
        let [mut place, mut below, mut above] = [R::splat(-1.0), R::splat(f64::MIN), R::splat(f64::MAX)];
        for &[offset, slope] in &self.lines {
            let excess = volume.mul_add(slope, offset) - energy;
            let is_below = excess.below(0.0);
            place = R::select(is_below, place + 1.0, place);
            (below, above) =
                (R::select(is_below, excess, below), R::select(is_below, above, above.at_most(excess)));
        }
        place + below / (below - above)
    }
}
