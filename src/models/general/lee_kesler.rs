//! The equation of Lee and Kesler: two fluids, and the others in between by their acentric factor.
//!
//! The model interpolates the Helmholtz energy at equal reduced temperature and volume. The classic
//! tables interpolate Z at equal reduced temperature and pressure; [`compressibilities`] gives those.

use super::bwr::{Exponential, Isotherm};
use super::ingredients::{Ingredients, RequiredConstants};
use super::mixing::{CriticalConstants, MixingRule, ONE_FLUID_RULES, OneFluid};
use super::physical_range::{ReducedRange, narrow_to_physical};
use crate::data::general::lee_kesler::*;
use crate::error::Result;
use crate::math::Real;
use crate::math::roots::{Probe, find_root};
use crate::models::series::{Coefficient, lift};
use crate::models::*;
use crate::options::Options;

const RANGE: ReducedRange = ReducedRange {
    temperatures: TEMPERATURES,
    max_pressure: MAX_PRESSURE,
    lowest_temperature: TEMPERATURES[0],
};
/// The ceiling of 1/V.
const MAX_DENSITY: f64 = 17.0;

pub fn build(composition: &str, options: &mut Options) -> Result<Model> {
    let ingredients = Ingredients::take(composition, options, RequiredConstants::AcentricFactor)?;
    let mixing = MixingRule::take(&ingredients.composition, options, ONE_FLUID_RULES)?;
    let rule = mixing.one_fluid();
    let critical = rule.constants(&mixing.fractions);
    let equation = LeeKesler { own: scales(&critical), rule };
    let rule = mixing.one_fluid();
    let limits_at = move |fractions: &[f64]| RANGE.limits(rule.constants(fractions).point());
    let citation = "Lee and Kesler (1975), AIChE J. 21, 510";
    narrow_to_physical(ingredients.into_model(equation, limits_at, Condensation::Maxwell, citation)?)
}

/// T_c, RT_c/p_c, and the share of the heavy fluid.
#[inline(always)]
fn scales<R: Real>(of: &CriticalConstants<R>) -> [R; 3] {
    [of.temperature, of.ideal_volume(), of.acentric_factor * HEAVY_ACENTRIC_FACTOR.recip()]
}

/// `tau` is 1/T_r.
#[inline(always)]
fn interpolated<R: Real>(tau: R, volume: R, heavy: R) -> Isotherm<R, 2> {
    macro_rules! between {
        ($($constant:tt)*) => {
            heavy.mul_add(HEAVY.$($constant)* - SIMPLE.$($constant)*, SIMPLE.$($constant)*)
        };
    }
    let b = [between!(b[0]), -between!(b[1]), -between!(b[2]), -between!(b[3])];
    let c = [between!(c[0]), -between!(c[1])];
    Isotherm {
        volume,
        virial: [
            Coefficient::polynomial(&b, tau),
            Coefficient::polynomial(&c, tau).plus_power(between!(c[2]) * tau.pow(3), 3.0),
            Coefficient::polynomial(&[between!(d[0]), between!(d[1])], tau),
        ],
        exponentials: [
            exponential(&SIMPLE, (-heavy + 1.0) * tau.pow(3)),
            exponential(&HEAVY, heavy * tau.pow(3)),
        ],
        max_density: volume.recip() * MAX_DENSITY,
    }
}

#[inline(always)]
fn exponential<R: Real>(fluid: &Constants, weight: R) -> Exponential<R> {
    Exponential {
        amplitude: weight * (fluid.c[3] / fluid.gamma),
        beta: fluid.beta,
        gamma: R::splat(fluid.gamma),
    }
}

struct LeeKesler {
    rule: OneFluid,
    own: [f64; 3],
}

impl Residual for LeeKesler {
    type Isotherm<R: Real> = Isotherm<R, 2>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Isotherm<R, 2> {
        let [temperature, volume, heavy] = match fractions {
            Some(fractions) => scales(&self.rule.constants(fractions)),
            None => lift(&self.own),
        };
        interpolated(temperature * t.inverse, volume, heavy)
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, fluids: &Isotherm<R, 2>, molar_density: R) -> Derivatives<R> {
        fluids.derivatives(molar_density)
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, fluids: &Isotherm<R, 2>) -> R {
        fluids.max_density
    }
}

/// The root on which both fluids are taken.
#[derive(Clone, Copy, PartialEq)]
pub enum Root {
    Gas,
    Liquid,
}

impl Root {
    /// The simple fluid's stable phase, which the tables follow.
    pub fn stable(reduced_temperature: f64, reduced_pressure: f64) -> Self {
        let (t, [a, b, c, d]) = (reduced_temperature, VAPOUR_PRESSURE);
        let boils = t >= 1.0 || reduced_pressure.ln() < a + b / t + c * t.ln() + d * t.powi(6);
        if boils { Self::Gas } else { Self::Liquid }
    }
}

/// Z⁰ and Z¹ of the tables; `None` if the simple fluid has no such root. Close to the critical
/// point the heavy fluid may have none, and then takes its other one.
pub fn compressibilities(reduced_temperature: f64, reduced_pressure: f64, root: Root) -> Option<[f64; 2]> {
    let of = |heavy: f64, root| compressibility(heavy, reduced_temperature, reduced_pressure, root);
    let simple = of(0.0, root)?;
    let heavy =
        of(1.0, root).or_else(|| of(1.0, if root == Root::Gas { Root::Liquid } else { Root::Gas }))?;
    Some([simple, (heavy - simple) / HEAVY_ACENTRIC_FACTOR])
}

fn compressibility(heavy: f64, reduced_temperature: f64, reduced_pressure: f64, root: Root) -> Option<f64> {
    /// 1/V between the gas and the liquid.
    const DIVIDE: f64 = 3.5;
    let isotherm = interpolated(reduced_temperature.recip(), 1.0, heavy);
    let ideal = reduced_pressure / reduced_temperature;
    // Newton's method comes from the outside, and so meets no false branch on its way.
    let (low, high, start) = match root {
        Root::Gas if reduced_temperature < 1.0 => (0.5 * ideal.min(DIVIDE), DIVIDE, ideal),
        Root::Gas => (1e-2 * ideal.min(1.0), MAX_DENSITY, ideal),
        Root::Liquid => (0.9 * DIVIDE, MAX_DENSITY, MAX_DENSITY),
    };
    let found = find_root(low, high, start, |density| {
        let residual = isotherm.derivatives(density);
        let (excess, slope) = (density * (1.0 + residual.a_d) - ideal, residual.stiffness());
        match root {
            _ if slope > 0.0 => Probe::Value { residual: excess, slope, found: ideal / density },
            Root::Gas => Probe::TooHigh(()),
            Root::Liquid => Probe::TooLow(()),
        }
    });
    found.ok()
}
