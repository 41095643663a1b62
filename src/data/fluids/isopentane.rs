//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"isopentane",
        aliases: &["i-C5H12", "ipentane", "R601a", "78-78-4"],
        molar_mass: 0.07214878, acentric_factor: 0.2274, formation_enthalpy: -153600.0,
        critical_temperature: 460.35, critical_pressure: 3378000.0, critical_density: 3271.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 460.35, reducing_density: 3271.0,
    min_temperature: 112.65, max_temperature: 500.0, max_pressure: 1000000000.0,
    lowest_temperature: 112.65, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 4.72,
    melting: Some(Melting {
        // Reeves et al. (1964), J. Chem. Phys. 40, 3662.
        pressure: |t| simon(t, 112.5, 0.0, &[(591600000.0, 1.563)]),
        entropy_of_fusion: 5.5,
    }),
    ancillaries: None,
    coolprop_datum: [24812.3008143708, 82.0759805085542, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(7.4056, 442.0), (9.5772, 1109.0), (15.765, 2069.0), (12.119, 4193.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.0963, 0.25, 1, 0), term(-3.0402, 1.125, 1, 0), term(1.0317, 1.5, 1, 0),
            term(-0.1541, 1.375, 2, 0), term(0.11535, 0.25, 3, 0), term(0.00029809, 0.875, 7, 0),
            term(0.39571, 0.625, 2, 1), term(-0.045881, 1.75, 5, 1), term(-0.35804, 3.625, 1, 2),
            term(-0.10107, 3.625, 4, 2), term(-0.035484, 14.5, 3, 3), term(0.018156, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
