//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"cis-2-butene",
        aliases: &["C2BUTENE", "590-18-1"],
        molar_mass: 0.05610632, acentric_factor: 0.2023595859, formation_enthalpy: -7330.0,
        critical_temperature: 435.75, critical_pressure: 4225500.0, critical_density: 4244.0,
    },
    citation: "Lemmon and Ihmels (2005), Fluid Phase Equilib. 228-229, 173",
    gas_constant: 8.314472, reducing_temperature: 435.75, reducing_density: 4244.0,
    min_temperature: 134.3, max_temperature: 525.0, max_pressure: 50000000.0,
    lowest_temperature: 134.3, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.85,
    melting: None,
    ancillaries: None,
    coolprop_datum: [25261.6485868751, 90.6841188914576, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.9687, 0.0)],
        sinh: &[(3.2375, 248.0), (7.0437, 1183.0), (11.414, 2092.0), (7.3722, 4397.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.77827, 0.12, 1, 0), term(-2.8064, 1.3, 1, 0), term(1.003, 1.74, 1, 0),
            term(0.013762, 2.1, 2, 0), term(0.085514, 0.28, 3, 0), term(0.00021268, 0.69, 7, 0),
            term(0.22962, 0.75, 2, 1), term(-0.072442, 2.0, 5, 1), term(-0.23722, 4.4, 1, 2),
            term(-0.074071, 4.7, 4, 2), term(-0.026547, 15.0, 3, 3), term(0.012032, 14.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
