//! A fluid's published correlations, from their formulas. What they lack is estimated.

use super::Transport;
use super::part::{AnyBackground, BackgroundEvaluator, BackgroundKernel};
use super::program::{Inputs, Plans, Program, Variable};
use crate::data::reference::Equation;
use crate::data::reference::formula::{Correlations, Formula, Published};
use crate::error::{Error, Result, Status};
use crate::math::{Mask, Real};
use crate::models::{self, Eos, Model, Number, Species, Temperature, text};
use crate::options::Options;

/// Keeps the logarithm of δ finite; nothing shows below it.
const THINNEST_DELTA: f64 = 1e-25;

pub struct PublishedBackground {
    equation: &'static Equation,
    correlations: &'static Correlations,
    plans: Plans,
    /// For the viscosity and the conductivity.
    dilute: [Option<Program>; 2],
    excess: [Option<Program>; 2],
    /// K. A density limit that falls with T follows a pole, so the excess is held where that limit stops falling.
    hottest_excess: f64,
    /// Each of these three is there only if it is needed.
    ideal_gas: Option<Species>,
    pure: Option<Model>,
    estimate: Option<Box<dyn AnyBackground>>,
}

impl PublishedBackground {
    pub fn new(
        equation: &'static Equation,
        correlations: &'static Correlations,
        estimate: impl FnOnce() -> Box<dyn AnyBackground>,
    ) -> Result<Self> {
        let (mut plans, properties) =
            (Plans::default(), [&correlations.viscosity, &correlations.conductivity]);
        let mut compile = |part: fn(&Published) -> Option<&Formula>| {
            properties.map(|property| Some(Program::new(part(property.as_ref()?)?, &mut plans)))
        };
        let (dilute, excess) = (compile(|of| Some(&of.dilute)), compile(|of| of.excess.as_ref()));
        let (name, programs) = (text(equation.substance.name), dilute.iter().chain(&excess).flatten());
        if !(plans.fit() && programs.clone().all(Program::fits)) {
            return Err(Error::setup(
                Status::Internal,
                format!("there is no room for the transport formulas of {name}"),
            ));
        }
        let reads = |variable| programs.clone().any(|program| program.reads(variable));
        let needs_equation = reads(Variable::ThermalPressure) || reads(Variable::ResidualEntropy);
        let pure = || (models::find("reference")?.build)(name, &mut Options::parse("")?);
        let [a, b] = correlations.densest;
        let level_from = if b < 0.0 { -0.5 * a / b * equation.reducing_temperature } else { f64::INFINITY };
        Ok(Self {
            hottest_excess: level_from.max(equation.max_temperature),
            equation,
            correlations,
            plans,
            ideal_gas: reads(Variable::IdealCp).then(|| Species::pure(equation)),
            pure: needs_equation.then(pure).transpose()?,
            estimate: excess.iter().any(Option::is_none).then(estimate),
            dilute,
            excess,
        })
    }

    /// Sets the temperature, and returns the dilute gas's viscosity there.
    #[inline(always)]
    fn warm<R: Real>(&self, inputs: &mut Inputs<R>, temperature: R) -> Option<R> {
        inputs.set_temperature(
            &self.plans,
            temperature,
            temperature * self.equation.reducing_temperature.recip(),
        );
        let viscosity = self.dilute[0].as_ref()?.run(inputs);
        inputs.set(Variable::DiluteViscosity, viscosity);
        Some(viscosity)
    }

    #[inline(always)]
    fn compress<R: Number>(&self, inputs: &mut Inputs<R>, temperature: R, molar_density: R) {
        let (equation, [a, b]) = (self.equation, self.correlations.densest);
        let densest = temperature.mul_add(b / equation.reducing_temperature, a).at_least(0.5 * a);
        let delta =
            (molar_density * equation.reducing_density.recip()).at_most(densest).at_least(THINNEST_DELTA);
        inputs.set_density(&self.plans, delta);
        if let Some(pure) = &self.pure {
            let density = delta * (equation.reducing_density * equation.substance.molar_mass);
            let (residual, _) = Eos::of(pure).lift(None).residual(&Temperature::new(temperature), density);
            inputs.set(Variable::Compressibility, residual.a_d + 1.0);
            inputs.set(Variable::ThermalPressure, residual.a_d - residual.a_dt + 1.0);
            inputs.set(Variable::ResidualEntropy, residual.a_t - residual.a);
        }
    }
}

impl<R: Number + BackgroundEvaluator> BackgroundKernel<R> for PublishedBackground {
    fn dilute_and_excess(&self, temperature: &R, dense: &[R; 2]) -> [Transport<R>; 2] {
        R::accelerated(
            #[inline(always)]
            || {
                let zero = R::splat(0.0);
                let [mut dilute, mut excess] = match &self.estimate {
                    Some(estimate) => R::background_kernel(&**estimate).dilute_and_excess(temperature, dense),
                    None => [Transport { viscosity: zero, conductivity: zero }; 2],
                };
                let [coldest, hottest] = self.correlations.dilute_temperatures;
                let (mut inputs, held) = (Inputs::blank(), temperature.at_least(coldest).at_most(hottest));
                // Past its bounds the dilute gas goes on as hard spheres do.
                let beyond = (*temperature / held).sqrt();
                if let Some(viscosity) = self.warm(&mut inputs, held) {
                    dilute.viscosity = viscosity * beyond;
                }
                if let Some(species) = &self.ideal_gas {
                    inputs.set(Variable::IdealCp, species.terms(&Temperature::new(held), false).cp);
                }
                if let Some(program) = &self.dilute[1] {
                    dilute.conductivity = program.run(&inputs) * beyond;
                }

                let dense_temperature = dense[0]
                    .at_least(self.equation.min_temperature)
                    .at_most(hottest.min(self.hottest_excess));
                if !dense_temperature.within(held, held).all() {
                    self.warm(&mut inputs, dense_temperature);
                }
                self.compress(&mut inputs, dense_temperature, dense[1]);
                for (value, program) in
                    [&mut excess.viscosity, &mut excess.conductivity].into_iter().zip(&self.excess)
                {
                    if let Some(program) = program {
                        *value = program.run(&inputs);
                    }
                }
                [dilute, excess]
            },
        )
    }
}
