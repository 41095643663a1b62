//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"helium",
        aliases: &["He", "R704", "7440-59-7"],
        molar_mass: 0.004002602, acentric_factor: -0.3835399254, formation_enthalpy: 0.0,
        critical_temperature: 5.1953, critical_pressure: 228326.0699, critical_density: 17383.7,
    },
    citation: "Ortiz-Vega et al. (2023), National Institute of Standards and Technology",
    gas_constant: 8.3144598, reducing_temperature: 5.1953, reducing_density: 17383.7,
    min_temperature: 2.1768, max_temperature: 2000.0, max_pressure: 1000000000.0,
    lowest_temperature: 2.1768, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 8.28,
    melting: Some(Melting {
        // Datchi et al. (2000), Physical Review B 61, 6535.
        pressure: |t| simon(t, 1.0, -1606700.0, &[(1606700.0, 1.565)]),
        entropy_of_fusion: 1.0,
    }),
    ancillaries: None,
    coolprop_datum: [6217.58259234843, 111.865297982645, 0.3494986437],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.015559018, 1.0, 4, 0), term(3.0638932, 0.425, 1, 0), term(-4.2420844, 0.63, 1, 0),
            term(0.054418088, 0.69, 2, 0), term(-0.18971904, 1.83, 2, 0), term(0.087856262, 0.575, 3, 0),
            term(2.2833566, 0.925, 1, 1), term(-0.53331595, 1.585, 1, 2), term(-0.53296502, 1.69, 3, 2),
            term(0.99444915, 1.51, 2, 1), term(-0.30078896, 2.9, 2, 2), term(-1.6432563, 0.8, 1, 1),
        ],
        bell: &[
            gaussian(0.8029102, 1.26, 2, [1.5497, 0.596, 0.2471, 3.15]),
            gaussian(0.026838669, 3.51, 1, [9.245, 0.3423, 0.0983, 2.54505]),
            gaussian(0.04687678, 2.785, 2, [4.76323, 0.761, 0.1556, 1.2513]),
            gaussian(-0.14832766, 1.0, 1, [6.3826, 0.9747, 2.6782, 1.9416]),
            gaussian(0.03016211, 4.22, 1, [8.7023, 0.5868, 2.7077, 0.5984]),
            gaussian(-0.019986041, 0.83, 3, [0.255, 0.5627, 0.6621, 2.2282]),
            gaussian(0.14283514, 1.575, 2, [0.3523, 2.5346, 0.1775, 1.606]),
            gaussian(0.007418269, 3.447, 2, [0.1492, 3.6763, 0.4821, 3.815]),
            gaussian(-0.22989793, 0.73, 3, [0.05, 4.5245, 0.3069, 1.61958]),
            gaussian(0.79224829, 1.634, 2, [0.1668, 5.039, 0.1758, 0.6407]),
            gaussian(-0.049386338, 6.13, 2, [42.2358, 0.959, 1357.6577, 1.076]),
        ],
        non_analytic: &[],
    },
};
