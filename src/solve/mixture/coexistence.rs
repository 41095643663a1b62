//! Two phases side by side, each with its own composition.

use super::components::{GAS, LIQUID, Mixture, Vector};
use super::stability::TOLERANCE;
use super::system::System;
use crate::models::{Edge, Limits, Point};
use crate::quantity::Phase;
use crate::solve::branch::Side;
use crate::solve::inputs::Input;
use crate::solve::sample::Phases;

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
            let (eos, phase) = (mixture.eos.phase_with(&mole_fractions[k]), &system.phases[k]);
            Point {
                pressure: system.pressure(),
                ..eos.point(phase.temperature, phase.density / eos.moles_per_kg)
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
    pub fn unseparated(mixture: &Mixture, points: [Point<f64>; 2], kinds: [Phase; 2], side: Side) -> Self {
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

    /// The whole of a mixture saturated on `side`, and its first bubble or drop.
    pub fn saturated(mixture: &Mixture, side: Side, given: Input, limits: &Limits) -> Result<Self, Edge> {
        let system = mixture.saturated(side, given, limits)?;
        if system.split.temperature()
            < mixture.coldest_liquid(&system.phases[LIQUID].fractions) * (1.0 - TOLERANCE)
        {
            return Err(Edge::Frost);
        }
        Ok(Self {
            metastable: mixture.has_solid(&system) || mixture.third_phase(&system).is_some(),
            ..Self::of(mixture, &system)
        })
    }

    pub(super) fn phases(&self) -> Phases {
        let [gas, liquid] = self.points;
        Phases {
            gas,
            liquid,
            vapour_fraction: self.vapour_fraction,
            mole_fractions: Some(self.mole_fractions),
        }
    }
}
