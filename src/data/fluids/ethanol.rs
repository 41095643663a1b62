//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"ethanol",
        aliases: &["C2H6O", "64-17-5"],
        molar_mass: 0.04606844, acentric_factor: 0.644, formation_enthalpy: -234570.0,
        critical_temperature: 514.71, critical_pressure: 6268000.0, critical_density: 5930.0,
    },
    citation: "Schroeder et al. (2014), J. Phys. Chem. Ref. Data 43, 043102",
    gas_constant: 8.314472, reducing_temperature: 514.71, reducing_density: 5930.0,
    min_temperature: 159.1, max_temperature: 650.0, max_pressure: 280000000.0,
    lowest_temperature: 159.1, highest_temperature: 6000.0, highest_pressure: 1400000000.0, max_delta: 4.23,
    melting: Some(Melting {
        // Sun et al. (1988), Ber. Bunsenges. Phys. Chem. 92, 652.
        pressure: |t| simon(t, 158.37, 0.000735047077472, &[(436900000.0, 2.6432)]),
        entropy_of_fusion: 3.73,
    }),
    ancillaries: None,
    coolprop_datum: [35906.5060884817, 100.992508508466, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.43069, 0.0)],
        sinh: &[
            (2.14326, 420.40020141), (5.09206, 1333.9996425), (6.60138, 1957.9980168),
            (5.70777, 4420.0000656),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.058200796, 1.0, 4, 0), term(0.94391227, 1.04, 1, 0), term(-0.80941908, 2.72, 1, 0),
            term(0.55359038, 1.174, 2, 0), term(-1.4269032, 1.329, 2, 0), term(0.13448717, 0.195, 3, 0),
            term(0.42671978, 2.43, 1, 1), term(-1.1700261, 1.274, 1, 1), term(-0.92405872, 4.16, 1, 2),
            term(0.34891808, 3.3, 3, 1), term(-0.9132772, 4.177, 3, 2), term(0.022629481, 2.5, 2, 1),
            term(-0.15513423, 0.81, 2, 2), term(0.21055146, 2.02, 6, 1), term(-0.2199769, 1.606, 6, 1),
            term(-0.0065857238, 0.86, 8, 1),
        ],
        bell: &[
            gaussian(0.75564749, 2.5, 1, [1.075, 0.779, 1.207, 1.194]),
            gaussian(0.1069411, 3.72, 1, [0.463, 0.805, 0.0895, 1.986]),
            gaussian(-0.069533844, 1.19, 2, [0.876, 1.869, 0.581, 1.583]),
            gaussian(-0.24947395, 3.25, 3, [1.108, 0.694, 0.947, 0.756]),
            gaussian(0.027177891, 3.0, 3, [0.741, 1.312, 2.356, 0.495]),
            gaussian(-0.0009053953, 2.0, 2, [4.032, 2.054, 27.01, 1.002]),
            gaussian(-0.12310953, 2.0, 2, [2.453, 0.441, 4.542, 1.077]),
            gaussian(-0.08977971, 1.0, 2, [2.3, 0.793, 1.287, 1.493]),
            gaussian(-0.39512601, 1.0, 1, [3.143, 0.313, 3.09, 1.542]),
        ],
        non_analytic: &[],
    },
};
