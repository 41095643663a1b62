//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1233zd(E)",
        aliases: &[
            "R-1233zd(E)", "R1233zdE", "TRANS-1-CHLORO-3,3,3-TRIFLUOROPROPENE", "102687-65-0",
        ],
        molar_mass: 0.1304962, acentric_factor: 0.304, formation_enthalpy: 0.0,
        critical_temperature: 438.86, critical_pressure: 3582800.0, critical_density: 3704.0,
    },
    citation: "Akasaka and Lemmon (2022), J. Phys. Chem. Ref. Data 51, 023101",
    gas_constant: 8.314462618, reducing_temperature: 438.86, reducing_density: 3704.0,
    min_temperature: 165.75, max_temperature: 450.0, max_pressure: 100000000.0,
    lowest_temperature: 165.75, highest_temperature: 6000.0, highest_pressure: 500000000.0, max_delta: 3.96,
    melting: None,
    ancillaries: None,
    coolprop_datum: [55216.0146493099, 230.377263764184, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(13.7, 761.0), (7.0974, 2870.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04394257, 1.0, 4, 0), term(1.062919, 0.182, 1, 0), term(-1.2879140374971, 0.865, 1, 0),
            term(-0.8088618920845, 1.0924, 2, 0), term(0.2372427, 0.49, 3, 0), term(-1.9403, 1.958, 1, 2),
            term(-2.831967, 2.05, 3, 2), term(0.373421, 0.658, 2, 1), term(-1.515798, 2.051, 2, 2),
            term(-0.02755627, 0.862, 7, 1),
        ],
        bell: &[
            gaussian(4.24023, 1.852, 1, [1.532, 0.8834, 0.2912, 1.7171]),
            gaussian(-0.03152671, 1.92, 2, [0.635, 1.386, 0.6245, 0.63]),
            gaussian(-1.366494, 1.936, 3, [1.4056, 0.5196, 0.669, 0.7852]),
            gaussian(2.647143, 1.515, 1, [1.451, 1.133, 0.5798, 2.251]),
            gaussian(-2.325463, 2.668, 1, [1.395, 0.9788, 0.4643, 1.821]),
            gaussian(-0.2541521, 1.755, 1, [2.259, 1.166, 2.449, 2.074]),
            gaussian(0.1330834, 0.526, 1, [24.3, 0.9244, 1061.4, 1.0797]),
            gaussian(-0.1569217, 2.98, 1, [23.6, 0.9372, 917.8, 1.084]),
        ],
        non_analytic: &[],
    },
};
