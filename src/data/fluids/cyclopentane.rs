//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"cyclopentane",
        aliases: &["CYCLOPEN", "287-92-3"],
        molar_mass: 0.0701329, acentric_factor: 0.2019290458, formation_enthalpy: -76400.0,
        critical_temperature: 511.72, critical_pressure: 4582761.186, critical_density: 3920.0,
    },
    citation: "Gedanitz et al. (2015), J. Chem. Eng. Data 60, 1331",
    gas_constant: 8.314472, reducing_temperature: 511.72, reducing_density: 3920.0,
    min_temperature: 179.7, max_temperature: 550.0, max_pressure: 250000000.0,
    lowest_temperature: 179.7, highest_temperature: 6000.0, highest_pressure: 1250000000.0, max_delta: 4.09,
    melting: None,
    ancillaries: None,
    coolprop_datum: [25481.3478707929, 78.4929283448137, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(1.34, 230.0), (13.4, 1180.0), (17.4, 2200.0), (6.65, 5200.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0630928, 1.0, 4, 0), term(1.50365, 0.29, 1, 0), term(-2.37099, 0.85, 1, 0),
            term(-0.484886, 1.185, 2, 0), term(0.191843, 0.45, 3, 0), term(-0.835582, 2.28, 1, 2),
            term(-0.435929, 1.8, 3, 2), term(0.545607, 1.5, 2, 1), term(-0.209741, 2.9, 2, 2),
            term(-0.0387635, 0.93, 7, 1),
        ],
        bell: &[
            gaussian(0.677674, 1.05, 1, [0.86, 0.684, 0.63, 1.22]),
            gaussian(-0.137043, 4.0, 1, [0.85, 0.7, 2.8, 0.32]),
            gaussian(-0.0852862, 2.33, 3, [0.86, 0.77, 0.5, 0.22]),
            gaussian(-0.128085, 1.5, 3, [1.53, 0.625, 0.95, 1.94]),
            gaussian(-0.00389381, 1.0, 2, [5.13, 0.42, 0.23, 1.21]),
        ],
        non_analytic: &[],
    },
};
