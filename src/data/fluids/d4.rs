//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"D4",
        aliases: &["Octamethylcyclotetrasiloxane", "556-67-2"],
        molar_mass: 0.29661576, acentric_factor: 0.5981248268, formation_enthalpy: 0.0,
        critical_temperature: 586.5, critical_pressure: 1347215.356, critical_density: 1043.0,
    },
    citation: "Thol et al. (2016), J. Chem. Eng. Data 61, 2580",
    gas_constant: 8.3144621, reducing_temperature: 586.5, reducing_density: 1043.0,
    min_temperature: 290.25, max_temperature: 1200.0, max_pressure: 180000000.0,
    lowest_temperature: 290.25, highest_temperature: 6000.0, highest_pressure: 900000000.0, max_delta: 4.4,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-26447.8921268989, -90.2469354687858, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(0.292757, 40.0), (38.2456, 200.0), (58.975, 1800.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05273743, 1.0, 4, 0), term(4.176401, 0.27, 1, 0), term(-4.73707, 0.51, 1, 0),
            term(-1.289588, 0.998, 2, 0), term(0.5272749, 0.56, 3, 0), term(-2.558391, 1.75, 1, 2),
            term(-0.9726737, 3.09, 3, 2), term(0.7208209, 0.79, 2, 1), term(-0.4789456, 2.71, 2, 2),
            term(-0.05563239, 0.998, 7, 1),
        ],
        bell: &[
            gaussian(3.766589, 0.93, 1, [0.861, 0.926, 0.75, 1.124]),
            gaussian(0.08786997, 3.17, 1, [1.114, 1.3, 0.55, 1.388]),
            gaussian(-0.1267646, 1.08, 3, [1.01, 1.114, 1.0, 1.148]),
            gaussian(-1.004246, 1.41, 2, [1.11, 0.996, 0.47, 1.197]),
            gaussian(-1.641887, 0.89, 2, [1.032, 0.483, 1.36, 0.817]),
        ],
        non_analytic: &[],
    },
};
