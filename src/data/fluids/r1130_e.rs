//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1130(E)",
        aliases: &[
            "trans-1,2-dichloroethene", "trans-12-dichloroethene", "R1130E", "R-1130(E)", "156-60-5",
        ],
        molar_mass: 0.09694328, acentric_factor: 0.194, formation_enthalpy: 5000.0,
        critical_temperature: 515.69, critical_pressure: 5255460.0, critical_density: 4540.0,
    },
    citation: "Huber et al. (2025), International Journal of Thermophysics 46, 76",
    gas_constant: 8.314462618, reducing_temperature: 515.69, reducing_density: 4540.0,
    min_temperature: 223.31, max_temperature: 525.0, max_pressure: 30000000.0,
    lowest_temperature: 223.31, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.64,
    melting: None,
    ancillaries: None,
    coolprop_datum: [51393.2766401654, 197.741488082361, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(2.697, 367.0), (6.264, 1246.0), (3.041, 4030.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0256, 1.0, 4, 0), term(0.9, 0.188, 1, 0), term(0.054, 0.2496, 2, 0),
            term(0.153, 0.458, 3, 0), term(-0.49787364754, 0.77, 1, 0), term(-0.99000024872, 1.0385, 2, 0),
        ],
        bell: &[
            exponential(-0.318, 0.9, 1, 2.43, 1), exponential(-0.973, 1.21, 1, 1.236548, 2),
            exponential(-0.098, 4.7, 1, 0.722, 3), exponential(-0.034, 6.61575, 2, 1.483, 3),
            exponential(-0.0971, 2.257, 3, 0.2255, 3),
            gaussian(-0.26, 3.2664, 1, [5.10245, -0.31662, 0.0, 1.0]),
            gaussian(-0.135, 3.59, 2, [4.572, 0.065, 0.0, 1.0]),
            gaussian(-0.21, 1.2, 1, [4.63, -0.28568, 0.0, 1.0]),
            gaussian(-0.197, 1.42, 1, [1.785, 0.99, 0.0, 1.0]),
        ],
        non_analytic: &[],
    },
};
