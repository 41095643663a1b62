//! What saturation in air needs beside the equations of air and of water. SI, with amounts in moles.

use super::{WATER, series};

/// The second virial coefficient of air with water: IAPWS G11-15, equation 7.
pub fn second_virial_air_water(t: f64) -> f64 {
    1e-6 * series(&[(66.5687, -0.237), (-238.834, -1.048), (-176.755, -3.183)], t / 100.0)
}

/// The third virial coefficients air-air-water and air-water-water: IAPWS G11-15, equations 8 and 9.
pub fn third_virials_air_water(t: f64) -> [f64; 2] {
    let polynomial = |terms: &[f64]| terms.iter().rev().fold(0.0, |sum, term| sum * 100.0 / t + term);
    [
        1e-6 * polynomial(&[0.482737e-3, 0.105678e-2, -0.656394e-2, 0.294442e-1, -0.319317e-1]),
        -1e-6 * polynomial(&[-10.728876, 34.7802, -38.3383, 33.406]).exp(),
    ]
}

/// The vapour pressure of supercooled water, from 123 K: Murphy and Koop (2005), equation 10.
pub fn supercooled_vapour_pressure(t: f64) -> f64 {
    let form = |[a, b, c, d]: [f64; 4]| a + b / t + c * t.ln() + d * t;
    let switch = (0.0415 * (t - 218.8)).tanh();
    (form([54.842763, -6763.22, -4.210, 0.000367]) + switch * form([53.878, -1331.22, -9.44523, 0.014025]))
        .exp()
}

/// The volume of saturated liquid water, from the triple point: Wagner and Pruß (1993).
pub fn liquid_volume(t: f64) -> f64 {
    let terms = [
        (1.99274064, 1),
        (1.09965342, 2),
        (-0.510839303, 5),
        (-1.75493479, 16),
        (-45.5170352, 43),
        (-6.74694450e5, 110),
    ];
    let root = (1.0 - t / WATER.critical_temperature).cbrt();
    0.018015268 / 322.0 / (1.0 + terms.iter().map(|&(b, thirds)| b * root.powi(thirds)).sum::<f64>())
}

/// The mole fraction of air in liquid water, where air and water vapour have the same pressure.
/// Henry's constants of nitrogen, oxygen and argon are those of IAPWS G7-04, from the triple point.
pub fn air_solubility(t: f64) -> f64 {
    const GASES: [(f64, [f64; 3]); 3] = [
        (0.7812, [-9.67578, 4.72162, 11.70585]),
        (0.2095, [-9.44833, 4.43822, 11.42005]),
        (0.0093, [-8.40954, 4.29587, 10.52779]),
    ];
    let reduced = t / WATER.critical_temperature;
    let tau = 1.0 - reduced;
    let (second, third) = (tau.powf(0.355) / reduced, reduced.powf(-0.41) * tau.exp());
    GASES.iter().map(|(share, [a, b, c])| share / (a / reduced + b * second + c * third).exp()).sum()
}
