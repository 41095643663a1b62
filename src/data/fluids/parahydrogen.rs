//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"parahydrogen",
        aliases: &["PARAHYD", "1333-74-0p"],
        molar_mass: 0.00201588, acentric_factor: -0.219, formation_enthalpy: 0.0,
        critical_temperature: 32.938, critical_pressure: 1285800.0, critical_density: 15538.0,
    },
    citation: "Leachman et al. (2009), J. Phys. Chem. Ref. Data 38, 721",
    gas_constant: 8.314472, reducing_temperature: 32.938, reducing_density: 15538.0,
    min_temperature: 13.8033, max_temperature: 1000.0, max_pressure: 2000000000.0,
    lowest_temperature: 13.8033, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 8.47,
    melting: Some(Melting {
        // Younglove (1982), DTIC Document.
        pressure: |t| match t {
            _ if t < 22.0 => simon(t, 1.0, -21155737.752, &[(125746.643, 1.955)]),
            _ => simon(t, 1.0, -26280332.904, &[(248578.596, 1.764739)]),
        },
        entropy_of_fusion: 1.05,
    }),
    ancillaries: None,
    coolprop_datum: [8926.06222084273, 114.303080689224, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[
            (4.30256, 499.0), (13.0289, 826.5), (-47.7365, 970.8), (50.0013, 1166.2), (-18.6261, 1341.4),
            (0.993973, 5395.0), (0.536078, 10185.0),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-7.33375, 0.6855, 1, 0), term(0.01, 1.0, 4, 0), term(2.60375, 1.0, 1, 0),
            term(4.66279, 0.489, 1, 0), term(0.68239, 0.774, 2, 0), term(-1.47078, 1.133, 2, 0),
            term(0.135801, 1.386, 3, 0), term(-1.05327, 1.619, 1, 1), term(0.328239, 1.162, 3, 1),
        ],
        bell: &[
            gaussian(-0.0577833, 3.96, 2, [1.7437, 1.5487, 0.194, 0.8048]),
            gaussian(0.0449743, 5.276, 1, [0.5516, 0.1785, 0.2019, 1.5248]),
            gaussian(0.0703464, 0.99, 3, [0.0634, 1.28, 0.0301, 0.6648]),
            gaussian(-0.0401766, 6.791, 1, [2.1341, 0.6319, 0.2383, 0.6832]),
            gaussian(0.11951, 3.19, 1, [1.777, 1.7104, 0.3253, 1.493]),
        ],
        non_analytic: &[],
    },
};
