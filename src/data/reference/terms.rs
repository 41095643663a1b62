//! The terms of a residual Helmholtz energy, in τ = T_red/T and δ = ρ/ρ_red.

use crate::data::PowerTerm;

/// A residual Helmholtz energy, or a mixture's departure from one.
pub struct Terms {
    pub power: &'static [PowerTerm],
    pub bell: &'static [BellTerm],
    pub non_analytic: &'static [NonAnalyticTerm],
}

/// A factor in δ.
#[derive(Clone, Copy, PartialEq)]
pub enum DensityBell {
    /// exp(−g δ^l), or 1 where l is 0.
    Power { g: f64, l: u32 },
    /// exp(−width (δ − centre)² − skew (δ − centre)).
    Gaussian { width: f64, skew: f64, centre: f64 },
}

/// A factor in τ.
#[derive(Clone, Copy)]
pub enum TemperatureBell {
    /// exp(−h τ^m).
    Power { h: f64, m: f64 },
    /// exp(−β (τ − γ)²).
    Gaussian { beta: f64, gamma: f64 },
    /// exp(1/(b + β (τ − γ)²)).
    Associating { beta: f64, gamma: f64, b: f64 },
}

/// The term n τ^t δ^d times its bells.
pub struct BellTerm {
    pub n: f64,
    pub t: f64,
    pub d: u32,
    pub in_density: DensityBell,
    pub in_temperature: Option<TemperatureBell>,
}

/// n τ^t δ^d exp(−g δ^l).
pub const fn exponential(n: f64, t: f64, d: u32, g: f64, l: u32) -> BellTerm {
    BellTerm { n, t, d, in_density: DensityBell::Power { g, l }, in_temperature: None }
}

/// n τ^t δ^d exp(−g δ^l − h τ^m).
pub const fn double_exponential(n: f64, t: f64, d: u32, g: f64, l: u32, h: f64, m: f64) -> BellTerm {
    BellTerm { in_temperature: Some(TemperatureBell::Power { h, m }), ..exponential(n, t, d, g, l) }
}

/// n τ^t δ^d exp(−η (δ − ε)² − β (τ − γ)²).
pub const fn gaussian(n: f64, t: f64, d: u32, [eta, epsilon, beta, gamma]: [f64; 4]) -> BellTerm {
    let in_density = DensityBell::Gaussian { width: eta, skew: 0.0, centre: epsilon };
    let in_temperature = if beta == 0.0 { None } else { Some(TemperatureBell::Gaussian { beta, gamma }) };
    BellTerm { n, t, d, in_density, in_temperature }
}

/// n τ^t δ^d exp(−η (δ − ε)² + 1/(b + β (τ − γ)²)), from η, ε, β and γ.
pub const fn associating(n: f64, t: f64, d: u32, shape: [f64; 4], b: f64) -> BellTerm {
    let in_temperature = Some(TemperatureBell::Associating { beta: shape[2], gamma: shape[3], b });
    BellTerm { in_temperature, ..gaussian(n, t, d, shape) }
}

/// n τ^t δ^d exp(−η (δ − ½)² − β (δ − ½)).
pub const fn skewed(n: f64, t: f64, d: u32, eta: f64, beta: f64) -> BellTerm {
    let in_density = DensityBell::Gaussian { width: eta, skew: beta, centre: 0.5 };
    BellTerm { n, t, d, in_density, in_temperature: None }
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

pub const fn non_analytic(n: f64, exponents: [f64; 3], amplitudes: [f64; 4]) -> NonAnalyticTerm {
    NonAnalyticTerm { n, exponents, amplitudes }
}
