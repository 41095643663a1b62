//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"cyclopropane",
        aliases: &["CYCLOPRO", "75-19-4"],
        molar_mass: 0.042081, acentric_factor: 0.1305495664, formation_enthalpy: 53640.0,
        critical_temperature: 398.3, critical_pressure: 5579700.0, critical_density: 6142.9149,
    },
    citation: "Polt et al. (1992), Chem. Technik 22, 216",
    gas_constant: 8.3143, reducing_temperature: 398.3, reducing_density: 6142.9149,
    min_temperature: 273.0, max_temperature: 473.0, max_pressure: 28000000.0,
    lowest_temperature: 273.0, highest_temperature: 930.0, highest_pressure: 200000000.0, max_delta: 3.34,
    melting: None,
    ancillaries: None,
    coolprop_datum: [28981.5631512042, 126.693109310566, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (6.37803804067255, 0.0), (-0.0458202330218951, 1.0), (0.000255850347710778, 2.0),
            (-3.90851714259685e-7, 3.0), (2.05174665195518e-10, 4.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-1.15634007067133, 0.0, 1, 0), term(2.52574627508968, 1.0, 1, 0),
            term(-2.82266128097357, 2.0, 1, 0), term(0.283576801605235, 3.0, 1, 0),
            term(-0.0842720496332253, 4.0, 1, 0), term(0.931088565988454, 0.0, 2, 0),
            term(-1.0529683988751, 1.0, 2, 0), term(0.432021581602768, 2.0, 2, 0),
            term(-0.251108864340636, 0.0, 3, 0), term(0.127725892482498, 1.0, 3, 0),
            term(0.0483622335785703, 0.0, 4, 0), term(-0.0116474078333994, 1.0, 4, 0),
            term(0.00033400656553506, 1.0, 5, 0), term(-1.37016097592368, 3.0, 0, 0),
            term(2.12444673007915, 4.0, 0, 0), term(-0.578908942731662, 5.0, 0, 0),
            term(0.304945770506538, 3.0, 2, 2), term(-0.184276165170077, 4.0, 2, 2),
            term(-0.292111460404481, 5.0, 2, 2), term(1.37016097592368, 3.0, 0, 2),
            term(-2.12444673007915, 4.0, 0, 2), term(0.578908942731662, 5.0, 0, 2),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
