//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"carbon-monoxide",
        aliases: &["CarbonMonoxide", "CO", "630-08-0"],
        molar_mass: 0.0280101, acentric_factor: 0.0497, formation_enthalpy: -110527.0,
        critical_temperature: 132.86, critical_pressure: 3494000.0, critical_density: 10850.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 132.86, reducing_density: 10850.0,
    min_temperature: 68.16, max_temperature: 500.0, max_pressure: 100000000.0,
    lowest_temperature: 68.16, highest_temperature: 6000.0, highest_pressure: 500000000.0, max_delta: 3.59,
    melting: Some(Melting {
        // Barreiros et al. (1982), J. Chem. Thermodyn. 14, 1197.
        pressure: |t| simon(t, 1.0, -142921439.2, &[(19560.8, 2.10747)]),
        entropy_of_fusion: 1.47,
    }),
    ancillaries: None,
    coolprop_datum: [12399.2014443934, 112.046988822101, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.5, 0.0), (2.2311e-7, 1.5)],
        sinh: &[(1.0128, 3089.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.90554, 0.25, 1, 0), term(-2.4515, 1.125, 1, 0), term(0.53149, 1.5, 1, 0),
            term(0.024173, 1.375, 2, 0), term(0.072156, 0.25, 3, 0), term(0.00018818, 0.875, 7, 0),
            term(0.19405, 0.625, 2, 1), term(-0.043268, 1.75, 5, 1), term(-0.12778, 3.625, 1, 2),
            term(-0.027896, 3.625, 4, 2), term(-0.034154, 14.5, 3, 3), term(0.016329, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
