//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"hydrogen-sulfide",
        aliases: &["HydrogenSulfide", "H2S", "7783-06-4"],
        molar_mass: 0.03408088, acentric_factor: 0.1005, formation_enthalpy: -20600.0,
        critical_temperature: 373.1, critical_pressure: 9000000.0, critical_density: 10190.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 373.1, reducing_density: 10190.0,
    min_temperature: 187.7, max_temperature: 760.0, max_pressure: 170000000.0,
    lowest_temperature: 187.7, highest_temperature: 6000.0, highest_pressure: 850000000.0, max_delta: 3.78,
    melting: None,
    ancillaries: None,
    coolprop_datum: [21635.4042907658, 99.2986699836991, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0), (1.4327e-6, 1.5)],
        sinh: &[(1.1364, 1823.0), (1.9721, 3965.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.87641, 0.25, 1, 0), term(-2.0367, 1.125, 1, 0), term(0.21634, 1.5, 1, 0),
            term(-0.050199, 1.375, 2, 0), term(0.066994, 0.25, 3, 0), term(0.00019076, 0.875, 7, 0),
            term(0.20227, 0.625, 2, 1), term(-0.0045348, 1.75, 5, 1), term(-0.2223, 3.625, 1, 2),
            term(-0.034714, 3.625, 4, 2), term(-0.014885, 14.5, 3, 3), term(0.0074154, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
