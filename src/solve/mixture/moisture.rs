//! How much water a gas can hold, over liquid water or over ice, whichever is less.

use super::blend::Blend;
use super::substitution::Turn;
use super::{Mixture, Vector};
use crate::data::condensates::WATER;
use crate::math::roots::{Obstacle, Probe, find_root};
use crate::models::{Edge, Eos};
use crate::solve::isotherm::Side;

/// The sublimation equation of ice starts here, K.
pub const COLDEST_ICE: f64 = 50.0;

/// A dry gas with any amount of water.
pub struct Moisture<'a> {
    mixture: Mixture<'a>,
    water: usize,
}

impl<'a> Moisture<'a> {
    /// `None` unless the fluid lists water.
    pub fn new(gas: Eos<'a, f64>) -> Option<Self> {
        let mixture = Mixture::of_members(gas, |member| {
            member.mole_fraction > 0.0 || member.substance.name == WATER.name
        });
        Some(Self { mixture, water: mixture.index_of(WATER.name)? })
    }

    /// The mole fraction of water in the fluid.
    pub fn fraction(&self) -> f64 {
        self.mixture.feed[self.water]
    }

    /// The molar mass of water over that of the dry gas.
    pub fn mass_ratio(&self) -> f64 {
        self.mixture.substance(self.water).molar_mass / self.mixture.molar_mass(&self.with_water(0.0))
    }

    fn with_water(&self, fraction: f64) -> Vector {
        let (mixture, fraction) = (&self.mixture, fraction.min(1.0 - 1e-15));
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
            mixture.substitute(mixture.each(|_| ideal.ln()), 60, |logs, earlier: Option<&Blend>| {
                let gas = mixture.blend_at(t, p, &self.with_water(logs[water].exp()), Side::Gas, earlier)?;
                Some(self.turn(logs, mixture.each(|_| ln_fugacity - gas.ln_volatility[water]), gas))
            })?;
        last.is_last.then(|| last.next[water].exp())
    }

    /// The unknowns are the water in the gas and the dissolved gases in the liquid.
    fn over_liquid(&self, t: f64, p: f64, ideal: f64) -> Option<f64> {
        let (mixture, water) = (&self.mixture, self.water);
        let start = mixture.each(|i| if i == water { ideal.ln() } else { -30.0 });
        let last = mixture.substitute(start, 300, |logs, earlier: Option<&[Blend; 2]>| {
            let mut solution = mixture.each(|i| if i == water { 0.0 } else { logs[i].exp() });
            solution[water] = Some(1.0 - mixture.sum(|i| solution[i])).filter(|&rest| rest > 0.0)?;
            let gas = mixture.blend_at(
                t,
                p,
                &self.with_water(logs[water].exp()),
                Side::Gas,
                earlier.map(|pair| &pair[0]),
            )?;
            let liquid = mixture.blend_at(t, p, &solution, Side::Liquid, earlier.map(|pair| &pair[1]))?;
            let next = mixture.each(|i| {
                let (known, sought) = if i == water { (&liquid, &gas) } else { (&gas, &liquid) };
                known.ln_fugacity(i) - sought.ln_volatility[i]
            });
            Some(self.turn(logs, next, [gas, liquid]))
        })?;
        let [gas, liquid] = &last.found;
        // Beyond the mixture's critical line water and gas mix in any proportion.
        let is_miscible = (liquid.density / gas.density).ln().abs() < 0.02
            && mixture.divergence(&gas.fractions, &liquid.fractions) < 1e-3;
        if is_miscible { Some(f64::INFINITY) } else { last.is_last.then(|| last.next[water].exp()) }
    }

    fn turn<T>(&self, logs: &Vector, next: Vector, found: T) -> Turn<T> {
        // A dissolved gas counts by its amount, and the water in the gas by its logarithm.
        let weight = |i: usize| if i == self.water { 1.0 } else { next[i].exp() };
        let change = self.mixture.largest(|i| weight(i) * (next[i] - logs[i]).abs());
        Turn { next, gibbs_energy: change, is_last: change < 1e-12, found }
    }

    /// The temperature at which the fluid's own water saturates it.
    pub fn dew_point(&self, p: f64) -> Result<f64, Edge> {
        let solve = |start: f64, saturation: &dyn Fn(f64) -> Result<f64, Edge>| {
            find_root(COLDEST_ICE, WATER.critical_temperature, start, |t| {
                let Some(fraction) = saturation(t).ok().filter(|fraction| fraction.is_finite()) else {
                    return if t < WATER.triple_temperature { Probe::TooLow(()) } else { Probe::TooHigh(()) };
                };
                let miss = (fraction / self.fraction()).ln();
                let slope = (WATER.saturation_pressure(t) / WATER.saturation_pressure(t - 1e-3)).ln() * 1e3;
                // The two equations meet at the triple point only within their accuracy.
                Probe::Value {
                    residual: if miss.abs() < 1e-11 { 0.0 } else { miss },
                    slope: slope.max(0.01),
                    found: t,
                }
            })
        };
        let ideal = solve(WATER.triple_temperature + 1.0, &|t| Ok(WATER.saturation_pressure(t) / p));
        solve(ideal.unwrap_or(500.0), &|t| self.saturation(t, p)).map_err(|no_root| match no_root.obstacle {
            Obstacle::Exhausted => Edge::Unconverged,
            _ => Edge::NoSaturation,
        })
    }
}
