//! The phase envelope: the curve of all bubble and dew points, followed as in Michelsen (1980).

use super::components::{GAS, LIQUID, Mixture};
use super::split::{LN_TEMPERATURE, SHARE, Split, Unknowns};
use super::system::{CONVERGED, Specification, System};
use crate::math::roots::{Probe, Secant, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, Limits};
use crate::quantity::Variable;
use crate::solve::branch::Side;

/// The envelope is followed up to this pressure, Pa.
const HIGHEST_PRESSURE: f64 = 3e8;
/// The last step at a node of the envelope.
const NODE_TOLERANCE: f64 = 3e-5;
/// The envelope steps over a critical point from this contrast between the phases.
const LEAP: f64 = 0.1;
/// A step is taken again, shorter, if its prediction missed by more than this share of the range in
/// which the equations are linear. Its length aims at the second share.
const BEND: [f64; 2] = [0.25, 0.1];
/// The envelope is lost where no longer step succeeds.
const SHORTEST_STEP: f64 = 1e-3;

/// A point of the envelope, and its derivatives by any parameter that rises along the way.
#[derive(Clone, Copy)]
struct Node {
    split: Split,
    tangent: Unknowns,
    ln_pressure: f64,
    ln_pressure_slope: f64,
}

/// The envelope between two nodes, as a cubic in the unknown that was specified for the second.
#[derive(Clone, Copy)]
pub struct Arc {
    ends: [Node; 2],
    specified: usize,
}

/// Where following the envelope stopped.
#[derive(Clone, Copy, PartialEq)]
pub enum Finish {
    /// At the lowest temperature or pressure.
    Closed,
    /// At the highest pressure.
    Open,
    Lost,
}

impl Arc {
    /// Hermite's interpolation, at a `position` from 0 to 1, of the value and slope that `of` gives.
    fn interpolate(&self, position: f64, of: impl Fn(&Node) -> (f64, f64)) -> f64 {
        let span = self.ends[1].split.0[self.specified] - self.ends[0].split.0[self.specified];
        let from = |node: &Node, near: f64, span: f64| {
            let (value, slope) = of(node);
            near * near
                * ((3.0 - 2.0 * near) * value + (1.0 - near) * span * slope / node.tangent[self.specified])
        };
        from(&self.ends[0], 1.0 - position, span) + from(&self.ends[1], position, -span)
    }

    fn unknown(&self, k: usize, position: f64) -> f64 {
        self.interpolate(position, |node| (node.split.0[k], node.tangent[k]))
    }

    /// ln T or ln p.
    pub fn ln(&self, variable: Variable, position: f64) -> f64 {
        match variable {
            Variable::Temperature => self.unknown(LN_TEMPERATURE, position),
            _ => self.interpolate(position, |node| (node.ln_pressure, node.ln_pressure_slope)),
        }
    }

    pub fn split_at(&self, position: f64) -> Split {
        let mut split = Split(std::array::from_fn(|k| self.unknown(k, position)));
        split.0[SHARE] = self.ends[0].split.0[SHARE];
        split
    }

    /// The specified unknown at both ends. It is a difference between the phases, so it passes
    /// through zero at a critical point.
    pub fn span(&self) -> [f64; 2] {
        self.ends.map(|node| node.split.0[self.specified])
    }

    /// That unknown in another split.
    pub fn difference_in(&self, split: &Split) -> f64 {
        split.0[self.specified]
    }

    /// The part between two values of that unknown, with exact ends.
    pub fn part(&self, mixture: &Mixture, span: [f64; 2]) -> Option<Self> {
        let [from, to] = self.span();
        let node = |value: f64| {
            let guess = self.split_at((value - from) / (to - from));
            let specifications = [
                Specification::Unknown(SHARE, guess.0[SHARE]),
                Specification::Unknown(self.specified, value),
            ];
            Node::new(&mixture.converge(guess, specifications, CONVERGED)?, self.specified, to - from)
        };
        Some(Self { ends: [node(span[0])?, node(span[1])?], specified: self.specified })
    }
}

impl Node {
    /// `heading` is the sign with which the unknown `specified` changes along the way.
    fn new(system: &System, specified: usize, heading: f64) -> Option<Self> {
        let split = system.split;
        let specifications = [SHARE, specified].map(|k| Specification::Unknown(k, split.0[k]));
        let tangent = system.tangent(specifications)?.map(|slope| slope * heading.signum());
        let pressure = system.pressure();
        let ln_pressure_slope = system.slope(Variable::Pressure, &tangent) / pressure;
        (pressure > 0.0).then(|| Self { split, tangent, ln_pressure: pressure.ln(), ln_pressure_slope })
    }
}

