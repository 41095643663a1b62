//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-decane",
        aliases: &["Decane", "NC10H22", "n-C10H22", "124-18-5"],
        molar_mass: 0.14228168, acentric_factor: 0.4884, formation_enthalpy: -249500.0,
        critical_temperature: 617.7, critical_pressure: 2103000.0, critical_density: 1640.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 617.7, reducing_density: 1640.0,
    min_temperature: 243.5, max_temperature: 675.0, max_pressure: 800000000.0,
    lowest_temperature: 243.5, highest_temperature: 6000.0, highest_pressure: 4000000000.0, max_delta: 5.08,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-1561.33262077733, -22.9519561783965, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(19.109, 0.0)],
        sinh: &[(25.685, 1193.0), (28.233, 2140.0), (12.417, 4763.0), (10.035, 10862.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.0461, 0.25, 1, 0), term(-2.4807, 1.125, 1, 0), term(0.74372, 1.5, 1, 0),
            term(-0.52579, 1.375, 2, 0), term(0.15315, 0.25, 3, 0), term(0.00032865, 0.875, 7, 0),
            term(0.84178, 0.625, 2, 1), term(0.055424, 1.75, 5, 1), term(-0.73555, 3.625, 1, 2),
            term(-0.18507, 3.625, 4, 2), term(-0.020775, 14.5, 3, 3), term(0.012335, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
