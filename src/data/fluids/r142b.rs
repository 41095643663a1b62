//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R142b",
        aliases: &["75-68-3"],
        molar_mass: 0.10049503, acentric_factor: 0.2321, formation_enthalpy: -517600.0,
        critical_temperature: 410.26, critical_pressure: 4055000.0, critical_density: 4438.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 410.26, reducing_density: 4438.0,
    min_temperature: 142.72, max_temperature: 470.0, max_pressure: 60000000.0,
    lowest_temperature: 142.72, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.82,
    melting: None,
    ancillaries: None,
    coolprop_datum: [44473.5082986366, 191.943932308112, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(5.0385, 473.0), (6.8356, 1256.0), (4.0591, 2497.0), (2.8136, 6840.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.0038, 0.25, 1, 0), term(-2.7662, 1.25, 1, 0), term(0.42921, 1.5, 1, 0),
            term(0.081363, 0.25, 3, 0), term(0.00024174, 0.875, 7, 0), term(0.48246, 2.375, 1, 1),
            term(0.75542, 2.0, 2, 1), term(-0.00743, 2.125, 5, 1), term(-0.4146, 3.5, 1, 2),
            term(-0.016558, 6.5, 1, 2), term(-0.10644, 4.75, 4, 2), term(-0.021704, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
