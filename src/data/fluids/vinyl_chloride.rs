//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"vinyl-chloride",
        aliases: &["VinylChloride", "Chloroethene", "75-01-4"],
        molar_mass: 0.06249822, acentric_factor: 0.16, formation_enthalpy: 22100.0,
        critical_temperature: 425.0, critical_pressure: 5600300.0, critical_density: 5650.0,
    },
    citation: "Thol et al. (2022), International Journal of Thermophysics 43, 41",
    gas_constant: 8.314462618, reducing_temperature: 425.0, reducing_density: 5650.0,
    min_temperature: 119.31, max_temperature: 430.0, max_pressure: 100000000.0,
    lowest_temperature: 119.31, highest_temperature: 6000.0, highest_pressure: 500000000.0, max_delta: 4.24,
    melting: None,
    ancillaries: None,
    coolprop_datum: [24406.2187505164, 93.3674407800082, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(4.51, 923.0), (4.45, 1907.0), (3.04, 4400.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.012261627, 1.0, 4, 0), term(0.8604231, 0.136, 1, 0), term(-1.0169596, 0.984, 1, 0),
            term(-0.81353519, 1.02, 2, 0), term(0.23529717, 0.624, 3, 0), term(-0.87520652, 1.215, 1, 2),
            term(-1.0092224, 1.427, 3, 2), term(0.51890592, 0.9, 2, 1), term(-0.15911867, 4.0, 2, 2),
            term(-0.007640016, 0.6, 7, 1), term(-0.22858771, 3.45, 1, 3),
        ],
        bell: &[
            gaussian(0.9093646, 1.42, 1, [1.736, 0.82, 0.77, 1.3]),
            gaussian(-0.19999899, 0.9, 2, [30.0, 0.92, 815.0, 1.1]),
            gaussian(-0.37519445, 1.475, 1, [2.425, 0.995, 0.77, 1.59]),
            gaussian(0.97421121, 0.5, 1, [0.714, 0.71, 0.41, 1.5]),
            gaussian(-1.006613, 1.156, 1, [0.694, 0.66, 0.32, 0.93]),
        ],
        non_analytic: &[],
    },
};
