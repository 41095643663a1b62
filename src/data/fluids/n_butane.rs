//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-butane",
        aliases: &["nButane", "butane", "R600", "NC4H10", "n-C4H10", "106-97-8"],
        molar_mass: 0.0581222, acentric_factor: 0.2008100946, formation_enthalpy: -125700.0,
        critical_temperature: 425.125, critical_pressure: 3796000.0, critical_density: 3922.76961298781,
    },
    citation: "Buecker and Wagner (2006), J. Phys. Chem. Ref. Data 35, 929",
    gas_constant: 8.314472, reducing_temperature: 425.125, reducing_density: 3922.76961298781,
    min_temperature: 134.895, max_temperature: 575.0, max_pressure: 12000000.0,
    lowest_temperature: 134.895, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.62,
    melting: Some(Melting {
        // Buecker and Wagner (2006), J. Phys. Chem. Ref. Data 35, 929.
        pressure: |t| simon(t, 134.895, 0.66565952819, &[(364738528.369, 2.206)]),
        entropy_of_fusion: 4.16,
    }),
    ancillaries: None,
    coolprop_datum: [36722.8262956648, 149.442564005476, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.24680487, 0.0)],
        sinh: &[
            (5.54913289, 329.404044180625), (11.4648996, 1420.173659919), (7.59987584, 2113.089379937),
            (9.66033239, 4240.85729987225),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(2.5536998241635, 0.5, 1, 0), term(-4.4585951806696, 1.0, 1, 0),
            term(0.82425886369063, 1.5, 1, 0), term(0.11215007011442, 0.0, 2, 0),
            term(-0.035910933680333, 0.5, 3, 0), term(0.016790508518103, 0.5, 4, 0),
            term(0.032734072508724, 0.75, 4, 0), term(0.95571232982005, 2.0, 1, 1),
            term(-1.0003385753419, 2.5, 1, 1), term(0.085581548803855, 2.5, 2, 1),
            term(-0.025147918369616, 1.5, 7, 1), term(-0.0015202958578918, 1.0, 8, 1),
            term(0.004706068232642, 1.5, 8, 1), term(-0.097845414174006, 4.0, 1, 2),
            term(-0.04831790415876, 7.0, 2, 2), term(0.17841271865468, 3.0, 3, 2),
            term(0.018173836739334, 7.0, 3, 2), term(-0.11399068074953, 3.0, 4, 2),
            term(0.019329896666669, 1.0, 5, 2), term(0.001157587740101, 6.0, 5, 2),
            term(0.00015253808698116, 0.0, 10, 2), term(-0.043688558458471, 6.0, 2, 3),
            term(-0.0082403190629989, 13.0, 6, 3),
        ],
        bell: &[
            gaussian(-0.028390056949441, 2.0, 1, [10.0, 0.85, 150.0, 1.16]),
            gaussian(0.0014904666224681, 0.0, 2, [10.0, 1.0, 200.0, 1.13]),
        ],
        non_analytic: &[],
    },
};
