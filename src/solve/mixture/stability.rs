//! Whether a phase is stable: the tangent-plane test of Michelsen (1982), and the solids.
//!
//! A distance is the Gibbs energy of a mole of another phase above the tangent plane, over RT.
//! Where one is negative, that phase forms.

use super::blend::Blend;
use super::substitution::Turn;
use super::{Mixture, Vector};
use crate::data::condensates::{Condensate, WATER};
use crate::solve::isotherm::Side;

/// A state this little past saturation is on it: rounding put it there.
pub const TOLERANCE: f64 = 1e-9;

/// A fluid phase, other than the tested one, at which the distance is stationary.
#[derive(Clone, Copy)]
pub struct Rival {
    pub distance: f64,
    pub blend: Blend,
}

impl Rival {
    pub fn forms(&self) -> bool {
        self.distance < -TOLERANCE
    }
}

impl Mixture<'_> {
    /// The rivals of `phase`, each sought only when it is asked for.
    pub(super) fn rivals(&self, phase: &Blend, p: f64) -> impl Iterator<Item = Rival> {
        let liquids = self.remainders().filter_map(|rest| self.trial_liquid(&rest, phase));
        // An ideal gas with the same fugacities.
        let gas = (self.reduced_density(phase) > 0.3).then(|| self.each(|i| phase.ln_fugacity(i)));
        let trials = liquids.map(|liquid| (liquid, Side::Liquid)).chain(gas.map(|gas| (gas, Side::Gas)));
        trials.filter_map(move |(ln_amounts, side)| self.rival(phase, p, ln_amounts, side))
    }

    /// The logarithms of the amounts in a liquid made of the components of `rest`: water alone if
    /// that is among them, else by Raoult's law.
    fn trial_liquid(&self, rest: &Self, phase: &Blend) -> Option<Vector> {
        const NONE: f64 = -600.0;
        let t = phase.temperature;
        if rest.index_of(WATER.name).is_some() {
            return Some(self.each(|i| if self.substance(i).name == WATER.name { 0.0 } else { NONE }));
        }
        let amount = |i: usize| match rest.index_of(self.substance(i).name) {
            Some(_) => phase.ln_fugacity(i) - self.ln_vapour_pressure(i, t),
            None => NONE,
        };
        (t < 1.3 * rest.highest_critical_temperature()).then(|| self.each(amount))
    }

    /// `None` if the trial phase becomes `phase` itself, or freezes.
    fn rival(&self, phase: &Blend, p: f64, ln_amounts: Vector, side: Side) -> Option<Rival> {
        let t = phase.temperature;
        let ln_fugacities = self.each(|i| phase.ln_fugacity(i));
        let last = self.substitute(ln_amounts, 90, |ln_amounts, earlier: Option<&Blend>| {
            let fractions = self.fractions_of(ln_amounts);
            if t < self.coldest_liquid(&fractions) && side == Side::Liquid {
                return None;
            }
            let trial = self.blend_at(t, p, &fractions, side, earlier)?;
            let next = self.each(|i| ln_fugacities[i] - trial.ln_volatility[i]);
            let distance = self.sum(|i| fractions[i] * (fractions[i].ln() - next[i]));
            let progress = self.divergence(&fractions, &self.fractions_of(&next));
            let is_last = progress < 1e-5 * distance.abs().min(0.1) + 1e-16 || self.is_same(&trial, phase);
            Some(Turn { next, gibbs_energy: distance, is_last, found: trial })
        })?;
        (!self.is_same(&last.found, phase))
            .then_some(Rival { distance: last.gibbs_energy, blend: last.found })
    }

    fn is_same(&self, a: &Blend, b: &Blend) -> bool {
        (a.density / b.density - 1.0).abs() < 3e-3 && self.divergence(&a.fractions, &b.fractions) < 1e-5
    }

    /// The distance of each pure solid that can exist at this temperature.
    pub(super) fn frosts(&self, phase: &Blend, p: f64) -> impl Iterator<Item = (f64, &'static Condensate)> {
        let t = phase.temperature;
        let possible = self.solids().filter(move |(_, solid)| t < solid.triple_temperature);
        possible.map(move |(i, solid)| (self.ln_solid_fugacity(i, solid, t, p) - phase.ln_fugacity(i), solid))
    }

    /// That of the pure vapour at the sublimation pressure, raised to `p` by Poynting's factor.
    pub(super) fn ln_solid_fugacity(&self, i: usize, solid: &Condensate, t: f64, p: f64) -> f64 {
        let sublimation = (solid.sublimation_pressure)(t);
        let pure = self.each(|k| f64::from(k == i));
        // Below this pressure the vapour is ideal to ten digits.
        let vapour =
            (sublimation > 1e-6).then(|| self.blend_at(t, sublimation, &pure, Side::Gas, None)).flatten();
        let ln_fugacity = vapour.map_or(sublimation.ln(), |vapour| vapour.ln_volatility[i]);
        ln_fugacity + solid.solid_volume * (p - sublimation) / self.thermal_energy(t)
    }

    /// The least distance of any solid or rival; infinite if there is none.
    pub(super) fn least_distance(&self, phase: &Blend, p: f64) -> f64 {
        let frosts = self.frosts(phase, p).map(|frost| frost.0);
        frosts.chain(self.rivals(phase, p).map(|rival| rival.distance)).fold(f64::INFINITY, f64::min)
    }
}
