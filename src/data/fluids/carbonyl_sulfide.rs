//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"carbonyl-sulfide",
        aliases: &["CarbonylSulfide", "COS", "463-58-1"],
        molar_mass: 0.0600751, acentric_factor: 0.0978, formation_enthalpy: -142000.0,
        critical_temperature: 378.77, critical_pressure: 6370000.0, critical_density: 7410.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 378.77, reducing_density: 7410.0,
    min_temperature: 134.3, max_temperature: 650.0, max_pressure: 50000000.0,
    lowest_temperature: 134.3, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.53,
    melting: None,
    ancillaries: None,
    coolprop_datum: [21688.5434898657, 95.165653939755, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.5, 0.0)],
        sinh: &[(2.1651, 768.0), (0.93456, 1363.0), (1.0623, 3175.0), (0.34269, 12829.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.94374, 0.25, 1, 0), term(-2.5348, 1.125, 1, 0), term(0.59058, 1.5, 1, 0),
            term(-0.021488, 1.375, 2, 0), term(0.082083, 0.25, 3, 0), term(0.00024689, 0.875, 7, 0),
            term(0.21226, 0.625, 2, 1), term(-0.041251, 1.75, 5, 1), term(-0.22333, 3.625, 1, 2),
            term(-0.050828, 3.625, 4, 2), term(-0.028333, 14.5, 3, 3), term(0.016983, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
