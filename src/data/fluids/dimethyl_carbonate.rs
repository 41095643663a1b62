//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"dimethyl-carbonate",
        aliases: &["DimethylCarbonate", "DMC", "616-38-6"],
        molar_mass: 0.0900779, acentric_factor: 0.346, formation_enthalpy: 0.0,
        critical_temperature: 557.0, critical_pressure: 4908800.0, critical_density: 4000.0,
    },
    citation: "Zhou et al. (2011), J. Phys. Chem. Ref. Data 40, 043106",
    gas_constant: 8.314472, reducing_temperature: 557.0, reducing_density: 4000.0,
    min_temperature: 277.06, max_temperature: 600.0, max_pressure: 60000000.0,
    lowest_temperature: 277.06, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.67,
    melting: None,
    ancillaries: None,
    coolprop_datum: [26712.3714552033, 71.2630153483505, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(9.28421, 0.0)],
        sinh: &[(1.48525, 21.0), (0.822585, 1340.0), (16.2453, 1672.0), (1.15925, 7395.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.00052683187, 1.0, 5, 0), term(1.353396, 0.227, 1, 0), term(-2.649283, 1.05, 1, 0),
            term(-0.2785412, 1.06, 2, 0), term(0.1742554, 0.5, 3, 0), term(0.031606252, 0.78, 4, 0),
            term(0.399866, 1.3, 1, 1), term(1.178144, 1.347, 2, 1), term(-0.0235281, 0.706, 7, 1),
            term(-1.015, 2.0, 1, 2), term(-0.7880436, 2.5, 2, 2), term(-0.12696, 4.262, 3, 2),
        ],
        bell: &[
            gaussian(1.2198, 1.0, 1, [0.9667, 0.6734, 1.24, 1.2827]),
            gaussian(-0.4883, 2.124, 1, [1.5154, 0.9239, 0.821, 0.4317]),
            gaussian(-0.0033293, 0.4, 2, [1.0591, 0.8636, 15.45, 1.1217]),
            gaussian(-0.0035387, 3.5, 2, [1.6642, 1.0507, 2.21, 1.1871]),
            gaussian(-0.51172, 0.5, 3, [12.4856, 0.8482, 437.0, 1.1243]),
            gaussian(-0.16882, 2.7, 3, [0.9662, 0.7522, 0.743, 0.4203]),
        ],
        non_analytic: &[],
    },
};
