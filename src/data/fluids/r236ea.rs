//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R236ea",
        aliases: &["431-63-0"],
        molar_mass: 0.1520384, acentric_factor: 0.3682166322, formation_enthalpy: 0.0,
        critical_temperature: 412.44, critical_pressure: 3415700.708, critical_density: 3716.16644216198,
    },
    citation: "Rui et al. (2013), Fluid Phase Equilib. 341, 78",
    gas_constant: 8.314472, reducing_temperature: 412.44, reducing_density: 3716.16644216198,
    min_temperature: 243.0, max_temperature: 412.0, max_pressure: 6000000.0,
    lowest_temperature: 243.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.44,
    melting: None,
    ancillaries: None,
    coolprop_datum: [59462.7311593318, 255.4615067449, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.762, 0.0)],
        sinh: &[(0.7762, 144.0), (10.41, 385.0), (12.18, 1536.0), (3.332, 7121.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.051074, 1.0, 4, 0), term(2.5584, 0.264, 1, 0), term(-2.918, 0.5638, 1, 0),
            term(-0.71485, 1.306, 2, 0), term(0.15534, 0.2062, 3, 0), term(-1.5894, 2.207, 1, 2),
            term(-0.784, 2.283, 3, 2), term(0.85767, 1.373, 2, 1), term(-0.67235, 2.33, 2, 2),
            term(-0.017953, 0.6376, 7, 1),
        ],
        bell: &[
            gaussian(1.3165, 1.08, 1, [1.019, 0.7119, 1.3, 1.13]),
            gaussian(-0.42023, 1.67, 1, [1.341, 0.9102, 2.479, 0.6691]),
            gaussian(-0.28053, 3.502, 3, [1.034, 0.678, 1.068, 0.465]),
            gaussian(-1.4134, 4.357, 3, [5.264, 0.7091, 79.85, 1.28]),
            gaussian(-6.2617e-6, 0.6945, 2, [24.44, 1.727, 49.06, 0.8781]),
        ],
        non_analytic: &[],
    },
};
