//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"MD3M",
        aliases: &["Dodecamethylpentasiloxane", "141-63-9"],
        molar_mass: 0.384839, acentric_factor: 0.7296270902, formation_enthalpy: 0.0,
        critical_temperature: 628.0, critical_pressure: 953950.3102, critical_density: 700.0,
    },
    citation: "Thol et al. (2019), Fluid Phase Equilib.",
    gas_constant: 8.3144598, reducing_temperature: 628.0, reducing_density: 700.0,
    min_temperature: 192.0, max_temperature: 673.0, max_pressure: 125000000.0,
    lowest_temperature: 192.0, highest_temperature: 6000.0, highest_pressure: 625000000.0, max_delta: 4.62,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-84278.522500353, -236.651718249703, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(81.2386, 610.0), (61.191, 2500.0), (51.1798, 7500.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.040674325, 1.0, 4, 0), term(4.4936509, 0.37, 1, 0), term(-6.0327468, 0.718, 1, 0),
            term(-1.0842396, 0.79, 2, 0), term(0.65985153, 0.59, 3, 0), term(-2.3011802, 2.38, 1, 2),
            term(-1.5022099, 3.14, 3, 2), term(0.5051725, 0.62, 2, 1), term(-2.2363839, 2.08, 2, 2),
            term(-0.071582853, 1.042, 7, 1),
        ],
        bell: &[
            gaussian(4.7053488, 0.9, 1, [1.043, 0.725, 0.86, 1.357]),
            gaussian(-0.774783117, 0.86, 1, [20.0, 0.94, 1099.0, 1.097]),
            gaussian(-0.68302991, 2.06, 3, [1.08, 0.546, 0.95, 1.03]),
            gaussian(0.41657104, 0.55, 2, [0.47, 0.68, 0.1, 1.02]),
            gaussian(-1.1441135, 0.69, 2, [1.085, 0.495, 1.85, 0.8]),
        ],
        non_analytic: &[],
    },
};
