//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-pentane",
        aliases: &["nPentane", "Pentane", "R601", "NC5H12", "n-C5H12", "109-66-0"],
        molar_mass: 0.07214878, acentric_factor: 0.2510319127, formation_enthalpy: -146900.0,
        critical_temperature: 469.7, critical_pressure: 3367518.995, critical_density: 3210.0,
    },
    citation: "Thol et al. (2019), Fluid Phase Equilib.",
    gas_constant: 8.3144598, reducing_temperature: 469.7, reducing_density: 3210.0,
    min_temperature: 143.47, max_temperature: 650.0, max_pressure: 780000000.0,
    lowest_temperature: 143.47, highest_temperature: 6000.0, highest_pressure: 3900000000.0, max_delta: 4.79,
    melting: Some(Melting {
        // Reeves et al. (1964), J. Chem. Phys. 40, 3662.
        pressure: |t| simon(t, 143.47, 0.0780281006881, &[(660000000.0, 1.649)]),
        entropy_of_fusion: 7.04,
    }),
    ancillaries: None,
    coolprop_datum: [24844.6540681241, 79.9118676381682, 0.01443439],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(6.618, 154.0), (15.97, 1324.0), (15.29, 2634.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.042952795, 1.0, 4, 0), term(2.4923999, 0.367, 1, 0), term(-2.603872, 0.704, 1, 0),
            term(-0.83829913, 1.04, 2, 0), term(0.19223378, 0.494, 3, 0), term(-3.0778196, 1.34, 1, 2),
            term(-0.000324816, 0.688, 1, 3), term(-1.6781976, 1.688, 3, 2), term(0.6416425, 0.88, 2, 1),
            term(-1.7300934, 1.357, 2, 2), term(-0.017585046, 1.021, 7, 1),
        ],
        bell: &[
            gaussian(4.5708883, 0.979, 1, [1.01, 0.927, 0.583, 1.06]),
            gaussian(-0.0758188, 2.966, 1, [4.77, 0.968, 31.6, 1.37]),
            gaussian(-0.62122633, 1.35, 3, [1.13, 0.735, 0.52, 1.09]),
            gaussian(-0.42413043, 0.664, 2, [1.08, 1.196, 0.654, 1.19]),
            gaussian(-2.0418443, 0.937, 2, [1.12, 0.617, 0.75, 0.83]),
        ],
        non_analytic: &[],
    },
};
