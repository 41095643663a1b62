//! The virial equation of a gas, cut off after B or C: a series in density or in pressure.

use super::ingredients::{Ingredients, RequiredConstants};
use super::mixing::{
    CriticalConstants, EVERY_RULE, MixingRule, OneFluid, Pairs, RuleKind, pseudocritical_point,
};
use crate::error::{Error, Result};
use crate::math::Real;
use crate::models::series::{Coefficient, Shape, lift};
use crate::models::*;
use crate::options::{Options, parse_numbers};

/// Pitzer's B⁰ and B¹, each k₀ − k₁/T_r^t, as [k₀, k₁, t] (Smith, Van Ness and Abbott).
const PITZER: [[f64; 3]; 2] = [[0.083, 0.422, 1.6], [0.139, 0.172, 4.2]];
/// In critical densities.
const MAX_DENSITY: f64 = 2.0;
/// The most terms in 1/T that a given coefficient may have.
const MAX_TERMS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Series {
    /// Z = 1 + Bπ + (C − B²)π², with π = p/(RT).
    Pressure,
    /// Z = 1 + Bρ + Cρ².
    Density,
}

enum Source {
    /// Pitzer's B, as [`pitzer`] gives it, for the fluid's own composition and for any other.
    Pitzer([f64; 4], MixedParameters),
    /// B and C per mole, as polynomials in 1/T. They hold for every composition.
    Given([f64; MAX_TERMS], Option<[f64; MAX_TERMS]>),
}

enum MixedParameters {
    Pairs(Pairs<4>),
    OneFluid(OneFluid),
}

pub fn build(composition: &str, options: &mut Options) -> Result<Model> {
    let series = options.choice("series", &[("pressure", Series::Pressure), ("density", Series::Density)])?;
    let (second, third) = (options.take("second_virial"), options.take("third_virial"));
    let required =
        if second.is_some() { RequiredConstants::MolarMass } else { RequiredConstants::AcentricFactor };
    let ingredients = Ingredients::take(composition, options, required)?;
    let molar_mass = ingredients.composition.molar_mass();

    // The stated range of given coefficients is the caller's affair.
    let limits = Limits {
        min_temperature: 1.0,
        max_temperature: HIGHEST_TEMPERATURE,
        max_pressure: 1e9,
        lowest_temperature: 1.0,
        highest_temperature: HIGHEST_TEMPERATURE,
        highest_pressure: 1e9,
        melting_pressure: None,
        has_hotter_model: false,
    };
    let Some(second) = second else {
        if third.is_some() {
            return Err(Error::invalid("option third_virial needs option second_virial"));
        }
        let mixing = MixingRule::take(&ingredients.composition, options, EVERY_RULE)?;
        let parameters = match mixing.rule {
            RuleKind::Quadratic | RuleKind::Harstad => {
                MixedParameters::Pairs(mixing.pairs(|i, j| pitzer(&mixing.cross(i, j))))
            }
            RuleKind::Linear | RuleKind::Pseudocritical => MixedParameters::OneFluid(mixing.one_fluid()),
        };
        let critical_point = pseudocritical_point(&ingredients.composition);
        let limits_at = move |fractions: &[f64]| {
            let [temperature, pressure] = critical_point(fractions);
            Limits {
                min_temperature: 0.6 * temperature,
                lowest_temperature: 0.3 * temperature,
                max_pressure: pressure,
                highest_pressure: 100.0 * pressure,
                ..limits
            }
        };
        let source = Source::Pitzer(parameters.mix(&mixing.fractions), parameters);
        let citation = "Pitzer's second virial coefficient, as in Smith, Van Ness and Abbott";
        return ingredients.into_model(Virial { series, source }, limits_at, Condensation::GasOnly, citation);
    };
    let third = third.map(|third| per_mole("third_virial", &third, molar_mass.powi(2))).transpose()?;
    let source = Source::Given(per_mole("second_virial", &second, molar_mass)?, third);
    // The density ceiling ends each isotherm before it can turn over.
    ingredients.into_model(
        Virial { series, source },
        move |_| limits,
        Condensation::Never,
        "Virial coefficients as given",
    )
}

fn per_mole(key: &str, text: &str, factor: f64) -> Result<[f64; MAX_TERMS]> {
    let given = parse_numbers(&format!("option {key}"), text)?;
    if given.len() > MAX_TERMS {
        return Err(Error::invalid(format!("option {key} has more than {MAX_TERMS} coefficients")));
    }
    Ok(std::array::from_fn(|k| given.get(k).map_or(0.0, |coefficient| coefficient * factor)))
}

