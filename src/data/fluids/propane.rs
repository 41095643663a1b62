//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"propane",
        aliases: &["n-Propane", "R290", "C3H8", "NC3H8", "n-C3H8", "74-98-6"],
        molar_mass: 0.04409562, acentric_factor: 0.1521, formation_enthalpy: -103800.0,
        critical_temperature: 369.89, critical_pressure: 4251200.0, critical_density: 5000.0,
    },
    citation: "Lemmon et al. (2009), J. Chem. Eng. Data 54, 3141",
    gas_constant: 8.314472, reducing_temperature: 369.89, reducing_density: 5000.0,
    min_temperature: 85.525, max_temperature: 650.0, max_pressure: 1000000000.0,
    lowest_temperature: 85.525, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 4.95,
    melting: Some(Melting {
        // Reeves et al. (1964), J. Chem. Phys. 40, 3662.
        pressure: |t| simon(t, 85.525, 0.000172070655344, &[(718000000.0, 1.283)]),
        entropy_of_fusion: 4.92,
    }),
    ancillaries: None,
    coolprop_datum: [27921.5170450604, 125.719365725909, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[
            (3.043, 392.99998742), (5.874, 1236.99982393), (9.337, 1984.00007673), (7.922, 4351.00016473),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.042910051, 1.0, 4, 0), term(1.7313671, 0.33, 1, 0), term(-2.4516524, 0.8, 1, 0),
            term(0.34157466, 0.43, 2, 0), term(-0.46047898, 0.9, 2, 0), term(-0.66847295, 2.46, 1, 1),
            term(0.20889705, 2.09, 3, 1), term(0.19421381, 0.88, 6, 1), term(-0.22917851, 1.09, 6, 1),
            term(-0.60405866, 3.25, 2, 2), term(0.066680654, 4.62, 3, 2),
        ],
        bell: &[
            gaussian(0.017534618, 0.76, 1, [0.963, 1.283, 2.33, 0.684]),
            gaussian(0.33874242, 2.5, 1, [1.977, 0.6936, 3.47, 0.829]),
            gaussian(0.22228777, 2.75, 1, [1.917, 0.788, 3.15, 1.419]),
            gaussian(-0.23219062, 3.05, 2, [2.307, 0.473, 3.19, 0.817]),
            gaussian(-0.09220694, 2.55, 2, [2.546, 0.8577, 0.92, 1.5]),
            gaussian(-0.47575718, 8.4, 4, [3.28, 0.271, 18.8, 1.426]),
            gaussian(-0.017486824, 6.75, 1, [14.6, 0.948, 547.8, 1.093]),
        ],
        non_analytic: &[],
    },
};
