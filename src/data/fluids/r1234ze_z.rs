//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1234ze(Z)",
        aliases: &["R1234ZEZ", "29118-25-0"],
        molar_mass: 0.1140416, acentric_factor: 0.3268387201, formation_enthalpy: 0.0,
        critical_temperature: 423.27, critical_pressure: 3530619.67, critical_density: 4000.0,
    },
    citation: "Akasaka and Lemmon (2019, submitted), J. Chem. Eng. Data",
    gas_constant: 8.3144598, reducing_temperature: 423.27, reducing_density: 4000.0,
    min_temperature: 273.0, max_temperature: 440.0, max_pressure: 34000000.0,
    lowest_temperature: 273.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.58,
    melting: None,
    ancillaries: None,
    coolprop_datum: [50560.4344976808, 211.685099676448, 0.2483953397],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(4.2365, 20.0), (13.063, 1335.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.03194509, 1.0, 4, 0), term(1.394592, 0.333, 1, 0), term(-2.300799, 1.0, 1, 0),
            term(-0.2556693, 1.0, 2, 0), term(0.1282934, 0.38, 3, 0), term(-1.335381, 2.85, 1, 2),
            term(-1.366494, 3.16, 3, 2), term(0.2004912, 0.607, 2, 1), term(-0.6489709, 2.2, 2, 2),
            term(-0.02220033, 1.0, 7, 1),
        ],
        bell: &[
            gaussian(1.66538, 1.83, 1, [1.108, 0.933, 0.563, 1.246]),
            gaussian(0.3427048, 3.3, 1, [1.579, 0.786, 1.724, 1.05]),
            gaussian(-0.6510217, 1.9, 3, [1.098, 0.496, 0.806, 1.0]),
            gaussian(-0.5067066, 2.6, 2, [0.672, 0.327, 0.505, 0.677]),
            gaussian(-0.1231787, 2.9, 3, [3.38, 0.523, 26.4, 1.302]),
            gaussian(0.08828106, 3.0, 2, [1.6, 0.308, 8.82, 1.274]),
        ],
        non_analytic: &[],
    },
};
