//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"xenon",
        aliases: &["Xe", "7440-63-3"],
        molar_mass: 0.131293, acentric_factor: 0.00363, formation_enthalpy: 0.0,
        critical_temperature: 289.733, critical_pressure: 5842000.0, critical_density: 8400.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 289.733, reducing_density: 8400.0,
    min_temperature: 161.4, max_temperature: 750.0, max_pressure: 700000000.0,
    lowest_temperature: 161.4, highest_temperature: 6000.0, highest_pressure: 3500000000.0, max_delta: 4.59,
    melting: None,
    ancillaries: None,
    coolprop_datum: [15451.8205265567, 88.8914006224238, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.83115, 0.25, 1, 0), term(-2.3553, 1.125, 1, 0), term(0.53904, 1.5, 1, 0),
            term(0.014382, 1.375, 2, 0), term(0.066309, 0.25, 3, 0), term(0.00019649, 0.875, 7, 0),
            term(0.14996, 0.625, 2, 1), term(-0.035319, 1.75, 5, 1), term(-0.15929, 3.625, 1, 2),
            term(-0.027521, 3.625, 4, 2), term(-0.023305, 14.5, 3, 3), term(0.0086941, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
