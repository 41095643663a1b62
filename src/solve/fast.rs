//! The fast path: Newton's method in every lane at once, for scalars and vectors alike.
//!
//! It has no safeguards. Instead a lane counts only if the iteration has converged to a physical
//! point, and the [`Domain`] is certain that this is the state that is meant.

use super::branch::Side;
use super::domain::{Domain, Verdicts};
use super::guess::Guesses;
use super::inputs::is_possible;
use super::newton::Step;
use crate::math::{Lanes, Mask, each_lane};
use crate::models::{Bracket, DensitySolver, Eos, Number, Point};
use crate::quantity::{Pair, Variable};

/// A lane has converged when its next step is this small. The step is then applied to T, ρ, p, u,
/// h and s, so only the derivatives carry it as an error.
const TOLERANCE: f64 = 1e-12;
/// After a step this small, the next evaluation is probably the last.
const NEARLY_THERE: f64 = 1e-5;
/// A lane that needs more is left to the scalar path, so that it does not hold up the others.
const MAX_STEPS: usize = 12;
/// Steps are cut to this relative size, which keeps T and ρ positive.
const MAX_STEP: f64 = 0.5;

/// A number type for which the fast path is compiled.
pub trait Fast: Number + Lanes + DensitySolver {}
impl<R: Number + Lanes + DensitySolver> Fast for R {}

#[derive(Clone, Copy)]
pub struct Attempt<R: Lanes> {
    pub point: Point<R>,
    /// The lanes that satisfy the inputs. Those that are not accepted are starts for the scalar path.
    pub converged: R::Mask,
    pub verdicts: Verdicts,
}

/// Without `with_entropy` the point's entropy may be meaningless.
#[inline(always)]
pub fn attempt<R: Fast>(
    domain: &Domain,
    guesses: &Guesses,
    eos: &Eos<R>,
    pair: Pair,
    x: R,
    y: R,
    with_entropy: bool,
) -> Attempt<R> {
    let (first, second) = pair.variables();
    let second = second.unwrap_or(first);
    let possible = is_possible(first, x) & is_possible(second, y);
    let (point, converged) = match pair {
        Pair::TRho => (eos.at_density(x, y, with_entropy), possible),
        Pair::TP => at_pressure(domain, guesses, eos, x, y, with_entropy),
        Pair::RhoU
        | Pair::RhoP
        | Pair::RhoH
        | Pair::RhoS
        | Pair::PH
        | Pair::PS
        | Pair::PU
        | Pair::HS
        | Pair::TS => {
            let guess = guesses.state(eos, &domain.limits, pair, x, y);
            iterate(eos, [first, second], x, y, guess, with_entropy)
        }
        // Only the scalar path can find the least dense of several states, or two phases.
        Pair::TH | Pair::TQ | Pair::PQ => (Point::splat(x), R::Mask::from_bits(0)),
    };
    let mut converged = converged & possible & point.is_physical();
    if matches!(pair, Pair::RhoP | Pair::TS) {
        // Cold water has two such states: of (ρ, p) the warmer is meant, and of (T, s) the less dense.
        let anomalous_below =
            domain.dome.as_ref().filter(|_| pair == Pair::TS).map_or(0.0, |dome| dome.anomalous_below);
        converged = converged
            & point.dp_dt.above(0.0)
            & !(point.temperature.below(anomalous_below) & domain.is_liquid(&point));
    }
    Attempt { point, converged, verdicts: domain.judge(eos, &point, converged) }
}

/// The point at (T, p) on the branch that the options make likely, and the lanes that converged.
#[inline(always)]
pub fn at_pressure<R: Fast>(
    domain: &Domain,
    guesses: &Guesses,
    eos: &Eos<R>,
    t: R,
    p: R,
    with_entropy: bool,
) -> (Point<R>, R::Mask) {
    let mut bracket =
        Bracket { low: R::splat(0.0), high: R::splat(f64::MAX), start: guesses.density(eos, t, p) };
    if let (Some(dome), None) = (&domain.dome, eos.fractions) {
        let moles_per_kg = eos.moles_per_kg.lanes()[0];
        for lane in each_lane(t.below(dome.top.temperature).bits()) {
            let estimate = dome.estimate(t.lanes()[lane]);
            let dew = estimate.pressure(Side::Gas);
            match domain.phase.side() {
                Some(Side::Gas) => bracket.high.lanes_mut()[lane] = dome.top.density * moles_per_kg,
                None if p.lanes()[lane] <= dew => {
                    bracket.high.lanes_mut()[lane] = estimate.inner_bound(Side::Gas, dew) * moles_per_kg
                }
                Some(Side::Liquid) | None => {
                    bracket.low.lanes_mut()[lane] = estimate.inner_bound(Side::Liquid, dew) * moles_per_kg
                }
            }
        }
    }
    let point = eos.at_pressure(t, p, &bracket, with_entropy);
    let converged = (point.pressure - p).abs().not_above(point.density * point.dp_drho * TOLERANCE);
    (point.with_pressure(p), converged)
}

#[inline(always)]
fn iterate<R: Fast>(
    eos: &Eos<R>,
    variables: [Variable; 2],
    x: R,
    y: R,
    [mut temperature, mut density]: [R; 2],
    with_entropy: bool,
) -> (Point<R>, R::Mask) {
    let is_entropy_given = variables[1] == Variable::Entropy;
    // The entropy's logarithms wait for the last evaluation unless they steer the iteration.
    let mut has_entropy = is_entropy_given;
    let mut steps = 0;
    loop {
        let mut point = eos.at_density(temperature, density, has_entropy);
        let step = Step::towards(&point, variables, x, y);
        let size = step.size();
        // A lane that has converged, or met NaN, stays where it is while the others go on.
        let moving = size.above(TOLERANCE) & R::Mask::from_bits(if steps < MAX_STEPS { !0 } else { 0 });
        if !moving.any() && (has_entropy || !with_entropy) {
            step.finish(&mut point);
            point.set(variables[0], x);
            point.set(variables[1], y);
            return (point, size.not_above(TOLERANCE));
        }
        steps += 1;
        has_entropy =
            is_entropy_given || with_entropy && (steps >= MAX_STEPS || !size.above(NEARLY_THERE).any());

        let mut change = step;
        if size.above(MAX_STEP).any() {
            let cut = R::select(size.above(MAX_STEP), size.recip() * MAX_STEP, 1.0);
            change = Step { temperature: step.temperature * cut, density: step.density * cut };
        }
        temperature = R::select(moving, temperature.mul_add(change.temperature, temperature), temperature);
        density = R::select(moving, density.mul_add(change.density, density), density);
    }
}
