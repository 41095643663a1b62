//! The equations of state. Each is a Helmholtz energy, its limits and a starting guess.

mod calculus;
mod composition;
mod expansion;
mod general;
mod helmholtz;
pub mod hot_air;
mod ideal_gas;
mod limits;
mod melting;
mod phase;
mod point;
pub mod powers;
mod reference;
mod series;
mod substances;
pub mod terms;
mod third_order;

pub use composition::{Composition, MAX_COMPONENTS, Member};
pub use expansion::{AnyExpand, Expander, Expansion};
pub use general::{CriticalConstants, HeatCapacity, lee_kesler};
pub use helmholtz::{
    AnyResidual, Bracket, CompositionDerivatives, DensitySolver, Derivatives, Gradient, Residual,
    TO_ROUNDING, Temperature,
};
pub use ideal_gas::{AnyIdealGas, IdealGas, IdealTerms, STANDARD_PRESSURE, STANDARD_TEMPERATURE};
pub use limits::{Edge, HIGHEST_TEMPERATURE, LOWEST_PRESSURE, Limits};
pub use melting::MeltingLine;
pub use phase::{ABSENT, mixing_entropy};
pub use point::{Eos, Number, Point};
pub use reference::{AIR, Species};
pub use substances::{equation_of, find_substance, spellings, substances, text};

pub use crate::data::reference::{Ancillaries, Critical};

use crate::error::Result;
use crate::options::{Options, check_length, unknown_name};
use std::ffi::CStr;

/// One equation of state, made for one composition.
pub struct Model {
    pub composition: Composition,
    pub residual: Box<dyn AnyResidual>,
    /// The residual part again, with its third derivatives; `None` if the model does not have them.
    pub expansion: Option<Box<dyn AnyExpand>>,
    pub ideal_gas: Box<dyn AnyIdealGas>,
    /// J/(mol K).
    pub molar_gas_constant: f64,
    pub limits: Limits,
    /// For [`limits_at`](Self::limits_at).
    limits_rule: LimitsRule,
    /// The published critical point, or an estimate within about 20 %. With
    /// [`Condensation::Maxwell`] the equation's own is found from it.
    pub critical: Critical,
    pub acentric_factor: f64,
    pub condensation: Condensation,
    /// h and s, per kilogram, that CoolProp gives the ideal gas at the standard state.
    pub coolprop_datum: Option<[f64; 2]>,
    /// Whether this is one substance's reference equation, to which its transport correlation was fitted.
    pub is_reference: bool,
    pub citation: String,
    /// The members that have no parameters in common, so that one of each two must stay a trace.
    pub unpublished_pairs: Vec<[usize; 2]>,
    /// `None` unless the gas reacts.
    pub chemistry: Option<Box<hot_air::Chemistry>>,
}

/// The limits, from a mole fraction for every listed component.
type LimitsRule = Box<dyn Fn(&[f64]) -> Limits + Send + Sync>;

impl Model {
    /// The limits of the fluid made with these mole fractions, one for every listed component. It
    /// does not allocate. Two things are not exact: the temperatures at which a given cp is physical
    /// are those of the own composition, and the range of a many-term equation is interpolated
    /// between that and the pure components.
    pub fn limits_at(&self, mole_fractions: &[f64]) -> Limits {
        (self.limits_rule)(mole_fractions)
    }

    /// Whether these mole fractions leave every unpublished pair with a member that is a trace.
    #[inline(always)]
    pub fn has_pairs_for(&self, fractions: &[f64]) -> bool {
        self.unpublished_pairs
            .iter()
            .all(|&[i, j]| fractions[i].min(fractions[j]) <= reference::UNPAIRED_TRACE)
    }
}

/// What an equation knows of a liquid.
#[derive(Clone, Copy)]
pub enum Condensation {
    /// Nothing: pressure rises with density everywhere.
    Never,
    /// Nothing, but a cold isotherm may turn over, and the gas ends there.
    GasOnly,
    /// It has a liquid branch; equal pressure and Gibbs energy give the dome.
    Maxwell,
    /// Likewise, and the phases of a mixture differ in composition, which widens the dome.
    Fractional,
    /// It has a liquid branch, and published curves give the dome.
    Ancillaries(&'static Ancillaries),
}

/// A row of the catalogue.
pub struct Row {
    pub name: &'static CStr,
    pub short_name: Option<&'static str>,
    pub description: &'static str,
    /// Makes the model from the composition's text, and takes the options that it uses.
    pub build: fn(&str, &mut Options) -> Result<Model>,
}

/// Every model.
pub fn catalogue() -> impl Iterator<Item = &'static Row> {
    reference::ROWS.iter().chain(general::ROWS).chain([&hot_air::ROW])
}

/// The model of this name, whatever its case and surrounding blanks.
pub fn find(name: &str) -> Result<&'static Row> {
    check_length("model name", name)?;
    let name = name.trim();
    let names = |row: &'static Row| [text(row.name)].into_iter().chain(row.short_name);
    catalogue()
        .find(|row| names(row).any(|known| known.eq_ignore_ascii_case(name)))
        .ok_or_else(|| unknown_name("model", name, catalogue().flat_map(names)))
}
