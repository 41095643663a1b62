//! The virial equation of humid air, as a series in pressure: IAPWS G11-15.

use crate::data::condensates::humid_air::{second_virial_air_water, third_virials_air_water};
use crate::data::fluids::water;
use crate::data::{MOLAR_GAS_CONSTANT, PowerTerm, air};

/// The coefficient air-water-water is published from here, and diverges in the cold. Colder air
/// holds a few parts in 1e8 of water at most, and is given the fugacity coefficient of this temperature, K.
const COLDEST: f64 = 173.0;
/// The series is held at this p/(RT), which is 31 MPa at 300 K. Beyond it the last term takes over,
/// and cold air would hold more water the colder it is. In mol/m³.
const DENSEST: f64 = 12_500.0;

/// The coefficients at one temperature, each list from air alone to water alone.
pub struct Virial {
    /// RT, J/mol.
    thermal_energy: f64,
    /// B, m³/mol.
    second: [f64; 3],
    /// C, m⁶/mol².
    third: [f64; 4],
}

/// B and C of a pure fluid: the terms in δ and δ² of its residual Helmholtz energy.
fn of_pure_fluid(terms: &[PowerTerm], tau: f64, reducing_density: f64) -> (f64, f64) {
    let (ln_tau, mut linear, mut quadratic) = (tau.ln(), 0.0, 0.0);
    for term in terms.iter().filter(|term| term.d <= 2) {
        let coefficient = term.n * (term.t * ln_tau).exp();
        match (term.d, term.l) {
            // δ exp(−δ) = δ − δ² + …
            (1, 1) => (linear, quadratic) = (linear + coefficient, quadratic - coefficient),
            (1, _) => linear += coefficient,
            _ => quadratic += coefficient,
        }
    }
    (linear / reducing_density, 2.0 * quadratic / reducing_density.powi(2))
}

impl Virial {
    pub fn at(t: f64) -> Self {
        let (t, steam) = (t.max(COLDEST), &water::EQUATION);
        let (aa, aaa) = of_pure_fluid(air::RESIDUAL, air::REDUCING_TEMPERATURE / t, air::REDUCING_DENSITY);
        let (ww, www) =
            of_pure_fluid(steam.residual.power, steam.reducing_temperature / t, steam.reducing_density);
        let [aaw, aww] = third_virials_air_water(t);
        Self {
            thermal_energy: MOLAR_GAS_CONSTANT * t,
            second: [aa, second_virial_air_water(t), ww],
            third: [aaa, aaw, aww, www],
        }
    }

    /// ln(f/(x p)) of the water: equations 2 to 4.
    pub fn ln_fugacity_coefficient(&self, p: f64, x: f64) -> f64 {
        let ([aa, aw, ww], [aaa, aaw, aww, www], dry) = (self.second, self.third, 1.0 - x);
        let beta = x * (2.0 - x) * ww + dry * dry * (2.0 * aw - aa);
        let gamma = x * x * (3.0 - 2.0 * x) * www
            + dry * dry * (6.0 * x * aww + 3.0 * (1.0 - 2.0 * x) * aaw - 2.0 * dry * aaa)
            + self.mixed_second(x)
                * (x * (3.0 * x - 4.0) * ww + 2.0 * dry * (3.0 * x - 2.0) * aw + 3.0 * dry * dry * aa);
        self.series(p, beta, gamma)
    }

    /// The residual Gibbs energy of the humid air over RT.
    pub fn residual_gibbs_energy(&self, p: f64, x: f64) -> f64 {
        let (second, [aaa, aaw, aww, www], dry) = (self.mixed_second(x), self.third, 1.0 - x);
        let third = dry * dry * (dry * aaa + 3.0 * x * aaw) + x * x * (3.0 * dry * aww + x * www);
        self.series(p, second, third - second * second)
    }

    fn mixed_second(&self, x: f64) -> f64 {
        let ([aa, aw, ww], dry) = (self.second, 1.0 - x);
        dry * dry * aa + 2.0 * x * dry * aw + x * x * ww
    }

    /// β p/(RT) + γ (p/(RT))²/2.
    fn series(&self, p: f64, beta: f64, gamma: f64) -> f64 {
        let ideal_density = (p / self.thermal_energy).min(DENSEST);
        ideal_density * (beta + 0.5 * gamma * ideal_density)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The check value of IAPWS G11-15 at 300 K, 1 MPa and x = 0.1. It takes R = 8.314462 J/(mol K).
    #[test]
    fn the_fugacity_is_the_guideline_s() {
        let fugacity = 0.1e6 * Virial::at(300.0).ln_fugacity_coefficient(1e6, 0.1).exp();
        assert!((fugacity / 88_406.168_6 - 1.0).abs() < 2e-8, "{fugacity}");
    }
}
