//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R365mfc",
        aliases: &["406-58-6"],
        molar_mass: 0.14807452, acentric_factor: 0.3774450972, formation_enthalpy: 0.0,
        critical_temperature: 460.0, critical_pressure: 3266207.068, critical_density: 3200.0,
    },
    citation: "Lemmon and Span (2016, submitted), J. Chem. Eng. Data",
    gas_constant: 8.3144621, reducing_temperature: 460.0, reducing_density: 3200.0,
    min_temperature: 239.0, max_temperature: 500.0, max_pressure: 35000000.0,
    lowest_temperature: 239.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.49,
    melting: None,
    ancillaries: None,
    coolprop_datum: [63829.6852597582, 258.495582913394, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(17.47, 569.0), (16.29, 2232.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(2.20027, 0.24, 1, 0), term(-2.8624, 0.67, 1, 0), term(0.384559, 0.5, 2, 0),
            term(-0.621227, 1.25, 2, 0), term(0.0665967, 1.0, 4, 0), term(-1.19383, 3.35, 1, 1),
            term(0.635935, 2.5, 3, 1), term(0.461728, 0.96, 6, 1), term(-0.533472, 1.07, 6, 1),
            term(-1.07101, 5.6, 2, 2), term(0.13929, 6.9, 3, 2),
        ],
        bell: &[
            gaussian(-0.385506, 3.0, 1, [0.97, 1.02, 1.07, 1.48]),
            gaussian(0.885653, 3.6, 1, [0.94, 0.62, 1.08, 1.49]),
            gaussian(0.226303, 5.0, 1, [2.15, 0.53, 10.9, 1.01]),
            gaussian(-0.166116, 1.25, 2, [2.66, 0.48, 22.6, 1.16]),
        ],
        non_analytic: &[],
    },
};
