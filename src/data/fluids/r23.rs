//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R23",
        aliases: &["75-46-7"],
        molar_mass: 0.07001385, acentric_factor: 0.2629648925, formation_enthalpy: -695850.0,
        critical_temperature: 299.293, critical_pressure: 4832000.0, critical_density: 7520.0,
    },
    citation: "Penoncello et al. (2003), J. Phys. Chem. Ref. Data 32, 1473",
    gas_constant: 8.314472, reducing_temperature: 299.293, reducing_density: 7520.0,
    min_temperature: 118.02, max_temperature: 475.0, max_pressure: 120000000.0,
    lowest_temperature: 118.02, highest_temperature: 6000.0, highest_pressure: 600000000.0, max_delta: 4.09,
    melting: None,
    ancillaries: None,
    coolprop_datum: [27865.7081250865, 144.776173737592, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.999, 0.0)],
        sinh: &[(2.371, 744.0), (3.237, 1459.0), (2.61, 2135.0), (0.8274, 4911.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(7.041529, 0.744, 1, 0), term(-8.259512, 0.94, 1, 0), term(0.00805304, 4.3, 1, 0),
            term(-0.08617615, 1.46, 2, 0), term(0.00633341, 0.68, 5, 0), term(-0.1863285, 4.8, 1, 1),
            term(0.328051, 1.5, 2, 1), term(0.5191023, 2.07, 3, 1), term(0.06916144, 0.09, 5, 1),
            term(-0.005045875, 9.6, 1, 2), term(-0.01744221, 0.19, 2, 2), term(-0.05003972, 11.2, 2, 2),
            term(0.04729813, 0.27, 4, 2), term(-0.06164031, 1.6, 4, 2), term(0.01583585, 10.3, 4, 2),
            term(-0.00179579, 14.0, 2, 3), term(-0.001099007, 15.0, 2, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
