//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R236fa",
        aliases: &["690-39-1"],
        molar_mass: 0.1520384, acentric_factor: 0.3769117976, formation_enthalpy: 0.0,
        critical_temperature: 398.07, critical_pressure: 3200000.0, critical_density: 3626.0,
    },
    citation: "Pan et al. (2012), Fluid Phase Equilib. 321, 10",
    gas_constant: 8.314472, reducing_temperature: 398.07, reducing_density: 3626.0,
    min_temperature: 179.6, max_temperature: 400.0, max_pressure: 70000000.0,
    lowest_temperature: 179.6, highest_temperature: 1100.0, highest_pressure: 350000000.0, max_delta: 3.81,
    melting: None,
    ancillaries: None,
    coolprop_datum: [57970.0007779931, 252.578033366883, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(10.175, 0.0)],
        sinh: &[(9.8782, 962.0), (18.236, 2394.0), (49.934, 5188.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04453255, 1.07, 4, 0), term(1.777017, 0.222, 1, 0), term(-2.230519, 0.66, 1, 0),
            term(-0.6708606, 1.33, 2, 0), term(0.1587907, 0.227, 3, 0), term(-1.425119, 2.33, 1, 2),
            term(-0.6461628, 1.94, 3, 2), term(0.8469985, 1.53, 2, 1), term(-0.5635356, 2.65, 2, 2),
            term(-0.01535611, 0.722, 7, 1),
        ],
        bell: &[
            gaussian(1.156362, 1.11, 1, [1.02, 0.712, 1.42, 1.13]),
            gaussian(-0.407031, 2.31, 1, [1.336, 0.91, 2.31, 0.67]),
            gaussian(-0.2172753, 3.68, 3, [1.055, 0.677, 0.89, 0.46]),
            gaussian(-1.007176, 4.23, 3, [5.84, 0.718, 80.0, 1.28]),
            gaussian(-6.902909e-5, 0.614, 2, [16.2, 1.64, 108.0, 1.2]),
        ],
        non_analytic: &[],
    },
};
