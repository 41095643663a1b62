//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"ethylene",
        aliases: &["C2H4", "ethene", "R1150", "74-85-1"],
        molar_mass: 0.02805316, acentric_factor: 0.0866, formation_enthalpy: 52560.0,
        critical_temperature: 282.35, critical_pressure: 5041800.0, critical_density: 7636.9293156279,
    },
    citation: "Smukala et al. (2000), J. Phys. Chem. Ref. Data 29, 1053",
    gas_constant: 8.31451, reducing_temperature: 282.35, reducing_density: 7636.9293156279,
    min_temperature: 103.989, max_temperature: 450.0, max_pressure: 300000000.0,
    lowest_temperature: 103.989, highest_temperature: 6000.0, highest_pressure: 1500000000.0, max_delta: 3.81,
    melting: Some(Melting {
        // Smukala et al. (2000), J. Phys. Chem. Ref. Data 29, 1053.
        pressure: |t| match t {
            _ if t < 110.369 => simon(t, 103.989, 122.65, &[(361449775.676, 2.045)]),
            _ => simon(t, 110.369, 46800000.0, &[(319500521.028, 1.089)]),
        },
        entropy_of_fusion: 3.87,
    }),
    ancillaries: None,
    coolprop_datum: [18544.2923528749, 101.624753601916, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[
            (2.49395851, 1251.564080856), (3.0027152, 1623.0611607015), (2.5126584, 2203.115638875),
            (3.99064217, 4400.45733319),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.861742910067, 0.5, 1, 0), term(-3.0913708460844, 1.0, 1, 0),
            term(-0.17384817095516, 2.5, 1, 0), term(0.08037098569284, 0.0, 2, 0),
            term(0.23682707317354, 2.0, 2, 0), term(0.021922786610247, 0.5, 4, 0),
            term(0.11827885813193, 1.0, 1, 1), term(-0.021736384396776, 4.0, 1, 1),
            term(0.044007990661139, 1.25, 3, 1), term(0.12554058863881, 2.75, 4, 1),
            term(-0.13167945577241, 2.25, 5, 1), term(-0.0052116984575897, 1.0, 7, 1),
            term(0.00015236081265419, 0.75, 10, 1), term(-2.4505335342756e-5, 0.5, 11, 1),
            term(0.28970524924022, 2.5, 1, 2), term(-0.18075836674288, 3.5, 1, 2),
            term(0.15057272878461, 4.0, 2, 2), term(-0.14093151754458, 6.0, 2, 2),
            term(0.022755109070253, 1.5, 4, 2), term(0.014026070529061, 5.0, 4, 2),
            term(0.0061697454296214, 4.5, 6, 2), term(-0.00041286083451333, 15.0, 7, 3),
            term(0.012885388714785, 20.0, 4, 4), term(-0.069128692157093, 23.0, 5, 4),
            term(0.10936225568483, 22.0, 6, 4), term(-0.0081818875271794, 29.0, 6, 4),
            term(-0.05641847211717, 19.0, 7, 4), term(0.0016517867750633, 15.0, 8, 4),
            term(0.0095904006517001, 13.0, 9, 4), term(-0.0026236572984886, 10.0, 10, 4),
        ],
        bell: &[
            gaussian(-50.242414011355, 1.0, 2, [25.0, 1.0, 325.0, 1.16]),
            gaussian(7484.6420119299, 0.0, 2, [25.0, 1.0, 300.0, 1.19]),
            gaussian(-6873.4299232625, 1.0, 2, [25.0, 1.0, 300.0, 1.19]),
            gaussian(-935.77982814338, 2.0, 3, [25.0, 1.0, 300.0, 1.19]),
            gaussian(941.33024786113, 3.0, 3, [25.0, 1.0, 300.0, 1.19]),
        ],
        non_analytic: &[],
    },
};
