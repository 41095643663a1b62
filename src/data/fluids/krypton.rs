//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"krypton",
        aliases: &["Kr", "R784", "7439-90-9"],
        molar_mass: 0.083798, acentric_factor: -0.00089, formation_enthalpy: 0.0,
        critical_temperature: 209.48, critical_pressure: 5525000.0, critical_density: 10850.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 209.48, reducing_density: 10850.0,
    min_temperature: 115.77, max_temperature: 750.0, max_pressure: 200000000.0,
    lowest_temperature: 115.77, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 3.57,
    melting: Some(Melting {
        // Michels and Prins (1962), Physica 28, 101.
        pressure: |t| simon(t, 1.0, -237497645.7, &[(109479.2307, 1.6169841)]),
        entropy_of_fusion: 1.7,
    }),
    ancillaries: None,
    coolprop_datum: [12780.7393821706, 94.4650414457008, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.83561, 0.25, 1, 0), term(-2.3725, 1.125, 1, 0), term(0.54567, 1.5, 1, 0),
            term(0.014361, 1.375, 2, 0), term(0.066502, 0.25, 3, 0), term(0.0001931, 0.875, 7, 0),
            term(0.16818, 0.625, 2, 1), term(-0.033133, 1.75, 5, 1), term(-0.15008, 3.625, 1, 2),
            term(-0.022897, 3.625, 4, 2), term(-0.021454, 14.5, 3, 3), term(0.0069397, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
