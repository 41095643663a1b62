//! Discovery: the models and substances, and what a fluid is made of.

use super::Fluid;
use crate::models::{self, Condensation, LOWEST_PRESSURE, Member};
use std::ffi::CStr;

/// An entry of the catalogue.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ModelInfo {
    /// Such as `peng-robinson`.
    pub name: &'static str,
    /// Such as `pr`.
    pub short_name: Option<&'static str>,
    /// One line.
    pub description: &'static str,
}

/// Every model.
pub fn models() -> impl Iterator<Item = ModelInfo> {
    models::catalogue().map(|row| ModelInfo {
        name: models::text(row.name),
        short_name: row.short_name,
        description: row.description,
    })
}

/// The name of every substance. All but `isooctane` and `methylcyclopentane` have a reference equation.
pub fn substances() -> impl Iterator<Item = &'static str> {
    models::substances().map(|substance| models::text(substance.name))
}

/// The other names of a substance, such as its formula, its refrigerant number and its CAS number.
/// `substance` is any of its names; an unknown one has none.
pub fn aliases(substance: &str) -> &'static [&'static str] {
    models::find_substance(substance).map_or(&[], |found| found.aliases)
}

/// A fluid's constants and limits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Info {
    /// kg/mol.
    pub molar_mass: f64,
    /// J/(kg K).
    pub gas_constant: f64,
    /// K. The critical point is the equation's own; for a mixture, that of the mixture taken as one
    /// fluid. An equation that has none gives the substance's.
    pub critical_temperature: f64,
    /// Pa.
    pub critical_pressure: f64,
    /// kg/m³.
    pub critical_density: f64,
    /// Pitzer's ω.
    pub acentric_factor: f64,
    /// The published range starts here, K.
    pub min_temperature: f64,
    /// The published range ends here, K.
    pub max_temperature: f64,
    /// The published range ends here, Pa.
    pub max_pressure: f64,
    /// No colder state is given, K.
    pub lowest_temperature: f64,
    /// No hotter state is given, K.
    pub highest_temperature: f64,
    /// No state of lower pressure is given, Pa.
    pub lowest_pressure: f64,
    /// No state of higher pressure is given, Pa.
    pub highest_pressure: f64,
}

/// A component that a fluid lists.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Component {
    /// Such as `nitrogen`.
    pub name: &'static str,
    /// It may be zero.
    pub mole_fraction: f64,
    /// It may be zero.
    pub mass_fraction: f64,
    /// kg/mol.
    pub molar_mass: f64,
    /// Of the ideal gas at 298.15 K, J/kg. A state's enthalpy does not include it.
    pub formation_enthalpy: f64,
}

/// Where the transport properties of one component come from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TransportSources<'a> {
    /// Such as `nitrogen`.
    pub component: &'static str,
    /// A citation. It holds the word `estimated` if all or part is an estimate.
    pub viscosity: &'a str,
    /// Likewise.
    pub conductivity: &'a str,
}

impl Fluid {
    /// The model's full name.
    pub fn model(&self) -> &'static str {
        models::text(self.row.name)
    }

    /// The publications that the equation comes from.
    pub fn citation(&self) -> &str {
        &self.model.citation
    }

    /// The source of each component's viscosity and conductivity; none if the fluid has no transport.
    pub fn transport_sources(&self) -> impl Iterator<Item = TransportSources<'_>> {
        let citations = self.transport.iter().flat_map(|selection| &selection.citations);
        self.components().zip(citations).map(|(component, [viscosity, conductivity])| TransportSources {
            component: component.name,
            viscosity,
            conductivity,
        })
    }

    /// The constants and limits.
    pub fn info(&self) -> Info {
        let (published, limits) = (&self.model.critical, &self.solver.domain.limits);
        let critical = match (&self.solver.domain.dome, self.model.condensation) {
            (Some(dome), Condensation::Maxwell | Condensation::Fractional) => {
                [dome.top.temperature, dome.top.pressure, dome.top.density]
            }
            _ => [published.temperature, published.pressure, published.molar_density / self.moles_per_kg],
        };
        Info {
            molar_mass: self.moles_per_kg.recip(),
            gas_constant: self.eos().gas_constant(),
            critical_temperature: critical[0],
            critical_pressure: critical[1],
            critical_density: critical[2],
            acentric_factor: self.model.acentric_factor,
            min_temperature: limits.min_temperature,
            max_temperature: limits.max_temperature,
            max_pressure: limits.max_pressure,
            lowest_temperature: limits.lowest_temperature,
            highest_temperature: limits.highest_temperature,
            lowest_pressure: LOWEST_PRESSURE,
            highest_pressure: limits.highest_pressure,
        }
    }

    /// The components, in the order given. Pseudo-pure air is one component, `air`.
    pub fn components(&self) -> impl ExactSizeIterator<Item = Component> {
        self.model.composition.members.iter().map(|&Member { substance, mole_fraction }| Component {
            name: models::text(substance.name),
            mole_fraction,
            mass_fraction: mole_fraction * substance.molar_mass * self.moles_per_kg,
            molar_mass: substance.molar_mass,
            formation_enthalpy: substance.formation_enthalpy / substance.molar_mass,
        })
    }

    pub(crate) fn c_model(&self) -> &'static CStr {
        self.row.name
    }

    pub(crate) fn c_citation(&self) -> &CStr {
        &self.citation
    }

    pub(crate) fn c_component_name(&self, index: usize) -> Option<&'static CStr> {
        self.model.composition.members.get(index).map(|member| member.substance.name)
    }
}
