//! A mixture's bubble or dew point at a given temperature or pressure, and its states of a given
//! vapour fraction.

use super::components::{GAS, Mixture};
use super::envelope::{Arc, Finish};
use super::split::{SHARE, Split};
use super::stability::TOLERANCE;
use super::system::{CONVERGED, Specification, System};
use crate::models::{Edge, Limits};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::inputs::Input;

/// Only a gas above this many critical densities can be on a retrograde branch.
const RETROGRADE: f64 = 0.2;
/// The envelope is followed from this share of the temperature of Kay's rule, which is far enough
/// from the critical point for Raoult's law to start it.
const START: f64 = 0.6;
/// Where the phases differ by less than this, the given value is nearly stationary along the
/// envelope, and only short exact arcs locate it.
const NEAR_CRITICAL: f64 = 0.3;
/// Their length. The one across the critical point, where Newton's method has no precision left,
/// is twice as long. Along it the cubic itself is the answer: it is exact to about 1e-7.
const SHORT_ARC: f64 = 0.03;
/// The error of the long arcs in ln T and ln p, generously.
const ARC_ERROR: f64 = 2e-3;

impl<'a> Mixture<'a> {
    /// The point at which the whole mixture is saturated on `side`. Of two such points it is the
    /// one met first on the way up from low pressure.
    pub(super) fn saturated(&'a self, side: Side, given: Input, limits: &Limits) -> Result<System<'a>, Edge> {
        // Towards the cold a bubble line may climb again, but an isobar meets that part among solids.
        let is_meant = |system: &System| {
            system.is_all(side)
                && !(side == Side::Liquid
                    && given.0 == Variable::Pressure
                    && self.reduced_density(&system.phases[GAS]) > RETROGRADE
                    && self.has_solid(system))
        };
        let direct = self
            .saturated_from_raoult(side, given.0, given.1)
            .and_then(|system| Some(system).filter(is_meant).ok_or(Edge::NoSaturation));
        if direct.as_ref().is_ok_and(|system| self.reduced_density(&system.phases[GAS]) < RETROGRADE) {
            return direct;
        }
        let start = START * self.sum(|i| self.feed[i] * self.substance(i).critical_temperature);
        let (mut was_followed, mut is_missed) = (false, false);
        for from in [side, side.other()] {
            let mut found = None;
            let finish = self.follow_envelope(from, start, limits, |arc| {
                was_followed = true;
                self.visit_crossings(arc, given, &mut |system| match system {
                    Some(system) if is_meant(&system) && (from != side || found.is_none()) => {
                        found = Some(system)
                    }
                    Some(_) => {}
                    None => is_missed = true,
                });
                from != side || found.is_none()
            });
            if let Some(system) = found {
                return Ok(system);
            }
            if finish != Finish::Lost && !is_missed {
                break;
            }
        }
        match direct {
            // A mixture with water has bubble points that the envelope does not pass through.
            Ok(system) if system.split.contrast() > NEAR_CRITICAL => Ok(system),
            Err(Edge::Frost) => Err(Edge::Frost),
            _ if was_followed && !is_missed => Err(Edge::NoSaturation),
            _ => Err(Edge::Unconverged),
        }
    }

    pub(super) fn has_solid(&self, system: &System) -> bool {
        self.solid_distances(&system.phases[GAS], system.pressure())
            .any(|(distance, _)| distance < -TOLERANCE)
    }

    /// Visits, in order, the points of `arc` that have the given value; `None` for one that fails.
    fn visit_crossings(&'a self, arc: &Arc, given: Input, visit: &mut dyn FnMut(Option<System<'a>>)) {
        let [from, to] = arc.span();
        if from * to > 0.0 && from.abs().min(to.abs()) > NEAR_CRITICAL {
            return crossings(arc, given)
                .for_each(|split| visit(self.settle(split, given).map(System::oriented)));
        }
        // Odd multiples of the short arc's length, so that no node is at the critical point.
        let pitch = (2.0 * SHORT_ARC).copysign(to - from);
        let first = (from / pitch - 0.5).floor() + 0.5;
        for k in 0..((to / pitch - first).ceil() as u32) {
            let span = [0.0, 1.0].map(|end| (first + f64::from(k) + end) * pitch);
            let positions = span.map(|value| (value - from) / (to - from));
            let misses = [0.0, 0.5, 1.0].map(|share| {
                arc.ln(given.0, positions[0] + share * (positions[1] - positions[0])) - given.1.ln()
            });
            if misses.iter().all(|&miss| miss > ARC_ERROR) || misses.iter().all(|&miss| miss < -ARC_ERROR) {
                continue;
            }
            let Some(short) = arc.part(self, span) else {
                visit(None);
                continue;
            };
            for split in crossings(&short, given) {
                let difference = short.difference_in(&split);
                let is_near =
                    |system: &System| (short.difference_in(&system.split) / difference - 1.0).abs() < 0.1;
                let exact = (difference.abs() > SHORT_ARC)
                    .then(|| self.settle(split, given))
                    .flatten()
                    .filter(is_near);
                visit(exact.or_else(|| self.system_at(split)).map(System::oriented));
            }
        }
    }

