//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R161",
        aliases: &["Fluoroethane", "353-36-6"],
        molar_mass: 0.0480595, acentric_factor: 0.2162428411, formation_enthalpy: -272540.0,
        critical_temperature: 375.25, critical_pressure: 5010000.0, critical_density: 6280.0,
    },
    citation: "Wu and Zhou (2012), Int. J. Thermophys. 33, 220",
    gas_constant: 8.314472, reducing_temperature: 375.25, reducing_density: 6280.0,
    min_temperature: 130.0, max_temperature: 450.0, max_pressure: 5000000.0,
    lowest_temperature: 130.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.63,
    melting: None,
    ancillaries: None,
    coolprop_datum: [30002.5879188719, 133.858169354858, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(2.059, 420.0), (9.253, 1548.0), (6.088, 3882.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.511, 0.37, 1, 0), term(-2.3, 0.97, 1, 0), term(-0.457, 1.14, 2, 0),
            term(0.1683, 0.744, 3, 0), term(0.04133, 1.0, 4, 0), term(0.62187, 1.26, 2, 1),
            term(-0.0265, 1.0, 7, 1), term(-1.03, 1.8, 1, 2), term(-0.285, 3.0, 2, 2),
            term(-0.476, 2.25, 3, 2),
        ],
        bell: &[
            gaussian(0.82, 1.0, 1, [0.96, 0.683, 2.7, 0.9]),
            gaussian(-0.3532, 1.2, 1, [1.35, 0.892, 5.2, 0.69]),
            gaussian(-0.116, 5.3, 3, [1.26, 0.785, 3.9, 0.67]),
            gaussian(-0.0220583, 1.0, 3, [1.23, 1.33, 4.7, 0.67]),
            gaussian(-1.63148, 4.0, 3, [16.8, 0.86, 413.0, 1.15]),
        ],
        non_analytic: &[],
    },
};
