//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"trans-2-butene",
        aliases: &["T2BUTENE", "624-64-6"],
        molar_mass: 0.05610632, acentric_factor: 0.2100768344, formation_enthalpy: -11180.0,
        critical_temperature: 428.61, critical_pressure: 4027300.0, critical_density: 4213.0,
    },
    citation: "Lemmon and Ihmels (2005), Fluid Phase Equilib. 228-229, 173",
    gas_constant: 8.314472, reducing_temperature: 428.61, reducing_density: 4213.0,
    min_temperature: 167.6, max_temperature: 525.0, max_pressure: 50000000.0,
    lowest_temperature: 167.6, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.69,
    melting: None,
    ancillaries: None,
    coolprop_datum: [25146.1966827832, 91.1056905034841, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.9988, 0.0)],
        sinh: &[(5.3276, 362.0), (13.29, 1603.0), (9.6745, 3729.0), (0.40087, 4527.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.81107, 0.12, 1, 0), term(-2.8846, 1.3, 1, 0), term(1.0265, 1.74, 1, 0),
            term(0.016591, 2.1, 2, 0), term(0.086511, 0.28, 3, 0), term(0.00023256, 0.69, 7, 0),
            term(0.22654, 0.75, 2, 1), term(-0.072182, 2.0, 5, 1), term(-0.24849, 4.4, 1, 2),
            term(-0.071374, 4.7, 4, 2), term(-0.024737, 15.0, 3, 3), term(0.011843, 14.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
