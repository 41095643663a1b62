//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"heavy-water",
        aliases: &["HeavyWater", "D2O", "7789-20-0"],
        molar_mass: 0.020027508, acentric_factor: 0.3642190223, formation_enthalpy: -249200.0,
        critical_temperature: 643.847, critical_pressure: 21661831.0, critical_density: 17775.55,
    },
    citation: "Herrig et al. (2019), J. Phys. Chem. Ref. Data",
    gas_constant: 8.3144598, reducing_temperature: 643.847, reducing_density: 17775.55,
    min_temperature: 276.969, max_temperature: 825.0, max_pressure: 1200000000.0,
    lowest_temperature: 276.969, highest_temperature: 6000.0, highest_pressure: 6000000000.0, max_delta: 4.97,
    melting: Some(Melting {
        // Herrig et al. (2019), J. Phys. Chem. Ref. Data.
        pressure: |t| simon(t, 275.748, 634530000.0, &[(809676777.78, 4.0)]),
        entropy_of_fusion: 1.0,
    }),
    ancillaries: None,
    coolprop_datum: [47239.270297826, 128.624811634454, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(0.010633, 308.0), (0.99787, 1695.0), (2.1483, 3949.0), (0.3549, 10317.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.012208206, 1.0, 4, 0), term(2.9695687, 0.6555, 1, 0), term(-3.7900454, 0.9369, 1, 0),
            term(0.9410896, 0.561, 2, 0), term(-0.92246625, 0.7017, 2, 0), term(-0.013960419, 1.0672, 3, 0),
            term(-0.12520357, 3.9515, 1, 1), term(-5.553915, 4.6, 1, 2), term(-4.9300974, 5.159, 3, 2),
            term(-0.035947024, 0.2, 2, 1), term(-9.3617287, 5.4644, 2, 2), term(-0.69183515, 2.366, 1, 2),
        ],
        bell: &[
            gaussian(-0.04561106, 3.4553, 1, [0.6014, 1.8663, 0.42, 1.5414]),
            gaussian(-2.245133, 1.415, 3, [1.4723, 0.2895, 2.4318, 1.3794]),
            gaussian(8.6000607, 1.5745, 1, [1.5305, 0.5803, 1.2888, 1.7385]),
            gaussian(-2.4841042, 3.454, 3, [2.4297, 0.2236, 8.271, 1.3045]),
            gaussian(16.44769, 3.8106, 1, [1.3086, 0.6815, 0.3673, 2.7242]),
            gaussian(2.7039336, 4.895, 1, [1.3528, 0.9495, 0.9504, 3.5321]),
            gaussian(37.563747, 1.43, 2, [3.4456, 1.1158, 7.8318, 2.4552]),
            gaussian(-1.7760776, 1.587, 2, [1.2645, 0.1607, 3.3281, 0.8319]),
            gaussian(2.2092464, 3.79, 2, [2.5547, 0.4144, 7.1753, 1.35]),
            gaussian(5.19652, 2.62, 1, [1.2148, 0.9683, 0.9465, 2.5617]),
            gaussian(0.4210974, 1.9, 1, [18.738, 0.9488, 1177.0, 1.0491]),
            gaussian(-0.3919211, 4.32, 1, [18.677, 0.9487, 1167.0, 1.0486]),
        ],
        non_analytic: &[],
    },
};
