//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"hydrogen",
        aliases: &["H2", "R702", "1333-74-0"],
        molar_mass: 0.00201588, acentric_factor: -0.219, formation_enthalpy: 0.0,
        critical_temperature: 33.145, critical_pressure: 1296400.0, critical_density: 15508.0,
    },
    citation: "Leachman et al. (2009), J. Phys. Chem. Ref. Data 38, 721",
    gas_constant: 8.314472, reducing_temperature: 33.145, reducing_density: 15508.0,
    min_temperature: 13.957, max_temperature: 1000.0, max_pressure: 2000000000.0,
    lowest_temperature: 13.957, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 8.38,
    melting: Some(Melting {
        // Datchi et al. (2000), Physical Review B 61, 6535.
        pressure: |t| simon(t, 1.0, -236200.0, &[(231000.0, 1.7627)]),
        entropy_of_fusion: 1.03,
    }),
    ancillaries: None,
    coolprop_datum: [7925.17866052281, 107.601599611181, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[
            (1.616, 531.0), (-0.4117, 751.0), (-0.792, 1989.0), (0.758, 2484.0), (1.217, 6859.0),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-6.93643, 0.6844, 1, 0), term(0.01, 1.0, 4, 0), term(2.1101, 0.989, 1, 0),
            term(4.52059, 0.489, 1, 0), term(0.732564, 0.803, 2, 0), term(-1.34086, 1.1444, 2, 0),
            term(0.130985, 1.409, 3, 0), term(-0.777414, 1.754, 1, 1), term(0.351944, 1.311, 3, 1),
        ],
        bell: &[
            gaussian(-0.0211716, 4.187, 2, [1.685, 1.506, 0.171, 0.7164]),
            gaussian(0.0226312, 5.646, 1, [0.489, 0.156, 0.2245, 1.3444]),
            gaussian(0.032187, 0.791, 3, [0.103, 1.736, 0.1304, 1.4517]),
            gaussian(-0.0231752, 7.249, 1, [2.506, 0.67, 0.2785, 0.7204]),
            gaussian(0.0557346, 2.986, 1, [1.607, 1.662, 0.3967, 1.5445]),
        ],
        non_analytic: &[],
    },
};
