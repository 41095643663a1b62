//! `range=clamp` for a mixture: from the edge of the one-fluid dome on to that of the true one.

use super::stability::TOLERANCE;
use super::two_phase::TwoPhase;
use crate::math::roots::{Probe, Secant, find_root};
use crate::models::{LOWEST_PRESSURE, Point};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::one_fluid::Region;
use crate::solve::sample::{Miss, Sample};

/// The distance of a state that is clear of every other phase.
const CLEAR: f64 = 1.0;

/// The saturated state nearest to a single phase that may be supersaturated. It keeps `kept` if it
/// can, and otherwise the pressure.
pub fn desaturated(states: &TwoPhase, kept: Variable, sample: Sample) -> Sample {
    if distance(states, &sample.point) >= -TOLERANCE {
        return sample;
    }
    let Point { temperature: t, pressure: p, density, .. } = sample.point;
    let (fluid, limits) = (states.fluid, &states.fluid.limits);
    let at = |t: f64, p: f64| fluid.at_pressure(t, p, Region::Equilibrium);
    let warmest = states.bounds.warmest.min(limits.highest_temperature);
    let heated =
        || first_stable(states, states.bounds.warmest_at(p).min(warmest) / t, &|factor| at(t * factor, p));
    let expanded = || first_stable(states, p / LOWEST_PRESSURE, &|factor| at(t, p / factor));
    // A liquid that is boiling has a bubble point nearby; one that holds a solid has not.
    let may_boil = sample.side == Some(Side::Liquid)
        && states.mixture.solids().all(|(_, solid)| t > solid.triple_temperature);
    let moved = match kept {
        Variable::Temperature if may_boil => {
            first_stable(states, limits.top_pressure(t).0 / p, &|factor| at(t, p * factor)).or_else(expanded)
        }
        Variable::Temperature => expanded(),
        Variable::Density => first_stable(states, warmest / t, &|factor| {
            fluid.at_density(t * factor, density, Region::Equilibrium)
        }),
        _ if may_boil => first_stable(states, t / limits.lowest_temperature, &|factor| at(t / factor, p)),
        Variable::Pressure | Variable::Energy | Variable::Enthalpy | Variable::Entropy => None,
    };
    moved.or_else(heated).unwrap_or(sample)
}

/// How far a single phase is from forming another.
fn distance(states: &TwoPhase, point: &Point<f64>) -> f64 {
    match states.bounds.contains(point.temperature, point.pressure) {
        true => states.mixture.least_distance(point).0.min(CLEAR),
        false => CLEAR,
    }
}

/// The first stable state along a `path` whose parameter goes from 1 to `end`.
fn first_stable(states: &TwoPhase, end: f64, path: &dyn Fn(f64) -> Result<Sample, Miss>) -> Option<Sample> {
    // d(distance)/d(ln T) of a typical condensate, for the first step.
    const SLOPE: f64 = 20.0;
    // On the stable side, and so close to saturation that the stability test cannot tell.
    const AIM: f64 = 0.5 * TOLERANCE;
    // Where the distance jumps, the edge is found only to this share.
    const JUMP: f64 = 1e-4;
    // Beside a critical line the slope is below this and every test is slow, so this distance is close enough.
    const FLAT: [f64; 2] = [0.02, 1e-6];
    let (mut stable, mut secant, mut bracket) = (None, Secant::EMPTY, [1.0, f64::INFINITY]);
    // The bracket only shrinks, so the last stable state seen is the nearest, however it ends.
    let _ = find_root(1.0, end.max(1.0), 1.0, |factor| {
        let Ok(sample) = path(factor) else { return Probe::TooHigh(()) };
        let distance = if sample.phases.is_some() { -CLEAR } else { distance(states, &sample.point) };
        if distance > -AIM {
            stable = Some(sample);
        }
        bracket[usize::from(distance > -AIM)] = factor;
        let is_smooth = distance.abs() < CLEAR || sample.phases.is_none() && distance < 0.0;
        let slope = if is_smooth { secant.slope(factor.ln(), distance) } else { 0.0 };
        let is_done = distance.abs() < AIM
            || slope.abs() < FLAT[0] && (0.0..FLAT[1]).contains(&distance)
            || bracket[1] < bracket[0] * (1.0 + JUMP) && distance.abs() > 100.0 * JUMP;
        Probe::logarithmic(
            factor,
            if is_done { 0.0 } else { distance },
            if slope.is_nan() { SLOPE } else { slope },
            (),
        )
    });
    stable
}
