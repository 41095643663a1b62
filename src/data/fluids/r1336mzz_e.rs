//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1336mzz(E)",
        aliases: &["(E)-1,1,1,4,4,4-HEXAFLUORO-2-BUTENE", "R1336MZZE", "66711-86-2"],
        molar_mass: 0.1640491, acentric_factor: 0.4127686952, formation_enthalpy: 0.0,
        critical_temperature: 403.53, critical_pressure: 2779002.215, critical_density: 3129.0,
    },
    citation: "Akasaka et al. (2023), International Journal of Thermophysics 44, 1003",
    gas_constant: 8.314462618, reducing_temperature: 403.53, reducing_density: 3129.0,
    min_temperature: 200.15, max_temperature: 410.0, max_pressure: 5700000.0,
    lowest_temperature: 200.15, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.61,
    melting: None,
    ancillaries: None,
    coolprop_datum: [62228.8606820953, 268.1693514276, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(15.891, 550.0), (14.143, 3474.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.08297005, 1.0, 4, 0), term(1.1213658, 0.117, 1, 0), term(-2.0279038680756, 1.0, 1, 0),
            term(-0.3486706213113, 1.0, 2, 0), term(0.13227952, 0.413, 3, 0), term(-1.3751844, 2.44, 1, 2),
            term(-1.3939029, 2.51, 3, 2), term(0.11190839, 0.535, 2, 1), term(-0.90635088, 1.927, 2, 2),
            term(-0.050014594, 1.186, 7, 1),
        ],
        bell: &[
            gaussian(1.7953748, 0.876, 1, [1.234, 1.23, 1.237, 1.21]),
            gaussian(2.0579712, 1.23, 1, [1.34, 0.751, 0.384, 2.0]),
            gaussian(-1.0433081, 0.875, 3, [1.13, 0.522, 1.24, 1.216]),
            gaussian(-1.2459808, 0.5181, 2, [1.15, 0.32, 0.46, 2.27]),
            gaussian(-0.49712249, 0.86, 2, [1.3, 1.22, 1.326, 1.26]),
        ],
        non_analytic: &[],
    },
};
