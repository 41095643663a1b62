//! Saturation, bubble and dew points and the (T, p) split, as callers ask for them.

use super::stability::TOLERANCE;
use super::system::System;
use super::{GAS, LIQUID, Mixture, Vector};
use crate::error::{Cause, Status};
use crate::models::{Condensation, Edge, Point};
use crate::quantity::{Phase, Property};
use crate::solve::isotherm::Side;
use crate::solve::two_phase::Phases;
use crate::solve::{Dome, Search};

/// A gas and a liquid, in that order, in equilibrium.
#[derive(Clone, Copy)]
pub struct Coexistence {
    pub points: [Point<f64>; 2],
    /// Of every listed component.
    pub mole_fractions: [Vector; 2],
    /// If there is only one phase, both points are that phase.
    pub kinds: [Phase; 2],
    pub vapour_fraction: f64,
    pub vapour_mole_fraction: f64,
    /// Whether another phase, solid or liquid, is more stable.
    pub metastable: bool,
}

impl Coexistence {
    pub(super) fn of(mixture: &Mixture, system: &System) -> Self {
        let mole_fractions = system.phases.each_ref().map(|phase| mixture.listed(&phase.fractions));
        let points = [GAS, LIQUID].map(|k| {
            let (gas, phase) = (mixture.gas.phase_with(&mole_fractions[k]), &system.phases[k]);
            Point {
                pressure: system.pressure(),
                ..gas.point(phase.temperature, phase.density / gas.moles_per_kg)
            }
        });
        let shares = system.split.shares().map(|share| share.clamp(0.0, 1.0));
        let masses = [GAS, LIQUID].map(|k| shares[k] * mixture.molar_mass(&system.phases[k].fractions));
        Self {
            points,
            mole_fractions,
            kinds: [Phase::Gas, Phase::Liquid],
            vapour_fraction: masses[GAS] / (masses[GAS] + masses[LIQUID]),
            vapour_mole_fraction: shares[GAS],
            metastable: false,
        }
    }

    /// Phases that both have the overall composition; all of it is on `side`.
    fn unseparated(mixture: &Mixture, points: [Point<f64>; 2], kinds: [Phase; 2], side: Side) -> Self {
        let (mole_fractions, vapour) = ([mixture.listed(&mixture.feed); 2], f64::from(side == Side::Gas));
        Self {
            points,
            mole_fractions,
            kinds,
            vapour_fraction: vapour,
            vapour_mole_fraction: vapour,
            metastable: false,
        }
    }

    pub(super) fn phases(&self) -> Phases {
        let mole_fractions =
            Some(self.mole_fractions.each_ref().map(|listed| std::array::from_fn(|i| listed[i])));
        Phases {
            gas: self.points[GAS],
            liquid: self.points[LIQUID],
            vapour_fraction: self.vapour_fraction,
            mole_fractions,
        }
    }
}

impl Search<'_> {
    /// The one-fluid dome, if the model has phases to set against each other.
    fn liquid_dome(&self) -> Result<&Dome, Cause> {
        let refusal = match (self.dome, self.gas.model.condensation) {
            (_, Condensation::Ancillaries(_)) => {
                "pseudo-pure air has no phase equilibrium: use model lemmon-mixture"
            }
            (None, _) => "this model has no liquid: use model reference or a cubic such as peng-robinson",
            (Some(dome), _) => return Ok(dome),
        };
        Err(Cause::new(Status::Unsupported, refusal))
    }

    /// The dew point, where the whole fluid is on the gas side, or the bubble point. `given` is
    /// the temperature or the pressure.
    pub fn saturation_point(&self, side: Side, given: Property, value: f64) -> Result<Coexistence, Cause> {
        let (dome, limits, mixture) = (self.liquid_dome()?, &self.solver.limits, Mixture::new(self.gas));
        let is_temperature = given == Property::Temperature;
        let in_range =
            if is_temperature { limits.check_temperature(value) } else { limits.check_pressure(value) };
        in_range.map_err(|edge| limits.cause(edge))?;

        let mut found = if mixture.count == 1 {
            let (critical, refusal) = match is_temperature {
                true => (dome.top.temperature, "nothing boils above the critical temperature"),
                false => (dome.top.pressure, "nothing boils above the critical pressure"),
            };
            if value >= critical {
                return Err(Cause::new(Status::OutOfRange, refusal).limit(critical, given.unit()));
            }
            let ends = match is_temperature {
                true => dome.saturation(&self.gas, value).ok_or(Edge::Unconverged),
                false => {
                    dome.saturation_at_pressure(&self.gas, value, limits.lowest_temperature).ok_or(Edge::Cold)
                }
            };
            let ends = ends.map_err(|edge| limits.cause(edge))?;
            Coexistence::unseparated(&mixture, [ends.gas, ends.liquid], [Phase::Gas, Phase::Liquid], side)
        } else {
            let system = mixture.saturated(side, given, value, limits).map_err(|edge| limits.cause(edge))?;
            if system.split.temperature()
                < mixture.coldest_liquid(&system.phases[LIQUID].fractions) * (1.0 - TOLERANCE)
            {
                return Err(limits.cause(Edge::Frost));
            }
            let is_frosty =
                mixture.frosts(&system.phases[GAS], system.pressure()).any(|frost| frost.0 < -TOLERANCE);
            Coexistence {
                metastable: is_frosty || mixture.third_phase(&system).is_some(),
                ..Coexistence::of(&mixture, &system)
            }
        };
        found.points.iter_mut().for_each(|point| point.set_input(given, value));
        let Point { temperature, pressure, .. } = found.points[GAS];
        limits
            .check_temperature(temperature)
            .and(limits.check_pressure(pressure))
            .map_err(|edge| limits.cause(edge))?;
        self.if_physical(found)
    }

    /// The one or two phases at (T, p).
    pub fn split(&self, t: f64, p: f64) -> Result<Coexistence, Cause> {
        self.liquid_dome()?;
        self.if_physical(self.coexistence_at(t, p).map_err(|edge| self.solver.limits.cause(edge))?)
    }

    fn coexistence_at(&self, t: f64, p: f64) -> Result<Coexistence, Edge> {
        let mixture = Mixture::new(self.gas);
        let point = self.unsplit_at_pressure(&mixture, t, p)?.point;
        let feed = mixture.feed_at(&point);
        let system = if mixture.count > 1 { mixture.flash_unless_frozen(&feed, p)? } else { None };
        let Some(system) = system else {
            let kind = self.solver.phase_of(t, p, point.density);
            let side = if kind == Phase::Liquid { Side::Liquid } else { Side::Gas };
            let metastable = mixture.count > 1 && mixture.is_supercooled(&feed, p)?;
            return Ok(Coexistence {
                metastable,
                ..Coexistence::unseparated(&mixture, [point; 2], [kind; 2], side)
            });
        };
        mixture.check_phases(&system)?;
        let found = Coexistence::of(&mixture, &system);
        let points = found.points.map(|point| Point { temperature: t, pressure: p, ..point });
        Ok(Coexistence { points, metastable: mixture.is_supercooled(&system.phases[GAS], p)?, ..found })
    }

    fn if_physical(&self, found: Coexistence) -> Result<Coexistence, Cause> {
        let is_physical = found.points.iter().all(Point::is_physical);
        if is_physical { Ok(found) } else { Err(self.solver.limits.cause(Edge::Unphysical)) }
    }
}
