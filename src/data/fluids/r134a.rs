//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R134a",
        aliases: &["811-97-2"],
        molar_mass: 0.102032, acentric_factor: 0.32684, formation_enthalpy: -895900.0,
        critical_temperature: 374.21, critical_pressure: 4059280.0, critical_density: 4978.830171,
    },
    citation: "Tillner-Roth and Baehr (1994), J. Phys. Chem. Ref. Data 23, 657",
    gas_constant: 8.314471, reducing_temperature: 374.18, reducing_density: 4978.830171,
    min_temperature: 169.85, max_temperature: 455.0, max_pressure: 70000000.0,
    lowest_temperature: 169.85, highest_temperature: 1800.0, highest_pressure: 350000000.0, max_delta: 3.81,
    melting: None,
    ancillaries: None,
    coolprop_datum: [43501.8561954797, 194.379178642332, 0.0635870081],
    ideal: IdealHeatCapacity {
        powers: &[(-0.629789, 0.0), (0.37701807929879, 0.5), (0.060585484542078, 0.75)],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05586817, -0.5, 2, 0), term(0.498223, 0.0, 1, 0), term(0.02458698, 0.0, 3, 0),
            term(0.0008570145, 0.0, 6, 0), term(0.0004788584, 1.5, 6, 0), term(-1.800808, 1.5, 1, 0),
            term(0.2671641, 2.0, 1, 0), term(-0.04781652, 2.0, 2, 0), term(0.01423987, 1.0, 5, 1),
            term(0.3324062, 3.0, 2, 1), term(-0.007485907, 5.0, 2, 1), term(0.0001017263, 1.0, 4, 2),
            term(-0.5184567, 5.0, 1, 2), term(-0.08692288, 5.0, 4, 2), term(0.2057144, 6.0, 1, 2),
            term(-0.005000457, 10.0, 2, 2), term(0.0004603262, 10.0, 4, 2), term(-0.003497836, 10.0, 1, 3),
            term(0.006995038, 18.0, 5, 3), term(-0.01452184, 22.0, 3, 3), term(-0.0001285458, 50.0, 10, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
