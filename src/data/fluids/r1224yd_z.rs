//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1224yd(Z)",
        aliases: &["R1224YDZ", "111512-60-8"],
        molar_mass: 0.1484867, acentric_factor: 0.325, formation_enthalpy: 0.0,
        critical_temperature: 428.69, critical_pressure: 3334000.0, critical_density: 3632.0,
    },
    citation: "Akasaka and Lemmon (2023), International Journal of Thermophysics 44",
    gas_constant: 8.314462618, reducing_temperature: 428.69, reducing_density: 3632.0,
    min_temperature: 157.8, max_temperature: 473.15, max_pressure: 35200000.0,
    lowest_temperature: 157.8, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.66,
    melting: None,
    ancillaries: None,
    coolprop_datum: [58963.5646509086, 249.849200926375, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(9.057, 511.0), (11.91, 1425.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05515868, 1.0, 4, 0), term(1.9416962, 0.226, 1, 0), term(-2.2385064629867, 0.661, 1, 0),
            term(-0.8414463720438, 1.128, 2, 0), term(0.22459576, 0.51, 3, 0), term(-1.6513724, 1.98, 1, 2),
            term(-0.022916841, 8.5, 1, 3), term(-1.588437, 2.27, 3, 2), term(0.56220803, 0.89, 2, 1),
            term(-0.67885338, 2.78, 2, 2), term(-0.027421084, 1.0, 7, 1), term(-0.021429988, 6.36, 2, 3),
        ],
        bell: &[
            gaussian(0.26924542, 4.5, 2, [23.96, 0.9578, 1028.0, 1.06]),
            gaussian(-0.33022951, 2.84, 2, [23.81, 0.9577, 1014.0, 1.062]),
            gaussian(2.2799188, 1.15, 1, [1.327, 0.8713, 1.23, 1.296]),
            gaussian(-0.42644754, 1.25, 1, [1.941, 1.183, 1.146, 1.245]),
            gaussian(-0.38611218, 2.32, 1, [1.516, 1.25, 0.803, 1.0]),
            gaussian(0.13232403, 3.5, 1, [1.7, 1.19, 0.83, 1.45]),
            gaussian(-0.33124629, 1.06, 1, [2.23, 0.842, 1.21, 1.215]),
        ],
        non_analytic: &[],
    },
};
