//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"benzene",
        aliases: &["71-43-2"],
        molar_mass: 0.0781118, acentric_factor: 0.2108369733, formation_enthalpy: 83180.0,
        critical_temperature: 562.02, critical_pressure: 4894000.0, critical_density: 3902.0,
    },
    citation: "Thol et al. (2012), High Temperatures-High Pressures 41, 81",
    gas_constant: 8.314472, reducing_temperature: 562.02, reducing_density: 3902.0,
    min_temperature: 278.674, max_temperature: 725.0, max_pressure: 500000000.0,
    lowest_temperature: 278.674, highest_temperature: 6000.0, highest_pressure: 2500000000.0, max_delta: 4.45,
    melting: None,
    ancillaries: None,
    coolprop_datum: [26105.6437387925, 72.4449433037083, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.94645, 0.0)],
        sinh: &[(7.36374, 4116.0), (18.649, 1511.0), (4.01834, 630.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.03513062, 1.0, 4, 0), term(2.229707, 0.3, 1, 0), term(-3.100459, 0.744, 1, 0),
            term(-0.5763224, 1.174, 2, 0), term(0.2504179, 0.68, 3, 0), term(-0.7049091, 2.5, 1, 2),
            term(-0.1393433, 3.67, 3, 2), term(0.8319673, 1.26, 2, 1), term(-0.3310741, 2.6, 2, 2),
            term(-0.02793578, 0.95, 7, 1),
        ],
        bell: &[
            gaussian(0.7087408, 1.0, 1, [1.032, 0.7289, 1.867, 1.118]),
            gaussian(-0.3723906, 2.47, 1, [1.423, 0.9074, 1.766, 0.6392]),
            gaussian(-0.06267414, 3.35, 3, [1.071, 0.7655, 1.824, 0.6536]),
            gaussian(-0.86295, 0.75, 3, [14.35, 0.8711, 297.5, 1.164]),
        ],
        non_analytic: &[],
    },
};
