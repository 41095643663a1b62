//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R245ca",
        aliases: &["679-86-7"],
        molar_mass: 0.13404794, acentric_factor: 0.3545654191, formation_enthalpy: 0.0,
        critical_temperature: 447.57, critical_pressure: 3940740.489, critical_density: 3920.0,
    },
    citation: "Lemmon (2016), Int. J. Thermophys. 37, 1",
    gas_constant: 8.3144621, reducing_temperature: 447.57, reducing_density: 3920.0,
    min_temperature: 196.0, max_temperature: 450.0, max_pressure: 10000000.0,
    lowest_temperature: 196.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.59,
    melting: None,
    ancillaries: None,
    coolprop_datum: [59094.6292738052, 242.590872418012, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(8.888, 0.0)],
        sinh: &[(0.8843, 865.0), (14.46, 1122.0), (5.331, 2830.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04489247, 1.0, 4, 0), term(1.526476, 0.26, 1, 0), term(-2.40832, 1.0, 1, 0),
            term(-0.5288088, 1.2, 2, 0), term(0.18222346, 0.67, 3, 0), term(-1.063228, 1.92, 1, 2),
            term(-0.223149, 2.0, 3, 2), term(1.18738, 1.5, 2, 1), term(-0.9772383, 1.93, 2, 2),
            term(-0.02296938, 1.06, 7, 1),
        ],
        bell: &[
            gaussian(1.364444, 0.17, 1, [1.16, 0.55, 2.4, 1.265]),
            gaussian(-0.5080666, 3.9, 1, [1.1, 0.724, 1.5, 0.42]),
            gaussian(-0.06649496, 1.0, 3, [1.64, 0.524, 4.2, 0.864]),
            gaussian(-1.128359, 1.0, 3, [13.8, 0.857, 379.0, 1.15]),
        ],
        non_analytic: &[],
    },
};
