//! Newton's method in both coordinates of the surface, in every lane at once. Every pair has only one
//! state, so whatever it converges to is the answer.

use super::easing::Limit;
use super::follow::{Densities, Follower};
use super::jet::Jet;
use super::patch::Patch;
use super::seams::{Local, STRIP};
use super::surface::{Coordinates, PRESSURES, Surface, TEMPERATURES};
use crate::math::{Mask, Real};
use crate::quantity::Variable;
use crate::solve::fast::Fast;

/// In ln T and ln p. A step this small is applied without another evaluation, even on the narrowest bridge.
const LAST_STEP: [f64; 2] = [2e-8, 2e-7];
/// Where the anchors are at rest the surface is nearly linear, and off the bridge in both.
const LAST_STEP_AT_REST: [f64; 2] = [5e-6, 1e-6];
/// In a strip the sharpest bend is the strip's own, off the bridge. This leaves cp within about 1e-4.
const LAST_STEP_IN_STRIP: [f64; 2] = [3e-7, 6e-7];
/// A liquid off the bridge is linear in p, so its last step in ln p may be as many times longer as it is stiffer than a
/// gas, up to the first of these. Over a longer one the floor may bend. It is level near the bridge's foot, where the second holds.
const LAST_STEP_OF_LIQUID: [f64; 2] = [5e-4, 3e-3];
/// There the bridge's cold end is less than this many times the floor.
const NEAR_FOOT: f64 = 1.05;
/// On a wide bridge the last step may be longer: across it by this share of its width over its steepness, and along it by this many
/// of its widths in ln T, up to the last number.
const LAST_STEP_ON_BRIDGE: [f64; 3] = [6e-5, 5e-4, 2e-5];
/// At the bridge's foot the liquid stays on the floor. Then u hardly rises along an isochore, and its bends tell the more.
/// So there the longest is this.
const LAST_STEP_AT_FOOT: f64 = 2e-6;
/// The steepness is ln(v_gas/v_liquid), and this much for the bends at the bridge's ends.
const BENDS: f64 = 3.0;
/// Newton's method squares a step in ln p this small to less than the last one.
const NEARLY_THERE: f64 = 3e-4;
/// From a table it mostly takes one, and from an estimate up to three. Where the floor crosses the bridge it may take more.
const MAX_STEPS: usize = 16;

/// The patch with these inputs, and those of the `wanted` lanes that converged.
#[inline(always)]
pub fn iterate<R: Fast>(
    surface: &Surface<R>,
    anchors: &mut Follower<R, impl Densities>,
    variables: [Variable; 2],
    [x, y]: [R; 2],
    [mut t, mut ln_p]: Coordinates<R>,
    mut wanted: R::Mask,
) -> (Patch<R>, R::Mask) {
    let (mut steps, mut bracket) = (0, Bracket([R::splat(f64::MIN), R::splat(f64::MAX)]));
    loop {
        let mut patch = surface.at(anchors, [t, ln_p], wanted);
        let [first, second] = match variables[0] {
            Variable::Temperature => [Jet::variables(t - x, t)[0], patch.pressure.plus(-y)],
            Variable::Pressure => [patch.pressure.plus(-x), patch.caloric(variables[1]).plus(-y)],
            _ => [patch.volume.times(x).ln(), patch.energy.plus(-y)],
        };
        let [by_t, by_ln_p] = Jet::newton_step([first, second]);
        wanted = wanted
            & (patch.volume.value + by_t + by_ln_p).abs().below(f64::MAX)
            & !(t.below(TEMPERATURES[0]) & (t + by_t).below(TEMPERATURES[0]));
        // A lane that has converged stays where it is while the others go on.
        let moving = wanted & (anchors.take_unsettled() | !is_last(&patch, [by_t, by_ln_p]));
        if !moving.any() || steps == MAX_STEPS {
            patch.finish([by_t, by_ln_p]);
            let is_inside = patch.temperature.within(TEMPERATURES[0], TEMPERATURES[1])
                & patch.pressure.value.within(PRESSURES[0], PRESSURES[1]);
            return (patch, wanted & !moving & is_inside);
        }
        steps += 1;
        let [next_t, next_ln_p] = match variables[0] {
            Variable::Density => {
                along_isochore(&patch, [first, second], &mut bracket, [t, ln_p], [by_t, by_ln_p])
            }
            Variable::Pressure => {
                let step = into_strip(&patch, variables[1], second, [by_t, by_ln_p]);
                along_isobar(surface, x, patch.floor, &mut bracket, [t, ln_p], step)
            }
            _ => [t, ln_p + by_ln_p],
        };
        (t, ln_p) = (
            R::select(moving, next_t.at_least(0.5 * TEMPERATURES[0]), t),
            R::select(moving, next_ln_p, ln_p),
        );
    }
}

