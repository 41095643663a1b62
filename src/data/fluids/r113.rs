//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R113",
        aliases: &["76-13-1"],
        molar_mass: 0.187375, acentric_factor: 0.252535, formation_enthalpy: -716800.0,
        critical_temperature: 487.21, critical_pressure: 3392200.0, critical_density: 2988.65910607071,
    },
    citation: "Marx et al. (1992), VDI Verlag",
    gas_constant: 8.314471, reducing_temperature: 487.21, reducing_density: 2988.65910607071,
    min_temperature: 236.93, max_temperature: 525.0, max_pressure: 200000000.0,
    lowest_temperature: 236.93, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 4.31,
    melting: None,
    ancillaries: None,
    coolprop_datum: [70274.1520650185, 291.03742178253, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.9999966, 0.0)],
        sinh: &[
            (12.4464495, 511.4327998377), (2.72181845, 1606.7632378161), (0.692712415, 4202.9210211452),
            (3.32248298, 1606.1873799566),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.8432092286, 0.5, 1, 0), term(-2.019185967, 1.5, 1, 0), term(0.2920612996, 1.5, 2, 0),
            term(0.05323107661, -0.5, 3, 0), term(0.003214971931, 2.0, 4, 0), term(4.667858574e-5, 0.0, 8, 0),
            term(-1.227522799e-6, 3.0, 8, 0), term(0.8167288718, -0.5, 3, 1), term(-1.340790803, 0.0, 3, 1),
            term(0.4065752705, 2.0, 3, 1), term(-0.1534754634, 1.5, 5, 1), term(-0.02414435149, 6.0, 1, 2),
            term(-0.02113056197, 2.0, 2, 2), term(-0.03565436205, 10.0, 2, 2),
            term(0.001364654968, 6.0, 9, 2), term(-0.01251838755, 18.0, 3, 3),
            term(-0.001385761351, 15.0, 7, 3), term(0.0007206335486, 33.0, 8, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