    fn settle(&'a self, start: Split, Input(variable, value): Input) -> Option<System<'a>> {
        self.converge(
            start,
            [Specification::Unknown(SHARE, start.0[SHARE]), Specification::Input(variable, value)],
            CONVERGED,
        )
    }

    /// The two phases with a vapour fraction between 0 and 1, by continuation from the dew point or
    /// the bubble point.
    pub(super) fn with_vapour_fraction(
        &'a self,
        given: Input,
        target: f64,
        limits: &Limits,
    ) -> Result<System<'a>, Edge> {
        const MAX_STEPS: usize = 40;
        const SHORTEST_STEP: f64 = 1e-3;
        let from_side = |side: Side| {
            let mut split = self.saturated(side, given, limits)?.split;
            let origin = f64::from(side == Side::Gas);
            // Both are shares of the way from the origin.
            let (mut done, mut step) = (0.0, 1.0);
            for _ in 0..MAX_STEPS {
                let next = f64::min(done + step, 1.0);
                let fraction = if next == 1.0 { target } else { origin + next * (target - origin) };
                let specifications =
                    [Specification::VapourFraction(fraction), Specification::Input(given.0, given.1)];
                match self
                    .converge(split, specifications, CONVERGED)
                    .filter(|system| system.has_both_phases() && system.is_oriented())
                {
                    Some(system) if next == 1.0 => return Ok(system),
                    Some(system) => (split, done, step) = (system.split, next, 1.5 * step),
                    None if step < SHORTEST_STEP => break,
                    None => step *= 0.25,
                }
            }
            Err(Edge::NoSaturation)
        };
        // An isobar can cross the bubble line twice, and the crossing nearer the dew point is meant.
        let first = if target < 0.5 && given.0 == Variable::Temperature { Side::Liquid } else { Side::Gas };
        from_side(first).or_else(|edge| from_side(first.other()).map_err(|_| edge))
    }
}

/// The splits along the cubic of `arc` that have the given value, in order.
fn crossings(arc: &Arc, Input(variable, value): Input) -> impl Iterator<Item = Split> {
    const PIECES: u32 = 64;
    let is_above = move |position: f64| arc.ln(variable, position) > value.ln();
    let pieces = (0..PIECES).map(|piece| [piece, piece + 1].map(|end| f64::from(end) / f64::from(PIECES)));
    pieces.filter(move |&[from, to]| is_above(from) != is_above(to)).map(move |[mut from, mut to]| {
        let from_is_above = is_above(from);
        while to - from > f64::EPSILON {
            let middle = 0.5 * (from + to);
            if is_above(middle) == from_is_above { from = middle } else { to = middle }
        }
        arc.split_at(from)
    })
}
