//! Coefficients of the reference equations of the pure fluids and of their mixtures.

pub mod argon;
pub mod carbon_dioxide;
pub mod ecs;
pub mod gernert;
pub mod lemmon;
pub mod nitrogen;
pub mod oxygen;
pub mod transport;
pub mod water;

use super::PowerTerm;
use std::ffi::CStr;

/// CoolProp's limit for all five fluids, K. The measurements behind them end lower.
pub const MAX_TEMPERATURE: f64 = 2000.0;

/// The reference equation of a pure fluid, in τ = T_red/T and δ = ρ/ρ_red.
pub struct Equation {
    /// As in the table of substances.
    pub name: &'static CStr,
    pub citation: &'static str,
    /// J/(mol K).
    pub gas_constant: f64,
    /// K.
    pub reducing_temperature: f64,
    /// mol/m³.
    pub reducing_density: f64,
    /// K.
    pub triple_temperature: f64,
    /// The equation stays physical down to here, K.
    pub lowest_temperature: f64,
    /// Pa.
    pub max_pressure: f64,
    /// Pa, from K.
    pub melting_pressure: fn(f64) -> f64,
    /// N of the ideal gas's N ln τ.
    pub ideal_logarithm: f64,
    /// N of N τ⁻¹, N τ⁻² and N τ⁻³.
    pub ideal_inverse_powers: &'static [f64],
    /// (N, θ) of N ln(1 − exp(−θτ)).
    pub ideal_vibrations: &'static [(f64, f64)],
    /// h in J/mol and s in J/(mol K) that CoolProp 8.1 gives the ideal gas at 298.15 K and 101325 Pa.
    pub coolprop_datum: [f64; 2],
    pub residual: Terms,
}

/// A residual Helmholtz energy, or a mixture's departure from one.
pub struct Terms {
    pub power: &'static [PowerTerm],
    pub bell: &'static [BellTerm],
    pub non_analytic: &'static [NonAnalyticTerm],
}

/// The factor exp(−width (δ − centre)² − skew (δ − centre)).
#[derive(Clone, Copy, PartialEq)]
pub struct DensityBell {
    pub width: f64,
    pub skew: f64,
    pub centre: f64,
}

/// The factor exp(−β (τ − γ)²).
#[derive(Clone, Copy)]
pub struct TemperatureBell {
    pub beta: f64,
    pub gamma: f64,
}

/// The term n τ^t δ^d times its bells.
pub struct BellTerm {
    pub n: f64,
    pub t: f64,
    pub d: u32,
    pub in_density: DensityBell,
    pub in_temperature: Option<TemperatureBell>,
}

/// n τ^t δ^d exp(−η (δ − 1)² − β (τ − γ)²).
const fn gaussian(n: f64, t: f64, d: u32, eta: f64, beta: f64, gamma: f64) -> BellTerm {
    let in_density = DensityBell { width: eta, skew: 0.0, centre: 1.0 };
    BellTerm { n, t, d, in_density, in_temperature: Some(TemperatureBell { beta, gamma }) }
}

/// n τ^t δ^d exp(−η (δ − ½)² − β (δ − ½)).
const fn skewed(n: f64, t: f64, d: u32, eta: f64, beta: f64) -> BellTerm {
    BellTerm {
        n,
        t,
        d,
        in_density: DensityBell { width: eta, skew: beta, centre: 0.5 },
        in_temperature: None,
    }
}

/// The term n Δ^b δ exp(−C s − D (τ − 1)²), where s = (δ − 1)², Δ = θ² + B s^a and
/// θ = 1 − τ + A s^(1/(2β)).
#[derive(Clone, Copy)]
pub struct NonAnalyticTerm {
    pub n: f64,
    /// a, b and β.
    pub exponents: [f64; 3],
    /// A, B, C and D.
    pub amplitudes: [f64; 4],
}

const fn non_analytic(n: f64, exponents: [f64; 3], amplitudes: [f64; 4]) -> NonAnalyticTerm {
    NonAnalyticTerm { n, exponents, amplitudes }
}
