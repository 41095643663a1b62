//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"MM",
        aliases: &["Hexamethyldisiloxane", "107-46-0"],
        molar_mass: 0.16237752, acentric_factor: 0.418, formation_enthalpy: -777700.0,
        critical_temperature: 518.75, critical_pressure: 1939000.0, critical_density: 1653.0,
    },
    citation: "Thol (2015), Fluid Phase Equilib.",
    gas_constant: 8.3144621, reducing_temperature: 518.7, reducing_density: 1653.0,
    min_temperature: 204.93, max_temperature: 673.0, max_pressure: 30000000.0,
    lowest_temperature: 204.93, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.78,
    melting: None,
    ancillaries: None,
    coolprop_datum: [12660.9878387868, 27.4587621715326, -0.3239968912],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[
            (19.74, 3599.9999999691), (29.58, 1400.0000001897), (18.59, 19.9999998471),
            (4.87, 6300.000001113),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05063651, 1.0, 4, 0), term(8.604724, 0.346, 1, 0), term(-9.179684, 0.46, 1, 0),
            term(-1.146325, 1.01, 2, 0), term(0.4878559, 0.59, 3, 0), term(-2.434088, 2.6, 1, 2),
            term(-1.621326, 3.33, 3, 2), term(0.6239872, 0.75, 2, 1), term(-2.306057, 2.95, 2, 2),
            term(-0.05555096, 0.93, 7, 1),
        ],
        bell: &[
            gaussian(9.385015, 1.33, 1, [1.0334, 0.8927, 0.4707, 1.7754]),
            gaussian(-2.493508, 1.68, 1, [1.544, 0.5957, 0.32, 0.692]),
            gaussian(-3.308032, 1.7, 3, [1.113, 0.559, 0.404, 1.242]),
            gaussian(-0.1885803, 3.08, 3, [1.113, 1.056, 0.517, 0.421]),
            gaussian(-0.09883865, 5.41, 1, [1.11, 1.3, 0.432, 0.406]),
            gaussian(0.111109, 1.4, 2, [7.2, 0.106, 7.2, 0.163]),
            gaussian(0.1061928, 1.1, 3, [1.45, 0.181, 1.2, 0.795]),
            gaussian(-0.01452454, 5.3, 1, [4.73, 0.525, 35.8, 0.88]),
        ],
        non_analytic: &[],
    },
};
