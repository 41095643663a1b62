//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"isohexane",
        aliases: &["ihexane", "107-83-5"],
        molar_mass: 0.08617536, acentric_factor: 0.2797, formation_enthalpy: -174600.0,
        critical_temperature: 497.7, critical_pressure: 3040000.0, critical_density: 2715.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 497.7, reducing_density: 2715.0,
    min_temperature: 119.6, max_temperature: 550.0, max_pressure: 1000000000.0,
    lowest_temperature: 119.6, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 5.16,
    melting: None,
    ancillaries: None,
    coolprop_datum: [23056.1853866068, 67.8863250400564, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(7.9127, 325.0), (16.871, 1150.0), (19.257, 2397.0), (14.075, 5893.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.1027, 0.25, 1, 0), term(-2.9699, 1.125, 1, 0), term(1.0295, 1.5, 1, 0),
            term(-0.21238, 1.375, 2, 0), term(0.11897, 0.25, 3, 0), term(0.00027738, 0.875, 7, 0),
            term(0.40103, 0.625, 2, 1), term(-0.034238, 1.75, 5, 1), term(-0.43584, 3.625, 1, 2),
            term(-0.11693, 3.625, 4, 2), term(-0.019262, 14.5, 3, 3), term(0.0080783, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
