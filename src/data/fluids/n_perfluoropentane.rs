//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-perfluoropentane",
        aliases: &["C5F12", "678-26-2"],
        molar_mass: 0.288034, acentric_factor: 0.436, formation_enthalpy: -2545400.0,
        critical_temperature: 421.0, critical_pressure: 2063000.0, critical_density: 2170.0,
    },
    citation: "Gao et al. (2021), Industrial & Engineering Chemistry Research 60, 17207",
    gas_constant: 8.314462618, reducing_temperature: 421.0, reducing_density: 2170.0,
    min_temperature: 148.21, max_temperature: 500.0, max_pressure: 10000000.0,
    lowest_temperature: 148.21, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.91,
    melting: None,
    ancillaries: None,
    coolprop_datum: [25591.9937608874, 84.139179032951, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(15.0, 0.0)],
        sinh: &[(5.761, 485.0), (19.37, 1026.0), (7.096, 2009.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.036359237, 1.0, 4, 0), term(1.1222855, 0.19, 1, 0), term(-0.63721964, 1.0, 1, 0),
            term(-1.3599906, 1.0, 2, 0), term(0.24995429, 0.33, 3, 0), term(-2.291332, 1.51, 1, 2),
            term(-0.95997986, 2.22, 3, 2), term(1.2463966, 0.97, 2, 1), term(-0.41785522, 2.54, 2, 2),
        ],
        bell: &[
            gaussian(-0.49360387, 0.75, 1, [1.168, 0.317, 2.13, 1.14]),
            gaussian(1.8336733, 0.375, 1, [0.944, 0.702, 2.13, 1.185]),
            gaussian(-0.27152337, 0.5, 1, [2.28, 0.686, 2.13, 0.95]),
            gaussian(-0.11731069, 1.0, 3, [1.486, 1.257, 1.865, 1.02]),
            gaussian(-0.488446, 0.815, 2, [1.78, 0.947, 1.59, 1.025]),
        ],
        non_analytic: &[],
    },
};
