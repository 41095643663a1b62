//! A composition of fluids that have reference equations, and what all models of it share: the
//! ideal gas, the limits and the datum.

use super::air;
use super::ideal::IdealMixture;
use crate::data::air::MIN_TEMPERATURE;
use crate::data::reference::{Equation, MAX_TEMPERATURE};
use crate::error::{Error, Result, Status};
use crate::models::*;
use std::ffi::CStr;

/// The equations stay physical up to here wherever the fluid has not frozen, Pa.
const HIGHEST_PRESSURE: f64 = 1e10;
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
    pub citation: &'static str,
}

impl Components {
    /// Refuses a member that is not among the model's `equations`, even with a fraction of zero:
    /// a call may give it another.
    pub fn new(composition: Composition, model: &str, equations: &[&'static Equation]) -> Result<Self> {
        let component = |member: &Member| {
            let found = equations.iter().find(|equation| equation.name == member.substance.name);
            found.map(|&equation| (member.mole_fraction, equation)).ok_or_else(|| {
                let known: Vec<_> = equations.iter().map(|equation| text(equation.name)).collect();
                let (name, known) = (text(member.substance.name), known.join(", "));
                let message = format!(
                    "model '{model}' has no equation for {name}, only for {known}; peng-robinson takes every substance"
                );
                Error::setup(Status::Unsupported, message)
            })
        };
        let all = composition.members.iter().map(component).collect::<Result<_>>()?;
        Ok(Self { composition, all })
    }

    pub fn all(&self) -> &[(f64, &'static Equation)] {
        &self.all
    }

    /// Where two substances are listed, if both are.
    pub fn positions(&self, names: [&CStr; 2]) -> Option<[usize; 2]> {
        let [first, second] =
            names.map(|name| self.all.iter().position(|(_, equation)| equation.name == name));
        Some([first?, second?])
    }

    /// A member's reducing temperature and molar volume.
    pub fn reducing(&self, member: usize) -> [f64; 2] {
        let equation = self.all[member].1;
        [equation.reducing_temperature, equation.reducing_density.recip()]
    }

    fn present(&self) -> impl Iterator<Item = (f64, &'static Equation)> {
        self.all.iter().copied().filter(|component| component.0 > 0.0)
    }

    fn average(&self, constant: impl Fn(&Equation) -> f64) -> f64 {
        self.present().map(|(fraction, equation)| fraction * constant(equation)).sum()
    }

    /// Means by mole, so that a trace of water or carbon dioxide does not bring its triple point.
    /// The component that freezes last lends its melting line.
    fn limits(&self) -> Limits {
        let equations = self.present().map(|component| component.1);
        let coldest = equations.min_by(|a, b| a.triple_temperature.total_cmp(&b.triple_temperature));
        let min_temperature = self.average(|equation| equation.triple_temperature);
        let limits = Limits {
            min_temperature,
            max_temperature: MAX_TEMPERATURE,
            max_pressure: self.average(|equation| equation.max_pressure),
            lowest_temperature: coldest
                .map_or(0.0, |coldest| coldest.lowest_temperature)
                .max(SUPERCOOLING * min_temperature),
            highest_temperature: HIGHEST_TEMPERATURE,
            highest_pressure: HIGHEST_PRESSURE,
            melting_pressure: coldest.map(|coldest| coldest.melting_pressure),
        };
        if !self.composition.is_air {
            return limits;
        }
        // Where air itself freezes is known.
        let melting_pressure = Some(air::melting_pressure as fn(f64) -> f64);
        Limits {
            min_temperature: MIN_TEMPERATURE,
            lowest_temperature: MIN_TEMPERATURE,
            melting_pressure,
            ..limits
        }
    }

    /// CoolProp keeps each component's own u, and its own s at its partial density.
    fn coolprop_datum(&self, gas_constant: f64) -> [f64; 2] {
        let [mut enthalpy, mut entropy] = [0.0; 2];
        for (fraction, equation) in self.present() {
            let ([own_enthalpy, own_entropy], own_constant) =
                (equation.coolprop_datum, equation.gas_constant);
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
            citations.insert(0, residual.citation);
        }
        Model {
            residual: residual.helmholtz,
            ideal_gas: Box::new(IdealMixture::new(&self.all, gas_constant)),
            molar_gas_constant: gas_constant,
            limits: self.limits(),
            critical: Critical {
                temperature,
                pressure: critical_ratio * temperature / volume,
                molar_density: volume.recip(),
            },
            acentric_factor: self.composition.average(|substance| substance.acentric_factor),
            condensation: if pure.is_some() { Condensation::Maxwell } else { Condensation::Fractional },
            is_reference: pure.is_some(),
            coolprop_datum: Some(self.coolprop_datum(gas_constant)),
            citation: citations.join("; "),
            composition: self.composition,
        }
    }
}
