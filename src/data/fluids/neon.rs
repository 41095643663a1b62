//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"neon",
        aliases: &["Ne", "R720", "7440-01-9"],
        molar_mass: 0.020179, acentric_factor: -0.03549258024, formation_enthalpy: 0.0,
        critical_temperature: 44.4, critical_pressure: 2661630.809, critical_density: 24100.0,
    },
    citation: "Thol et al. (2019, Submitted), J. Phys. Chem Ref. Data",
    gas_constant: 8.3144598, reducing_temperature: 44.4, reducing_density: 24100.0,
    min_temperature: 24.56, max_temperature: 725.0, max_pressure: 1000000000.0,
    lowest_temperature: 24.56, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 5.1,
    melting: Some(Melting {
        // Bell (2026).
        pressure: |t| above_triple_point(t, 24.556, 43417.2324581, &[(154221630.688, 1.0), (62834088.7412, 1.60834)]),
        entropy_of_fusion: 1.61,
    }),
    ancillaries: None,
    coolprop_datum: [7398.52940754518, 114.527354501146, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.031522418, 1.0, 4, 0), term(3.7716418, 0.431, 1, 0), term(-4.27399448, 0.592, 1, 0),
            term(-0.756466758, 1.105, 2, 0), term(0.066679921, 0.49, 3, 0), term(-0.356928434, 2.3, 1, 2),
            term(-0.053124761, 3.18, 3, 2), term(0.9407234, 1.36, 2, 1), term(-0.969302374, 2.0, 2, 2),
            term(0.461243234, 0.5, 4, 1), term(0.008184422, 1.12, 7, 1),
        ],
        bell: &[
            gaussian(7.84771604, 0.41, 1, [0.76, 0.5775, 0.537, 1.997]),
            gaussian(6.39604094, 0.64, 1, [2.126, 0.9137, 0.765, 1.782]),
            gaussian(-1.27480579, 0.579, 3, [2.168, 0.7895, 0.883, 1.663]),
            gaussian(-5.51887999, 0.6, 2, [2.033, 0.6229, 0.751, 1.837]),
            gaussian(-8.76652276, 0.52, 1, [0.743, 0.4992, 0.531, 1.953]),
            gaussian(-0.351732709, 0.655, 2, [4.38, 0.869, 11.4, 1.658]),
        ],
        non_analytic: &[],
    },
};
