//! How much water a gas holds by the mixture's own equation, over liquid water or over ice, whichever is less.

use super::components::{Mixture, Vector};
use super::phase_state::PhaseState;
use super::substitution::Iterate;
use crate::data::condensates::WATER;
use crate::humidity::COLDEST_ICE;
use crate::models::{Edge, Eos};
use crate::solve::branch::Side;

/// The last relative change of a substitution.
const TOLERANCE: f64 = 1e-12;
/// Phases that differ less than this in ln ρ, and in the square of their composition, are one.
const MISCIBLE: [f64; 2] = [0.02, 1e-3];

/// A dry gas with any amount of water.
pub struct Moisture<'a> {
    mixture: Mixture<'a>,
    water: usize,
}

impl<'a> Moisture<'a> {
    /// `None` unless the fluid lists water.
    pub fn new(eos: Eos<'a, f64>) -> Option<Self> {
        let mixture = Mixture::of_members(eos, |member| {
            member.mole_fraction > 0.0 || member.substance.name == WATER.name
        });
        Some(Self { mixture, water: mixture.index_of(WATER.name)? })
    }

    fn with_water(&self, fraction: f64) -> Vector {
        let (mixture, fraction) = (&self.mixture, fraction.min(1.0 - f64::EPSILON));
        let dry = mixture.normalized(&mixture.each(|i| if i == self.water { 0.0 } else { mixture.feed[i] }));
        mixture.each(|i| if i == self.water { fraction } else { dry[i] * (1.0 - fraction) })
    }

    /// The mole fraction of water at saturation. Where water boils it is p_sat/p, more than 1, and
    /// where no liquid can form it is infinite. Only equations of reference accuracy are asked: for
    /// the others it is p_sat/p throughout.
    pub fn saturation(&self, t: f64, p: f64) -> Result<f64, Edge> {
        if t < COLDEST_ICE {
            return Err(Edge::Cold);
        }
        if t >= WATER.critical_temperature {
            return Ok(f64::INFINITY);
        }
        let ideal = WATER.saturation_pressure(t) / p;
        if ideal >= 1.0 || self.mixture.solids().next().is_none() {
            return Ok(ideal);
        }
        let over_ice = (t < WATER.triple_temperature).then(|| self.over_ice(t, p, ideal));
        let over_liquid = (t >= WATER.coldest_liquid).then(|| self.over_liquid(t, p, ideal));
        over_ice
            .into_iter()
            .chain(over_liquid)
            .try_fold(f64::INFINITY, |least, found| Some(least.min(found?)))
            .ok_or(Edge::Unconverged)
    }

    fn over_ice(&self, t: f64, p: f64, ideal: f64) -> Option<f64> {
        let (mixture, water) = (&self.mixture, self.water);
        let ln_fugacity = mixture.ln_solid_fugacity(water, &WATER, t, p);
        let last =
            mixture.substitute(mixture.each(|_| ideal.ln()), 60, |logs, earlier: Option<&PhaseState>| {
                let gas = mixture.phase_at(t, p, &self.with_water(logs[water].exp()), Side::Gas, earlier)?;
                Some(self.iterate(logs, mixture.each(|_| ln_fugacity - gas.ln_volatility[water]), gas))
            })?;
        last.is_last.then(|| last.next[water].exp())
    }

    /// The unknowns are the water in the gas and the dissolved gases in the liquid.
    fn over_liquid(&self, t: f64, p: f64, ideal: f64) -> Option<f64> {
        let (mixture, water) = (&self.mixture, self.water);
        let start = mixture.each(|i| if i == water { ideal.ln() } else { -30.0 });
        let last = mixture.substitute(start, 300, |logs, earlier: Option<&[PhaseState; 2]>| {
            let mut solution = mixture.each(|i| if i == water { 0.0 } else { logs[i].exp() });
            solution[water] = Some(1.0 - mixture.sum(|i| solution[i])).filter(|&rest| rest > 0.0)?;
            let gas = mixture.phase_at(
                t,
                p,
                &self.with_water(logs[water].exp()),
                Side::Gas,
                earlier.map(|pair| &pair[0]),
            )?;
            let liquid = mixture.phase_at(t, p, &solution, Side::Liquid, earlier.map(|pair| &pair[1]))?;
            let next = mixture.each(|i| {
                let (known, sought) = if i == water { (&liquid, &gas) } else { (&gas, &liquid) };
                known.ln_fugacity(i) - sought.ln_volatility[i]
            });
            Some(self.iterate(logs, next, [gas, liquid]))
        })?;
        let [gas, liquid] = &last.found;
        // Beyond the mixture's critical line water and gas mix in any proportion.
        let is_miscible = (liquid.density / gas.density).ln().abs() < MISCIBLE[0]
            && mixture.divergence(&gas.fractions, &liquid.fractions) < MISCIBLE[1];
        if is_miscible { Some(f64::INFINITY) } else { last.is_last.then(|| last.next[water].exp()) }
    }

    fn iterate<T>(&self, logs: &Vector, next: Vector, found: T) -> Iterate<T> {
        // A dissolved gas counts by its amount, and the water in the gas by its logarithm.
        let weight = |i: usize| if i == self.water { 1.0 } else { next[i].exp() };
        let change = self.mixture.largest(|i| weight(i) * (next[i] - logs[i]).abs());
        Iterate { next, objective: change, is_last: change < TOLERANCE, found }
    }
}
