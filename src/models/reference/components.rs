//! A composition of fluids that have reference equations, and what all models of it share: the
//! ideal gas, the limits and the datum.

use super::air;
use super::ideal::IdealMixture;
use crate::data::air::MIN_TEMPERATURE;
use crate::data::reference::Equation;
use crate::data::substances::Substance;
use crate::error::{Error, Result, Status};
use crate::models::*;
use crate::options::Options;
use std::ffi::CStr;

/// A mixture is extrapolated down to this share of the mean of its triple-point temperatures.
const SUPERCOOLING: f64 = 0.85;

pub struct Components {
    composition: Composition,
    /// The mole fraction and the equation of each member.
    all: Vec<(f64, &'static Equation)>,
}

/// What a model adds to its [`Components`].
pub struct ResidualModel {
    pub helmholtz: Box<dyn AnyResidual>,
    /// T_red and v_red, which are close to the critical values.
    pub reducing: [f64; 2],
    /// Of a mixture, J/(mol K).
    pub gas_constant: f64,
    pub citation: String,
}

/// From the mole fractions of the components that are present. The limits are means by mole, so that
/// a trace of water or carbon dioxide does not bring its triple point.
fn mean_limits(present: impl Iterator<Item = (f64, &'static Equation)> + Clone) -> Limits {
    let limits = |of: &Equation| {
        [of.min_temperature, of.max_temperature, of.max_pressure, of.highest_temperature, of.highest_pressure]
    };
    // As departures from the first component's, a limit that all share stays exact.
    let first = present.clone().next().map_or([0.0; 5], |(_, equation)| limits(equation));
    let (mut means, mut coldest) = (first, f64::MAX);
    for (fraction, equation) in present.clone() {
        for ((mean, limit), first) in means.iter_mut().zip(limits(equation)).zip(first) {
            *mean += fraction * (limit - first);
        }
        coldest = coldest.min(equation.lowest_temperature);
    }
    let [min_temperature, max_temperature, max_pressure, highest_temperature, highest_pressure] = means;
    Limits {
        min_temperature,
        max_temperature,
        max_pressure,
        lowest_temperature: coldest.max(SUPERCOOLING * min_temperature),
        highest_temperature,
        highest_pressure,
        melting_pressure: MeltingLine::of_mixture(present),
        has_hotter_model: false,
    }
}

/// A composition whose substances have the constants of their reference equations.
pub fn parse_composition(text: &str, options: &mut Options, air: &[(Substance, f64)]) -> Result<Composition> {
    Composition::parse_with(text, options, air, find_substance, |substance, _, _| {
        Ok(equation_of(&substance).map_or(substance, |equation| equation.substance))
    })
}

impl Components {
    /// Refuses a member that is not among the model's `equations`, even with a fraction of zero:
    /// a call may give it another.
    pub fn new(composition: Composition, model: &str, equations: &[&'static Equation]) -> Result<Self> {
        let mut all = Vec::new();
        for member in &composition.members {
            let found = equations.iter().find(|equation| equation.substance.name == member.substance.name);
            let Some(&equation) = found else {
                let known: Vec<_> = equations.iter().map(|equation| text(equation.substance.name)).collect();
                let known =
                    if known.len() > 5 { String::new() } else { format!(", only for {}", known.join(", ")) };
                let name = text(member.substance.name);
                let message = format!(
                    "model '{model}' has no equation for {name}{known}; peng-robinson takes every substance"
                );
                return Err(Error::setup(Status::Unsupported, message));
            };
            all.push((member.mole_fraction, equation));
        }
        Ok(Self { composition, all })
    }

    pub fn all(&self) -> &[(f64, &'static Equation)] {
        &self.all
    }

    /// Where a substance is listed.
    pub fn position(&self, name: &CStr) -> Option<usize> {
        self.all.iter().position(|(_, equation)| equation.substance.name == name)
    }

    /// Where two substances are listed, if both are.
    pub fn positions(&self, [first, second]: [&CStr; 2]) -> Option<[usize; 2]> {
        Some([self.position(first)?, self.position(second)?])
    }

    /// A member's reducing temperature and molar volume.
    pub fn reducing(&self, member: usize) -> [f64; 2] {
        let equation = self.all[member].1;
        [equation.reducing_temperature, equation.reducing_density.recip()]
    }

    fn present(&self) -> impl Iterator<Item = (f64, &'static Equation)> + Clone {
        self.all.iter().copied().filter(|component| component.0 > 0.0)
    }

    fn limits(&self) -> Limits {
        let limits = mean_limits(self.present());
        if !self.composition.is_air {
            return limits;
        }
        // Where air itself freezes is known.
        let melting_pressure = Some(MeltingLine::new(air::melting_pressure));
        Limits {
            min_temperature: MIN_TEMPERATURE,
            lowest_temperature: MIN_TEMPERATURE,
            melting_pressure,
            has_hotter_model: false,
            ..limits
        }
    }

    /// CoolProp keeps each component's own u, and its own s at its partial density.
    fn coolprop_datum(&self, gas_constant: f64) -> [f64; 2] {
        let [mut enthalpy, mut entropy] = [0.0; 2];
        for (fraction, equation) in self.present() {
            let ([own_enthalpy, own_entropy, in_mixture], own_constant) =
                (equation.coolprop_datum, equation.gas_constant);
            let own_entropy =
                if self.composition.pure().is_some() { own_entropy } else { own_entropy + in_mixture };
            enthalpy += fraction * (own_enthalpy + (gas_constant - own_constant) * STANDARD_TEMPERATURE);
            entropy +=
                fraction * (own_entropy - own_constant * (fraction * own_constant / gas_constant).ln());
        }
        [enthalpy, entropy].map(|molar| molar / self.composition.molar_mass())
    }

    pub fn into_model(self, residual: ResidualModel) -> Model {
        let pure =
            self.present().next().filter(|_| self.composition.pure().is_some()).map(|component| component.1);
        let gas_constant = pure.map_or(residual.gas_constant, |equation| equation.gas_constant);
        let [temperature, volume] = residual.reducing;
        let critical_ratio = self.composition.average(|substance| {
            substance.critical_pressure / (substance.critical_density * substance.critical_temperature)
        });
        let mut citations: Vec<_> = self.present().map(|component| component.1.citation).collect();
        if !residual.citation.is_empty() {
            citations.insert(0, &residual.citation);
        }
        let citation = citations.join("; ");
        let equations: Vec<_> = self.all.iter().map(|component| component.1).collect();
        Model {
            residual: residual.helmholtz,
            expansion: None,
            ideal_gas: Box::new(IdealMixture::new(&self.all, gas_constant)),
            molar_gas_constant: gas_constant,
            limits: self.limits(),
            limits_rule: Box::new(move |fractions| {
                mean_limits(fractions.iter().copied().zip(equations.iter().copied()).filter(|of| of.0 > 0.0))
            }),
            critical: Critical {
                temperature,
                pressure: critical_ratio * temperature / volume,
                molar_density: volume.recip(),
            },
            acentric_factor: self.composition.average(|substance| substance.acentric_factor),
            condensation: match pure {
                Some(equation) => {
                    equation.ancillaries.map_or(Condensation::Maxwell, Condensation::Ancillaries)
                }
                None => Condensation::Fractional,
            },
            is_reference: pure.is_some(),
            coolprop_datum: Some(self.coolprop_datum(gas_constant)),
            citation,
            unpublished_pairs: Vec::new(),
            chemistry: None,
            composition: self.composition,
        }
    }
}
