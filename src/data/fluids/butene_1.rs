//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"1-butene",
        aliases: &["1Butene", "Butene", "106-98-9"],
        molar_mass: 0.05610632, acentric_factor: 0.1918606474, formation_enthalpy: -30.0,
        critical_temperature: 419.29, critical_pressure: 4005100.0, critical_density: 4240.0,
    },
    citation: "Lemmon and Ihmels (2005), Fluid Phase Equilib. 228-229, 173",
    gas_constant: 8.314472, reducing_temperature: 419.29, reducing_density: 4240.0,
    min_temperature: 87.8, max_temperature: 525.0, max_pressure: 50000000.0,
    lowest_temperature: 87.8, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.93,
    melting: None,
    ancillaries: None,
    coolprop_datum: [24910.2741018261, 92.479610339655, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.9197, 0.0)],
        sinh: &[(2.9406, 274.0), (6.5395, 951.0), (14.535, 2127.0), (5.8971, 5752.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.78084, 0.12, 1, 0), term(-2.8258, 1.3, 1, 0), term(0.99403, 1.74, 1, 0),
            term(0.017951, 2.1, 2, 0), term(0.088889, 0.28, 3, 0), term(0.00024673, 0.69, 7, 0),
            term(0.22846, 0.75, 2, 1), term(-0.074009, 2.0, 5, 1), term(-0.22913, 4.4, 1, 2),
            term(-0.062334, 4.7, 4, 2), term(-0.025385, 15.0, 3, 3), term(0.01104, 14.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
