//! Dry air as a pseudo-pure fluid (Lemmon et al. 2000).

use crate::data::air::*;
use crate::data::substances::Substance;
use crate::math::{Powers, Real, unroll};
use crate::models::terms::{Damping, TermSums, virial_start};
use crate::models::*;

pub const SUBSTANCE: Substance = Substance {
    name: c"air",
    molar_mass: MOLAR_MASS,
    critical_temperature: CRITICAL_TEMPERATURE,
    critical_pressure: CRITICAL_PRESSURE,
    critical_density: CRITICAL_DENSITY,
    acentric_factor: ACENTRIC_FACTOR,
    ..Substance::BLANK
};

pub const CITATION: &str = "Lemmon, Jacobsen, Penoncello and Friend (2000), J. Phys. Chem. Ref. Data 29, 331";

/// ln(132.6312).
pub const LN_REDUCING_TEMPERATURE: f64 = 4.8875723441920895;
/// No fluid state up to `HIGHEST_PRESSURE` is denser than this many reducing densities.
pub const MAX_DELTA: f64 = 11.0;
/// The equation stays physical up to here.
const HIGHEST_PRESSURE: f64 = 2e10;

static DOME: Ancillaries = Ancillaries {
    top: Critical {
        temperature: REDUCING_TEMPERATURE,
        pressure: REDUCING_PRESSURE,
        molar_density: REDUCING_DENSITY,
    },
    pressures: |t| [ancillary(DEW_PRESSURE, t), ancillary(BUBBLE_PRESSURE, t)],
};

pub fn model(composition: Composition) -> Model {
    let limits = Limits {
        min_temperature: MIN_TEMPERATURE,
        max_temperature: MAX_TEMPERATURE,
        max_pressure: MAX_PRESSURE,
        lowest_temperature: MIN_TEMPERATURE,
        highest_temperature: HIGHEST_TEMPERATURE,
        highest_pressure: HIGHEST_PRESSURE,
        melting_pressure: Some(MeltingLine::new(melting_pressure)),
        has_hotter_model: true,
    };
    Model {
        composition,
        residual: Box::new(Air),
        expansion: Some(Box::new(Air)),
        ideal_gas: Box::new(Air),
        molar_gas_constant: GAS_CONSTANT,
        limits,
        limits_rule: Box::new(move |_| limits),
        critical: Critical {
            temperature: CRITICAL_TEMPERATURE,
            pressure: CRITICAL_PRESSURE,
            molar_density: CRITICAL_DENSITY,
        },
        acentric_factor: ACENTRIC_FACTOR,
        condensation: Condensation::Ancillaries(&DOME),
        coolprop_datum: Some(COOLPROP_DATUM),
        is_reference: true,
        citation: CITATION.into(),
        unpublished_pairs: Vec::new(),
        chemistry: None,
    }
}

fn ancillary(terms: &[(f64, i32)], t: f64) -> f64 {
    let root = (1.0 - t / REDUCING_TEMPERATURE).max(0.0).sqrt();
    let sum: f64 = terms.iter().map(|&(n, i)| n * root.powi(i)).sum();
    REDUCING_PRESSURE * (sum * REDUCING_TEMPERATURE / t).exp()
}

pub fn melting_pressure(t: f64) -> f64 {
    let (p0, a, c) = MELTING;
    p0 + a * ((t / MIN_TEMPERATURE).powf(c) - 1.0)
}

#[inline(always)]
pub fn powers_of_tau<R: Real>(t: &Temperature<R>) -> Powers<R> {
    Powers::new(t.inverse * REDUCING_TEMPERATURE, -t.ln + LN_REDUCING_TEMPERATURE)
}

pub struct Air;

impl Residual for Air {
    /// n τ^t of each term.
    type Isotherm<R: Real> = [R; RESIDUAL.len()];

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, _: Option<&[R]>) -> Self::Isotherm<R> {
        let tau = powers_of_tau(t);
        let mut weights = [t.inverse; RESIDUAL.len()];
        unroll!(for (i, term) in RESIDUAL => {
            weights[i] = tau.to(term.t) * term.n;
        });
        weights
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, weights: &Self::Isotherm<R>, molar_density: R) -> Derivatives<R> {
        let delta = molar_density * (1.0 / REDUCING_DENSITY);
        // The terms with the same l share one exp(−δ^l).
        let mut groups = [TermSums::EMPTY; 4];
        unroll!(for (i, term) in RESIDUAL => {
            groups[term.l as usize].add(weights[i] * delta.pow(term.d), term.d.into(), term.t);
        });
        let [plain, first, second, third] = groups;
        plain
            .undamped()
            .plus(first.damped(Damping::power(delta, 1)))
            .plus(second.damped(Damping::power(delta.pow(2), 2)))
            .plus(third.damped(Damping::power(delta.pow(3), 3)))
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, _: &Self::Isotherm<R>) -> R {
        R::splat(MAX_DELTA * REDUCING_DENSITY)
    }

    #[inline(always)]
    fn first_density<R: Real>(&self, weights: &Self::Isotherm<R>, ideal_density: R) -> R {
        let (mut b, mut c) = (R::splat(0.0), R::splat(0.0));
        unroll!(for (i, term) in RESIDUAL => {
            match (term.d, term.l) {
                (1, 1) => (b, c) = (b + weights[i], weights[i].mul_add(-2.0, c)),
                (1, _) => b = b + weights[i],
                (2, _) => c = weights[i].mul_add(2.0, c),
                _ => {}
            }
        });
        virial_start(b, c, ideal_density * (1.0 / REDUCING_DENSITY)) * REDUCING_DENSITY
    }
}

impl IdealGas for Air {
    #[inline(always)]
    fn terms<R: Real>(&self, t: &Temperature<R>, _: Option<&[R]>, with_entropy: bool) -> IdealTerms<R> {
        let tau = t.inverse * REDUCING_TEMPERATURE;
        let reduced = t.kelvin * (1.0 / REDUCING_TEMPERATURE);
        let mut terms = IdealTerms::constant(R::splat(1.0 + IDEAL_LOGARITHM), t);
        terms.add_power(reduced.pow(3), IDEAL_INVERSE_POWERS[0], -3.0);
        terms.add_power(reduced.pow(2), IDEAL_INVERSE_POWERS[1], -2.0);
        terms.add_power(reduced, IDEAL_INVERSE_POWERS[2], -1.0);
        terms.add_power(tau * tau.sqrt(), IDEAL_THREE_HALVES, 1.5);
        terms.add_excitations(&IDEAL_EXCITATIONS, tau, with_entropy);
        terms
    }
}
