//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"orthohydrogen",
        aliases: &["ORTHOHYD", "1333-74-0o"],
        molar_mass: 0.00201588, acentric_factor: -0.21859199, formation_enthalpy: 0.0,
        critical_temperature: 33.22, critical_pressure: 1309826.874, critical_density: 15445.0,
    },
    citation: "Leachman et al. (2009), J. Phys. Chem. Ref. Data 38, 721",
    gas_constant: 8.314472, reducing_temperature: 33.22, reducing_density: 15445.0,
    min_temperature: 14.008, max_temperature: 1000.0, max_pressure: 2000000000.0,
    lowest_temperature: 14.008, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 8.58,
    melting: Some(Melting {
        // Datchi et al. (2000), Physical Review B 61, 6535.
        pressure: |t| simon(t, 1.0, -236200.0, &[(231000.0, 1.7627)]),
        entropy_of_fusion: 1.03,
    }),
    ancillaries: None,
    coolprop_datum: [8486.8772510952, 139.763776977143, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[(2.54151, 856.0), (-2.3661, 1444.0), (1.00365, 2194.0), (1.22447, 6968.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-6.83148, 0.7333, 1, 0), term(0.01, 1.0, 4, 0), term(2.11505, 1.1372, 1, 0),
            term(4.38353, 0.5136, 1, 0), term(0.211292, 0.5638, 2, 0), term(-1.00939, 1.6248, 2, 0),
            term(0.142086, 1.829, 3, 0), term(-0.87696, 2.404, 1, 1), term(0.804927, 2.105, 3, 1),
        ],
        bell: &[
            gaussian(-0.710775, 4.1, 2, [1.169, 0.6366, 0.4555, 1.5444]),
            gaussian(0.0639688, 7.658, 1, [0.894, 0.3876, 0.4046, 0.6627]),
            gaussian(0.0710858, 1.259, 3, [0.04, 0.9437, 0.0869, 0.763]),
            gaussian(-0.087654, 7.589, 1, [2.072, 0.3976, 0.4415, 0.6587]),
            gaussian(0.647088, 3.946, 1, [1.306, 0.9626, 0.5743, 1.4327]),
        ],
        non_analytic: &[],
    },
};
