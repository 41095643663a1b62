//! The cubic equations, as one: p = RT/(v − b + c) − a(T)/((v + εb)(v + σb)).

use super::ingredients::{Ingredients, RequiredConstants};
use super::mixing::{
    CriticalConstants, EVERY_RULE, MixingRule, OneFluid, Pairs, RuleKind, linear, pseudocritical_point,
};
use crate::data::general::cubics::{Alpha, Form};
use crate::error::Result;
use crate::math::{Real, ln_of_each, polynomial};
use crate::models::series::{Coefficient, Shape, lift};
use crate::models::*;
use crate::options::Options;

const LOWEST_REDUCED_TEMPERATURE: f64 = 0.3;
/// Pa.
const MAX_PRESSURE: f64 = 1e8;
/// Pa.
const HIGHEST_PRESSURE: f64 = 1e10;

/// a(T)/R = (A₀ + A₁√T + A₂T) T⁻ⁿ, as [A₀, A₁, A₂, n]. Soave's α is a square, multiplied out.
type Attraction<R> = [R; 4];

pub fn build(form: &'static Form, composition: &str, options: &mut Options) -> Result<Model> {
    let required = if form.uses_acentric_factor() {
        RequiredConstants::AcentricFactor
    } else {
        RequiredConstants::CriticalPoint
    };
    let ingredients = Ingredients::take(composition, options, required)?;
    let mixing = MixingRule::take(&ingredients.composition, options, EVERY_RULE)?;
    let lowest =
        LOWEST_REDUCED_TEMPERATURE * CriticalConstants::average(&ingredients.composition).temperature;
    let cubic = Cubic::new(form, &mixing, lowest);
    let (parameters, critical_point) =
        (MixedParameters::new(form, &mixing), pseudocritical_point(&ingredients.composition));
    let limits_at = move |fractions: &[f64]| {
        let lowest = LOWEST_REDUCED_TEMPERATURE * critical_point(fractions)[0];
        let [max_temperature, highest_temperature] = parameters.hot_limits(form, fractions);
        Limits {
            min_temperature: lowest,
            max_temperature,
            max_pressure: MAX_PRESSURE,
            lowest_temperature: lowest,
            highest_temperature,
            highest_pressure: HIGHEST_PRESSURE,
            melting_pressure: None,
            has_hotter_model: false,
        }
    };
    ingredients.into_model(cubic, limits_at, Condensation::Maxwell, form.citation)
}

impl Form {
    fn uses_acentric_factor(&self) -> bool {
        matches!(self.alpha, Alpha::Soave(_) | Alpha::Aungier(_))
    }

    /// a(T_c)/R, b and b − c of one substance.
    #[inline(always)]
    fn at_critical_point<R: Real>(&self, of: &CriticalConstants<R>) -> [R; 3] {
        let ideal_volume = of.ideal_volume();
        let (a, b) = (ideal_volume * of.temperature * self.psi, ideal_volume * self.omega);
        let Alpha::Aungier(_) = self.alpha else {
            return [a, b, b];
        };
        // Aungier's c puts the isotherm through the critical point.
        let cohesion = a / (of.temperature * of.volume * (of.volume + b));
        [a, b, of.volume - (ideal_volume.recip() + cohesion).recip()]
    }

    /// √(a(T)/R) = (u − v√T) T^(−n/2) of one substance, as [u, v, n], given a(T_c)/R.
    ///
    /// It changes sign where Soave's α touches zero, so the mean of two has no kink there.
    #[inline(always)]
    fn root<R: Real>(&self, a: R, critical_temperature: R, acentric_factor: R) -> [R; 3] {
        let zero = R::splat(0.0);
        match &self.alpha {
            Alpha::One => [a.sqrt(), zero, zero],
            Alpha::InverseRoot => [(a * critical_temperature.sqrt()).sqrt(), zero, R::splat(0.5)],
            Alpha::Soave(m) => {
                let m = polynomial(m, acentric_factor);
                [(m + 1.0) * a.sqrt(), m * (a / critical_temperature).sqrt(), zero]
            }
            Alpha::Aungier(n) => {
                let n = polynomial(n, acentric_factor);
                [(a * (n * critical_temperature.ln()).exp()).sqrt(), zero, n]
            }
        }
    }

    fn root_of(&self, of: &CriticalConstants) -> [f64; 3] {
        self.root(self.at_critical_point(of)[0], of.temperature, of.acentric_factor)
    }

