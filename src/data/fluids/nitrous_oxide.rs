//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"nitrous-oxide",
        aliases: &["NitrousOxide", "N2O", "10024-97-2"],
        molar_mass: 0.0440128, acentric_factor: 0.1613, formation_enthalpy: 82574.0,
        critical_temperature: 309.52, critical_pressure: 7245000.0, critical_density: 10270.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 309.52, reducing_density: 10270.0,
    min_temperature: 182.33, max_temperature: 525.0, max_pressure: 50000000.0,
    lowest_temperature: 182.33, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.36,
    melting: None,
    ancillaries: None,
    coolprop_datum: [20664.9517745159, 106.730053739271, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.5, 0.0)],
        sinh: &[(2.1769, 879.0), (1.6145, 2372.0), (0.48393, 5447.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.88045, 0.25, 1, 0), term(-2.4235, 1.25, 1, 0), term(0.38237, 1.5, 1, 0),
            term(0.068917, 0.25, 3, 0), term(0.00020367, 0.875, 7, 0), term(0.13122, 2.375, 1, 1),
            term(0.46032, 2.0, 2, 1), term(-0.0036985, 2.125, 5, 1), term(-0.23263, 3.5, 1, 2),
            term(-0.00042859, 6.5, 1, 2), term(-0.04281, 4.75, 4, 2), term(-0.023038, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
