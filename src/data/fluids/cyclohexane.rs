//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"cyclohexane",
        aliases: &["CYCLOHEX", "110-82-7"],
        molar_mass: 0.08415948, acentric_factor: 0.20926, formation_enthalpy: -123400.0,
        critical_temperature: 553.6, critical_pressure: 4082400.0, critical_density: 3224.0,
    },
    citation: "Zhou et al. (2014), J. Phys. Chem. Ref. Data 43, 043105",
    gas_constant: 8.3144621, reducing_temperature: 553.6, reducing_density: 3224.0,
    min_temperature: 279.47, max_temperature: 700.0, max_pressure: 250000000.0,
    lowest_temperature: 279.47, highest_temperature: 6000.0, highest_pressure: 1250000000.0, max_delta: 3.64,
    melting: Some(Melting {
        // Penoncello et al. (1995), Int. J. Thermophys. 16, 519.
        pressure: |t| simon(t, 279.47, 5240.24023808, &[(383400000.0, 1.41)]),
        entropy_of_fusion: 1.15,
    }),
    ancillaries: None,
    coolprop_datum: [23756.8066055476, 65.2457938688782, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(0.83775, 773.0), (16.036, 941.0), (24.636, 2185.0), (7.1715, 4495.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05483581, 1.0, 4, 0), term(1.607734, 0.37, 1, 0), term(-2.375928, 0.79, 1, 0),
            term(-0.5137709, 1.075, 2, 0), term(0.1858417, 0.37, 3, 0), term(-0.9007515, 2.4, 1, 2),
            term(-0.5628776, 2.5, 3, 2), term(0.2903717, 0.5, 2, 1), term(-0.3279141, 3.0, 2, 2),
            term(-0.03177644, 1.06, 7, 1),
        ],
        bell: &[
            gaussian(0.8668676, 1.6, 1, [0.99, 0.73, 0.38, 0.65]),
            gaussian(-0.1962725, 0.37, 1, [1.43, 0.75, 4.2, 0.63]),
            gaussian(-0.1425992, 1.33, 3, [0.97, 0.48, 1.2, 1.14]),
            gaussian(0.004197016, 2.5, 3, [1.93, 2.32, 0.9, 0.09]),
            gaussian(0.1776584, 0.9, 2, [0.92, 0.2, 1.2, 0.56]),
            gaussian(-0.04433903, 0.5, 2, [1.27, 1.33, 2.6, 0.4]),
            gaussian(-0.03861246, 0.73, 3, [0.87, 0.68, 5.3, 1.01]),
            gaussian(0.07399692, 0.2, 2, [0.82, 1.11, 4.4, 0.45]),
            gaussian(0.02036006, 1.5, 3, [1.4, 1.47, 4.2, 0.85]),
            gaussian(0.00272825, 1.5, 2, [3.0, 0.99, 25.0, 0.86]),
        ],
        non_analytic: &[],
    },
};
