//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R143a",
        aliases: &["420-46-2"],
        molar_mass: 0.084041, acentric_factor: 0.2614896462, formation_enthalpy: -744600.0,
        critical_temperature: 345.857, critical_pressure: 3761000.0, critical_density: 5128.45,
    },
    citation: "Lemmon and Jacobsen (2000), J. Phys. Chem. Ref. Data 29, 521",
    gas_constant: 8.314472, reducing_temperature: 345.857, reducing_density: 5128.45,
    min_temperature: 161.34, max_temperature: 650.0, max_pressure: 150000000.0,
    lowest_temperature: 161.34, highest_temperature: 6000.0, highest_pressure: 750000000.0, max_delta: 4.19,
    melting: None,
    ancillaries: None,
    coolprop_datum: [35833.525577406, 167.20520396207, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(1.0578, 0.33)],
        sinh: &[(4.4402, 1791.0), (3.7515, 823.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(7.7736443, 0.67, 1, 0), term(-8.70185, 0.833, 1, 0), term(-0.27779799, 1.7, 1, 0),
            term(0.1460922, 1.82, 2, 0), term(0.0089581616, 0.35, 5, 0), term(-0.20552116, 3.9, 1, 1),
            term(0.10653258, 0.95, 3, 1), term(0.023270816, 0.0, 5, 1), term(-0.013247542, 1.19, 7, 1),
            term(-0.04279387, 7.2, 1, 2), term(0.36221685, 5.9, 2, 2), term(-0.25671899, 7.65, 2, 2),
            term(-0.092326113, 7.5, 3, 2), term(0.083774837, 7.45, 4, 2), term(0.017128445, 15.5, 2, 3),
            term(-0.01725611, 22.0, 3, 3), term(0.0049080492, 19.0, 5, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
