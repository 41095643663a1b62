//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1132(E)",
        aliases: &["trans-1,2-difluoroethene", "R1132E", "R-1132E", "R-1132(E)", "1630-78-0"],
        molar_mass: 0.064035, acentric_factor: 0.245, formation_enthalpy: -315800.0,
        critical_temperature: 348.82, critical_pressure: 5173700.0, critical_density: 6793.0,
    },
    citation: "Akasaka and Lemmon (2024), International Journal of Thermophysics 45",
    gas_constant: 8.314462618, reducing_temperature: 348.82, reducing_density: 6793.0,
    min_temperature: 240.0, max_temperature: 400.0, max_pressure: 6500000.0,
    lowest_temperature: 240.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.2,
    melting: None,
    ancillaries: None,
    coolprop_datum: [31474.7970841009, 148.383321960416, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(4.896, 730.0), (7.111, 2259.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.033144696, 1.0, 4, 0), term(1.8996205, 0.32, 1, 0), term(-2.19051728813, 0.71, 1, 0),
            term(-0.8165909562367, 1.2, 2, 0), term(0.22857476, 0.7, 3, 0), term(-1.650708, 2.09, 1, 2),
            term(-1.4409077, 2.24, 3, 2), term(0.60536471, 1.17, 2, 1), term(-0.66134087, 2.2, 2, 2),
            term(-0.016787895, 0.823, 7, 1),
        ],
        bell: &[
            gaussian(0.31476822, 3.14, 1, [34.4, 0.9637, 1017.0, 1.0617]),
            gaussian(-0.31991607, 4.0, 1, [34.28, 0.9636, 1009.0, 1.062]),
            gaussian(2.2172762, 1.25, 1, [1.303, 0.8535, 1.011, 1.327]),
            gaussian(-0.42786753, 1.476, 1, [1.855, 1.15, 1.05, 1.05]),
            gaussian(-0.41335541, 1.5, 1, [1.29, 1.302, 1.33, 1.157]),
            gaussian(0.13023087, 0.73, 1, [1.17, 1.54, 1.61, 1.183]),
            gaussian(-0.30592804, 1.535, 1, [2.165, 0.786, 0.8, 1.2]),
        ],
        non_analytic: &[],
    },
};
