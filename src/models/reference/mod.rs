//! The equations of reference accuracy.

mod air;
mod air_expansion;
mod bells;
mod components;
mod ecs;
mod ideal;
mod multi_fluid;
mod non_analytic;
mod pairs;
mod surface;
mod term_list;

pub use air::{Air, SUBSTANCE as AIR, model as air_model};
pub use components::parse_composition;
pub use ideal::Species;
pub use pairs::UNPAIRED_TRACE;

use super::{Model, Row, find_substance};
use crate::data::fluids::EQUATIONS;
use crate::data::reference::lemmon;
use crate::data::{MOLAR_GAS_CONSTANT, air::GAS_CONSTANT};
use crate::error::Result;
use crate::options::Options;
use components::{Components, ResidualModel};
use multi_fluid::MultiFluid;
use pairs::Pairs;

pub const ROWS: &[Row] = &[
    Row {
        name: c"reference",
        short_name: None,
        description: "the reference equations of air and over 130 other fluids, and their mixtures",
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

fn reference(composition: &str, options: &mut Options) -> Result<Model> {
    let composition = parse_composition(composition, options, &[(air::SUBSTANCE, 1.0)])?;
    if composition.is_air {
        return Ok(air::model(composition));
    }
    let components = Components::new(composition, "reference", &EQUATIONS)?;
    let pairs = Pairs::published(&components, options)?;
    multi_fluid(components, pairs, MOLAR_GAS_CONSTANT)
}

fn lemmon_mixture(composition: &str, options: &mut Options) -> Result<Model> {
    let components = air_components("lemmon-mixture", composition, options)?;
    let pairs = Pairs::of_lemmon(&components);
    multi_fluid(components, pairs, GAS_CONSTANT)
}

fn corresponding_states(composition: &str, options: &mut Options) -> Result<Model> {
    let components = air_components("ecs", composition, options)?;
    let residual = ecs::Ecs::new(&components);
    let citation =
        "the structure of Estela-Uribe (2010), Fluid Phase Equilibria, refitted to equations".into();
    let (reducing, gas_constant) = (residual.reducing(), GAS_CONSTANT);
    let model = components.into_model(ResidualModel {
        helmholtz: Box::new(residual),
        reducing,
        gas_constant,
        citation,
    });
    let of_components = model.limits_rule;
    let limits_rule = Box::new(move |fractions: &[f64]| ecs::limits(of_components(fractions)));
    Ok(Model { limits: ecs::limits(model.limits), limits_rule, is_reference: false, ..model })
}

/// A composition of nitrogen, oxygen and argon.
fn air_components(model: &str, composition: &str, options: &mut Options) -> Result<Components> {
    let air = lemmon::AIR.iter().map(|&(name, fraction)| Ok((find_substance(name)?, fraction)));
    let composition = parse_composition(composition, options, &air.collect::<Result<Vec<_>>>()?)?;
    Components::new(composition, model, &ecs::EQUATIONS)
}

fn multi_fluid(components: Components, pairs: Pairs, gas_constant: f64) -> Result<Model> {
    let residual = MultiFluid::new(&components, &pairs.all);
    let (reducing, citation, expansion) = (residual.reducing(), pairs.citation, residual.expansion());
    let model = components.into_model(ResidualModel {
        helmholtz: residual.into_kernel()?,
        reducing,
        gas_constant,
        citation,
    });
    Ok(Model { expansion: Some(expansion), unpublished_pairs: pairs.unpublished, ..model })
}
