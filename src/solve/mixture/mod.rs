//! Phases that differ in composition.
//!
//! The rest of the solver sees a mixture as one fluid, whose dome lies inside the true one. Here a
//! state of that fluid is tested for [`stability`] and, if it fails, split by a [`flash`] and by
//! Newton's method on the whole [`system`]. An [`outline`] of the true dome spares most states the
//! test. Amounts are moles throughout, and densities are molar.

mod blend;
mod clamp;
mod coexistence;
mod envelope;
mod flash;
mod moisture;
mod outline;
mod stability;
mod states;
mod substitution;
mod system;

pub use coexistence::Coexistence;
pub use moisture::Moisture;
pub use outline::Outline;

use crate::data::condensates::{CONDENSATES, Condensate};
use crate::data::substances::Substance;
use crate::models::{Condensation, Eos, MAX_COMPONENTS, Member};

/// One value for each component.
pub type Vector = [f64; MAX_COMPONENTS];

/// Where the two phases stand in an array.
const GAS: usize = 0;
const LIQUID: usize = 1;

/// Some of the components that a fluid lists, and their overall composition.
#[derive(Clone, Copy)]
pub struct Mixture<'a> {
    gas: Eos<'a, f64>,
    count: usize,
    /// Where each stands in the fluid's list.
    places: [u8; MAX_COMPONENTS],
    feed: Vector,
}

impl<'a> Mixture<'a> {
    /// The components that are present.
    pub fn new(gas: Eos<'a, f64>) -> Self {
        Self::of_members(gas, |member| member.mole_fraction > 0.0)
    }

    fn of_members(gas: Eos<'a, f64>, is_kept: impl Fn(&Member) -> bool) -> Self {
        let mut mixture = Self { gas, count: 0, places: [0; MAX_COMPONENTS], feed: [0.0; MAX_COMPONENTS] };
        for (place, member) in (0..).zip(&gas.model.composition.members).filter(|(_, member)| is_kept(member))
        {
            (mixture.places[mixture.count], mixture.feed[mixture.count]) = (place, member.mole_fraction);
            mixture.count += 1;
        }
        Self { feed: mixture.normalized(&mixture.feed), ..mixture }
    }

    /// The mixture itself, then what is left of it without its water, then without its carbon
    /// dioxide too. Each may form a liquid of its own.
    fn remainders(&self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(*self), |mixture| {
            let (_, heaviest) = mixture.condensates().next().filter(|_| mixture.count > 1)?;
            let is_kept = |name| name != heaviest.name && mixture.index_of(name).is_some();
            Some(Self::of_members(mixture.gas, |member| is_kept(member.substance.name)))
        })
    }

    fn substance(&self, i: usize) -> &'a Substance {
        &self.gas.model.composition.members[usize::from(self.places[i])].substance
    }

    fn index_of(&self, name: &std::ffi::CStr) -> Option<usize> {
        (0..self.count).find(|&i| self.substance(i).name == name)
    }

    /// The index and the constants of water and of carbon dioxide, if they are among the components.
    fn condensates(&self) -> impl Iterator<Item = (usize, &'static Condensate)> {
        CONDENSATES.into_iter().filter_map(|condensate| Some((self.index_of(condensate.name)?, condensate)))
    }

    /// Those that can freeze. Only an equation of reference accuracy can be set against a real solid.
    fn solids(&self) -> impl Iterator<Item = (usize, &'static Condensate)> {
        self.condensates().filter(|_| matches!(self.gas.model.condensation, Condensation::Fractional))
    }

    /// No colder liquid of this composition is evaluated.
    fn coldest_liquid(&self, fractions: &Vector) -> f64 {
        self.solids().map(|(i, solid)| fractions[i] * solid.coldest_liquid).sum()
    }

    fn highest_critical_temperature(&self) -> f64 {
        self.largest(|i| self.substance(i).critical_temperature)
    }

    /// ln of a component's vapour pressure, roughly (Wilson 1968).
    fn ln_vapour_pressure(&self, i: usize, t: f64) -> f64 {
        let substance = self.substance(i);
        let steepness = 5.373 * (1.0 + substance.acentric_factor);
        substance.critical_pressure.ln() + steepness * (1.0 - substance.critical_temperature / t)
    }

    /// The critical density, roughly.
    fn density_scale(&self, fractions: &Vector) -> f64 {
        self.sum(|i| fractions[i] / self.substance(i).critical_density).recip()
    }

    fn molar_mass(&self, fractions: &Vector) -> f64 {
        self.sum(|i| fractions[i] * self.substance(i).molar_mass)
    }

    /// RT, J/mol.
    fn thermal_energy(&self, t: f64) -> f64 {
        self.gas.model.molar_gas_constant * t
    }

    fn each(&self, mut value: impl FnMut(usize) -> f64) -> Vector {
        let mut values = [0.0; MAX_COMPONENTS];
        values[..self.count].iter_mut().enumerate().for_each(|(i, slot)| *slot = value(i));
        values
    }

    fn sum(&self, term: impl Fn(usize) -> f64) -> f64 {
        (0..self.count).map(term).sum()
    }

    fn largest(&self, value: impl Fn(usize) -> f64) -> f64 {
        (0..self.count).map(value).fold(f64::NEG_INFINITY, f64::max)
    }

    fn normalized(&self, amounts: &Vector) -> Vector {
        let total = self.sum(|i| amounts[i]);
        self.each(|i| amounts[i] / total)
    }

    /// The fractions, none quite zero, of amounts whose logarithms are given.
    fn fractions_of(&self, ln_amounts: &Vector) -> Vector {
        let largest = self.largest(|i| ln_amounts[i]);
        self.normalized(&self.each(|i| (ln_amounts[i] - largest).max(-600.0).exp()))
    }

    /// Σ (a − b) ln(a/b): the square of a distance between two compositions.
    fn divergence(&self, a: &Vector, b: &Vector) -> f64 {
        self.sum(|i| (a[i] - b[i]) * (a[i] / b[i]).ln())
    }

    /// Values in the order of the fluid's list, with zero for the components left out.
    fn listed(&self, values: &Vector) -> Vector {
        let mut listed = [0.0; MAX_COMPONENTS];
        (0..self.count).for_each(|i| listed[usize::from(self.places[i])] = values[i]);
        listed
    }
}

impl<'a> Eos<'a, f64> {
    /// One phase of this gas, with the same datum. `listed` starts with a mole fraction for every
    /// listed component.
    pub fn phase_with(&self, listed: &'a [f64]) -> Self {
        let members = &self.model.composition.members;
        let fractions = &listed[..members.len()];
        let masses =
            fractions.iter().zip(members).map(|(fraction, member)| fraction * member.substance.molar_mass);
        let moles_per_kg = masses.sum::<f64>().recip();
        let order = |x: f64| if x > 0.0 { x * x.ln() } else { 0.0 };
        let own_order: f64 = members.iter().map(|member| order(member.mole_fraction)).sum();
        let phase_order: f64 = fractions.iter().copied().map(order).sum();
        let mixing =
            self.model.molar_gas_constant * (own_order * self.moles_per_kg - phase_order * moles_per_kg);
        Self {
            fractions: Some(fractions),
            moles_per_kg,
            entropy_offset: self.entropy_offset + mixing,
            ..*self
        }
    }
}
