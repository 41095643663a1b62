//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"RC318",
        aliases: &["115-25-3"],
        molar_mass: 0.2000312, acentric_factor: 0.355345, formation_enthalpy: -1542600.0,
        critical_temperature: 388.38, critical_pressure: 2777500.0, critical_density: 3099.38,
    },
    citation: "Platzer et al. (1990), Springer-Verlag",
    gas_constant: 8.31451, reducing_temperature: 388.38, reducing_density: 3099.38,
    min_temperature: 233.35, max_temperature: 623.0, max_pressure: 60000000.0,
    lowest_temperature: 233.35, highest_temperature: 2200.0, highest_pressure: 300000000.0, max_delta: 3.6,
    melting: None,
    ancillaries: None,
    coolprop_datum: [67111.1911692387, 300.237609585881, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (2.91102845507432, 0.0), (0.0698406248353782, 1.0), (-6.09319154393945e-5, 2.0),
            (1.85706774773258e-8, 3.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.09415573664603, 0.0, 1, 0), term(-2.68265247887176, 1.0, 1, 0),
            term(1.73403070801418, 2.0, 1, 0), term(-1.63611253452478, 3.0, 1, 0),
            term(0.304834511239559, 4.0, 1, 0), term(0.102771559991302, 0.0, 2, 0),
            term(-0.023236791408773, 1.0, 2, 0), term(0.166151971110653, 2.0, 2, 0),
            term(-0.0250103944487447, 0.0, 3, 0), term(0.0935681090149423, 1.0, 3, 0),
            term(0.043192919662493, 0.0, 4, 0), term(-0.133439867188959, 1.0, 4, 0),
            term(0.025541668325497, 1.0, 5, 0), term(-1.04729119771286, 3.0, 0, 0),
            term(1.38034128674154, 4.0, 0, 0), term(-0.333625770182218, 5.0, 0, 0),
        ],
        bell: &[
            exponential(-0.510485822124397, 3.0, 2, 0.99944, 2),
            exponential(1.81840742529488, 4.0, 2, 0.99944, 2),
            exponential(-1.38530904967474, 5.0, 2, 0.99944, 2),
            exponential(1.04729119771286, 3.0, 0, 0.99944, 2),
            exponential(-1.38034128674154, 4.0, 0, 0.99944, 2),
            exponential(0.333625770182218, 5.0, 0, 0.99944, 2),
        ],
        non_analytic: &[],
    },
};
