//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"sulfur-dioxide",
        aliases: &["SulfurDioxide", "SO2", "7446-09-5"],
        molar_mass: 0.0640638, acentric_factor: 0.2561299362, formation_enthalpy: -296800.0,
        critical_temperature: 430.64, critical_pressure: 7886587.6, critical_density: 8078.0,
    },
    citation: "Gao et al. (2016), J. Chem. Eng. Data",
    gas_constant: 8.3144621, reducing_temperature: 430.64, reducing_density: 8078.0,
    min_temperature: 197.7, max_temperature: 525.0, max_pressure: 35000000.0,
    lowest_temperature: 197.7, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.64,
    melting: None,
    ancillaries: None,
    coolprop_datum: [26569.2697605326, 100.422973379022, 0.1195610924],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0), (7.397e-5, 1.0)],
        sinh: &[(1.0875, 783.0), (1.916, 1864.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.01744413, 1.0, 4, 0), term(1.814878, 0.45, 1, 0), term(-2.246338, 0.9994, 1, 0),
            term(-0.4602906, 1.0, 2, 0), term(0.1097049, 0.45, 3, 0), term(-0.9485769, 2.907, 1, 2),
            term(-0.8751541, 2.992, 3, 2), term(0.4228777, 0.87, 2, 1), term(-0.4174962, 3.302, 2, 2),
            term(-0.002903451, 1.002, 7, 1),
        ],
        bell: &[
            gaussian(1.64041, 1.15, 1, [1.061, 0.832, 0.967, 1.276]),
            gaussian(-0.4103535, 0.997, 1, [0.945, 0.69, 2.538, 0.738]),
            gaussian(-0.08316597, 1.36, 3, [1.741, 0.35, 2.758, 0.71]),
            gaussian(-0.2728126, 2.086, 2, [1.139, 0.961, 1.062, 0.997]),
            gaussian(-0.1075782, 0.855, 2, [1.644, 0.981, 1.039, 1.35]),
            gaussian(-0.4348434, 0.785, 1, [0.647, 0.333, 0.41, 0.919]),
        ],
        non_analytic: &[],
    },
};
