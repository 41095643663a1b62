//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methyl-linolenate",
        aliases: &["MethylLinolenate", "MLINOLEN", "301-00-8"],
        molar_mass: 0.29245618, acentric_factor: 1.142605259, formation_enthalpy: 0.0,
        critical_temperature: 772.0, critical_pressure: 1369000.0, critical_density: 847.3,
    },
    citation: "Huber et al. (2009), Energy & Fuels 23, 3790",
    gas_constant: 8.314472, reducing_temperature: 772.0, reducing_density: 847.3,
    min_temperature: 260.0, max_temperature: 1000.0, max_pressure: 50000000.0,
    lowest_temperature: 260.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 4.36,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-124101.458066036, -311.116179139871, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(9.57262229038717, 0.214648)],
        sinh: &[
            (34.9245267769258, 1213.24), (9.79404344617433, 578.752), (57.1149917878129, 2799.79),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04070829, 1.0, 4, 0), term(2.412375, 0.15, 1, 0), term(-3.756194, 1.24, 1, 0),
            term(-0.1526466, 1.6, 2, 0), term(0.04682918, 1.28, 3, 0), term(-1.470958, 2.9, 1, 2),
            term(-0.76455, 3.15, 3, 2), term(1.908964, 2.16, 2, 1), term(-1.629366, 2.8, 2, 2),
            term(-0.01242073, 1.4, 7, 1),
        ],
        bell: &[
            gaussian(2.180707, 2.5, 1, [1.1, 0.79, 0.9, 1.14]),
            gaussian(-0.7537264, 3.0, 1, [1.6, 0.9, 0.65, 0.65]),
            gaussian(-0.4347781, 3.1, 3, [1.1, 0.76, 0.75, 0.77]),
        ],
        non_analytic: &[],
    },
};
