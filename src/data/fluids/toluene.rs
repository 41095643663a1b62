//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"toluene",
        aliases: &["108-88-3"],
        molar_mass: 0.09213842, acentric_factor: 0.2657, formation_enthalpy: 50410.0,
        critical_temperature: 591.75, critical_pressure: 4126000.0, critical_density: 3169.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 591.75, reducing_density: 3169.0,
    min_temperature: 178.0, max_temperature: 700.0, max_pressure: 500000000.0,
    lowest_temperature: 178.0, highest_temperature: 6000.0, highest_pressure: 2500000000.0, max_delta: 4.61,
    melting: None,
    ancillaries: None,
    coolprop_datum: [23494.9864673143, 57.5623778903082, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[
            (1.6994, 190.0), (8.0577, 797.0), (17.059, 1619.0), (8.4567, 3072.0), (8.6423, 7915.0),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.96464, 0.25, 1, 0), term(-2.7855, 1.125, 1, 0), term(0.86712, 1.5, 1, 0),
            term(-0.1886, 1.375, 2, 0), term(0.11804, 0.25, 3, 0), term(0.00025181, 0.875, 7, 0),
            term(0.57196, 0.625, 2, 1), term(-0.029287, 1.75, 5, 1), term(-0.43351, 3.625, 1, 2),
            term(-0.1254, 3.625, 4, 2), term(-0.028207, 14.5, 3, 3), term(0.014076, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
