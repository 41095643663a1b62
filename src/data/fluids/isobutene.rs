//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"isobutene",
        aliases: &["IBUTENE", "115-11-7"],
        molar_mass: 0.05610632, acentric_factor: 0.1925934522, formation_enthalpy: -17600.0,
        critical_temperature: 418.09, critical_pressure: 4009800.0, critical_density: 4170.0,
    },
    citation: "Lemmon and Ihmels (2005), Fluid Phase Equilib. 228-229, 173",
    gas_constant: 8.314472, reducing_temperature: 418.09, reducing_density: 4170.0,
    min_temperature: 132.4, max_temperature: 550.0, max_pressure: 50000000.0,
    lowest_temperature: 132.4, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.82,
    melting: None,
    ancillaries: None,
    coolprop_datum: [25057.2433945544, 93.2220033804569, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(4.8924, 399.0), (7.832, 1270.0), (7.2867, 2005.0), (8.7293, 4017.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.77111, 0.12, 1, 0), term(-2.7971, 1.3, 1, 0), term(1.0118, 1.74, 1, 0),
            term(0.02073, 2.1, 2, 0), term(0.085086, 0.28, 3, 0), term(0.00021968, 0.69, 7, 0),
            term(0.20633, 0.75, 2, 1), term(-0.078843, 2.0, 5, 1), term(-0.23726, 4.4, 1, 2),
            term(-0.080211, 4.7, 4, 2), term(-0.027001, 15.0, 3, 3), term(0.013072, 14.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
