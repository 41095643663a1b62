//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R124",
        aliases: &["2837-89-0"],
        molar_mass: 0.1364762, acentric_factor: 0.2880950842, formation_enthalpy: -915500.0,
        critical_temperature: 395.425, critical_pressure: 3624295.0, critical_density: 4103.27954617728,
    },
    citation: "de Vries et al. (1995), 19th International Congress of Refrigeration, The Hague, The Netherlands",
    gas_constant: 8.314471, reducing_temperature: 395.425, reducing_density: 4103.27954617728,
    min_temperature: 120.0, max_temperature: 470.0, max_pressure: 40000000.0,
    lowest_temperature: 120.0, highest_temperature: 1100.0, highest_pressure: 200000000.0, max_delta: 3.77,
    melting: None,
    ancillaries: None,
    coolprop_datum: [52047.7615361734, 230.183778463746, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (3.175638, 0.0), (0.0373761648858823, 1.0), (-3.35256293183117e-5, 2.0),
            (2.16429045539099e-8, 3.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-0.01262962, 2.0, 1, 0), term(2.168373, 0.5, 1, 0), term(-3.330033, 1.0, 1, 0),
            term(0.1610361, 0.5, 2, 0), term(-9.666145e-5, 2.5, 2, 0), term(0.0119131, -1.0, 3, 0),
            term(-0.002880217, 1.0, 5, 0), term(0.001681346, 0.0, 6, 0), term(1.594968e-5, -0.5, 8, 0),
            term(0.1289674, 1.5, 2, 1), term(1.182213e-5, 1.0, 12, 1), term(-0.4713997, 2.5, 1, 2),
            term(-0.2412873, -0.25, 1, 2), term(0.6868066, 1.0, 1, 2), term(-0.08621095, 5.0, 1, 2),
            term(4.728645e-6, 2.0, 15, 2), term(0.01487933, 15.0, 3, 3), term(-0.03001338, 20.0, 3, 3),
            term(0.001849606, 15.0, 4, 4), term(0.0004126073, 45.0, 9, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
