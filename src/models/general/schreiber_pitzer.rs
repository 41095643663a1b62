//! The equation of Schreiber and Pitzer: Z − 1 is a sum of 22 terms c(ω) δᵈ τᵗ, seven of them
//! times exp(−δ²), with δ = ρV_c and τ = T_c/T.

use super::ingredients::{Ingredients, RequiredConstants};
use super::mixing::{MixingRule, ONE_FLUID_RULES, OneFluid};
use super::physical_range::{ReducedRange, narrow_to_physical};
use crate::data::general::schreiber_pitzer::{DAMPED, PLAIN};
use crate::error::Result;
use crate::math::{Real, polynomial, unroll};
use crate::models::series::{Coefficient, Shape, lift};
use crate::models::*;
use crate::options::Options;

const RANGE: ReducedRange =
    ReducedRange { temperatures: [0.8, 8.0], max_pressure: 10.0, lowest_temperature: 0.6 };
/// In critical densities.
const MAX_DENSITY: f64 = 3.5;
/// The powers of δ in the plain terms, and of δ² in the damped ones.
const PLAIN_POWERS: [u32; 6] = [1, 2, 3, 5, 7, 8];
const DAMPED_POWERS: [u32; 4] = [1, 4, 5, 6];

pub fn build(composition: &str, options: &mut Options) -> Result<Model> {
    let ingredients = Ingredients::take(composition, options, RequiredConstants::AcentricFactor)?;
    let mixing = MixingRule::take(&ingredients.composition, options, ONE_FLUID_RULES)?;
    let rule = mixing.one_fluid();
    let of = rule.constants(&mixing.fractions);
    let equation = SchreiberPitzer { rule, own: [of.temperature, of.volume, of.acentric_factor] };
    let rule = mixing.one_fluid();
    let citation = "Schreiber and Pitzer (1989), Fluid Phase Equilib. 46, 113; Akdemir and Çoban (2022)";
    narrow_to_physical(ingredients.into_model(
        equation,
        move |fractions| RANGE.limits(rule.constants(fractions).point()),
        Condensation::Maxwell,
        citation,
    )?)
}

struct SchreiberPitzer {
    rule: OneFluid,
    /// T_c, V_c and ω.
    own: [f64; 3],
}

pub struct Isotherm<R> {
    critical_volume: R,
    /// By power of δ.
    plain: [Coefficient<R>; 9],
    /// By power of δ².
    damped: [Coefficient<R>; 7],
}

impl Residual for SchreiberPitzer {
    type Isotherm<R: Real> = Isotherm<R>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Isotherm<R> {
        let [temperature, critical_volume, omega] = match fractions {
            Some(fractions) => {
                let of = self.rule.constants(fractions);
                [of.temperature, of.volume, of.acentric_factor]
            }
            None => lift(&self.own),
        };
        let tau = temperature * t.inverse;
        let zero = Coefficient::constant(R::splat(0.0));
        let (mut plain, mut damped) = ([zero; 9], [zero; 7]);
        unroll!(for (_, term) in PLAIN => {
            let sum = &mut plain[term.d as usize];
            *sum = sum.plus_power(polynomial(&term.c, omega) * tau.pow(term.t), term.t.into());
        });
        unroll!(for (_, term) in DAMPED => {
            let sum = &mut damped[term.d as usize / 2];
            *sum = sum.plus_power(polynomial(&term.c, omega) * tau.pow(term.t), term.t.into());
        });
        Isotherm { critical_volume, plain, damped }
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &Isotherm<R>, molar_density: R) -> Derivatives<R> {
        let delta = molar_density * isotherm.critical_volume;
        let mut sum = isotherm.plain[1].times(Shape::virial(delta, 1));
        unroll!(for (_, d) in PLAIN_POWERS.split_at(1).1 => {
            sum = sum.plus(isotherm.plain[d as usize].times(Shape::virial(delta, d)));
        });

        let x = delta.square();
        let decay = (-x).exp();
        let integrals = incomplete_gammas(x, decay);
        unroll!(for (_, k) in &DAMPED_POWERS => {
            let first = x.pow(k) * decay;
            let second = first * x.mul_add(-2.0, f64::from(2 * k - 1));
            let shape = Shape { value: integrals[k as usize] * 0.5, first, second };
            sum = sum.plus(isotherm.damped[k as usize].times(shape));
        });
        sum
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &Isotherm<R>) -> R {
        isotherm.critical_volume.recip() * MAX_DENSITY
    }
}

/// γ(k, x) = ∫₀ˣ uᵏ⁻¹ e⁻ᵘ du for k from 1 to 6, given e⁻ˣ.
///
/// The closed form cancels at small x, so there the highest comes from its series. The others
/// follow by a recurrence of positive terms.
#[inline(always)]
fn incomplete_gammas<R: Real>(x: R, decay: R) -> [R; 7] {
    const SERIES_BELOW: f64 = 0.25;
    /// 1/6, 1/(6·7), 1/(6·7·8), …
    const SERIES: [f64; 10] = {
        let (mut series, mut k) = ([1.0 / 6.0; 10], 1);
        while k < series.len() {
            series[k] = series[k - 1] / (6 + k) as f64;
            k += 1;
        }
        series
    };
    let closed = polynomial(&[120.0, 120.0, 60.0, 20.0, 5.0, 1.0], x).mul_add(-decay, 120.0);
    let series = polynomial(&SERIES, x) * x.pow(6) * decay;
    let mut gammas = [R::select(x.below(SERIES_BELOW), series, closed); 7];
    unroll!(for (_, k) in &[5, 4, 3, 2, 1] => {
        gammas[k as usize] = x.pow(k).mul_add(decay, gammas[k as usize + 1]) * f64::from(k).recip();
    });
    gammas
}
