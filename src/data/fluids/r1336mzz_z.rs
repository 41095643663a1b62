//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1336mzz(Z)",
        aliases: &[
            "R1336MZZZ", "HFO-1336mzz-Z", "cis-1,1,1,4,4,4-Hexafluoro-2-butene", "692-49-9",
        ],
        molar_mass: 0.164056, acentric_factor: 0.386, formation_enthalpy: 0.0,
        critical_temperature: 444.5, critical_pressure: 2903000.0, critical_density: 3044.0,
    },
    citation: "McLinden and Akasaka (2020), J. Chem. Eng. Data 65, 4201",
    gas_constant: 8.314462618, reducing_temperature: 444.5, reducing_density: 3044.0,
    min_temperature: 182.65, max_temperature: 500.0, max_pressure: 46000000.0,
    lowest_temperature: 182.65, highest_temperature: 6000.0, highest_pressure: 230000000.0, max_delta: 3.87,
    melting: None,
    ancillaries: None,
    coolprop_datum: [65760.9984723406, 272.273289326754, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(20.2, 736.0), (5.275, 2299.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.036673095, 1.0, 4, 0), term(1.1956619, 0.26, 1, 0), term(-1.8462376, 1.0, 1, 0),
            term(-0.60599297, 1.0, 2, 0), term(0.24973833, 0.515, 3, 0), term(-1.2548278, 2.6, 1, 2),
            term(-1.4389612, 3.0, 3, 2), term(0.35168887, 0.74, 2, 1), term(-0.82104051, 2.68, 2, 2),
            term(-0.031747538, 0.96, 7, 1),
        ],
        bell: &[
            gaussian(1.0281388, 1.06, 1, [0.746, 1.225, 1.118, 0.962]),
            gaussian(0.21094074, 3.4, 1, [2.406, 0.161, 3.065, 1.111]),
            gaussian(0.701701, 1.617, 3, [0.7804, 1.231, 0.7274, 1.135]),
            gaussian(0.24638528, 1.865, 2, [1.25, 1.395, 0.8435, 1.163]),
            gaussian(-1.5295034, 1.737, 3, [0.6826, 0.9072, 0.6754, 0.969]),
            gaussian(0.33424978, 3.29, 2, [1.677, 0.958, 0.436, 1.286]),
            gaussian(1.011324, 1.242, 2, [1.762, 0.412, 3.808, 1.274]),
            gaussian(-0.023457179, 2.0, 1, [21.0, 0.944, 1888.0, 1.056]),
        ],
        non_analytic: &[],
    },
};
