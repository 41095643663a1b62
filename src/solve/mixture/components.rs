//! The components of a mixture that take part in a phase equilibrium, and arithmetic over them.

use crate::data::condensates::{CONDENSATES, Condensate, WATER};
use crate::data::substances::Substance;
use crate::humidity;
use crate::models::{Condensation, Eos, MAX_COMPONENTS, Member};
use crate::solve::critical::wilson;

/// One value for each component.
pub type Vector = [f64; MAX_COMPONENTS];

/// ln of an amount that stands for none, and does not underflow.
pub const LN_NONE: f64 = -600.0;

/// Where the two phases stand in an array.
pub const GAS: usize = 0;
pub const LIQUID: usize = 1;

/// Some of the components that a fluid lists, and their overall composition.
#[derive(Clone, Copy)]
pub struct Mixture<'a> {
    pub(super) eos: Eos<'a, f64>,
    pub count: usize,
    /// Where each stands in the fluid's list.
    pub(super) places: [u8; MAX_COMPONENTS],
    pub(super) feed: Vector,
    /// Where water stands, if the rest is like air, so that IAPWS G11-15 says when it saturates.
    pub(super) water_in_air: Option<usize>,
}

impl<'a> Mixture<'a> {
    /// The components that are present.
    pub fn new(eos: Eos<'a, f64>) -> Self {
        let mixture = Self::of_members(eos, |member| member.mole_fraction > 0.0);
        let fractions = (0..mixture.count).map(|i| (mixture.substance(i).name, mixture.feed[i]));
        Self {
            water_in_air: mixture.index_of(WATER.name).filter(|_| humidity::is_like_air(fractions)),
            ..mixture
        }
    }

    pub(super) fn of_members(eos: Eos<'a, f64>, is_kept: impl Fn(&Member) -> bool) -> Self {
        let mut mixture = Self {
            eos,
            count: 0,
            places: [0; MAX_COMPONENTS],
            feed: [0.0; MAX_COMPONENTS],
            water_in_air: None,
        };
        for (place, member) in (0..).zip(&eos.model.composition.members).filter(|(_, member)| is_kept(member))
        {
            (mixture.places[mixture.count], mixture.feed[mixture.count]) = (place, member.mole_fraction);
            mixture.count += 1;
        }
        Self { feed: mixture.normalized(&mixture.feed), ..mixture }
    }

    /// The mixture itself, then what is left of it without its water, then without its carbon
    /// dioxide too. Each may form a liquid of its own.
    pub(super) fn remainders(&self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(*self), |mixture| {
            let (_, heaviest) = mixture.condensates().next().filter(|_| mixture.count > 1)?;
            let is_kept = |name| name != heaviest.name && mixture.index_of(name).is_some();
            Some(Self::of_members(mixture.eos, |member| is_kept(member.substance.name)))
        })
    }

    pub(super) fn substance(&self, i: usize) -> &'a Substance {
        &self.eos.model.composition.members[usize::from(self.places[i])].substance
    }

    pub(super) fn index_of(&self, name: &std::ffi::CStr) -> Option<usize> {
        (0..self.count).find(|&i| self.substance(i).name == name)
    }

    /// The index and the constants of water and of carbon dioxide, if they are among the components.
    pub(super) fn condensates(&self) -> impl Iterator<Item = (usize, &'static Condensate)> {
        CONDENSATES.into_iter().filter_map(|condensate| Some((self.index_of(condensate.name)?, condensate)))
    }

    /// Those that can freeze. Only an equation of reference accuracy can be set against a real solid.
    pub(super) fn solids(&self) -> impl Iterator<Item = (usize, &'static Condensate)> {
        self.condensates().filter(|_| self.is_reference())
    }

    pub(super) fn is_reference(&self) -> bool {
        matches!(self.eos.model.condensation, Condensation::Fractional)
    }

    /// No colder liquid of this composition is evaluated.
    pub(super) fn coldest_liquid(&self, fractions: &Vector) -> f64 {
        self.solids().map(|(i, solid)| fractions[i] * solid.coldest_liquid).sum()
    }

    pub(super) fn highest_critical_temperature(&self) -> f64 {
        self.largest(|i| self.substance(i).critical_temperature)
    }

    /// ln of a component's vapour pressure, roughly.
    pub(super) fn ln_vapour_pressure(&self, i: usize, t: f64) -> f64 {
        let substance = self.substance(i);
        substance.critical_pressure.ln()
            + wilson(substance.critical_temperature / t, substance.acentric_factor)
    }

    /// The critical density, roughly.
    pub(super) fn density_scale(&self, fractions: &Vector) -> f64 {
        self.sum(|i| fractions[i] / self.substance(i).critical_density).recip()
    }

    pub(super) fn molar_mass(&self, fractions: &Vector) -> f64 {
        self.sum(|i| fractions[i] * self.substance(i).molar_mass)
    }

    /// RT, J/mol.
    pub(super) fn thermal_energy(&self, t: f64) -> f64 {
        self.eos.model.molar_gas_constant * t
    }

    pub(super) fn each(&self, mut value: impl FnMut(usize) -> f64) -> Vector {
        let mut values = [0.0; MAX_COMPONENTS];
        values[..self.count].iter_mut().enumerate().for_each(|(i, slot)| *slot = value(i));
        values
    }

    pub(super) fn sum(&self, term: impl Fn(usize) -> f64) -> f64 {
        (0..self.count).map(term).sum()
    }

    pub(super) fn largest(&self, value: impl Fn(usize) -> f64) -> f64 {
        (0..self.count).map(value).fold(f64::NEG_INFINITY, f64::max)
    }

    pub(super) fn normalized(&self, amounts: &Vector) -> Vector {
        let total = self.sum(|i| amounts[i]);
        self.each(|i| amounts[i] / total)
    }

    /// The fractions, none quite zero, of amounts whose logarithms are given.
    pub(super) fn fractions_of(&self, ln_amounts: &Vector) -> Vector {
        let largest = self.largest(|i| ln_amounts[i]);
        self.normalized(&self.each(|i| (ln_amounts[i] - largest).max(LN_NONE).exp()))
    }

    /// Σ (a − b) ln(a/b): the square of a distance between two compositions.
    pub(super) fn divergence(&self, a: &Vector, b: &Vector) -> f64 {
        self.sum(|i| (a[i] - b[i]) * (a[i] / b[i]).ln())
    }

    /// Values in the order of the fluid's list, with zero for the components left out.
    pub(super) fn listed(&self, values: &Vector) -> Vector {
        let mut listed = [0.0; MAX_COMPONENTS];
        (0..self.count).for_each(|i| listed[usize::from(self.places[i])] = values[i]);
        listed
    }
}
