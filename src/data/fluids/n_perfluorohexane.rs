//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-perfluorohexane",
        aliases: &["C6F14", "355-42-0"],
        molar_mass: 0.338042, acentric_factor: 0.497, formation_enthalpy: -2954900.0,
        critical_temperature: 448.0, critical_pressure: 1741600.0, critical_density: 1825.0,
    },
    citation: "Gao et al. (2021), Industrial & Engineering Chemistry Research 60, 17207",
    gas_constant: 8.314462618, reducing_temperature: 448.0, reducing_density: 1825.0,
    min_temperature: 187.07, max_temperature: 450.0, max_pressure: 40000000.0,
    lowest_temperature: 187.07, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.89,
    melting: None,
    ancillaries: None,
    coolprop_datum: [20037.5524498465, 58.7458381356928, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(17.0, 0.0)],
        sinh: &[(4.902, 433.0), (23.43, 910.0), (10.52, 1982.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.035689273, 1.0, 4, 0), term(0.89834616, 0.146, 1, 0), term(-0.11619207, 1.0, 1, 0),
            term(-1.6558707, 1.0, 2, 0), term(0.3090401, 0.39, 3, 0), term(-3.0212885, 1.56, 1, 2),
            term(-1.309987, 2.25, 3, 2), term(1.4611604, 0.987, 2, 1), term(-0.63849402, 2.602, 2, 2),
        ],
        bell: &[
            gaussian(-0.40480926, 1.87, 1, [0.8775, 0.36, 1.171, 1.254]),
            gaussian(2.3673483, 0.97, 1, [1.0, 0.755, 1.14, 1.312]),
            gaussian(0.40072213, 2.22, 1, [1.327, 1.693, 0.645, 1.178]),
            gaussian(-0.43534683, 1.7, 3, [1.102, 1.04, 0.658, 1.326]),
            gaussian(-0.90267664, 1.31, 2, [1.274, 0.646, 0.727, 0.902]),
        ],
        non_analytic: &[],
    },
};
