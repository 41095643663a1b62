//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"dimethyl-ether",
        aliases: &["DimethylEther", "DME", "RE170", "115-10-6"],
        molar_mass: 0.04606844, acentric_factor: 0.196, formation_enthalpy: -184020.0,
        critical_temperature: 400.378, critical_pressure: 5336800.0, critical_density: 5940.0,
    },
    citation: "Wu et al. (2011), J. Phys. Chem. Ref. Data 40, 023104",
    gas_constant: 8.314472, reducing_temperature: 400.378, reducing_density: 5940.0,
    min_temperature: 131.66, max_temperature: 525.0, max_pressure: 50000000.0,
    lowest_temperature: 131.66, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.75,
    melting: None,
    ancillaries: None,
    coolprop_datum: [24847.5664558391, 98.6115996266105, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.039, 0.0)],
        sinh: &[(2.641, 361.0), (2.123, 974.0), (8.992, 1916.0), (6.191, 4150.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.029814139, 1.0, 4, 0), term(1.43517, 0.4366, 1, 0), term(-2.64964, 1.011, 1, 0),
            term(-0.29515532, 1.137, 2, 0), term(0.17035607, 0.45, 3, 0), term(-0.94642918, 2.83, 1, 2),
            term(-0.099250514, 1.5, 3, 2), term(1.1264071, 1.235, 2, 1), term(-0.76936548, 2.675, 2, 2),
            term(-0.020717696, 0.7272, 7, 1), term(0.24527037, 1.816, 1, 1),
        ],
        bell: &[
            gaussian(1.1863438, 1.783, 1, [0.965336, 0.672698, 1.28719, 1.27772]),
            gaussian(-0.49398368, 3.779, 1, [1.50858, 0.924246, 0.806235, 0.43075]),
            gaussian(-0.16388716, 3.282, 3, [0.963855, 0.750815, 0.777942, 0.429607]),
            gaussian(-0.027583584, 1.059, 3, [9.72643, 0.800022, 197.681, 1.13849]),
        ],
        non_analytic: &[],
    },
};
