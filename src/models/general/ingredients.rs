//! What every general model starts from: substances with their overrides, and a heat capacity.

use super::CriticalConstants;
use super::heat_capacity_sources::MixedHeatCapacity;
use super::substance_options::take_for;
use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::general::lee_kesler::CRITICAL_COMPRESSIBILITY;
use crate::data::substances::Substance;
use crate::error::{Amount, Error, Result};
use crate::math::polynomial;
use crate::models::composition::dry_air;
use crate::models::*;
use crate::options::Options;
use std::ops::RangeInclusive;

/// The constants that `custom` must have for a model. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum RequiredConstants {
    MolarMass,
    CriticalPoint,
    AcentricFactor,
}

pub struct Ingredients {
    pub composition: Composition,
    heat_capacity: MixedHeatCapacity,
}

impl Ingredients {
    pub fn take(text: &str, options: &mut Options, required: RequiredConstants) -> Result<Self> {
        let find = |name: &str| match name.eq_ignore_ascii_case("custom") {
            true => Ok(Substance::BLANK),
            false => find_substance(name),
        };
        let adjust = |substance, options: &mut Options, is_alone| {
            Overrides { options, substance, is_alone }.apply(required)
        };
        let composition = Composition::parse_with(text, options, &dry_air()?, find, adjust)?;
        let heat_capacity = MixedHeatCapacity::take(&composition, options)?;
        Ok(Self { composition, heat_capacity })
    }

    /// The model. `limits_at` gives the equation's limits from mole fractions, and the heat capacity
    /// narrows them.
    pub fn into_model(
        self,
        residual: impl Residual,
        limits_at: impl Fn(&[f64]) -> Limits + Send + Sync + 'static,
        condensation: Condensation,
        citation: &str,
    ) -> Result<Model> {
        let Self { composition, heat_capacity } = self;
        let critical = match CriticalConstants::average(&composition) {
            known if known.volume.is_finite() => known,
            _ => CriticalConstants::of(&Substance::BLANK),
        };
        let valid = heat_capacity.valid_temperatures()?;
        let limits_rule = Box::new(move |fractions: &[f64]| valid.narrow(limits_at(fractions), fractions));
        let limits =
            limits_rule(&composition.members.iter().map(|member| member.mole_fraction).collect::<Vec<_>>());
        if limits.lowest_temperature >= limits.highest_temperature {
            return Err(Error::invalid(
                "option cp is not physical at any temperature that the equation covers",
            ));
        }
        Ok(Model {
            limits,
            limits_rule,
            citation: format!("{citation}; heat capacity: {}", heat_capacity.citation()),
            composition,
            residual: Box::new(residual),
            ideal_gas: Box::new(heat_capacity),
            molar_gas_constant: MOLAR_GAS_CONSTANT,
            critical: Critical {
                temperature: critical.temperature,
                pressure: critical.pressure,
                molar_density: critical.volume.recip(),
            },
            acentric_factor: critical.acentric_factor,
            condensation,
            coolprop_datum: None,
            is_reference: false,
            unpublished_pairs: Vec::new(),
            expansion: None,
            chemistry: None,
        })
    }
}

/// The options that set the constants of one substance.
struct Overrides<'a> {
    options: &'a mut Options,
    substance: Substance,
    is_alone: bool,
}

impl Overrides<'_> {
    fn apply(mut self, required: RequiredConstants) -> Result<Substance> {
        let molar_mass = self.constant("molar_mass", 1e-3..=1.0, "kg/mol")?;
        let temperature = self.constant("critical_temperature", 2.0..=3000.0, "K")?;
        let pressure = self.constant("critical_pressure", 1e4..=1e9, "Pa")?;
        let density = self.constant("critical_density", 1.0..=2e4, "kg/m3")?;
        let acentric_factor = self.constant("acentric_factor", -0.5..=1.0, "")?;

        if self.is_custom() {
            let has_critical = required >= RequiredConstants::CriticalPoint
                || temperature.or(pressure).or(density).is_some();
            let missing = [
                ("molar_mass", molar_mass.is_none()),
                ("critical_temperature", temperature.is_none() && has_critical),
                ("critical_pressure", pressure.is_none() && has_critical),
                (
                    "acentric_factor",
                    acentric_factor.is_none() && required >= RequiredConstants::AcentricFactor,
                ),
            ];
            if let Some((key, _)) = missing.iter().find(|(_, is_missing)| *is_missing) {
                return Err(Error::invalid(format!("the substance custom needs the option {key}")));
            }
        }

        let table = self.substance;
        let mut substance = Substance {
            molar_mass: molar_mass.unwrap_or(table.molar_mass),
            critical_temperature: temperature.unwrap_or(table.critical_temperature),
            critical_pressure: pressure.unwrap_or(table.critical_pressure),
            acentric_factor: acentric_factor.unwrap_or(table.acentric_factor),
            ..table
        };
        if substance.critical_temperature == 0.0 {
            return Ok(substance);
        }
        let ideal_volume = CriticalConstants::of(&substance).ideal_volume();
        if let Some(density) = density {
            substance.critical_density = density / substance.molar_mass;
        } else if self.is_custom() {
            let compressibility = polynomial(&CRITICAL_COMPRESSIBILITY, substance.acentric_factor);
            substance.critical_density = (compressibility * ideal_volume).recip();
        }
        let compressibility = CriticalConstants::of(&substance).compressibility();
        if !(0.15..=0.45).contains(&compressibility) {
            return Err(Error::invalid(format!(
                "the critical temperature, pressure and density of {} do not fit together: they give a \
                 compressibility factor of {}, not 0.15 to 0.45",
                text(substance.name),
                Amount(compressibility, "").rounded(),
            )));
        }
        Ok(substance)
    }

    fn is_custom(&self) -> bool {
        self.substance.name == Substance::BLANK.name
    }

    /// The bounds catch a constant in the wrong unit.
    fn constant(
        &mut self,
        key: &str,
        bounds: RangeInclusive<f64>,
        unit: &'static str,
    ) -> Result<Option<f64>> {
        let bare = self.is_alone || self.is_custom();
        let Some(given) = take_for(self.options, &self.substance, key, bare) else {
            return Ok(None);
        };
        let what = format!("option {key} of {}", text(self.substance.name));
        let value = crate::options::parse_number(&what, &given)?;
        if !bounds.contains(&value) {
            let (low, high) = (Amount(*bounds.start(), ""), Amount(*bounds.end(), unit));
            return Err(Error::invalid(format!("{what} is {given}; it must be from {low} to {high}")));
        }
        Ok(Some(value))
    }
}
