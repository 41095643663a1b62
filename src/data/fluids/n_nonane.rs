//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-nonane",
        aliases: &["nonane", "NC9H20", "n-C9H20", "111-84-2"],
        molar_mass: 0.1282551, acentric_factor: 0.4433, formation_enthalpy: -228200.0,
        critical_temperature: 594.55, critical_pressure: 2281000.0, critical_density: 1810.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 594.55, reducing_density: 1810.0,
    min_temperature: 219.7, max_temperature: 600.0, max_pressure: 800000000.0,
    lowest_temperature: 219.7, highest_temperature: 6000.0, highest_pressure: 4000000000.0, max_delta: 5.13,
    melting: None,
    ancillaries: None,
    coolprop_datum: [6799.86654716199, 2.69313582948462, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(17.349, 0.0)],
        sinh: &[(24.926, 1221.0), (24.842, 2244.0), (11.188, 5008.0), (17.483, 11724.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.1151, 0.25, 1, 0), term(-2.702, 1.125, 1, 0), term(0.83416, 1.5, 1, 0),
            term(-0.38828, 1.375, 2, 0), term(0.1376, 0.25, 3, 0), term(0.00028185, 0.875, 7, 0),
            term(0.62037, 0.625, 2, 1), term(0.015847, 1.75, 5, 1), term(-0.61726, 3.625, 1, 2),
            term(-0.15043, 3.625, 4, 2), term(-0.012982, 14.5, 3, 3), term(0.0044325, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
