//! The forms that the reference equations and their mixtures take.

mod curves;
pub mod ecs;
pub mod formula;
pub mod lemmon;
mod terms;
pub mod transport;

pub use super::substances::Substance;
pub use super::term;
pub use curves::*;
pub use terms::*;

use std::ffi::CStr;

/// The reference equation of a pure fluid, or of a blend that is taken as one. Units are SI, with
/// amounts in moles.
pub struct Equation {
    pub substance: Substance,
    pub citation: &'static str,
    pub gas_constant: f64,
    pub reducing_temperature: f64,
    pub reducing_density: f64,
    // The range that CoolProp states. It starts at the triple point, or above it.
    pub min_temperature: f64,
    pub max_temperature: f64,
    pub max_pressure: f64,
    // How far the equation is extrapolated.
    pub lowest_temperature: f64,
    pub highest_temperature: f64,
    pub highest_pressure: f64,
    /// No fluid state within these limits is denser than this many reducing densities.
    pub max_delta: f64,
    pub melting: Option<Melting>,
    /// Only a blend has them.
    pub ancillaries: Option<&'static Ancillaries>,
    /// h and s that CoolProp gives the ideal gas at 298.15 K and 101325 Pa; then what it adds to s in a
    /// mixture, where it reduces by the critical density instead.
    pub coolprop_datum: [f64; 3],
    pub ideal: IdealHeatCapacity,
    pub residual: Terms,
}

/// The terms of the ideal gas's cp/R. In the last two lists x is θ/(2T), with θ in K.
pub struct IdealHeatCapacity {
    /// (c, k) of c T^k.
    pub powers: &'static [(f64, f64)],
    /// (n, θ) of n (x/sinh x)²: a vibration.
    pub sinh: &'static [(f64, f64)],
    /// (n, θ) of n (x/cosh x)².
    pub cosh: &'static [(f64, f64)],
}

#[derive(Clone, Copy)]
pub struct Melting {
    /// Pa, from K. It rises from the equation's lowest temperature on.
    pub pressure: fn(f64) -> f64,
    /// At the triple point, over R.
    pub entropy_of_fusion: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Critical {
    pub temperature: f64,
    pub pressure: f64,
    /// mol/m³.
    pub molar_density: f64,
}

/// The dome of a pseudo-pure fluid.
pub struct Ancillaries {
    /// The warmest point, where both curves end.
    pub top: Critical,
    /// The dew and the bubble pressure at a temperature.
    pub pressures: fn(f64) -> [f64; 2],
}

/// The pairs that one publication gives.
pub struct Table {
    pub citation: &'static str,
    pub pairs: &'static [Pair],
}

/// Two fluids in the reducing functions of Kunz and Wagner (2012).
#[derive(Clone, Copy)]
pub struct Pair {
    /// The order matters: β belongs to the first.
    pub names: [&'static CStr; 2],
    /// β and γ of the reducing temperature.
    pub temperature: [f64; 2],
    /// β and γ of the reducing volume.
    pub volume: [f64; 2],
    /// F and the function that it multiplies.
    pub departure: Option<(f64, &'static Terms)>,
}

pub const fn pair(first: &'static CStr, second: &'static CStr, reducing: [f64; 4]) -> Pair {
    let [beta_t, gamma_t, beta_v, gamma_v] = reducing;
    Pair {
        names: [first, second],
        temperature: [beta_t, gamma_t],
        volume: [beta_v, gamma_v],
        departure: None,
    }
}

impl Pair {
    pub const fn with(self, factor: f64, departure: &'static Terms) -> Self {
        Self { departure: Some((factor, departure)), ..self }
    }
}
