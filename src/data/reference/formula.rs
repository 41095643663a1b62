//! The forms that the correlations of viscosity and conductivity take. Units are SI.

use std::ffi::CStr;

/// What is published for one fluid.
pub struct Correlations {
    pub name: &'static CStr,
    /// The dilute gas's values stay plausible between these, K.
    pub dilute_temperatures: [f64; 2],
    /// a and b: the formulas have no pole, and are positive, up to δ = a + b T_r.
    pub densest: [f64; 2],
    pub viscosity: Option<Published>,
    pub conductivity: Option<Published>,
    pub enhancement: Enhancement,
}

/// One property, without its critical enhancement.
pub struct Published {
    pub citation: &'static str,
    pub dilute: Formula,
    /// What density adds. `None` where aireos lacks the form, and estimates it.
    pub excess: Option<Formula>,
}

/// A function of T_r = T/T_red and δ = ρ/ρ_red, with the reducing values of the fluid's equation.
pub enum Formula {
    /// Σ n T_r^t δ^d, from (n, t, d).
    Terms(&'static [(f64, f64, f64)]),
    Sum(&'static [Formula]),
    Product(&'static [Formula]),
    Ratio(&'static Formula, &'static Formula),
    /// c₀ + c₁x + c₂x² + …
    Polynomial(&'static Formula, &'static [f64]),
    Power(&'static Formula, f64),
    Exp(&'static Formula),
    Ln(&'static Formula),
    Sin(&'static Formula),
    Larger(&'static Formula, &'static Formula),
    /// The first up to a temperature in K, and the second above it.
    Switch(f64, &'static Formula, &'static Formula),
    /// The fluid's own, at this temperature.
    DiluteViscosity,
    /// cp/R of the ideal gas.
    IdealCp,
    /// Z, by the fluid's reference equation, as are the next two.
    Compressibility,
    /// (∂p/∂T)/(ρR) at constant ρ.
    ThermalPressure,
    /// s_res/R at constant T and ρ, which is negative.
    ResidualEntropy,
}

/// How the conductivity rises near the critical point.
pub enum Enhancement {
    /// It does not, or the excess includes that.
    None,
    Crossover(Crossover),
    /// Methane's (Friend, Ely and Ingham 1989), with the viscosity that it was fitted with.
    Friend(Formula),
    /// Helium's (Hands and Arp 1981).
    Hands,
}

/// The simplified crossover model of Olchowy and Sengers (1989).
#[derive(Clone, Copy)]
pub struct Crossover {
    /// Pa.
    pub critical_pressure: f64,
    /// mol/m³.
    pub critical_density: f64,
    /// Where the enhancement is taken to have died away, K.
    pub reference_temperature: f64,
    /// Above that temperature it is zero up to this many critical densities.
    pub quiet_delta: f64,
    /// The ratio ν/γ of the critical exponents.
    pub exponent: f64,
    /// R₀.
    pub universal_amplitude: f64,
    /// Γ.
    pub susceptibility_amplitude: f64,
    /// ξ₀, m.
    pub correlation_length: f64,
    /// q_D, 1/m.
    pub cutoff_wavenumber: f64,
}
