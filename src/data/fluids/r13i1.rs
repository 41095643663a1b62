//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R13I1",
        aliases: &["CF3I", "2314-97-8"],
        molar_mass: 0.1959104, acentric_factor: 0.1761811178, formation_enthalpy: -590500.0,
        critical_temperature: 396.44, critical_pressure: 3952566.072, critical_density: 4430.6,
    },
    citation: "Lemmon and Span (2016, submitted), J. Chem. Eng. Data",
    gas_constant: 8.3144621, reducing_temperature: 396.44, reducing_density: 4430.6,
    min_temperature: 120.0, max_temperature: 420.0, max_pressure: 50000000.0,
    lowest_temperature: 120.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.69,
    melting: None,
    ancillaries: None,
    coolprop_datum: [60685.268366936, 280.537169047846, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(6.2641, 694.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.12191, 0.25, 1, 0), term(-3.08087, 1.125, 1, 0), term(1.11307, 1.5, 1, 0),
            term(-0.184885, 1.375, 2, 0), term(0.110971, 0.25, 3, 0), term(0.000325, 0.875, 7, 0),
            term(0.333357, 0.625, 2, 1), term(-0.0288288, 1.75, 5, 1), term(-0.371554, 3.625, 1, 2),
            term(-0.0997985, 3.625, 4, 2), term(-0.0333205, 14.5, 3, 3), term(0.0207882, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
