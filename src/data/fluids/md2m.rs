//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"MD2M",
        aliases: &["Decamethyltetrasiloxane", "141-62-8"],
        molar_mass: 0.3106854, acentric_factor: 0.6353631669, formation_enthalpy: 0.0,
        critical_temperature: 599.4, critical_pressure: 1144024.296, critical_density: 864.0,
    },
    citation: "Thol et al. (2017), J. Chem. Eng. Data 62, 2633",
    gas_constant: 8.3144598, reducing_temperature: 599.4, reducing_density: 864.0,
    min_temperature: 205.2, max_temperature: 600.0, max_pressure: 130000000.0,
    lowest_temperature: 205.2, highest_temperature: 6000.0, highest_pressure: 650000000.0, max_delta: 4.57,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-42267.2576105381, -131.8142895045, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(28.59, 20.0), (56.42, 1180.0), (50.12, 4240.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.01458333, 1.0, 4, 0), term(3.227554, 0.319, 1, 0), term(-3.503565, 0.829, 1, 0),
            term(-2.017391, 0.78, 2, 0), term(0.8606129, 0.687, 3, 0), term(-2.196015, 1.29, 1, 2),
            term(-0.9289014, 3.91, 3, 2), term(2.02774, 0.77, 2, 1), term(-0.9168439, 3.055, 2, 2),
            term(-0.06383507, 1.013, 7, 1),
        ],
        bell: &[
            gaussian(2.674255, 1.07, 1, [0.982, 0.874, 0.7323, 1.042]),
            gaussian(0.04662529, 1.89, 1, [2.7, 1.43, 0.543, 1.1]),
            gaussian(-0.3835361, 1.133, 3, [1.347, 0.855, 1.26, 1.146]),
            gaussian(-0.4273462, 0.826, 2, [0.864, 0.815, 0.878, 1.085]),
            gaussian(-1.148009, 0.83, 2, [1.149, 0.491, 2.22, 0.6844]),
        ],
        non_analytic: &[],
    },
};
