//! Bubble and dew points, and the curve of them all: the phase envelope (Michelsen 1980).

use super::flash::CONVERGED;
use super::system::{Goal, LN_TEMPERATURE, SHARE, Split, System, Unknowns};
use super::{GAS, LIQUID, Mixture};
use crate::math::roots::{Probe, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, Limits};
use crate::quantity::Property;
use crate::solve::isotherm::Side;

/// The envelope is followed up to this pressure, Pa.
const HIGHEST_PRESSURE: f64 = 3e8;
/// The last step at a node of the envelope.
const NODE_TOLERANCE: f64 = 3e-5;
/// The envelope steps over a critical point from this contrast between the phases.
const LEAP: f64 = 0.1;

/// A point of the envelope, and its derivatives by any parameter that rises along the way.
#[derive(Clone, Copy)]
struct Node {
    split: Split,
    tangent: Unknowns,
    ln_pressure: f64,
    ln_pressure_slope: f64,
}

/// The envelope between two nodes, as a cubic in the unknown that led from one to the other.
pub struct Arc {
    ends: [Node; 2],
    leader: usize,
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
        let span = self.ends[1].split.0[self.leader] - self.ends[0].split.0[self.leader];
        let from = |node: &Node, near: f64, span: f64| {
            let (value, slope) = of(node);
            near * near
                * ((3.0 - 2.0 * near) * value + (1.0 - near) * span * slope / node.tangent[self.leader])
        };
        from(&self.ends[0], 1.0 - position, span) + from(&self.ends[1], position, -span)
    }

    fn unknown(&self, k: usize, position: f64) -> f64 {
        self.interpolate(position, |node| (node.split.0[k], node.tangent[k]))
    }

    /// ln T or ln p.
    pub fn ln(&self, property: Property, position: f64) -> f64 {
        match property {
            Property::Temperature => self.unknown(LN_TEMPERATURE, position),
            _ => self.interpolate(position, |node| (node.ln_pressure, node.ln_pressure_slope)),
        }
    }

    /// Roughly the splits at which the temperature or pressure has this value, in order.
    fn crossings(&self, given: Property, value: f64) -> impl Iterator<Item = Split> {
        const PIECES: u32 = 200;
        let miss = move |piece: u32| self.ln(given, f64::from(piece) / f64::from(PIECES)) - value.ln();
        (0..PIECES).filter(move |&piece| (miss(piece) < 0.0) != (miss(piece + 1) < 0.0)).map(move |piece| {
            let position =
                (f64::from(piece) + miss(piece) / (miss(piece) - miss(piece + 1))) / f64::from(PIECES);
            let mut split = Split(std::array::from_fn(|k| self.unknown(k, position)));
            split.0[SHARE] = self.ends[0].split.0[SHARE];
            split
        })
    }
}

impl Node {
    /// `heading` is the sign with which the unknown `leader` changes along the way.
    fn new(system: &System, leader: usize, heading: f64) -> Option<Self> {
        let split = system.split;
        let goals = [SHARE, leader].map(|k| Goal::Unknown(k, split.0[k]));
        let tangent = system.tangent(goals)?.map(|slope| slope * heading.signum());
        let pressure = system.pressure();
        let ln_pressure_slope = system.slope(Property::Pressure, &tangent) / pressure;
        (pressure > 0.0).then(|| Self { split, tangent, ln_pressure: pressure.ln(), ln_pressure_slope })
    }
}

