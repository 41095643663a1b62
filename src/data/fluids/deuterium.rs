//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"deuterium",
        aliases: &["D2", "7782-39-0"],
        molar_mass: 0.0040282, acentric_factor: -0.1362902741, formation_enthalpy: 0.0,
        critical_temperature: 38.34, critical_pressure: 1679600.0, critical_density: 17230.0,
    },
    citation: "Richardson et al. (2014), J. Phys. Chem. Ref. Data 43, 013103",
    gas_constant: 8.3144621, reducing_temperature: 38.34, reducing_density: 17230.0,
    min_temperature: 18.724, max_temperature: 600.0, max_pressure: 2000000000.0,
    lowest_temperature: 18.724, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 7.73,
    melting: Some(Melting {
        // Diatschenko et al. (1985), Physical Review B 32, 381.
        pressure: |t| simon(t, 1.0, -49424178.8076, &[(366000.0, 1.677)]),
        entropy_of_fusion: 1.0,
    }),
    ancillaries: None,
    coolprop_datum: [9103.42129366755, 121.184445369963, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[
            (-3.54145, 7174.1), (3.0326, 8635.0), (-3.52422, 902.7), (-1.73421, 181.1), (-3.57135, 438.5),
            (2.14858, 5034.2), (6.23107, 269.9), (-3.30425, 229.9), (6.23098, 666.4), (-3.57137, 452.8),
            (3.32901, 192.0), (0.97782, 1187.6),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.006267958, 1.0, 4, 0), term(10.53609, 0.462, 1, 0), term(-10.14149, 0.5584, 1, 0),
            term(0.356061, 0.627, 2, 0), term(0.1824472, 1.201, 3, 0), term(-1.129638, 0.309, 1, 0),
            term(-0.0549812, 1.314, 3, 0), term(-0.6791329, 1.1166, 2, 0), term(1.347918, 1.25, 2, 1),
            term(-0.8657582, 1.25, 2, 1), term(1.719146, 1.395, 1, 2), term(-1.917977, 1.627, 1, 2),
            term(0.1233365, 1.0, 3, 2), term(-0.07936891, 2.5, 2, 2),
        ],
        bell: &[
            gaussian(1.686617, 0.635, 1, [0.868, 1.46, 0.613, 0.6306]),
            gaussian(-4.240326, 0.664, 1, [0.636, 1.7864, 0.584, 0.711]),
            gaussian(1.857114, 0.7082, 2, [0.668, 1.647, 0.57, 0.6446]),
            gaussian(-0.5903705, 2.25, 3, [0.65, 0.541, 1.056, 0.8226]),
            gaussian(1.520171, 1.524, 3, [0.745, 0.969, 1.01, 0.992]),
            gaussian(2.361373, 0.67, 1, [0.782, 1.892, 1.025, 1.2184]),
            gaussian(-2.297315, 0.709, 3, [0.693, 1.076, 1.029, 1.203]),
        ],
        non_analytic: &[],
    },
};
