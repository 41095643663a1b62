//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"ammonia",
        aliases: &["NH3", "R717", "7664-41-7"],
        molar_mass: 0.01703052, acentric_factor: 0.255690523, formation_enthalpy: -45898.0,
        critical_temperature: 405.56, critical_pressure: 11363391.16, critical_density: 13696.0,
    },
    citation: "Gao et al. (2023), J. Phys. Chem. Ref. Data 52, 013102",
    gas_constant: 8.3144598, reducing_temperature: 405.56, reducing_density: 13696.0,
    min_temperature: 195.495, max_temperature: 725.0, max_pressure: 1000000000.0,
    lowest_temperature: 195.495, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 5.32,
    melting: None,
    ancillaries: None,
    coolprop_datum: [28925.0067106807, 120.923430890522, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(2.224, 1646.0), (3.148, 3965.0), (0.9579, 7231.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.006132232, 1.0, 4, 0), term(1.7395866, 0.382, 1, 0), term(-2.2261792, 1.0, 1, 0),
            term(-0.30127553, 1.0, 2, 0), term(0.08967023, 0.677, 3, 0), term(-0.076387037, 2.915, 3, 2),
            term(-0.84063963, 3.51, 2, 2), term(-0.27026327, 1.063, 3, 1),
        ],
        bell: &[
            gaussian(6.212578, 0.655, 1, [0.42776, -0.0726, 1.708, 1.036]),
            gaussian(-5.7844357, 1.3, 1, [0.6424, -0.1274, 1.4865, 1.2777]),
            gaussian(2.4817542, 3.1, 1, [0.8175, 0.7527, 2.0915, 1.083]),
            gaussian(-2.3739168, 1.4395, 2, [0.7995, 0.57, 2.43, 1.2906]),
            gaussian(0.01493697, 1.623, 2, [0.91, 2.2, 0.488, 0.928]),
            gaussian(-3.7749264, 0.643, 1, [0.3574, -0.243, 1.1, 0.934]),
            gaussian(0.0006254348, 1.13, 3, [1.21, 2.96, 0.85, 0.919]),
            gaussian(-1.7359e-5, 4.5, 3, [4.14, 3.02, 1.14, 1.852]),
            gaussian(-0.13462033, 1.0, 1, [22.56, 0.9574, 945.64, 1.05897]),
            gaussian(0.07749072839, 4.0, 1, [22.68, 0.9576, 993.85, 1.05277]),
            associating(-1.6909858, 4.3315, 1, [2.8452, 0.4478, 0.3696, 1.108], 1.244),
            associating(0.93739074, 4.015, 1, [2.8342, 0.44689, 0.2962, 1.313], 0.6826),
        ],
        non_analytic: &[],
    },
};
