//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"dichloroethane",
        aliases: &["1,2-dichloroethane", "107-06-2"],
        molar_mass: 0.098959, acentric_factor: 0.2685785009, formation_enthalpy: -130090.0,
        critical_temperature: 561.6, critical_pressure: 5227585.103, critical_density: 4330.0,
    },
    citation: "Thol et al. (2017), Mol. Phys. 115, 1166",
    gas_constant: 8.3144621, reducing_temperature: 561.6, reducing_density: 4330.0,
    min_temperature: 237.52, max_temperature: 1000.0, max_pressure: 1000000000.0,
    lowest_temperature: 237.52, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 4.77,
    melting: None,
    ancillaries: None,
    coolprop_datum: [0.000227165132477261, -3.17291254926876e-7, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(5.35, 22.5), (10.05, 2015.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.051, 1.0, 4, 0), term(1.99, 0.352, 1, 0), term(-2.595, 0.89, 1, 0),
            term(-0.6653, 0.824, 2, 0), term(0.23595, 0.498, 3, 0), term(-1.7, 1.63, 1, 2),
            term(-0.4453, 4.07, 3, 2), term(0.672474, 0.679, 2, 1), term(-0.21918, 2.85, 2, 2),
            term(-0.03554, 1.07, 7, 1),
        ],
        bell: &[
            gaussian(0.9765, 1.7, 1, [0.66, 0.571, 0.574, 0.995]),
            gaussian(-0.495179, 2.09, 1, [1.36, 0.862, 1.8, 0.329]),
            gaussian(-0.23291174, 1.93, 3, [0.711, 0.597, 0.462, 0.525]),
            gaussian(-0.01090245, 3.72, 3, [1.7, 1.16, 3.22, 0.85]),
            gaussian(0.39209, 1.58, 1, [1.11, 0.208, 2.22, 0.585]),
        ],
        non_analytic: &[],
    },
};
