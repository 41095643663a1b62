//! Whether a phase is stable: the tangent-plane test of Michelsen (1982), and the solids.
//!
//! A distance is the Gibbs energy of a mole of another phase above the tangent plane, over RT.
//! Where one is negative, that phase forms.

use super::components::{LN_NONE, Mixture, Vector};
use super::phase_state::PhaseState;
use super::substitution::Iterate;
use crate::data::condensates::{Condensate, WATER};
use crate::models::{Edge, Point};
use crate::solve::branch::Side;
use crate::solve::sample::Miss;
use std::cell::Cell;

/// A state this little past saturation is on it: rounding put it there.
pub const TOLERANCE: f64 = 1e-9;

/// Only a phase above this many critical densities can boil.
const MAY_BOIL: f64 = 0.3;
/// No liquid forms above this many times the highest critical temperature of its components.
const WARMEST_LIQUID: f64 = 1.3;

/// A fluid phase, other than the tested one, at which the distance is stationary.
#[derive(Clone, Copy)]
pub struct TrialPhase {
    pub distance: f64,
    pub state: PhaseState,
}

impl TrialPhase {
    pub fn forms(&self) -> bool {
        self.distance < -TOLERANCE
    }
}

impl Mixture<'_> {
    /// The trial phases of `phase`, each sought only when it is asked for.
    pub(super) fn trial_phases(&self, phase: &PhaseState, p: f64) -> impl Iterator<Item = TrialPhase> {
        let liquids = self.remainders().filter_map(|rest| self.trial_liquid(&rest, phase));
        let liquids = liquids.chain(self.heaviest_alone(phase.temperature));
        // An ideal gas with the same fugacities.
        let gas = (self.reduced_density(phase) > MAY_BOIL).then(|| self.each(|i| phase.ln_fugacity(i)));
        let trials = liquids.map(|liquid| (liquid, Side::Liquid)).chain(gas.map(|gas| (gas, Side::Gas)));
        trials.filter_map(move |(ln_amounts, side)| {
            // A general model's liquid that draws in a heavy trace may leave its range; then it goes without.
            let may_close = !self.is_reference() && ln_amounts[..self.count].contains(&LN_NONE);
            let trial = |is_closed| self.trial(phase, p, ln_amounts, side, is_closed);
            let open = trial(false);
            let closed = || may_close.then(|| trial(true)).flatten().filter(TrialPhase::forms);
            open.filter(TrialPhase::forms).or_else(closed).or(open)
        })
    }

    /// The liquid of the components of `rest` alone that is closest to forming in `phase`.
    pub(super) fn drop_of(&self, rest: &Self, phase: &PhaseState, p: f64) -> Option<PhaseState> {
        Some(self.trial(phase, p, self.trial_liquid(rest, phase)?, Side::Liquid, true)?.state)
    }

    /// The logarithms of the amounts in a liquid made of the components of `rest`: water alone if
    /// that is among them, else by Raoult's law.
    fn trial_liquid(&self, rest: &Self, phase: &PhaseState) -> Option<Vector> {
        let t = phase.temperature;
        if rest.index_of(WATER.name).is_some() {
            let water = self.each(|i| if self.substance(i).name == WATER.name { 0.0 } else { LN_NONE });
            return phase.water_distance.is_none_or(|distance| distance < -TOLERANCE).then_some(water);
        }
        let amount = |i: usize| match rest.index_of(self.substance(i).name) {
            Some(_) => phase.ln_fugacity(i) - self.ln_vapour_pressure(i, t),
            None => LN_NONE,
        };
        (t < WARMEST_LIQUID * rest.highest_critical_temperature()).then(|| self.each(amount))
    }

    /// Far below its critical temperature, the least volatile component may form a liquid of its own
    /// that Raoult's law does not lead to. Water has that trial already.
    fn heaviest_alone(&self, t: f64) -> Option<Vector> {
        const COLD: f64 = 0.6;
        let critical = |i: usize| self.substance(i).critical_temperature;
        let heaviest = (0..self.count)
            .filter(|&i| self.substance(i).name != WATER.name)
            .max_by(|&a, &b| critical(a).total_cmp(&critical(b)))?;
        (t < COLD * critical(heaviest)).then(|| self.each(|i| if i == heaviest { 0.0 } else { LN_NONE }))
    }

    /// `None` if the trial phase becomes `phase` itself, or freezes. With
    /// `is_closed`, it takes up no component that it `start`s without.
    fn trial(
        &self,
        phase: &PhaseState,
        p: f64,
        start: Vector,
        side: Side,
        is_closed: bool,
    ) -> Option<TrialPhase> {
        // The distance is stationary, so it has settled when the squared step is this share of it.
        const SETTLED: f64 = 1e-5;
        let t = phase.temperature;
        let ln_fugacities = self.each(|i| phase.ln_fugacity(i));
        // A trial that runs out of liquids on the way has still shown what it found before.
        let forming = Cell::new(None);
        let last = self.substitute(start, 90, |ln_amounts, earlier: Option<&PhaseState>| {
            let fractions = self.fractions_of(ln_amounts);
            if t < self.coldest_liquid(&fractions) && side == Side::Liquid {
                return None;
            }
            let trial = self.phase_at(t, p, &fractions, side, earlier)?;
            let next = self.each(|i| ln_fugacities[i] - trial.ln_volatility[i]);
            let distance = self.sum(|i| fractions[i] * (fractions[i].ln() - next[i]));
            let next = self.each(|i| if is_closed && start[i] == LN_NONE { LN_NONE } else { next[i] });
            let progress = self.divergence(&fractions, &self.fractions_of(&next));
            let is_last =
                progress < SETTLED * distance.abs().min(0.1) + f64::EPSILON || self.is_same(&trial, phase);
            forming
                .set(Some(TrialPhase { distance, state: trial }).filter(TrialPhase::forms).or(forming.get()));
            Some(Iterate { next, objective: distance, is_last, found: trial })
        });
        let Some(last) = last else { return forming.get() };
        (!self.is_same(&last.found, phase))
            .then_some(TrialPhase { distance: last.objective, state: last.found })
    }

    fn is_same(&self, a: &PhaseState, b: &PhaseState) -> bool {
        // The distance between phases this alike is of fourth order, and below the tolerance.
        const ALIKE: f64 = 3e-3;
        (a.density / b.density - 1.0).abs() < ALIKE
            && self.divergence(&a.fractions, &b.fractions) < ALIKE * ALIKE
    }

    /// The distance of each pure solid that can exist at this temperature.
    pub(super) fn solid_distances(
        &self,
        phase: &PhaseState,
        p: f64,
    ) -> impl Iterator<Item = (f64, &'static Condensate)> {
        let t = phase.temperature;
        let possible = self.solids().filter(move |(_, solid)| t < solid.triple_temperature);
        possible.map(move |(i, solid)| {
            let in_air = phase.water_distance.filter(|_| solid.name == WATER.name);
            (in_air.unwrap_or_else(|| self.ln_solid_fugacity(i, solid, t, p) - phase.ln_fugacity(i)), solid)
        })
    }

    /// That of the pure vapour at the sublimation pressure, raised to `p` by Poynting's factor.
    pub(super) fn ln_solid_fugacity(&self, i: usize, solid: &Condensate, t: f64, p: f64) -> f64 {
        let sublimation = (solid.sublimation_pressure)(t);
        let pure = self.each(|k| f64::from(k == i));
        // Below this pressure the vapour is ideal to ten digits, Pa.
        const IDEAL: f64 = 1e-6;
        let vapour =
            (sublimation > IDEAL).then(|| self.phase_at(t, sublimation, &pure, Side::Gas, None)).flatten();
        let ln_fugacity = vapour.map_or(sublimation.ln(), |vapour| vapour.ln_volatility[i]);
        ln_fugacity + solid.solid_volume * (p - sublimation) / self.thermal_energy(t)
    }

    /// The least distance of any other phase from the whole mixture at `point`; infinite if there
    /// is none. Once one forms, the others are not sought.
    pub(super) fn least_distance(&self, point: &Point<f64>) -> (f64, Edge) {
        let forms = |least: &(f64, Edge)| least.0 < -TOLERANCE;
        let water =
            if point.temperature < WATER.triple_temperature { Edge::Supersaturated } else { Edge::Dome };
        let mut least = (self.water_distance(point).unwrap_or(f64::INFINITY), water);
        if forms(&least) {
            return least;
        }
        let feed = self.feed_at(point);
        let solids =
            self.solid_distances(&feed, point.pressure).map(|(distance, _)| (distance, Edge::Supersaturated));
        for other in
            solids.chain(self.trial_phases(&feed, point.pressure).map(|trial| (trial.distance, Edge::Dome)))
        {
            least = if other.0 < least.0 { other } else { least };
            if forms(&least) {
                break;
            }
        }
        least
    }

    /// What forms in the whole mixture at `point`, if anything.
    pub fn instability(&self, point: &Point<f64>) -> Option<Edge> {
        Some(self.least_distance(point)).filter(|least| least.0 < -TOLERANCE).map(|least| least.1)
    }

    /// Whether a condensate that the flash does not form is more stable than `phase`; a failure if
    /// it is too cold for a supercooled liquid to take the solid's place.
    pub(super) fn is_supersaturated(&self, phase: &PhaseState, p: f64) -> Result<bool, Miss> {
        let mut is_supersaturated = phase.water_distance.is_some_and(|distance| distance < -TOLERANCE);
        for (_, solid) in self.solid_distances(phase, p).filter(|(distance, _)| *distance < -TOLERANCE) {
            if phase.temperature < solid.coldest_liquid {
                return Err(Miss::from(Edge::Frost).by(solid.coldest_liquid - phase.temperature));
            }
            is_supersaturated = true;
        }
        Ok(is_supersaturated)
    }
}