    /// a(T)/(RT).
    #[inline(always)]
    fn at_temperature<R: Real>(
        &self,
        [a_0, a_1, a_2, n]: Attraction<R>,
        t: &Temperature<R>,
    ) -> Coefficient<R> {
        // The square root takes longest, so it comes last in each sum and product.
        match self.alpha {
            Alpha::One => Coefficient::power(a_0 * t.inverse, 1.0),
            Alpha::Soave(_) => Coefficient::power(a_0 * t.inverse, 1.0)
                .plus_power(a_2, 0.0)
                .plus_power(a_1 * t.inverse * t.kelvin.sqrt(), 0.5),
            Alpha::InverseRoot => Coefficient::power(a_0 * t.inverse.square() * t.kelvin.sqrt(), 1.5),
            Alpha::Aungier(_) => {
                let value = a_0 * t.inverse * (-n * t.ln).exp();
                let first = value.mul_add(n, value);
                Coefficient { value, first, second: first * n }
            }
        }
    }

    /// b, b − c and their inverses.
    #[inline(always)]
    fn volumes<R: Real>([covolume, least]: [R; 2]) -> [R; 4] {
        [covolume, least, covolume.recip(), least.recip()]
    }
}

/// The geometric mean of two substances' a(T), from their [`Form::root`]s, times `factor`.
#[inline(always)]
fn product<R: Real>([u_i, v_i, n_i]: [R; 3], [u_j, v_j, n_j]: [R; 3], factor: f64) -> Attraction<R> {
    [u_i * u_j * factor, u_i.mul_add(v_j, v_i * u_j) * -factor, v_i * v_j * factor, (n_i + n_j) * 0.5]
}

/// A mixing rule, applied as far as it can be without the fractions.
enum MixedParameters {
    /// a(T) of the pairs; b and b − c of the components.
    Pairs(Pairs<4>, Vec<[f64; 2]>),
    /// a(T_c)/R, b, b − c, T_c and ω of the components.
    Averages(Vec<[f64; 5]>),
    OneFluid(OneFluid),
}

impl MixedParameters {
    fn new(form: &Form, mixing: &MixingRule) -> Self {
        let components = mixing.components.iter().map(|of| (of, form.at_critical_point(of)));
        let roots: Vec<_> = mixing.components.iter().map(|of| form.root_of(of)).collect();
        let pairs = match mixing.rule {
            RuleKind::Pseudocritical => return Self::OneFluid(mixing.one_fluid()),
            RuleKind::Linear if form.uses_acentric_factor() => {
                let row = |(of, [a, b, least]): (&CriticalConstants, [f64; 3])| {
                    [a, b, least, of.temperature, of.acentric_factor]
                };
                return Self::Averages(components.map(row).collect());
            }
            // These equations have a single constant a, with T_c inside it.
            RuleKind::Linear => mixing
                .pairs(|i, j| [0.5 * (roots[i][0].powi(2) + roots[j][0].powi(2)), 0.0, 0.0, roots[i][2]]),
            RuleKind::Quadratic => mixing
                .pairs(|i, j| product(roots[i], roots[j], 1.0 - mixing.interaction(i, j).unwrap_or(0.0))),
            RuleKind::Harstad => mixing.pairs(|i, j| {
                let root = form.root_of(&mixing.cross(i, j));
                product(root, root, 1.0)
            }),
        };
        Self::Pairs(pairs, components.map(|(_, [_, b, least])| [b, least]).collect())
    }

    /// a(T), b and b − c. Aungier's pairs differ in n, so for them this a(T) is meaningless.
    #[inline(always)]
    fn mix<R: Real>(&self, form: &Form, fractions: &[R]) -> (Attraction<R>, [R; 2]) {
        let [a, b, least, temperature, acentric_factor] = match self {
            Self::Pairs(pairs, volumes) => return (pairs.quadratic(fractions), linear(volumes, fractions)),
            Self::Averages(components) => linear(components, fractions),
            Self::OneFluid(rule) => {
                let constants = rule.constants(fractions);
                let [a, b, least] = form.at_critical_point(&constants);
                [a, b, least, constants.temperature, constants.acentric_factor]
            }
        };
        let root = form.root(a, temperature, acentric_factor);
        (product(root, root, 1.0), [b, least])
    }

