//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R218",
        aliases: &["76-19-7"],
        molar_mass: 0.18801933, acentric_factor: 0.3172, formation_enthalpy: -1783200.0,
        critical_temperature: 345.02, critical_pressure: 2640000.0, critical_density: 3340.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 345.02, reducing_density: 3340.0,
    min_temperature: 125.45, max_temperature: 440.0, max_pressure: 20000000.0,
    lowest_temperature: 125.45, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.7,
    melting: None,
    ancillaries: None,
    coolprop_datum: [59269.4351231865, 277.424516719468, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(7.2198, 326.0), (7.2692, 595.0), (11.599, 1489.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.327, 0.25, 1, 0), term(-3.8433, 1.25, 1, 0), term(0.922, 1.5, 1, 0),
            term(0.1136, 0.25, 3, 0), term(0.00036195, 0.875, 7, 0), term(1.1001, 2.375, 1, 1),
            term(1.1896, 2.0, 2, 1), term(-0.025147, 2.125, 5, 1), term(-0.65923, 3.5, 1, 2),
            term(-0.027969, 6.5, 1, 2), term(-0.1833, 4.75, 4, 2), term(-0.02163, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
