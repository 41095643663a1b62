//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"chlorine",
        aliases: &["Cl2", "7782-50-5"],
        molar_mass: 0.070906, acentric_factor: 0.07, formation_enthalpy: 0.0,
        critical_temperature: 416.8654, critical_pressure: 7642387.504, critical_density: 8060.0,
    },
    citation: "Thol et al. (2021), AIChE J. 67, e17326",
    gas_constant: 8.3144598, reducing_temperature: 416.8654, reducing_density: 8060.0,
    min_temperature: 172.1712, max_temperature: 525.0, max_pressure: 20000000.0,
    lowest_temperature: 172.1712, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.54,
    melting: None,
    ancillaries: None,
    coolprop_datum: [22485.9974831999, 92.9112887288862, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.5, 0.0)],
        sinh: &[(1.0256, 800.0), (0.067756, 3000.0), (0.14068, 8200.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0245017, 1.0, 4, 0), term(0.9132904, 0.196, 1, 0), term(-1.72309, 1.0, 1, 0),
            term(-0.3359344, 1.08, 2, 0), term(0.1200495, 0.39, 3, 0), term(-1.214889, 1.64, 1, 2),
            term(-0.10167, 3.2, 3, 2), term(0.6196819, 1.32, 2, 1), term(-0.6578512, 2.163, 2, 2),
            term(-0.009159452, 0.93, 7, 1),
        ],
        bell: &[
            gaussian(1.909418, 0.872, 1, [0.969, 0.88, 1.22, 1.142]),
            gaussian(-0.07163412, 2.08, 1, [1.89, 0.73, 6.8, 1.22]),
            gaussian(-0.1893345, 1.6, 3, [1.32, 0.28, 3.5, 1.552]),
            gaussian(-0.5698469, 1.37, 2, [1.012, 0.863, 1.276, 1.135]),
            gaussian(-0.8964496, 1.05, 2, [0.98, 0.554, 1.6, 0.754]),
        ],
        non_analytic: &[],
    },
};