    /// Soave's a(T) falls to zero and rises again. The stated range ends at its minimum, and
    /// extrapolation where a/(bRT) has regained a quarter of its critical value.
    fn hot_limits(&self, form: &Form, fractions: &[f64]) -> [f64; 2] {
        let ([a_0, a_1, a_2, _], [covolume, _]) = self.mix(form, fractions);
        if !(a_1 < 0.0 && a_2 > 0.0) {
            return [HIGHEST_TEMPERATURE; 2];
        }
        let regained = 0.25 * form.psi / form.omega * covolume;
        // The smaller root of a quadratic in 1/√T; not positive if that value is never reached.
        let inverse_root = (-a_1 - (a_1 * a_1 - 4.0 * a_0 * (a_2 - regained)).sqrt()) / (2.0 * a_0);
        [(0.5 * a_1 / a_2).powi(2), inverse_root.max(0.0).powi(-2)].map(|t| t.min(HIGHEST_TEMPERATURE))
    }

    /// The pairs, if each has a power of T of its own.
    #[inline(always)]
    fn unlike_powers(&self, form: &Form) -> Option<&Pairs<4>> {
        match (self, form.alpha) {
            (Self::Pairs(pairs, _), Alpha::Aungier(_)) => Some(pairs),
            _ => None,
        }
    }
}

/// A sum of powers of T for the price of one: their mean power, times a Taylor series in ln T that
/// is exact to rounding over the whole range.
struct PowerSum {
    mean_exponent: f64,
    /// The ln T about which the series is taken.
    centre: f64,
    /// For the value and both derivatives; the highest order first.
    series: Vec<[f64; 3]>,
}

impl PowerSum {
    /// For a(T)/(RT), which is Σᵢ Σⱼ xᵢ xⱼ A₀ T^(−n−1).
    fn new(pairs: &Pairs<4>, fractions: &[f64], lowest_temperature: f64) -> Self {
        let reach = 0.5 * (HIGHEST_TEMPERATURE / lowest_temperature).ln();
        let centre = lowest_temperature.ln() + reach;
        let mean_exponent = pairs.quadratic(fractions)[3] + 1.0;
        let mut terms = Vec::new();
        for (i, row) in pairs.rows.iter().enumerate() {
            for (j, &[a_0, _, _, n]) in row.iter().enumerate() {
                let weight = fractions[i] * fractions[j] * if i == j { 1.0 } else { 2.0 };
                terms.push((weight * a_0 * ((mean_exponent - n - 1.0) * centre).exp(), n + 1.0));
            }
        }
        let size = |terms: &[(f64, f64)]| terms.iter().map(|term| term.0.abs()).sum::<f64>();
        let negligible = 1e-16 * size(&terms);
        let mut series = Vec::new();
        while size(&terms) * reach.powi(series.len() as i32) > negligible {
            let order = series.len() as f64 + 1.0;
            let mut sum = Coefficient::constant(0.0);
            for (term, exponent) in &mut terms {
                sum = sum.plus_power(*term, *exponent);
                *term *= (mean_exponent - *exponent) / order;
            }
            series.insert(0, [sum.value, sum.first, sum.second]);
        }
        Self { mean_exponent, centre, series }
    }

    #[inline(always)]
    fn at_temperature<R: Real>(&self, t: &Temperature<R>) -> Coefficient<R> {
        let x = t.ln - self.centre;
        let [mut value, mut first, mut second] = [R::splat(0.0); 3];
        for row in &self.series {
            [value, first, second] =
                [value.mul_add(x, row[0]), first.mul_add(x, row[1]), second.mul_add(x, row[2])];
        }
        let power = (t.ln * -self.mean_exponent).exp();
        Coefficient { value: value * power, first: first * power, second: second * power }
    }
}

struct Cubic {
    form: &'static Form,
    parameters: MixedParameters,
    // Of the fluid's own composition.
    attraction: Attraction<f64>,
    /// Stands in for `attraction` where the pairs have unlike powers.
    power_sum: Option<PowerSum>,
    volumes: [f64; 4],
}

pub struct Isotherm<R> {
    /// a(T)/(RT).
    attraction: Coefficient<R>,
    /// As [`Form::volumes`].
    volumes: [R; 4],
}

impl Cubic {
    fn new(form: &'static Form, mixing: &MixingRule, lowest_temperature: f64) -> Self {
        let parameters = MixedParameters::new(form, mixing);
        let (attraction, volumes) = parameters.mix(form, &mixing.fractions);
        let power_sum = parameters
            .unlike_powers(form)
            .map(|pairs| PowerSum::new(pairs, &mixing.fractions, lowest_temperature));
        Self { form, parameters, attraction, power_sum, volumes: Form::volumes(volumes) }
    }
}

