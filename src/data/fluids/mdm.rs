//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"MDM",
        aliases: &["Octamethyltrisiloxane", "107-51-7"],
        molar_mass: 0.23653146, acentric_factor: 0.5280658491, formation_enthalpy: 0.0,
        critical_temperature: 564.09, critical_pressure: 1410044.756, critical_density: 1134.0,
    },
    citation: "Thol et al. (2017), J. Chem. Eng. Data 62, 2633",
    gas_constant: 8.3144621, reducing_temperature: 565.3609, reducing_density: 1134.0,
    min_temperature: 187.2, max_temperature: 575.0, max_pressure: 130000000.0,
    lowest_temperature: 187.2, highest_temperature: 6000.0, highest_pressure: 650000000.0, max_delta: 4.43,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-10250.5288703349, -44.7509098935766, -0.3639147207],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[
            (28.817, 19.9999999936302), (46.951, 1569.99999998052), (31.054, 4699.99999997302),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05039724, 1.0, 4, 0), term(1.189992, 0.188, 1, 0), term(-2.468723, 1.03, 1, 0),
            term(-0.743856, 0.7, 2, 0), term(0.4434056, 0.464, 3, 0), term(-1.371359, 2.105, 1, 2),
            term(-1.529621, 1.376, 3, 2), term(0.4445898, 0.8, 2, 1), term(-1.009921, 1.8, 2, 2),
            term(-0.05903694, 1.005, 7, 1),
        ],
        bell: &[
            gaussian(3.515188, 0.7, 1, [0.986, 0.928, 0.966, 1.25]),
            gaussian(0.08367608, 0.66, 1, [1.715, 2.081, 0.237, 1.438]),
            gaussian(1.646856, 1.138, 3, [0.837, 0.282, 0.954, 0.894]),
            gaussian(-0.2851917, 1.56, 2, [1.312, 1.496, 0.861, 0.9]),
            gaussian(-2.457571, 1.31, 2, [1.191, 0.805, 0.909, 0.899]),
        ],
        non_analytic: &[],
    },
};
