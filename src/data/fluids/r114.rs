//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R114",
        aliases: &["76-14-2"],
        molar_mass: 0.170921, acentric_factor: 0.2523, formation_enthalpy: -937000.0,
        critical_temperature: 418.83, critical_pressure: 3257000.0, critical_density: 3393.2,
    },
    citation: "Platzer et al. (1990), Springer-Verlag",
    gas_constant: 8.31451, reducing_temperature: 418.83, reducing_density: 3393.2,
    min_temperature: 273.15, max_temperature: 507.0, max_pressure: 21000000.0,
    lowest_temperature: 273.15, highest_temperature: 700.0, highest_pressure: 200000000.0, max_delta: 3.35,
    melting: None,
    ancillaries: None,
    coolprop_datum: [60754.7589499369, 266.297986902754, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (2.00741493136457, 0.0), (0.0666222306523174, 1.0), (-0.000121190726843073, 2.0),
            (1.3851129683036e-7, 3.0), (-7.29024417847835e-11, 4.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.07938940032879, 0.0, 1, 0), term(-1.99243731009857, 1.0, 1, 0),
            term(-0.155135220175231, 2.0, 1, 0), term(-0.121465858429101, 3.0, 1, 0),
            term(-0.0165038674558161, 4.0, 1, 0), term(-0.186916017480622, 0.0, 2, 0),
            term(0.308074956770949, 1.0, 2, 0), term(0.115861545567346, 2.0, 2, 0),
            term(0.027635877981389, 0.0, 3, 0), term(0.108043424159349, 1.0, 3, 0),
            term(0.0460684822539207, 0.0, 4, 0), term(-0.174822007470687, 1.0, 4, 0),
            term(0.0317531741331376, 1.0, 5, 0), term(-0.340776521025164, 3.0, 0, 0),
            term(0.323001398918284, 4.0, 0, 0), term(-0.0424950543505197, 5.0, 0, 0),
        ],
        bell: &[
            exponential(-1.66940287525002, 3.0, 2, 1.21104, 2),
            exponential(4.08693538568874, 4.0, 2, 1.21104, 2),
            exponential(-2.4173923391137, 5.0, 2, 1.21104, 2),
            exponential(0.340776521025164, 3.0, 0, 1.21104, 2),
            exponential(-0.323001398918284, 4.0, 0, 1.21104, 2),
            exponential(0.0424950543505197, 5.0, 0, 1.21104, 2),
        ],
        non_analytic: &[],
    },
};
