//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-perfluorobutane",
        aliases: &["C4F10", "355-25-9"],
        molar_mass: 0.238027, acentric_factor: 0.372, formation_enthalpy: -2156000.0,
        critical_temperature: 386.326, critical_pressure: 2322400.0, critical_density: 2637.0,
    },
    citation: "Gao et al. (2021), Industrial & Engineering Chemistry Research 60, 17207",
    gas_constant: 8.314462618, reducing_temperature: 386.326, reducing_density: 2637.0,
    min_temperature: 144.0, max_temperature: 450.0, max_pressure: 10000000.0,
    lowest_temperature: 144.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.92,
    melting: None,
    ancillaries: None,
    coolprop_datum: [29011.1853480956, 105.674018651777, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(14.0, 0.0)],
        sinh: &[(2.164, 368.0), (15.64, 810.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.025377604, 1.0, 4, 0), term(0.97089776, 0.135, 1, 0), term(-0.76128126, 1.0, 1, 0),
            term(-1.2517125, 1.0, 2, 0), term(0.28005904, 0.42, 3, 0), term(-1.7144149, 1.62, 1, 2),
            term(-0.64918553, 2.35, 3, 2), term(1.1662335, 1.01, 2, 1), term(-0.35934725, 2.65, 2, 2),
        ],
        bell: &[
            gaussian(1.4986537, 0.75, 1, [1.431, 0.781, 1.544, 1.265]),
            gaussian(-0.60326234, 1.28, 1, [1.803, 0.723, 1.366, 1.156]),
            gaussian(-0.11389713, 1.5, 3, [1.608, 0.842, 0.876, 0.916]),
            gaussian(-0.2553212, 1.0, 2, [1.837, 0.652, 1.117, 0.927]),
            gaussian(-0.1017598, 1.9, 2, [1.846, 1.139, 1.29, 0.926]),
        ],
        non_analytic: &[],
    },
};
