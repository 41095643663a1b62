//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-hexane",
        aliases: &["nHexane", "Hexane", "NC6H14", "n-C6H14", "110-54-3"],
        molar_mass: 0.08617536, acentric_factor: 0.3003189315, formation_enthalpy: -166900.0,
        critical_temperature: 507.82, critical_pressure: 3044115.328, critical_density: 2706.0,
    },
    citation: "Thol et al. (2019), Fluid Phase Equilib.",
    gas_constant: 8.3144598, reducing_temperature: 507.82, reducing_density: 2706.0,
    min_temperature: 177.83, max_temperature: 600.0, max_pressure: 92000000.0,
    lowest_temperature: 177.83, highest_temperature: 6000.0, highest_pressure: 460000000.0, max_delta: 4.01,
    melting: None,
    ancillaries: None,
    coolprop_datum: [22763.0253516364, 64.8611939038783, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(9.21, 190.0), (6.04, 3000.0), (25.3, 1500.0), (10.96, 4500.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0446249, 1.0, 4, 0), term(1.740621, 0.303, 1, 0), term(-2.050688, 0.845, 1, 0),
            term(-0.7724346, 1.055, 2, 0), term(0.2116422, 0.523, 3, 0), term(-3.187864, 1.48, 1, 2),
            term(-1.134719, 2.06, 3, 2), term(0.6817086, 1.19, 2, 1), term(-1.111314, 1.883, 2, 2),
            term(-0.02377251, 0.98, 7, 1),
        ],
        bell: &[
            gaussian(3.744662, 0.94, 1, [0.864, 0.767, 0.7, 1.21]),
            gaussian(-0.4322223, 1.47, 3, [1.094, 0.707, 0.52, 1.13]),
            gaussian(-0.8054799, 1.11, 2, [0.751, 0.692, 0.69, 1.0]),
            gaussian(-1.055577, 0.895, 2, [1.062, 0.46, 0.88, 0.82]),
            gaussian(-0.02932639, 1.73, 1, [6.6, 0.92, 180.0, 1.14]),
        ],
        non_analytic: &[],
    },
};
