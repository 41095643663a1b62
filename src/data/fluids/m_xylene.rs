//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"m-xylene",
        aliases: &["mXylene", "MC8H10", "108-38-3"],
        molar_mass: 0.106165, acentric_factor: 0.326, formation_enthalpy: 17300.0,
        critical_temperature: 616.89, critical_pressure: 3534600.0, critical_density: 2665.0,
    },
    citation: "Zhou et al. (2012), J. Phys. Chem. Ref. Data 41, 023103",
    gas_constant: 8.314472, reducing_temperature: 616.89, reducing_density: 2665.0,
    min_temperature: 225.3, max_temperature: 700.0, max_pressure: 200000000.0,
    lowest_temperature: 225.3, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 4.23,
    melting: None,
    ancillaries: None,
    coolprop_datum: [19605.0672753872, 40.5568838379486, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.169909, 0.0)],
        sinh: &[(4.44312, 160.0), (2.862794, 190.0), (24.83298, 1333.0), (16.26077, 3496.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.2791017e-5, 1.0, 8, 0), term(0.041063111, 0.91, 4, 0), term(1.505996, 0.231, 1, 0),
            term(-2.3095875, 0.772, 1, 0), term(-0.46969, 1.205, 2, 0), term(0.171031, 0.323, 3, 0),
            term(-1.001728, 2.7, 1, 2), term(-0.3945766, 3.11, 3, 2), term(0.6970578, 0.768, 2, 1),
            term(-0.3002876, 4.1, 2, 2), term(-0.024311, 0.818, 7, 1),
        ],
        bell: &[
            gaussian(0.815488, 2.0, 1, [1.0244, 0.713, 1.66, 1.1013]),
            gaussian(-0.330647, 2.9, 1, [1.3788, 0.9169, 1.9354, 0.6515]),
            gaussian(-0.123393, 3.83, 3, [0.9806, 0.6897, 1.0323, 0.4975]),
            gaussian(-0.54661, 0.5, 3, [6.3563, 0.7245, 78.0, 1.26]),
        ],
        non_analytic: &[],
    },
};