/// The factors of 1, T^−1.6 and T^−4.2 in B = (RT_c/p_c)(B⁰ + ωB¹), and the critical volume.
#[inline(always)]
fn pitzer<R: Real>(of: &CriticalConstants<R>) -> [R; 4] {
    let [simple, deviation] = PITZER;
    let (volume, ln_temperature) = (of.ideal_volume(), of.temperature.ln());
    [
        volume * of.acentric_factor.mul_add(deviation[0], simple[0]),
        volume * (ln_temperature * simple[2]).exp() * -simple[1],
        volume * of.acentric_factor * (ln_temperature * deviation[2]).exp() * -deviation[1],
        of.volume,
    ]
}

impl MixedParameters {
    #[inline(always)]
    fn mix<R: Real>(&self, fractions: &[R]) -> [R; 4] {
        match self {
            Self::Pairs(pairs) => pairs.quadratic(fractions),
            Self::OneFluid(rule) => pitzer(&rule.constants(fractions)),
        }
    }
}

struct Virial {
    series: Series,
    source: Source,
}

pub struct Isotherm<R> {
    second: Coefficient<R>,
    /// C in the density series, C − B² in the pressure series; zero where the series ends at B.
    third: Coefficient<R>,
    /// m³/mol.
    least_volume: R,
}

impl Residual for Virial {
    type Isotherm<R: Real> = Isotherm<R>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Isotherm<R> {
        let mut third = Coefficient::constant(R::splat(0.0));
        let (b, least_volume) = match &self.source {
            Source::Pitzer(own, parameters) => {
                let [constant, slow, fast, critical_volume] = match fractions {
                    Some(fractions) => parameters.mix(fractions),
                    None => lift(own),
                };
                let [[.., slow_power], [.., fast_power]] = PITZER;
                let fifth_root = (t.ln * -0.2).exp();
                let b =
                    Coefficient::power(slow * fifth_root.pow((5.0 * slow_power + 0.5) as u32), slow_power)
                        .plus_power(fast * fifth_root.pow((5.0 * fast_power + 0.5) as u32), fast_power)
                        .plus_power(constant, 0.0);
                (b, critical_volume * MAX_DENSITY.recip())
            }
            Source::Given(second, given_third) => {
                let b = Coefficient::polynomial(&lift(second), t.inverse);
                if let Some(given) = given_third {
                    third = Coefficient::polynomial(&lift(given), t.inverse);
                    if self.series == Series::Pressure {
                        third.second = third.second - b.value.mul_add(b.second, b.first.square()) * 2.0;
                        third.first = third.first - b.value * b.first * 2.0;
                        third.value = third.value - b.value.square();
                    }
                }
                (b, R::splat(1e-9))
            }
        };
        Isotherm { second: b, third, least_volume }
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &Isotherm<R>, density: R) -> Derivatives<R> {
        let (b, e) = (&isotherm.second, &isotherm.third);
        if self.series == Series::Density {
            return b.times(Shape::virial(density, 1)).plus(e.times(Shape::virial(density, 2)));
        }
        // With E = C − B² and π = Zρ, Z is the root of a quadratic, and α = ln Z − Eπ²/2.
        let free = b.value.mul_add(-density, 1.0);
        let z = (free + (e.value * density.square()).mul_add(-4.0, free.square()).sqrt()).recip() * 2.0;
        let pi = z * density;
        let (linear, square) = (Shape::virial(pi, 1), Shape::virial(pi, 2));
        let at_fixed_pi = b.times(linear).plus(e.times(square));
        let e_pi_squared = e.value * square.first;
        // ∂ ln π/∂ ln ρ = Z/(1 − Eπ²).
        let response = (-e_pi_squared + 1.0).recip();
        Derivatives {
            a: e_pi_squared.mul_add(-0.5, z.ln()),
            a_dd: e_pi_squared.mul_add(z.mul_add(2.0, -1.0), at_fixed_pi.a_d.square()) * response,
            a_tt: at_fixed_pi.a_dt.square().mul_add(response, at_fixed_pi.a_tt),
            a_dt: at_fixed_pi.a_dt * z * response,
            ..at_fixed_pi
        }
    }

    /// Where the density series turns over, or the pressure series has moved Z by a factor of two.
    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &Isotherm<R>) -> R {
        let (b, third) = (isotherm.second.value, isotherm.third.value);
        let volume = if self.series == Series::Density {
            let discriminant = third.mul_add(-3.0, b.square());
            R::select(discriminant.above(0.0), discriminant.sqrt() - b, 0.0)
        } else {
            (-b).at_least(b * 2.0) + third.abs().sqrt() * R::select(third.above(0.0), 2.5, 0.0)
        };
        volume.at_least(isotherm.least_volume).recip()
    }

    /// The pressure series, which for itself is exact.
    #[inline(always)]
    fn first_density<R: Real>(&self, isotherm: &Isotherm<R>, ideal_density: R) -> R {
        let z =
            isotherm.third.value.mul_add(ideal_density, isotherm.second.value).mul_add(ideal_density, 1.0);
        ideal_density / z.at_least(0.5)
    }

    #[inline(always)]
    fn starts_at_root(&self) -> bool {
        self.series == Series::Pressure
    }
}
