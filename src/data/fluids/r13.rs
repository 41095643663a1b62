//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R13",
        aliases: &["75-72-9"],
        molar_mass: 0.104459, acentric_factor: 0.1745863278, formation_enthalpy: -710300.0,
        critical_temperature: 301.88, critical_pressure: 3879000.0, critical_density: 5570.98,
    },
    citation: "Platzer et al. (1990), Springer-Verlag",
    gas_constant: 8.31451, reducing_temperature: 301.88, reducing_density: 5570.98,
    min_temperature: 98.15, max_temperature: 450.0, max_pressure: 50000000.0,
    lowest_temperature: 98.15, highest_temperature: 1000.0, highest_pressure: 250000000.0, max_delta: 3.71,
    melting: None,
    ancillaries: None,
    coolprop_datum: [34433.7986207073, 176.202601704449, 0.0134511759],
    ideal: IdealHeatCapacity {
        powers: &[
            (2.4766458, 0.0), (0.018074269, 1.0), (2.1945535e-5, 2.0), (-8.5810657e-8, 3.0),
            (6.3199171e-11, 4.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.761143010172, 0.0, 1, 0), term(-1.94465098795, 1.0, 1, 0), term(0.940938700406, 2.0, 1, 0),
            term(-1.08107050239, 3.0, 1, 0), term(0.117501564976, 4.0, 1, 0), term(0.228305167217, 0.0, 2, 0),
            term(-0.403338888789, 1.0, 2, 0), term(0.37558571342, 2.0, 2, 0),
            term(-0.0617543677315, 0.0, 3, 0), term(0.170326226881, 1.0, 3, 0),
            term(0.0536612457231, 0.0, 4, 0), term(-0.151603010301, 1.0, 4, 0),
            term(0.0252033265074, 1.0, 5, 0), term(-0.62834655992, 3.0, 0, 0),
            term(0.792797111341, 4.0, 0, 0), term(-0.134038992692, 5.0, 0, 0),
        ],
        bell: &[
            exponential(-0.0399863840975, 3.0, 2, 0.98230055, 2),
            exponential(0.436410910529, 4.0, 2, 0.98230055, 2),
            exponential(-0.448724904991, 5.0, 2, 0.98230055, 2),
            exponential(0.62834655992, 3.0, 0, 0.98230055, 2),
            exponential(-0.792797111341, 4.0, 0, 0.98230055, 2),
            exponential(0.134038992692, 5.0, 0, 0.98230055, 2),
        ],
        non_analytic: &[],
    },
};