impl<'a> Mixture<'a> {
    /// Starts from Raoult's law, which serves away from a critical point.
    pub(super) fn saturated_from_raoult(
        &'a self,
        side: Side,
        given: Variable,
        value: f64,
    ) -> Result<System<'a>, Edge> {
        let sign = if side == Side::Gas { -1.0 } else { 1.0 };
        // The other phase holds z_i (p_i/p)^±1 of each component, and that sums to 1.
        let ln_amounts = |t: f64| self.each(|i| self.feed[i].ln() + sign * self.ln_vapour_pressure(i, t));
        let ln_pressure = |t: f64| {
            let ln_amounts = ln_amounts(t);
            let largest = self.largest(|i| ln_amounts[i]);
            sign * (largest + self.sum(|i| (ln_amounts[i] - largest).exp()).ln())
        };
        let (t, p) = if given == Variable::Temperature {
            (value, ln_pressure(value).exp())
        } else {
            let warmest = self.highest_critical_temperature();
            let mut secant = Secant::EMPTY;
            let found = find_root(0.01 * warmest, warmest, 0.5 * warmest, |t| {
                let residual = ln_pressure(t) - value.ln();
                Probe::<_, ()>::Value { residual, slope: secant.slope(t, residual), found: t }
            });
            (found.map_err(|_| Edge::Unconverged)?, value)
        };

        let mut fractions = [self.fractions_of(&ln_amounts(t)); 2];
        fractions[usize::from(side == Side::Liquid)] = self.feed;
        // Raoult's dew point of water is up to 10 K too cold.
        let start =
            if given == Variable::Temperature { t } else { t.max(self.coldest_liquid(&fractions[LIQUID])) };
        if t < 0.95 * start || start < self.coldest_liquid(&fractions[LIQUID]) {
            return Err(Edge::Frost);
        }
        let phase = |k: usize, side| {
            Some(self.phase_state(start, self.density(start, p, &fractions[k], side)?, &fractions[k]))
        };
        let phases = phase(GAS, Side::Gas).zip(phase(LIQUID, Side::Liquid)).ok_or(Edge::Unconverged)?;
        let share = f64::from(side == Side::Liquid);
        let specifications = [Specification::Unknown(SHARE, share), Specification::Input(given, value)];
        let system = self
            .converge(self.split_between(&phases.into(), share), specifications, CONVERGED)
            .map(System::oriented);
        let is_genuine =
            |system: &System| system.phases.iter().all(|phase| self.is_genuine(phase, system.pressure()));
        system.filter(|system| system.is_all(side) && is_genuine(system)).ok_or(Edge::Unconverged)
    }

    /// Follows the envelope from its cold end on `side`, but from no colder than `start`, for as
    /// long as `visit` returns true.
    pub(super) fn follow_envelope(
        &'a self,
        side: Side,
        start: f64,
        limits: &Limits,
        mut visit: impl FnMut(&Arc) -> bool,
    ) -> Finish {
        let frozen = match side {
            Side::Gas => self.solids().map(|(_, solid)| solid.coldest_liquid).fold(0.0, f64::max),
            Side::Liquid => self.coldest_liquid(&self.feed),
        };
        let coldest = limits.lowest_temperature.max(frozen);
        // A heavy trace may first condense so cold that the equation has no liquid for it.
        let mut starts = [1.0, 1.3, 1.7, 2.2, 3.0].into_iter().map(|factor| factor * start.max(coldest));
        let Some(mut system) =
            starts.find_map(|t| self.saturated_from_raoult(side, Variable::Temperature, t).ok())
        else {
            return Finish::Lost;
        };
        let Some(mut node) = Node::new(&system, LN_TEMPERATURE, 1.0) else { return Finish::Lost };
        let mut reach: f64 = 1.0;

        for _ in 0..300 {
            // Led by a difference between the phases, the iteration cannot end with two equal ones.
            let steepest =
                self.differences().max_by(|&a, &b| node.tangent[a].abs().total_cmp(&node.tangent[b].abs()));
            let specified = steepest.unwrap_or(LN_TEMPERATURE);
            let slope = node.tangent[specified];
            reach = reach.min(slope.abs() / system.nonlinearity(&node.tangent));
            let guess = node.split.moved(&node.tangent, step_length(&node, specified, reach) / slope.abs());

            let specifications = [SHARE, specified].map(|k| Specification::Unknown(k, guess.0[k]));
            let next = self.converge(guess, specifications, NODE_TOLERANCE).and_then(|next| {
                let bend = next.nonlinearity(&next.split.moved(&guess.0, -1.0).0);
                Some((Node::new(&next, specified, slope).filter(|_| bend < BEND[0])?, next, bend))
            });
            let Some((next_node, next_system, bend)) = next else {
                reach *= 0.4;
                if reach < SHORTEST_STEP { break } else { continue }
            };
            let goes_on = visit(&Arc { ends: [node, next_node], specified });
            (node, system, reach) = (next_node, next_system, reach * (BEND[1] / bend).sqrt().min(2.0));
            if !goes_on
                || node.split.temperature() < coldest
                || system.pressure() < LOWEST_PRESSURE && node.ln_pressure_slope < 0.0
            {
                return Finish::Closed;
            }
            if system.pressure() > HIGHEST_PRESSURE {
                return Finish::Open;
            }
        }
        Finish::Lost
    }
}

/// How far to move the leading unknown: by `reach`, unless that ends close to a critical point.
fn step_length(node: &Node, specified: usize, reach: f64) -> f64 {
    let distance = -node.split.0[specified] * node.tangent[specified].signum();
    let leap = LEAP.min(reach);
    match distance {
        _ if distance < 0.5 * node.split.contrast() || distance - reach > 0.8 * leap => reach,
        _ if distance > 1.6 * leap => distance - leap,
        _ => 2.0 * distance,
    }
}
