//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"propylene-glycol",
        aliases: &["PropyleneGlycol", "1,2-Propanediol", "PGLYCOL", "PG", "57-55-6"],
        molar_mass: 0.07609442, acentric_factor: 0.3268387201, formation_enthalpy: -429800.0,
        critical_temperature: 674.0, critical_pressure: 7291754.664, critical_density: 4460.0,
    },
    citation: "Eisenbach et al. (2021), J. Phys. Chem. Ref. Data 50",
    gas_constant: 8.314462618, reducing_temperature: 674.0, reducing_density: 4460.0,
    min_temperature: 213.0, max_temperature: 680.0, max_pressure: 350000000.0,
    lowest_temperature: 213.0, highest_temperature: 6000.0, highest_pressure: 1750000000.0, max_delta: 4.29,
    melting: None,
    ancillaries: None,
    coolprop_datum: [29520.3716302005, 52.8980693680559, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(5.0, 1000.0), (28.0, 1330.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.046611538, 1.0, 4, 0), term(2.0273992, 0.14, 1, 0), term(-2.6048664, 0.92, 1, 0),
            term(-0.58592792, 1.254, 2, 0), term(0.2967405, 0.425, 2, 0), term(0.053863656, 0.688, 3, 0),
            term(-0.078280924, 1.6, 1, 2), term(-0.76968025, 2.23, 3, 2), term(0.13016359, 1.55, 2, 1),
            term(-0.015287585, 0.9, 7, 1), term(-0.010000015, 5.0, 1, 3), term(-0.1500221, 3.0, 2, 2),
        ],
        bell: &[
            gaussian(-0.24426526, 1.1, 2, [18.7, 0.789, 685.0, 1.09]),
            gaussian(-0.00356737, 1.0, 2, [18.7, 0.99, 1230.0, 1.04]),
            gaussian(-0.27150835, 1.5, 1, [1.86, 0.981, 2.28, 1.05]),
            gaussian(1.2948298, 2.44, 1, [0.63, 1.004, 0.13, 1.5]),
            gaussian(-1.7031454, 2.37, 1, [0.83, 0.698, 0.07, 1.43]),
            gaussian(1.7600461, 1.77, 1, [1.278, 0.808, 1.09, 1.13]),
            gaussian(-1.0654478, 2.28, 1, [0.45, 0.81, 0.13, 2.11]),
        ],
        non_analytic: &[],
    },
};
