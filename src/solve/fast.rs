//! The fast path: an iteration in every lane at once, for scalars and vectors alike.
//!
//! It has no safeguards. Instead a lane counts only if the iteration has converged to a physical
//! point, and the [`Domain`] is certain that this is the state that is meant.

use super::branch::Side;
use super::domain::{Domain, Verdicts};
use super::guess::Guesses;
use super::inputs::is_possible;
use super::newton::TOLERANCE;
use super::{halley, newton};
use crate::math::{Lanes, Mask, each_lane};
use crate::models::{Bracket, DensitySolver, Eos, Expander, Number, Point, TO_ROUNDING};
use crate::quantity::Pair;

/// A number type for which the fast path is compiled.
pub trait Fast: Number + Lanes + DensitySolver + Expander {}
impl<R: Number + Lanes + DensitySolver + Expander> Fast for R {}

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
    let possible = is_possible(first, x) & is_possible(second.unwrap_or(first), y);
    let (point, converged) = match pair {
        Pair::TRho => (eos.at_density(x, y, with_entropy), possible),
        Pair::TP
        | Pair::RhoU
        | Pair::RhoP
        | Pair::RhoH
        | Pair::RhoS
        | Pair::PH
        | Pair::PS
        | Pair::PU
        | Pair::HS
        | Pair::TS => {
            let start = guesses.state(eos, &domain.limits, pair, x, y);
            invert(domain, eos, pair, [x, y], start, with_entropy)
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

/// The point with these inputs, and the lanes that converged.
#[inline(always)]
fn invert<R: Fast>(
    domain: &Domain,
    eos: &Eos<R>,
    pair: Pair,
    inputs: [R; 2],
    start: [R; 2],
    with_entropy: bool,
) -> (Point<R>, R::Mask) {
    let (first, second) = pair.variables();
    let variables = [first, second.unwrap_or(first)];
    let mut found = None;
    // At (T, p) a lane has a start only where its isotherm has one root.
    if let (Some(residual), None) = (&eos.model.expansion, eos.fractions)
        && (pair != Pair::TP || start[1].above(0.0).any())
    {
        let (point, converged) = halley::iterate(eos, &**residual, variables, inputs, start, with_entropy);
        if pair != Pair::TP || converged.all() {
            return (point, converged);
        }
        found = Some((point, converged));
    }
    if pair != Pair::TP {
        return newton::iterate(eos, variables, inputs, start, with_entropy);
    }
    let (point, converged) = at_pressure(domain, eos, inputs, start[1], with_entropy);
    match found {
        Some((first, has_first)) => (Point::select(has_first, &first, &point), has_first | converged),
        None => (point, converged),
    }
}

/// The point at (T, p) on the branch that the options make likely, and the lanes that converged. The
/// density is sought from `start` or, where that is NaN, from the model's own guess.
#[inline(always)]
pub fn at_pressure<R: Fast>(
    domain: &Domain,
    eos: &Eos<R>,
    [t, p]: [R; 2],
    start: R,
    with_entropy: bool,
) -> (Point<R>, R::Mask) {
    let mut bracket = Bracket {
        low: R::splat(0.0),
        high: R::splat(f64::MAX),
        start: start * eos.moles_per_kg,
        last_step: TO_ROUNDING,
    };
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
