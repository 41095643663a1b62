//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"ethylene-oxide",
        aliases: &["EthyleneOxide", "75-21-8"],
        molar_mass: 0.04405256, acentric_factor: 0.210195489, formation_enthalpy: -52680.0,
        critical_temperature: 468.92, critical_pressure: 7304686.16, critical_density: 7170.0,
    },
    citation: "Thol et al. (2015), Chem. Eng. Sci. 121, 87",
    gas_constant: 8.3144621, reducing_temperature: 468.92, reducing_density: 7170.0,
    min_temperature: 160.65, max_temperature: 1000.0, max_pressure: 1000000000.0,
    lowest_temperature: 160.65, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 4.91,
    melting: None,
    ancillaries: None,
    coolprop_datum: [26445.5532809204, 92.9053053205422, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(6.79, 1330.0), (4.53, 2170.0), (3.68, 4470.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0300676, 1.0, 4, 0), term(2.1629, 0.41, 1, 0), term(-2.72041, 0.79, 1, 0),
            term(-0.53931, 1.06, 2, 0), term(0.181051, 0.58, 3, 0), term(-2.61292, 2.0, 1, 2),
            term(-2.08004, 2.2, 3, 2), term(0.3169968, 0.73, 2, 1), term(-1.6532, 2.4, 2, 2),
            term(-0.01981719, 0.97, 7, 1),
        ],
        bell: &[
            gaussian(3.34387, 1.87, 1, [1.02, 0.705, 0.62, 0.847]),
            gaussian(-0.950671, 2.08, 1, [1.55, 0.821, 1.11, 0.34]),
            gaussian(-0.445528, 2.8, 3, [1.44, 0.791, 0.62, 0.265]),
            gaussian(-0.005409938, 0.97, 3, [14.0, 1.08, 368.0, 1.13]),
            gaussian(-0.0638824, 3.15, 2, [1.63, 1.64, 0.66, 0.36]),
            gaussian(-0.093912, 0.7, 1, [1.9, 1.51, 1.87, 1.05]),
        ],
        non_analytic: &[],
    },
};
