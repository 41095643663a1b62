//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methyl-stearate",
        aliases: &["MethylStearate", "MSTEARAT", "112-61-8"],
        molar_mass: 0.29850382, acentric_factor: 1.01756, formation_enthalpy: 0.0,
        critical_temperature: 775.0, critical_pressure: 1239000.0, critical_density: 794.3,
    },
    citation: "Huber et al. (2009), Energy & Fuels 23, 3790",
    gas_constant: 8.314472, reducing_temperature: 775.0, reducing_density: 794.3,
    min_temperature: 311.84, max_temperature: 1000.0, max_pressure: 50000000.0,
    lowest_temperature: 311.84, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 4.3,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-149271.563525624, -363.401906723533, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(29.7210694798178, -0.0916606)],
        sinh: &[
            (33.3081884213453, 556.17), (49.1909768894525, 1311.85), (56.852918621892, 2825.71),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.03959635, 1.0, 4, 0), term(2.466654, 0.3, 1, 0), term(-3.89595, 1.25, 1, 0),
            term(-0.1167375, 1.65, 2, 0), term(0.04127229, 0.8, 3, 0), term(-1.403734, 3.1, 1, 2),
            term(-0.6465264, 3.4, 3, 2), term(1.934675, 2.3, 2, 1), term(-1.608124, 3.8, 2, 2),
            term(-0.01113813, 1.2, 7, 1),
        ],
        bell: &[
            gaussian(2.125325, 3.2, 1, [1.1, 0.79, 0.9, 1.14]),
            gaussian(-0.7772671, 3.8, 1, [1.6, 0.9, 0.65, 0.65]),
            gaussian(-0.4183684, 3.8, 3, [1.1, 0.76, 0.75, 0.77]),
        ],
        non_analytic: &[],
    },
};