impl Residual for Cubic {
    type Isotherm<R: Real> = Isotherm<R>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Isotherm<R> {
        let Some(fractions) = fractions else {
            let attraction = match &self.power_sum {
                Some(power_sum) => power_sum.at_temperature(t),
                None => self.form.at_temperature(lift(&self.attraction), t),
            };
            return Isotherm { attraction, volumes: lift(&self.volumes) };
        };
        let (attraction, volumes) = self.parameters.mix(self.form, fractions);
        let volumes = Form::volumes(volumes);
        let Some(pairs) = self.parameters.unlike_powers(self.form) else {
            return Isotherm { attraction: self.form.at_temperature(attraction, t), volumes };
        };
        let mut attraction = Coefficient::constant(R::splat(0.0));
        for (i, (row, &x_i)) in pairs.rows.iter().zip(fractions).enumerate() {
            for (j, (&[a_0, _, _, n], &x_j)) in row.iter().zip(fractions).enumerate() {
                let weight = x_i * x_j * if i == j { a_0 } else { 2.0 * a_0 };
                attraction = attraction.plus_power(weight * (t.ln * -(n + 1.0)).exp(), n + 1.0);
            }
        }
        Isotherm { attraction, volumes }
    }

    /// α = −ln(1 − (b − c)ρ) − (a/RT) ln((1 + σbρ)/(1 + εbρ))/((σ − ε)b).
    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &Isotherm<R>, density: R) -> Derivatives<R> {
        let &Form { sigma, epsilon, .. } = self.form;
        let [covolume, least, inverse_covolume, _] = isotherm.volumes;
        let (packing, filled) = (covolume * density, least * density);
        let (upper, lower, free) =
            (packing.mul_add(sigma, 1.0), packing.mul_add(epsilon, 1.0), -filled + 1.0);
        // One division serves both terms.
        let inverse = (upper * lower * free).recip();
        let (repulsion, inverse_product) = (filled * (upper * lower) * inverse, free * inverse);

        let (ln_free, integral) = if sigma == 0.0 {
            (free.ln(), density)
        } else {
            let [ln_free, ln_ratio] = ln_of_each([free, if epsilon == 0.0 { upper } else { upper / lower }]);
            (ln_free, ln_ratio * (inverse_covolume * (sigma - epsilon).recip()))
        };
        let first = -density * inverse_product;
        let product_slope = packing * lower.mul_add(sigma, upper * epsilon);
        let shape = Shape { value: -integral, first, second: -first * product_slope * inverse_product };
        let attraction = isotherm.attraction.times(shape);
        Derivatives {
            a: attraction.a - ln_free,
            a_d: attraction.a_d + repulsion,
            a_dd: repulsion.mul_add(repulsion, attraction.a_dd),
            ..attraction
        }
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &Isotherm<R>) -> R {
        isotherm.volumes[3]
    }

    /// Halley's method on the cubic in y = (v − b + c) p/(RT), from the ideal gas's y = 1:
    /// (y − 1)(y + e₁)(y + e₂) + Ay = 0.
    #[inline(always)]
    fn first_density<R: Real>(&self, isotherm: &Isotherm<R>, ideal_density: R) -> R {
        let [covolume, least, ..] = isotherm.volumes;
        let e_1 = covolume.mul_add(self.form.sigma, least) * ideal_density;
        let e_2 = covolume.mul_add(self.form.epsilon, least) * ideal_density;
        let (sum, product) = (e_1 + e_2, e_1 * e_2);
        let (square, linear) = (sum - 1.0, isotherm.attraction.value.mul_add(ideal_density, product - sum));

        // Each step is a fraction; the last shares its division with the density.
        let (mut y, mut step) = (R::splat(1.0), [R::splat(0.0), R::splat(1.0)]);
        for round in 0..3 {
            if round > 0 {
                y = y - step[0] / step[1];
            }
            let value = (y + square).mul_add(y.square(), linear.mul_add(y, -product));
            let half_curvature = y.mul_add(3.0, square);
            let slope = (half_curvature + square).mul_add(y, linear);
            step = [
                value * slope,
                slope.mul_add(slope, -(value * half_curvature)).at_least(slope.square() * 0.4),
            ];
        }
        let density = ideal_density * step[1] / least.mul_add(ideal_density, y).mul_add(step[1], -step[0]);
        // Near the critical point the steps may go astray, and NaN fails the comparison.
        R::select(density.above(0.0), density, ideal_density)
    }

    #[inline(always)]
    fn starts_at_root(&self) -> bool {
        true
    }
}
