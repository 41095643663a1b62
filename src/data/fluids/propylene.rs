//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"propylene",
        aliases: &["PROPYLEN", "R1270", "115-07-1"],
        molar_mass: 0.04207974, acentric_factor: 0.146, formation_enthalpy: 20370.0,
        critical_temperature: 364.211, critical_pressure: 4555000.0, critical_density: 5457.0,
    },
    citation: "Lemmon et al. (2010)",
    gas_constant: 8.314472, reducing_temperature: 364.211, reducing_density: 5457.0,
    min_temperature: 87.953, max_temperature: 575.0, max_pressure: 1000000000.0,
    lowest_temperature: 87.953, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 5.08,
    melting: Some(Melting {
        // Reeves et al. (1964), J. Chem. Phys. 40, 3662.
        pressure: |t| match t {
            _ if t < 129.0 => simon(t, 87.953, 0.000747266265272, &[(319600000.0, 2.821)]),
            _ => simon(t, 109.6, 445000000.0, &[(306400000.0, 3.871)]),
        },
        entropy_of_fusion: 4.11,
    }),
    ancillaries: None,
    coolprop_datum: [26759.9482622967, 122.60138373877, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(1.544, 324.0), (4.013, 973.0), (8.923, 1932.0), (6.02, 4317.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04341002, 1.0, 4, 0), term(1.136592, 0.205, 1, 0), term(-0.8528611, 0.56, 1, 0),
            term(0.5216669, 0.676, 2, 0), term(-1.382953, 1.0, 2, 0), term(0.1214347, 0.5, 3, 0),
            term(-0.5984662, 1.0, 1, 1), term(-1.391883, 1.94, 1, 2), term(-1.008434, 2.0, 3, 2),
            term(0.1961249, 1.0, 2, 1), term(-0.360693, 2.66, 2, 2), term(-0.002407175, 0.83, 8, 1),
        ],
        bell: &[
            gaussian(0.7432121, 1.6, 1, [1.07, 0.78, 0.77, 1.21]),
            gaussian(0.1475162, 2.5, 1, [0.66, 0.82, 0.83, 1.08]),
            gaussian(-0.02503391, 3.0, 2, [1.2, 1.94, 0.607, 0.83]),
            gaussian(-0.2734409, 2.5, 3, [1.12, 0.69, 0.4, 0.56]),
            gaussian(0.006378889, 2.72, 3, [1.47, 1.96, 0.66, 1.22]),
            gaussian(0.0150294, 4.0, 2, [1.93, 1.3, 0.07, 1.81]),
            gaussian(-0.03162971, 4.0, 1, [3.3, 0.38, 3.1, 1.54]),
            gaussian(-0.04107194, 1.0, 2, [15.4, 0.91, 387.0, 1.12]),
            gaussian(-1.190241, 4.0, 3, [6.0, 0.7, 41.0, 1.4]),
        ],
        non_analytic: &[],
    },
};