#[inline(always)]
fn is_last<R: Real>(patch: &Patch<R>, [by_t, by_ln_p]: [R; 2]) -> R::Mask {
    let (t, [across, along, longest]) = (patch.temperature, LAST_STEP_ON_BRIDGE);
    let (is_at_rest, is_off_bridge) = (!patch.motion.above(0.0), !patch.share.below(1.0));
    let is_in_strip = patch.motion.below(1.0) & is_off_bridge;
    let in_motion = [
        R::select(is_in_strip, LAST_STEP_IN_STRIP[0], LAST_STEP[0]),
        R::select(is_in_strip, LAST_STEP_IN_STRIP[1], LAST_STEP[1]),
    ];
    let in_t = R::select(is_at_rest, LAST_STEP_AT_REST[0], in_motion[0]);
    let in_ln_p = R::select(is_at_rest & is_off_bridge, LAST_STEP_AT_REST[1], in_motion[1]);
    let longest =
        R::select(patch.cold_end.value.below(patch.floor.value * (1.0 + STRIP)), LAST_STEP_AT_FOOT, longest);
    let is_short =
        (by_ln_p.abs() * t).not_above((patch.width * along).at_least(t * in_ln_p).at_most(t * longest));
    let stays_liquid = patch.is_liquid
        & !patch.cold_end.after([by_t, by_ln_p]).below(patch.anchors[0].temperature + by_t.abs());
    let is_level = patch.cold_end.value.below(patch.floor.value * NEAR_FOOT);
    let is_linear = stays_liquid
        & by_ln_p.abs().below(R::select(is_level, LAST_STEP_OF_LIQUID[1], LAST_STEP_OF_LIQUID[0]))
        & (by_ln_p * patch.volume.by_ln_p).abs().below(patch.volume.value * in_motion[0]);
    let across = patch.width * across / (patch.expansion + BENDS);
    patch.drift.mul_add(-by_ln_p, by_t).abs().not_above(across.at_least(t * in_t)) & (is_short | is_linear)
}

/// Where a coordinate is known to lie. Across the bridge, Newton's steps alone would go to and fro.
struct Bracket<R>([R; 2]);

impl<R: Real> Bracket<R> {
    #[inline(always)]
    fn forget(&mut self, lanes: R::Mask) {
        self.0 = [R::select(lanes, f64::MIN, self.0[0]), R::select(lanes, f64::MAX, self.0[1])];
    }

    /// In the lanes that are `certain` of the way from `here`: `next`, but no further than the middle.
    #[inline(always)]
    fn keep(&mut self, here: R, next: R, certain: R::Mask) -> R {
        let [low, high] = &mut self.0;
        (*low, *high) = (
            R::select(certain & next.above(here), here, *low),
            R::select(certain & next.below(here), here, *high),
        );
        R::select(certain & !(next - here).abs().below((*high - *low) * 0.5), (*low + *high) * 0.5, next)
    }
}

/// A step on an isobar from below the floor knows nothing of the anchor's own heat capacity, which takes over in the
/// strip. `miss` is that of u or h.
#[inline(always)]
fn into_strip<R: Real>(patch: &Patch<R>, variable: Variable, miss: Jet<R>, step: [R; 2]) -> [R; 2] {
    let (t, floor, anchor) = (patch.temperature, patch.floor.value, &patch.anchors[0]);
    let lanes = t.not_above(floor * (1.0 - STRIP))
        & (t + step[0]).above(floor * (1.0 - STRIP))
        & !patch.share.below(1.0);
    if !lanes.any() {
        return step;
    }
    let own = if variable == Variable::Enthalpy { anchor.cp() } else { anchor.du_dt_p() };
    let limit = Limit { temperature: floor, inwards: 1.0, gain: own / patch.isobaric_slope(miss) };
    let by_t = limit.eased(t + step[0])[0] - t;
    let lanes = lanes & limit.is_easing(t + step[0]);
    [R::select(lanes, by_t, step[0]), step[1]]
}

/// Unless the step is short, p_s is worked out afresh.
#[inline(always)]
fn along_isobar<R: Fast>(
    surface: &Surface<R>,
    p: R,
    floor: Jet<R>,
    bracket: &mut Bracket<R>,
    [t, ln_p]: Coordinates<R>,
    step: [R; 2],
) -> Coordinates<R> {
    // In ln T: a step that may go too far.
    const LONG: f64 = 0.02;
    let is_long = step[0].abs().above(t * LONG);
    let is_curved = is_long | step[1].abs().above(NEARLY_THERE);
    if !is_curved.any() {
        return [t + step[0], ln_p + step[1]];
    }
    let next_t = bracket.keep(t, (t + step[0]).at_least(0.5 * TEMPERATURES[0]), is_long);
    let floor = floor.by_ln_p.mul_add(step[1].at_least(-LONG).at_most(LONG), floor.value);
    [next_t, R::select(is_curved, surface.rough_coordinate(next_t, p, floor).ln(), ln_p + step[1])]
}

