//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methyl-linoleate",
        aliases: &["MethylLinoleate", "MLINOLEA", "112-63-0"],
        molar_mass: 0.29447206, acentric_factor: 0.8054063871, formation_enthalpy: 0.0,
        critical_temperature: 799.0, critical_pressure: 1341000.0, critical_density: 808.4,
    },
    citation: "Huber et al. (2009), Energy & Fuels 23, 3790",
    gas_constant: 8.314472, reducing_temperature: 799.0, reducing_density: 808.4,
    min_temperature: 260.0, max_temperature: 1000.0, max_pressure: 50000000.0,
    lowest_temperature: 260.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 4.48,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-137830.621836828, -336.928656841705, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(22.970310081025, 0.020213)],
        sinh: &[
            (52.6035808407317, 3052.11), (34.5448273804999, 746.631), (38.7223626467201, 1624.33),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.03183187, 1.0, 4, 0), term(1.927286, 0.2, 1, 0), term(-3.685053, 1.2, 1, 0),
            term(0.08449312, 1.0, 3, 0), term(-0.9766643, 2.2, 1, 2), term(-0.4323178, 2.5, 3, 2),
            term(2.00047, 1.8, 2, 1), term(-1.75203, 1.92, 2, 2), term(-0.01726895, 1.47, 7, 1),
        ],
        bell: &[
            gaussian(2.116515, 1.7, 1, [1.1, 0.79, 0.9, 1.14]),
            gaussian(-0.7884271, 2.3, 1, [1.6, 0.9, 0.65, 0.65]),
            gaussian(-0.3811699, 2.1, 3, [1.1, 0.76, 0.75, 0.77]),
        ],
        non_analytic: &[],
    },
};
