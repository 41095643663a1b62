//! The enthalpy of water in and out of the air, in J/mol from one zero. It follows from the same
//! fugacities as saturation does.

use super::condensed::Condensed;
use super::virial::Virial;
use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::fluids::water::EQUATION;

/// h less that of the ideal gas, −RT² ∂(g/RT)/∂T, from a function that gives the same difference of g/RT.
fn residual_enthalpy(t: f64, reduced_gibbs_energy: impl Fn(f64) -> f64) -> f64 {
    /// In K. The central difference is then right to about 1e-7, and smooth to about 1e-12.
    const STEP: f64 = 0.05;
    let slope = (reduced_gibbs_energy(t + STEP) - reduced_gibbs_energy(t - STEP)) / (2.0 * STEP);
    -MOLAR_GAS_CONSTANT * t * t * slope
}

/// Of water as an ideal gas, by IAPWS-95.
pub fn ideal_vapour_enthalpy(t: f64) -> f64 {
    let powers = EQUATION.ideal.powers.iter().map(|&(c, k)| c * t.powf(k + 1.0) / (k + 1.0));
    let vibrations = EQUATION.ideal.sinh.iter().map(|&(n, theta)| n * theta / (theta / t).exp_m1());
    EQUATION.gas_constant * powers.chain(vibrations).sum::<f64>()
}

/// What each mole of water adds to the enthalpy of dry air at the same temperature and pressure.
pub fn vapour_enthalpy(t: f64, p: f64, x: f64) -> f64 {
    /// Less water is as good as infinitely dilute, and would lose the difference below in rounding.
    const DILUTE: f64 = 1e-6;

    let x = x.max(DILUTE);
    let added = |t| {
        let virial = Virial::at(t);
        (virial.residual_gibbs_energy(p, x) - (1.0 - x) * virial.residual_gibbs_energy(p, 0.0)) / x
    };
    ideal_vapour_enthalpy(t) + residual_enthalpy(t, added)
}

/// Of liquid water, or of ice below 0 °C.
pub fn condensed_enthalpy(t: f64, p: f64) -> f64 {
    let condensed = Condensed::at(t);
    let ln_fugacity = |t| {
        let vapour_pressure = condensed.vapour_pressure(t);
        vapour_pressure.ln() + condensed.ln_fugacity_ratio(&Virial::at(t), t, p, vapour_pressure)
    };
    ideal_vapour_enthalpy(t) + residual_enthalpy(t, ln_fugacity)
}
