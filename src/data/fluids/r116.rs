//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R116",
        aliases: &["76-16-4"],
        molar_mass: 0.13801182, acentric_factor: 0.2566, formation_enthalpy: -1350500.0,
        critical_temperature: 293.03, critical_pressure: 3048000.0, critical_density: 4444.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 293.03, reducing_density: 4444.0,
    min_temperature: 173.1, max_temperature: 425.0, max_pressure: 50000000.0,
    lowest_temperature: 173.1, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.6,
    melting: None,
    ancillaries: None,
    coolprop_datum: [41923.2382382303, 211.693275926255, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(2.4818, 190.0), (7.0622, 622.0), (7.9951, 1470.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.1632, 0.25, 1, 0), term(-2.8123, 1.125, 1, 0), term(0.77202, 1.5, 1, 0),
            term(-0.14331, 1.375, 2, 0), term(0.10227, 0.25, 3, 0), term(0.00024629, 0.875, 7, 0),
            term(0.30893, 0.625, 2, 1), term(-0.028499, 1.75, 5, 1), term(-0.30343, 3.625, 1, 2),
            term(-0.068793, 3.625, 4, 2), term(-0.027218, 14.5, 3, 3), term(0.010665, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
