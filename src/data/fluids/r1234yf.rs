//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1234yf",
        aliases: &["754-12-1"],
        molar_mass: 0.1140416, acentric_factor: 0.276, formation_enthalpy: 0.0,
        critical_temperature: 367.85, critical_pressure: 3384400.0, critical_density: 4180.0,
    },
    citation: "Lemmon and Akasaka (2022), Int. J. Thermophys. 43, 119",
    gas_constant: 8.314462618, reducing_temperature: 367.85, reducing_density: 4180.0,
    min_temperature: 121.6, max_temperature: 410.0, max_pressure: 100000000.0,
    lowest_temperature: 121.6, highest_temperature: 6000.0, highest_pressure: 500000000.0, max_delta: 4.1,
    melting: None,
    ancillaries: None,
    coolprop_datum: [44721.21076981, 202.530388768846, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(8.65, 512.0), (9.75, 1570.0), (2.11, 4500.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0340387, 1.0, 4, 0), term(1.912859, 0.222, 1, 0), term(-2.1984719881617, 0.61, 1, 0),
            term(-0.8147645305033, 1.122, 2, 0), term(0.2288282, 0.5, 3, 0), term(-1.65436, 2.14, 1, 2),
            term(-1.446628, 2.284, 3, 2), term(0.5961722, 1.05, 2, 1), term(-0.6148209, 2.33, 2, 2),
            term(-0.0180069, 0.778, 7, 1),
        ],
        bell: &[
            gaussian(0.2845275, 1.0, 1, [28.1, 0.96, 1016.0, 1.061]),
            gaussian(-0.3050809, 2.0, 1, [28.0, 0.96, 1000.0, 1.062]),
            gaussian(2.198935, 1.236, 1, [1.307, 0.853, 1.16, 1.3]),
            gaussian(-0.4270329, 1.6, 1, [1.96, 1.15, 1.2, 1.04]),
            gaussian(-0.4015581, 1.85, 1, [1.25, 1.3, 1.26, 1.0]),
            gaussian(0.1179587, 0.7, 1, [1.0, 1.5, 1.6, 1.14]),
            gaussian(-0.3141002, 1.75, 1, [2.2, 0.762, 0.87, 1.1]),
        ],
        non_analytic: &[],
    },
};
