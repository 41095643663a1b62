//! Starts on the bridge of the fluid's own composition, from the table of its ends.

use crate::math::{Lanes, Mask};
use crate::solve::continuation::crossing::{Crossing, MAX_STEPS};
use crate::solve::continuation::easing::Limit;
use crate::solve::continuation::ends::Ends;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::lever::Lever;
use crate::solve::continuation::ordinary::Corner;
use crate::solve::continuation::seams::{Edges, Local, STRIP};
use crate::solve::continuation::surface::Coordinates;

/// The lines are this share of their distance from the top apart, in ln p, and within these bounds. The chord between
/// two then misses by less than a few cells of the table.
const SPACING: f64 = 0.4;
const SPACINGS: [f64; 2] = [0.03, 0.2];
/// The last line is this far below the table's end, where the bridge may have no width.
const BELOW_TIP: f64 = 1e-4;
/// What is left of that after one step, as a share of ln(v_gas/v_liquid).
const DOUBT: f64 = 1e-6;
/// A step across the bridge this small leaves an error that the surface takes as none. Near the top, where the
/// bridge is less steep, it is the second.
const LAST_STEP: [f64; 2] = [3e-4, 1.2e-3];
/// In ln p, the bridge at one pressure serves for this many times the square of the way to its top, within these bounds.
/// At its foot the liquid stays on the floor, so a little energy goes a long way, and the last holds.
const REACH: [f64; 4] = [0.4, 6e-4, 0.08, 3e-3];

/// The lines leave out the heat that the liquid takes in the floor's strip. It passes for this much in ln p.
const FLOOR_DOUBT: f64 = 0.25;
const SUMS: usize = 4;

pub struct Levers {
    /// Across the bridge u is nearly linear in v. A row has two neighbours: u at v = 0, du/dv and ln p of each.
    lines: Vec<[f64; 6]>,
    /// The first two numbers of each second neighbour.
    upper_lines: Vec<[[f64; 2]; SUMS]>,
    /// Those of a line that passes over all of the bridge's foot.
    over_foot: [f64; 2],
    /// Above the floor, no state on the bridge has less u or h.
    least_energy: f64,
    /// The surface's c below the floor.
    heat_capacity: f64,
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
    /// Also the ends of every line. The foot ends below `foot_pressure`.
    pub fn new(
        edges: &Edges<f64>,
        ends: &Ends,
        heat_capacity: f64,
        foot_pressure: f64,
    ) -> (Self, Vec<Corner>) {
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
        let lines: Vec<[f64; 6]> = corners.windows(2).map(row).collect();
        let upper = |row: Option<&[f64; 6]>| row.map_or([f64::NAN; 2], |row| [row[3], row[4]]);
        let upper_lines =
            lines.chunks(SUMS).map(|rows| std::array::from_fn(|k| upper(rows.get(k)))).collect();
        let over_foot = upper(lines.iter().find(|row| row[2] > foot_pressure.ln()));
        (Self { lines, upper_lines, over_foot, least_energy, heat_capacity }, corners.concat())
    }

    #[inline(always)]
    pub fn is_over_foot<R: Lanes>(&self, [density, energy]: [R; 2]) -> R::Mask {
        is_above(self.over_foot, density.recip(), energy)
    }

