//! The equations of reference accuracy.

mod air;
mod components;
mod ecs;
mod ideal;
mod multi_fluid;
mod non_analytic;
mod powers;
mod surface;

pub use air::SUBSTANCE as AIR;

use super::composition::find_substance;
use super::{Composition, Model, Row};
use crate::data::reference::{Equation, argon, carbon_dioxide, lemmon, nitrogen, oxygen, water};
use crate::data::{MOLAR_GAS_CONSTANT, air::GAS_CONSTANT};
use crate::error::Result;
use crate::options::Options;
use components::{Components, ResidualModel};
use multi_fluid::{MultiFluid, Pair, gernert_pairs, lemmon_pairs};

pub const ROWS: &[Row] = &[
    Row {
        name: c"reference",
        short_name: None,
        description: "the reference equations of air, N2, O2, Ar, CO2 and water, and mixtures of the five",
        build: reference,
    },
    Row {
        name: c"lemmon-mixture",
        short_name: None,
        description: "Lemmon's mixture model for N2, Ar and O2",
        build: lemmon_mixture,
    },
    Row {
        name: c"ecs",
        short_name: None,
        description: "Estela-Uribe's extended corresponding states for N2, Ar and O2, refitted",
        build: corresponding_states,
    },
];

/// The first three make dry air.
const EQUATIONS: [&Equation; 5] =
    [&nitrogen::EQUATION, &oxygen::EQUATION, &argon::EQUATION, &carbon_dioxide::EQUATION, &water::EQUATION];

fn reference(composition: &str, options: &mut Options) -> Result<Model> {
    let composition = Composition::parse(composition, options, &[(air::SUBSTANCE, 1.0)])?;
    if composition.is_air {
        return Ok(air::model(composition));
    }
    let citation = match composition.pure() {
        Some(_) => "",
        None => "Gernert (2013), doctoral thesis, Ruhr-Universitaet Bochum",
    };
    let components = Components::new(composition, "reference", &EQUATIONS)?;
    Ok(multi_fluid(components, gernert_pairs, MOLAR_GAS_CONSTANT, citation))
}

fn lemmon_mixture(composition: &str, options: &mut Options) -> Result<Model> {
    let components = air_components("lemmon-mixture", composition, options)?;
    Ok(multi_fluid(components, lemmon_pairs, GAS_CONSTANT, air::CITATION))
}

fn corresponding_states(composition: &str, options: &mut Options) -> Result<Model> {
    let components = air_components("ecs", composition, options)?;
    let residual = ecs::Ecs::new(&components);
    let citation = "the structure of Estela-Uribe (2010), Fluid Phase Equilibria, refitted to equations";
    let (reducing, gas_constant) = (residual.reducing(), GAS_CONSTANT);
    let model = components.into_model(ResidualModel {
        helmholtz: Box::new(residual),
        reducing,
        gas_constant,
        citation,
    });
    Ok(Model { limits: ecs::limits(model.limits), is_reference: false, ..model })
}

/// A composition of nitrogen, oxygen and argon.
fn air_components(model: &str, composition: &str, options: &mut Options) -> Result<Components> {
    let air = lemmon::AIR.iter().map(|&(name, fraction)| Ok((find_substance(name)?, fraction)));
    let composition = Composition::parse(composition, options, &air.collect::<Result<Vec<_>>>()?)?;
    Components::new(composition, model, &EQUATIONS[..3])
}

fn multi_fluid(
    components: Components,
    pairs: fn(&Components) -> Vec<Pair>,
    gas_constant: f64,
    citation: &'static str,
) -> Model {
    let residual = MultiFluid::new(&components, pairs(&components));
    let reducing = residual.reducing();
    components.into_model(ResidualModel { helmholtz: Box::new(residual), reducing, gas_constant, citation })
}