impl<'a> Mixture<'a> {
    /// The point at a given temperature or pressure where the whole mixture is saturated on `side`.
    /// Of two such points it is the one met first on the way up from low pressure.
    pub(super) fn saturated(
        &'a self,
        side: Side,
        given: Property,
        value: f64,
        limits: &Limits,
    ) -> Result<System<'a>, Edge> {
        let direct = self.saturated_from_raoult(side, given, value);
        // Only a dense gas can be on a retrograde branch.
        if direct.as_ref().is_ok_and(|system| self.reduced_density(&system.phases[GAS]) < 0.2) {
            return direct;
        }
        let mut edge = Edge::Unconverged;
        for from in [side, if side == Side::Gas { Side::Liquid } else { Side::Gas }] {
            let (mut found, mut is_missed) = (None, false);
            let pseudocritical = self.sum(|i| self.feed[i] * self.substance(i).critical_temperature);
            let finish = self.follow_envelope(from, 0.6 * pseudocritical, limits, |arc| {
                for start in arc.crossings(given, value) {
                    let goals = [Goal::Unknown(SHARE, start.0[SHARE]), Goal::Input(given, value)];
                    let system = self.converge(start, goals, CONVERGED).map(System::oriented);
                    is_missed |= system.is_none();
                    if system.as_ref().is_some_and(|system| system.is_all(side))
                        && (from != side || found.is_none())
                    {
                        found = system;
                    }
                }
                from != side || found.is_none()
            });
            if let Some(system) = found {
                return Ok(system);
            }
            if finish != Finish::Lost && !is_missed {
                edge = Edge::NoSaturation;
            }
        }
        direct.map_err(|cause| if cause == Edge::Frost { cause } else { edge })
    }

    /// Starts from Raoult's law, which serves away from a critical point.
    fn saturated_from_raoult(&'a self, side: Side, given: Property, value: f64) -> Result<System<'a>, Edge> {
        let sign = if side == Side::Gas { -1.0 } else { 1.0 };
        // The other phase holds z_i (p_i/p)^±1 of each component, and that sums to 1.
        let ln_amounts = |t: f64| self.each(|i| self.feed[i].ln() + sign * self.ln_vapour_pressure(i, t));
        let ln_pressure = |t: f64| {
            let ln_amounts = ln_amounts(t);
            let largest = self.largest(|i| ln_amounts[i]);
            sign * (largest + self.sum(|i| (ln_amounts[i] - largest).exp()).ln())
        };
        let (t, p) = if given == Property::Temperature {
            (value, ln_pressure(value).exp())
        } else {
            let warmest = self.highest_critical_temperature();
            let found = find_root(0.01 * warmest, warmest, 0.5 * warmest, |t| {
                let slope = (ln_pressure(1.000_001 * t) - ln_pressure(t)) / (1e-6 * t);
                Probe::<_, ()>::Value { residual: ln_pressure(t) - value.ln(), slope, found: t }
            });
            (found.map_err(|_| Edge::Unconverged)?, value)
        };

        let mut fractions = [self.fractions_of(&ln_amounts(t)); 2];
        fractions[usize::from(side == Side::Liquid)] = self.feed;
        // Raoult's dew point of water is up to 10 K too cold.
        let start =
            if given == Property::Temperature { t } else { t.max(self.coldest_liquid(&fractions[LIQUID])) };
        if t < 0.95 * start || start < self.coldest_liquid(&fractions[LIQUID]) {
            return Err(Edge::Frost);
        }
        let phase = |k: usize, side| {
            Some(self.blend(start, self.density(start, p, &fractions[k], side)?, &fractions[k]))
        };
        let phases = phase(GAS, Side::Gas).zip(phase(LIQUID, Side::Liquid)).ok_or(Edge::Unconverged)?;
        let share = f64::from(side == Side::Liquid);
        let goals = [Goal::Unknown(SHARE, share), Goal::Input(given, value)];
        let system =
            self.converge(self.split_between(&phases.into(), share), goals, CONVERGED).map(System::oriented);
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
        let Ok(mut system) = self.saturated_from_raoult(side, Property::Temperature, start.max(coldest))
        else {
            return Finish::Lost;
        };
        let Some(mut node) = Node::new(&system, LN_TEMPERATURE, 1.0) else { return Finish::Lost };
        let mut reach: f64 = 1.0;

        for _ in 0..300 {
            // Led by a difference between the phases, the iteration cannot end with two equal ones.
            let steepest =
                self.differences().max_by(|&a, &b| node.tangent[a].abs().total_cmp(&node.tangent[b].abs()));
            let leader = steepest.unwrap_or(LN_TEMPERATURE);
            let slope = node.tangent[leader];
            reach = reach.min(slope.abs() / system.stretch(&node.tangent));
            let guess = node.split.moved(&node.tangent, step_length(&node, leader, reach) / slope.abs());

            let goals = [SHARE, leader].map(|k| Goal::Unknown(k, guess.0[k]));
            let next = self.converge(guess, goals, NODE_TOLERANCE).and_then(|next| {
                let bend = next.stretch(&next.split.moved(&guess.0, -1.0).0);
                Some((Node::new(&next, leader, slope).filter(|_| bend < 0.25)?, next, bend))
            });
            let Some((next_node, next_system, bend)) = next else {
                reach *= 0.4;
                if reach < 1e-3 { break } else { continue }
            };
            let goes_on = visit(&Arc { ends: [node, next_node], leader });
            (node, system, reach) = (next_node, next_system, reach * (0.1 / bend).sqrt().min(2.0));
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
fn step_length(node: &Node, leader: usize, reach: f64) -> f64 {
    let distance = -node.split.0[leader] * node.tangent[leader].signum();
    let leap = LEAP.min(reach);
    match distance {
        _ if distance < 0.5 * node.split.contrast() || distance - reach > 0.8 * leap => reach,
        _ if distance > 1.6 * leap => distance - leap,
        _ => 2.0 * distance,
    }
}

impl System<'_> {
    /// Whether the phase on `side` holds all the moles.
    fn is_all(&self, side: Side) -> bool {
        (self.split.0[SHARE] > 0.5) == (side == Side::Liquid)
    }
}