    /// T on the bridge, from ln p and what a [`Lever`] seeks; NaN elsewhere.
    #[inline(always)]
    pub fn on_isobar<R: Lanes>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        ln_p: R,
        sought: [R; 2],
        wanted: R::Mask,
    ) -> R {
        let none = R::splat(f64::NAN);
        let wanted = wanted & ends.covers(ln_p) & sought[1].above(self.least_energy);
        if !wanted.any() {
            return none;
        }
        let Local { floor, bridge: Some(bridge), .. } = edges.seams.at(Jet::constant(ln_p)) else {
            return none;
        };
        let (courses, z) = ends.at(ln_p);
        let lever = Lever::new(&courses, z, &bridge, floor, sought);
        let wanted = wanted & lever.holds();
        if !wanted.any() {
            return none;
        }
        R::select(wanted, lever.temperature(wanted), none)
    }

    /// T and ln p_s, from ρ and u. Near the foot the isochore meets the floor at about `ln_floor_pressure`; elsewhere that is zero.
    #[inline(always)]
    pub fn on_isochore<R: Lanes>(
        &self,
        edges: &Edges<R>,
        ends: &Ends,
        [density, energy]: [R; 2],
        ln_floor_pressure: R,
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let (none, volume, ln_volume) = ([R::splat(f64::NAN); 2], density.recip(), -density.ln());
        let Some(last) = self.lines.last() else { return none };
        let mut wanted = wanted & energy.below(volume.mul_add(last[4], last[3]));
        if !wanted.any() {
            return none;
        }
        let (is_at_foot, mut ln_p) = (ln_floor_pressure.above(0.0), self.ln_pressure(volume, energy));
        let is_on_floor = is_at_foot & !ln_p.above(ln_floor_pressure + FLOOR_DOUBT);
        ln_p = R::select(is_on_floor, ln_floor_pressure, ln_p).at_least(ends.range[0]);
        let reach = ((edges.top().ln_pressure - ln_p).at_least(0.0).square() * REACH[0]).at_least(REACH[1]);
        let reach = reach.at_most(R::select(is_at_foot, REACH[3], REACH[2]));
        let last_step = R::select(ln_p.above(edges.top().ln_pressure - 1.0), LAST_STEP[1], LAST_STEP[0]);
        let (mut place, mut chill, mut moving, mut steps) = (none, R::splat(0.0), wanted, 0);
        while moving.any() && steps < MAX_STEPS {
            let Local { floor, bridge: Some(bridge), .. } = &edges.seams.at(Jet::variables(ln_p, ln_p)[1])
            else {
                wanted = wanted & !moving;
                break;
            };
            let (courses, z) = ends.at(ln_p);
            let crossing = Crossing { ends: &courses, z, bridge, floor: *floor, ln_volume, energy };
            if steps == 0 {
                let [shift, progress] = crossing.line(R::select(is_on_floor, 0.0, SPACINGS[1]));
                wanted =
                    wanted & progress.within(-DOUBT, 1.0 + DOUBT) & ends.covers(ln_p + shift + BELOW_TIP);
                (place, moving) = ([crossing.way(progress), shift], wanted);
            }
            let mut is_far = R::Mask::from_bits(0);
            while moving.any() && !is_far.any() && steps < MAX_STEPS {
                let (step, next_chill) = self.step(&crossing, place, moving);
                chill = R::select(moving, next_chill, chill);
                let going_on = Crossing::advance(&mut place, step, last_step, moving);
                // After a long first step, the shift is not yet known well enough.
                is_far = moving & place[1].abs().above(reach) & if steps == 0 { !going_on } else { moving };
                (moving, steps) = (going_on | is_far, steps + 1);
            }
            let next = R::select(is_far, (ln_p + place[1]).at_most(ends.range[1] - BELOW_TIP), ln_p);
            (ln_p, place[1]) = (next, place[1] - (next - ln_p));
        }
        if !wanted.any() {
            return none;
        }
        let ([way, _], ln_p) = (place, ln_p + place[1]);
        let Some(bridge) = edges.seams.at(Jet::constant(ln_p)).bridge else { return none };
        let [cold, warm] = [bridge.ends[0].value, bridge.ends[1].value];
        [R::select(wanted, way.mul_add(warm - cold, cold) - chill, f64::NAN), ln_p]
    }

    /// Newton's step from a `place`, and T* − T after it. In the floor's strip and below, the anchors stay further up
    /// the isochore, and the state is colder by the energy that this takes.
    #[inline(always)]
    fn step<R: Lanes>(&self, crossing: &Crossing<R>, place: [R; 2], wanted: R::Mask) -> ([R; 2], R) {
        let (misses @ [ln_volume, energy], floor) = (crossing.misses(place), crossing.floor.value);
        let (step, height) = (Jet::newton_step(misses), crossing.height(place));
        let lanes = wanted & height.after(step).below(floor * STRIP);
        if !lanes.any() {
            return (step, R::splat(0.0));
        }
        let isochore = [-ln_volume.by_ln_p, ln_volume.by_t];
        let per_warming = height.change(isochore).recip();
        let limit = Limit {
            temperature: floor,
            inwards: 1.0,
            gain: energy.change(isochore) * per_warming * self.heat_capacity.recip(),
        };
        let [t, rested] = limit.eased(limit.gain.mul_add(height.after(step), floor));
        let way_up = (rested - floor - height.after(step)) * per_warming;
        let step = [
            R::select(lanes, isochore[0].mul_add(way_up, step[0]), step[0]),
            R::select(lanes, isochore[1].mul_add(way_up, step[1]), step[1]),
        ];
        (step, R::select(lanes, rested - t, 0.0))
    }

    /// Of the line through a volume and an energy, by the chord between the nearest on either side.
    #[inline(always)]
    fn ln_pressure<R: Lanes>(&self, volume: R, energy: R) -> R {
        // Several sums, which do not wait for each other.
        let mut counts = [R::splat(0.0); SUMS];
        for lines in &self.upper_lines {
            for (count, &line) in counts.iter_mut().zip(lines) {
                *count = R::select(is_above(line, volume, energy), *count + 1.0, *count);
            }
        }
        let row = (counts[0] + counts[1] + (counts[2] + counts[3]) + 0.5).look_up(&self.lines);
        let (below, above) =
            (volume.mul_add(row[1], row[0]) - energy, volume.mul_add(row[4], row[3]) - energy);
        (row[5] - row[2]).mul_add(below / (below - above), row[2])
    }
}

#[inline(always)]
fn is_above<R: Lanes>([constant, slope]: [f64; 2], volume: R, energy: R) -> R::Mask {
    volume.mul_add(slope, constant).below(energy)
}
