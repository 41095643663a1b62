//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-heptane",
        aliases: &["nHeptane", "Heptane", "NC7H16", "n-C7H16", "142-82-5"],
        molar_mass: 0.100202, acentric_factor: 0.349, formation_enthalpy: -187600.0,
        critical_temperature: 540.13, critical_pressure: 2736000.0, critical_density: 2315.32304744416,
    },
    citation: "Span and Wagner (2003), Int. J. Thermophys. 24, 41",
    gas_constant: 8.31451, reducing_temperature: 540.13, reducing_density: 2315.32304744416,
    min_temperature: 182.55, max_temperature: 600.0, max_pressure: 100000000.0,
    lowest_temperature: 182.55, highest_temperature: 6000.0, highest_pressure: 500000000.0, max_delta: 4.12,
    melting: None,
    ancillaries: None,
    coolprop_datum: [19050.113514981, 46.8893705626169, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(13.7266, 339.578), (43.5561, 3520.92)],
        cosh: &[(30.4707, 1672.39)],
    },
    residual: Terms {
        power: &[
            term(1.0543748, 0.25, 1, 0), term(-2.6500682, 1.125, 1, 0), term(0.81730048, 1.5, 1, 0),
            term(-0.30451391, 1.375, 2, 0), term(0.12253869, 0.25, 3, 0), term(0.00027266473, 0.875, 7, 0),
            term(0.49865826, 0.625, 2, 1), term(-0.00071432815, 1.75, 5, 1), term(-0.54236896, 3.625, 1, 2),
            term(-0.13801822, 3.625, 4, 2), term(-0.0061595287, 14.5, 3, 3), term(0.0004860251, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
