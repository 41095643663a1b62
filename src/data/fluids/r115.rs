//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R115",
        aliases: &["76-15-3"],
        molar_mass: 0.154466416, acentric_factor: 0.2484349931, formation_enthalpy: -1118800.0,
        critical_temperature: 353.1, critical_pressure: 3129036.968, critical_density: 3980.0,
    },
    citation: "Lemmon and Span (2016, submitted), J. Chem. Eng. Data",
    gas_constant: 8.3144621, reducing_temperature: 353.1, reducing_density: 3980.0,
    min_temperature: 173.57, max_temperature: 550.0, max_pressure: 60000000.0,
    lowest_temperature: 173.57, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.51,
    melting: None,
    ancillaries: None,
    coolprop_datum: [51247.9566652975, 239.846857570096, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(7.142, 289.0), (10.61, 1301.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.20873, 0.25, 1, 0), term(-3.5446, 1.25, 1, 0), term(0.745302, 1.5, 1, 0),
            term(0.114128, 0.25, 3, 0), term(0.000436572, 0.875, 7, 0), term(0.988385, 2.375, 1, 1),
            term(1.13878, 2.0, 2, 1), term(-0.0215633, 2.125, 5, 1), term(-0.63023, 3.5, 1, 2),
            term(0.0167901, 6.5, 1, 2), term(-0.149412, 4.75, 4, 2), term(-0.0271153, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
