//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R227ea",
        aliases: &["431-89-0"],
        molar_mass: 0.17002886, acentric_factor: 0.357641242, formation_enthalpy: 0.0,
        critical_temperature: 374.9, critical_pressure: 2925242.234, critical_density: 3495.0,
    },
    citation: "Lemmon and Span (2016, submitted), J. Chem. Eng. Data",
    gas_constant: 8.3144621, reducing_temperature: 374.9, reducing_density: 3495.0,
    min_temperature: 146.35, max_temperature: 475.0, max_pressure: 60000000.0,
    lowest_temperature: 146.35, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.76,
    melting: None,
    ancillaries: None,
    coolprop_datum: [59128.5612712695, 266.319473286449, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(11.43, 403.0), (12.83, 1428.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(2.024341, 0.34, 1, 0), term(-2.60593, 0.77, 1, 0), term(0.4957216, 0.36, 2, 0),
            term(-0.824082, 0.9, 2, 0), term(0.06543703, 1.0, 4, 0), term(-1.02461, 2.82, 1, 1),
            term(0.6247065, 2.1, 3, 1), term(0.2997521, 0.9, 6, 1), term(-0.353917, 1.13, 6, 1),
            term(-1.232043, 3.8, 2, 2), term(-0.8824483, 2.75, 3, 2),
        ],
        bell: &[
            gaussian(0.1349661, 1.5, 1, [0.83, 1.13, 1.72, 0.414]),
            gaussian(-0.2662928, 2.5, 2, [2.19, 0.71, 5.2, 1.051]),
            gaussian(0.1764733, 2.5, 1, [2.44, 1.2, 2.31, 1.226]),
            gaussian(0.01536163, 5.4, 1, [3.65, 1.7, 1.02, 1.7]),
            gaussian(-0.004667185, 4.0, 4, [8.88, 0.546, 5.63, 0.904]),
            gaussian(-11.70854, 1.0, 2, [8.23, 0.896, 50.9, 1.42]),
            gaussian(0.9114512, 3.5, 1, [2.01, 0.747, 1.56, 0.926]),
        ],
        non_analytic: &[],
    },
};