/// A stiff fluid's density is linear in p rather than in ln p. The misses are those of ln v and of u.
#[inline(always)]
fn along_isochore<R: Real>(
    patch: &Patch<R>,
    [miss, energy_miss]: [Jet<R>; 2],
    bracket: &mut Bracket<R>,
    [t, ln_p]: Coordinates<R>,
    step: [R; 2],
) -> Coordinates<R> {
    // In ln p: a step that is shorter is as good either way, and one that is longer is cut.
    const SHORT: f64 = 1e-2;
    const LONGEST: f64 = 3.0;
    // A fluid that stiffens never rises too far, so its pressure may grow by this factor.
    const STEEPEST_RISE: f64 = 1e6;
    // A fluid is stiff below this −∂ ln v/∂ ln p.
    const STIFF: f64 = 0.5;
    // A liquid that expands on to the bridge lands this far in, in ln p.
    const LANDING: f64 = 0.01;
    let (floor, cold_end) = (patch.floor.value, patch.cold_end);
    let (at_cold_end, is_at_cold_end) = beside_cold_end(patch.swelling, step);
    let is_long = step[1].abs().above(SHORT) & !is_at_cold_end;
    let (mut next_t, mut next_ln_p) = (t + step[0], ln_p + R::select(is_at_cold_end, at_cold_end, step[1]));
    if is_long.any() {
        let is_stiff = miss.by_ln_p.above(-STIFF);
        let ratio = (step[1] + 1.0).at_least((-LONGEST).exp()).at_most(STEEPEST_RISE);
        let by_ln_p = R::select(is_stiff, ratio.ln(), step[1].at_least(-LONGEST).at_most(LONGEST));
        let linear = R::select(is_stiff, ratio - 1.0, by_ln_p);
        let warmer = t - energy_miss.by_ln_p.mul_add(linear, energy_miss.value) / energy_miss.by_t;
        // Along the cold end, 1/T is linear in ln p.
        let rested = t.at_least(floor);
        let to_bridge = (rested - cold_end.value) * cold_end.value / (rested * cold_end.by_ln_p) - LANDING;
        let by_ln_p = R::select(patch.is_liquid, by_ln_p.at_least(to_bridge), by_ln_p);
        // Beyond a limit in temperature, the density alone tells the way, and the temperature waits for the pressure.
        let is_inside = is_long & miss.by_t.abs().above(0.0);
        bracket.forget(is_inside);
        next_t = R::select(is_long, R::select(is_inside, warmer, t), next_t);
        next_ln_p = R::select(is_long, bracket.keep(ln_p, ln_p + by_ln_p, is_long & !is_inside), next_ln_p);
    }
    // The energy's slope changes at the floor, by far where the bridge crosses it. So a step across stops there.
    let is_across = ((t - floor) * (next_t - floor)).below(0.0) & (t - floor).abs().above(floor * STRIP);
    [R::select(is_across, floor, next_t), next_ln_p]
}

/// At the bridge's cold end the `swelling` grows as the cube of the way, and Newton's steps would creep. Returns the
/// step in ln p that its cube root asks for, and the lanes that need it.
#[inline(always)]
fn beside_cold_end<R: Real>(swelling: Jet<R>, step: [R; 2]) -> (R, R::Mask) {
    // The cube holds up to this swelling, and matters from this relative change of it.
    const CUBIC: f64 = 0.3;
    const NOTICEABLE: f64 = 0.02;
    let change = swelling.after(step) / swelling.value - 1.0;
    let lanes = swelling.value.below(CUBIC) & change.abs().above(NOTICEABLE);
    if !lanes.any() {
        return (step[1], lanes);
    }
    let root = (change + 1.0).abs().powf(1.0 / 3.0);
    // A liquid beyond the end need only be reached.
    let root = R::select(change.below(-1.0), -root.at_most(1.0), root);
    (step[1] + ((root - 1.0) * 3.0 - change) * swelling.value / swelling.by_ln_p, lanes)
}

/// ln p_s at (T, p), closely enough that one patch will do. `local` is the seams at p.
#[inline(always)]
pub fn coordinate<R: Fast>(surface: &Surface<R>, local: &Local<R>, t: R, p: R, ln_p: R) -> R {
    let floor = local.floor.value;
    let mut moving = t.below(floor * (1.0 + 2.0 * STRIP));
    let is_beyond = moving | t.above(surface.edges.highest_temperature * (1.0 - 2.0 * STRIP));
    if !is_beyond.any() {
        return ln_p;
    }
    let mut coordinate = surface.rough_coordinate(t, p, floor);
    let mut ln_coordinate = R::select(is_beyond, coordinate.ln(), ln_p);
    for _ in 0..MAX_STEPS {
        if !moving.any() {
            break;
        }
        let pressure = surface.pressure_at(t, coordinate, ln_coordinate);
        let step = R::select(moving, (p - pressure.value) / pressure.by_ln_p, 0.0);
        (ln_coordinate, moving) = (ln_coordinate + step, step.abs().above(NEARLY_THERE));
        if moving.any() {
            coordinate = ln_coordinate.exp();
        }
    }
    ln_coordinate
}
