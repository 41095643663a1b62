//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-dodecane",
        aliases: &["nDodecane", "Dodecane", "C12", "NC12H26", "n-C12H26", "112-40-3"],
        molar_mass: 0.17033484, acentric_factor: 0.5741822212, formation_enthalpy: -289400.0,
        critical_temperature: 658.1, critical_pressure: 1817000.0, critical_density: 1330.0,
    },
    citation: "Lemmon and Huber (2004), Energy & Fuels 18, 960",
    gas_constant: 8.314472, reducing_temperature: 658.1, reducing_density: 1330.0,
    min_temperature: 263.6, max_temperature: 700.0, max_pressure: 200000000.0,
    lowest_temperature: 263.6, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 4.56,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-22338.31782315, -80.0825517270014, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(23.085, 0.0)],
        sinh: &[(37.776, 1280.0), (29.369, 2399.0), (12.461, 5700.0), (7.7733, 13869.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.38031, 0.32, 1, 0), term(-2.85352, 1.23, 1, 0), term(0.288897, 1.5, 1, 0),
            term(-0.165993, 1.4, 2, 0), term(0.0923993, 0.07, 3, 0), term(0.000282772, 0.8, 7, 0),
            term(0.956627, 2.16, 2, 1), term(0.0353076, 1.1, 5, 1), term(-0.445008, 4.1, 1, 2),
            term(-0.118911, 5.6, 4, 2), term(-0.0366475, 14.5, 3, 3), term(0.0184223, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
