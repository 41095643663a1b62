//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"acetone",
        aliases: &["67-64-1"],
        molar_mass: 0.05807914, acentric_factor: 0.3071, formation_enthalpy: -216070.0,
        critical_temperature: 508.1, critical_pressure: 4700000.0, critical_density: 4700.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 508.1, reducing_density: 4700.0,
    min_temperature: 178.5, max_temperature: 550.0, max_pressure: 700000000.0,
    lowest_temperature: 178.5, highest_temperature: 6000.0, highest_pressure: 3500000000.0, max_delta: 4.87,
    melting: None,
    ancillaries: None,
    coolprop_datum: [27417.9789367777, 82.4979155584692, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(3.7072, 310.0), (7.0675, 3480.0), (11.012, 1576.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.90041, 0.25, 1, 0), term(-2.1267, 1.25, 1, 0), term(-0.083409, 1.5, 1, 0),
            term(0.065683, 0.25, 3, 0), term(0.00016527, 0.875, 7, 0), term(-0.039663, 2.375, 1, 1),
            term(0.72085, 2.0, 2, 1), term(0.0092318, 2.125, 5, 1), term(-0.17217, 3.5, 1, 2),
            term(-0.14961, 6.5, 1, 2), term(-0.076124, 4.75, 4, 2), term(-0.018166, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
