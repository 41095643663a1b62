//! The equation of Benedict, Webb and Rubin, and the form that it shares with Lee and Kesler's.

use super::ingredients::{Ingredients, RequiredConstants};
use super::mixing::{CriticalConstants, linear, pseudocritical_point};
use super::physical_range::{ReducedRange, narrow_to_physical};
use super::substance_options::take_for;
use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::general::bwr::{CONSTANTS, DIMENSIONS, MIXING_ROOTS};
use crate::data::substances::Substance;
use crate::error::{Error, Result};
use crate::math::{Real, unroll};
use crate::models::series::{Coefficient, Shape, lift};
use crate::models::*;
use crate::options::{Options, parse_numbers};

const RANGE: ReducedRange =
    ReducedRange { temperatures: [0.8, 4.0], max_pressure: 10.0, lowest_temperature: 0.5 };
/// In critical densities.
const MAX_DENSITY: f64 = 4.5;

/// Z = 1 + Bδ + Cδ² + Dδ⁵ + Σ Fδ² (β + γδ²) exp(−γδ²) at one temperature, with N exponentials.
pub struct Isotherm<R, const N: usize> {
    /// δ/ρ.
    pub volume: R,
    /// B, C and D.
    pub virial: [Coefficient<R>; 3],
    pub exponentials: [Exponential<R>; N],
    /// mol/m³.
    pub max_density: R,
}

#[derive(Clone, Copy)]
pub struct Exponential<R> {
    /// F/γ, which is proportional to 1/T³.
    pub amplitude: R,
    pub beta: f64,
    pub gamma: R,
}

impl<R: Real, const N: usize> Isotherm<R, N> {
    #[inline(always)]
    pub fn derivatives(&self, molar_density: R) -> Derivatives<R> {
        let delta = molar_density * self.volume;
        let [b, c, d] = &self.virial;
        let mut sum = b
            .times(Shape::virial(delta, 1))
            .plus(c.times(Shape::virial(delta, 2)))
            .plus(d.times(Shape::virial(delta, 5)));
        for &Exponential { amplitude, beta, gamma } in &self.exponentials {
            let x = gamma * delta.square();
            let decay = (-x).exp();
            let shape = Shape {
                value: (x + (beta + 1.0)).mul_add(-decay, beta + 1.0) * 0.5,
                first: x * (x + beta) * decay,
                second: x * x.mul_add(-2.0, 3.0 - 2.0 * beta).mul_add(x, beta) * decay,
            };
            sum = sum.plus(Coefficient::power(amplitude, 3.0).times(shape));
        }
        sum
    }
}

pub fn build(composition: &str, options: &mut Options) -> Result<Model> {
    let ingredients = Ingredients::take(composition, options, RequiredConstants::AcentricFactor)?;
    let members = &ingredients.composition.members;
    let mut components = Vec::new();
    for Member { substance, .. } in members {
        let constants = match take_for(options, substance, "bwr", members.len() == 1) {
            Some(given) => parse(&given)?,
            None => by_corresponding_states(substance),
        };
        let mut row = [substance.critical_density.recip(); 9];
        for ((root, constant), order) in row.iter_mut().zip(constants).zip(MIXING_ROOTS) {
            *root = constant.powf(f64::from(order).recip());
        }
        components.push(row);
    }
    let fractions: Vec<_> = members.iter().map(|member| member.mole_fraction).collect();
    let equation = BenedictWebbRubin { own: linear(&components, &fractions), components };

    let critical_point = pseudocritical_point(&ingredients.composition);
    let limits_at = move |fractions: &[f64]| RANGE.limits(critical_point(fractions));
    let citation = "Benedict, Webb and Rubin (1940), J. Chem. Phys. 8, 334";
    narrow_to_physical(ingredients.into_model(equation, limits_at, Condensation::Maxwell, citation)?)
}

fn parse(given: &str) -> Result<[f64; 8]> {
    let constants = <[f64; 8]>::try_from(parse_numbers("option bwr", given)?).ok();
    constants.filter(|constants| constants.iter().all(|&constant| constant > 0.0)).ok_or_else(|| {
        Error::invalid(
            "option bwr takes eight positive numbers, a,A0,b,B0,c,C0,alpha,gamma, in kPa, m3/kmol and K",
        )
    })
}

/// The constants of this substance, or else those of the one nearest in ω, scaled by the two
/// critical points.
fn by_corresponding_states(substance: &Substance) -> [f64; 8] {
    let wanted = CriticalConstants::of(substance);
    let distance = |known: &Substance| match known.name == substance.name {
        true => -1.0,
        false => (known.acentric_factor - wanted.acentric_factor).abs(),
    };
    let known = CONSTANTS.iter().filter_map(|(name, constants)| {
        substances().find(|known| known.name == *name).map(|known| (known, *constants))
    });
    let Some((known, mut constants)) = known.min_by(|a, b| distance(a.0).total_cmp(&distance(b.0))) else {
        unreachable!("the table of constants is not empty");
    };
    let known = CriticalConstants::of(known);
    for (constant, (volumes, temperatures)) in constants.iter_mut().zip(DIMENSIONS) {
        *constant *= (wanted.ideal_volume() / known.ideal_volume()).pow(volumes)
            * (wanted.temperature / known.temperature).pow(temperatures);
    }
    constants
}

struct BenedictWebbRubin {
    /// The roots of the eight constants that a mixture averages, and the critical volume.
    components: Vec<[f64; 9]>,
    own: [f64; 9],
}

impl Residual for BenedictWebbRubin {
    type Isotherm<R: Real> = Isotherm<R, 1>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Isotherm<R, 1> {
        let mut constants = match fractions {
            Some(fractions) => linear(&self.components, fractions),
            None => lift(&self.own),
        };
        unroll!(for (i, order) in &MIXING_ROOTS => {
            constants[i] = constants[i].pow(order);
        });
        let [a, a_0, b, b_0, c, c_0, alpha, gamma, critical_volume] = constants;
        // In kPa and m³/kmol, R has its SI value.
        let per_rt = t.inverse * MOLAR_GAS_CONSTANT.recip();
        let per_rt_cubed = per_rt * t.inverse.square();
        Isotherm {
            volume: R::splat(1e-3),
            virial: [
                Coefficient::constant(b_0)
                    .plus_power(-a_0 * per_rt, 1.0)
                    .plus_power(-c_0 * per_rt_cubed, 3.0),
                Coefficient::constant(b).plus_power(-a * per_rt, 1.0),
                Coefficient::power(a * alpha * per_rt, 1.0),
            ],
            exponentials: [Exponential { amplitude: c * per_rt_cubed / gamma, beta: 1.0, gamma }],
            max_density: critical_volume.recip() * MAX_DENSITY,
        }
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &Isotherm<R, 1>, molar_density: R) -> Derivatives<R> {
        isotherm.derivatives(molar_density)
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &Isotherm<R, 1>) -> R {
        isotherm.max_density
    }
}
