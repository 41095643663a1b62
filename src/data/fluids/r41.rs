//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R41",
        aliases: &["593-53-3"],
        molar_mass: 0.03403292, acentric_factor: 0.2004, formation_enthalpy: -236580.0,
        critical_temperature: 317.28, critical_pressure: 5897000.0, critical_density: 9300.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 317.28, reducing_density: 9300.0,
    min_temperature: 129.82, max_temperature: 425.0, max_pressure: 70000000.0,
    lowest_temperature: 129.82, highest_temperature: 6000.0, highest_pressure: 350000000.0, max_delta: 3.84,
    melting: None,
    ancillaries: None,
    coolprop_datum: [21369.8475028521, 110.104805475734, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0), (0.00016937, 1.0)],
        sinh: &[(5.6936, 1841.0), (2.9351, 4232.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.85316, 0.25, 1, 0), term(-2.6366, 1.25, 1, 0), term(0.69129, 1.5, 1, 0),
            term(0.054681, 0.25, 3, 0), term(0.00012796, 0.875, 7, 0), term(-0.37093, 2.375, 1, 1),
            term(0.3392, 2.0, 2, 1), term(-0.0017413, 2.125, 5, 1), term(-0.095417, 3.5, 1, 2),
            term(-0.078852, 6.5, 1, 2), term(-0.030729, 4.75, 4, 2), term(-0.011497, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
